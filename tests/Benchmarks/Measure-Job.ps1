# Runs one job once, as a scheduled script would. It prints, as JSON, the seconds without PowerShell's own start or the
# making of the rows, and the peak memory.
param([string] $Source, [string] $Consumer, [string] $Table, [string] $Manifest = $env:MANIFEST)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest, $env:DO_NOTHING, Microsoft.PowerShell.Utility
$output = "$Table.out"
$job = Join-Path (Split-Path $Manifest) 'Examples/Invoke-NightlyPhi.ps1'

$sources = @{
    Csv        = 'Import-Csv -LiteralPath $Table |'
    Hashtables = 'New-Row $Table Hashtable |'
    DataRows   = '$rows |'
    Json       = '$rows |'
    Records    = 'Get-GaussianPhi -LiteralPath $Table |'
    None       = ''
}
$consumers = @{
    Nothing      = 'Invoke-Nothing > $null'
    Phi          = 'Get-GaussianPhi > $null'
    PhiPassThru  = 'Get-GaussianPhi -PassThru > $null'
    Test         = 'Test-GaussianBn -N 58 > $null'
    TestPassThru = 'Test-GaussianBn -N 58 -PassThru > $null'
    Copy         = 'Export-Csv -LiteralPath $output'
    Columns      = 'Get-GaussianPhi -PassThru | Export-Csv -LiteralPath $output'
    PathColumns  = 'Get-GaussianPhi -LiteralPath $Table -PassThru | Export-Csv -LiteralPath $output'
    Path         = 'Get-GaussianPhi -LiteralPath $Table > $null'
    Refresh      = 'Get-GaussianPhi -Refresh > $null'
    PathRefresh  = 'Get-GaussianPhi -LiteralPath $Table -Refresh > $null'
    Measure      = 'Measure-GaussianPhi -LiteralPath $Table > $null'
    Quotient     = 'Get-GaussianQuotient -LiteralPath $Table > $null'
    Sparse       = 'Get-GaussianExpansion -LiteralPath $Table -Sparse > $null'
    Count        = 'Measure-GaussianExpansion -LiteralPath $Table > $null'
    CountOne     = 'Measure-GaussianExpansion $a $b > $null'
    Scatter      = 'Export-GaussianScatterPlot "$output.svg" -Force > $null'
    FirstNight   = '& $job $Table $output; if ($LASTEXITCODE) { throw "The job failed." }'
    InPlace      = '& $job $output $output; if ($LASTEXITCODE) { throw "The job failed." }'
    Expansion    = '(Get-EisensteinExpansion $a $b).Digits > $null'
}

# These two sources hold all their rows, so they are made before the clock starts.
if ($Source -eq 'DataRows') { $rows = New-Row $Table DataTable }
if ($Source -eq 'Json') { $rows = New-Row $Table Json | ConvertFrom-Json }
if ($Consumer -eq 'InPlace') { Copy-Item -LiteralPath $Table -Destination $output }
if ($Consumer -in 'Expansion', 'CountOne') {
    # In place of a table, this takes the number of digits.
    $random = [Random]::new(1)
    $a, $b = 1..2 | ForEach-Object { [string]::new($random.GetItems([char[]] '123456789', [int] $Table)) }
}

$seconds = (Measure-Command ([scriptblock]::Create("$($sources[$Source]) $($consumers[$Consumer])"))).TotalSeconds
@{ Seconds = $seconds; Memory = (Get-Process -Id $PID).PeakWorkingSet64 } | ConvertTo-Json -Compress
Remove-Item -LiteralPath $output, "$output.svg" -ErrorAction Ignore
