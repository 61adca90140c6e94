<#
.SYNOPSIS
Imports the module and checks each cmdlet once, and the nightly job for two nights. It needs no Pester, and keeps to the
syntax of Windows PowerShell 5.1.

.PARAMETER Module
The built module's folder. The default is the one in this checkout.

.PARAMETER Report
A file for the counts, as JSON.
#>
param([string] $Module, [string] $Report)

$ErrorActionPreference = 'Stop'
if (-not $Module) { $Module = Join-Path $PSScriptRoot '../module/GaussianPS' }
Import-Module $Module
$folder = New-Item -ItemType Directory -Path (Join-Path ([IO.Path]::GetTempPath()) ([guid]::NewGuid()))
$table = Join-Path $folder 'table.csv'
Set-Content -LiteralPath $table -Value 'Id,Real,Imaginary', '"p",90,44', 'q,5,0'

# Runs the nightly job in place on its first night, which loses a comment, and on the next after a row was corrected
# and a bad one added.
function Invoke-TwoNights {
    $job, $points = (Join-Path $Module 'Examples/Invoke-NightlyPhi.ps1'), (Join-Path $folder 'points.csv')
    $output, $firstList = (Join-Path $folder 'out.csv'), (Join-Path $folder 'rejects.csv')

    # A fault in the job could delete /dev/null, but not NUL.
    if ([IO.Path]::DirectorySeparatorChar -ne '/') { $firstList = 'NUL' }
    Set-Content -LiteralPath $points -Value '# note', 'x,y', '90,44'
    Set-Content -LiteralPath $output -Value 'old'
    & $job $points $points 6>$null
    $LASTEXITCODE
    Get-Content -Path (Join-Path $folder '*.bak') -TotalCount 1
    $lines = (Get-Content -LiteralPath $points) -replace '^"90"', '"9"'
    Set-Content -LiteralPath $points -Value ($lines + 'oops,1')
    foreach ($list in $firstList, "$output.rejected.csv") {
        & $job $points $output -RejectPath $list 3>$null 6>$null
        $LASTEXITCODE
    }
    (Import-Csv -LiteralPath $output).Phi
    (Import-Csv -LiteralPath "$output.rejected.csv").Line
    @(Get-ChildItem -LiteralPath $folder -Filter *.tmp).Count
}

$checks = @(
    ('0 # note 2 2 8 3 0', { Invoke-TwoNights }),
    ('2', { (Update-GaussianTable $table (Join-Path $folder 'with-phi.csv')).Written }),
    ('11 3', { (Get-GaussianPhi -LiteralPath $table).Phi }),
    ('p q', { (Import-Csv -LiteralPath $table | Get-GaussianPhi -PassThru).Id }),
    ('True', { (Get-GaussianPhi 90+44i | Out-String) -match '11 90\+44i' }),
    ('True', { (Get-Help Get-GaussianPhi).Synopsis -like 'Gets phi*' }),
    ('[-i -i -i -i]', { (Get-GaussianExpansion 5).Digits }),
    ('416', { (Measure-GaussianExpansion 90+44i).ExpansionCount }),
    ('5', { ConvertFrom-GaussianExpansion '[-i -i -i -i]' }),
    ('False True', { Test-GaussianBn 90+44i, 5 -N 10 -Quiet }),
    ('-1024+i', { ConvertTo-GaussianInteger '(1+i)^20 + i' }),
    ('4+4i', { [GaussianPS.GaussianInteger] @{ x = 3; y = 4 } + 1 }),
    ('2+i', { (Get-GaussianGcd 11+3i 1+8i).Gcd }),
    ('255', { (Get-GaussianGcd '1-2^1024' '2^1000-1').Gcd }),
    ('13+6i', { (Get-GaussianQuotient 90+44i 7 -Method Norm).Quotient }),
    ('17', { @(Get-GaussianSet 1).Count }),
    ('3 11', { (Measure-GaussianPhi -LiteralPath $table).Phi }),
    ('3093', { (Measure-GaussianSet 7).Count }),
    ('B_1: 17 points', { @(Show-GaussianSet 1)[0] }),
    ('b.png', { (Export-GaussianPlot 2 -Path (Join-Path $folder 'b.png')).Name }),
    ('own.svg', { (Import-Csv -LiteralPath $table | Export-GaussianScatterPlot (Join-Path $folder 'own.svg')).Name }),
    ('7', { (Get-EisensteinPhi 90+44w).Phi }),
    ('[w 0 0 1]', { (Get-EisensteinExpansion 7+3w).Digits }),
    ('7+3w', { ConvertFrom-EisensteinExpansion '[w 0 0 1]' }),
    ('False', { Test-EisensteinBn 7+3w -N 2 -Quiet }),
    ('-w', { (Get-EisensteinQuotient 3-3w 10+w).Quotient }),
    ('3+w', { (Get-EisensteinGcd 7 3+w).Gcd }),
    ('b.svg', { (Export-EisensteinPlot 2 -Path (Join-Path $folder 'b.svg')).Name }),
    ('', { (Get-Command -Module GaussianPS).Name | Where-Object { "$($checks | ForEach-Object { $_ })" -notmatch $_ } })
)

$failed = 0
foreach ($check in $checks) {
    $expected, $script = $check
    try { $actual = "$(& $script)" } catch { $actual = "the error $_" }
    if ($actual -cne $expected) {
        $failed++
        Write-Host "{$script} gave $actual, not $expected."
    }
}

Remove-Item -LiteralPath $folder -Recurse
Write-Host "Smoke on PowerShell $($PSVersionTable.PSVersion): $failed of $($checks.Count) checks failed."
$counts = @{ Passed = $checks.Count - $failed; Failed = $failed }
if ($Report) { $counts | ConvertTo-Json | Set-Content -LiteralPath $Report }
exit $failed
