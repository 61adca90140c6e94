# Measures every target in one run, and prints a Markdown table. build.ps1 Bench calls it after building.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$root = Split-Path (Split-Path $PSScriptRoot)
. (Join-Path $root 'build/Processes.ps1')

$work = (New-Item -ItemType Directory -Force (Join-Path $root 'artifacts/bench')).FullName
$env:MANIFEST = Join-Path $root 'module/GaussianPS/GaussianPS.psd1'
$env:DO_NOTHING = Join-Path $root 'artifacts/bin/DoNothing/release/DoNothing.psd1'

function New-Table([string] $Name, [string] $Header, [int] $Blocks) {
    $path = Join-Path $work $Name
    [IO.File]::WriteAllText($path, "$Header`n")
    foreach ($block in 1..$Blocks) { [IO.File]::AppendAllText($path, $rows) }
    $path
}

function Measure-PeakMemory([string] $Cmdlet, [string] $Table) {
    $env:TABLE = $Table
    [long] (Invoke-PowerShell -Command "`$ProgressPreference = 'SilentlyContinue'; Import-Module `$env:MANIFEST; $Cmdlet -LiteralPath `$env:TABLE > `$null; (Get-Process -Id `$PID).PeakWorkingSet64")
}

# The median seconds of each command in a new process, taking turns.
function Measure-Start([string[]] $Commands) {
    $rounds = foreach ($round in 1..21) {
        , @(foreach ($command in $Commands) { (Measure-Command { Invoke-PowerShell -Command $command }).TotalSeconds })
    }
    foreach ($index in 0..($Commands.Count - 1)) { @($rounds | ForEach-Object { $_[$index] } | Sort-Object)[10] }
}

function Format-Time([double] $Seconds) {
    $scale, $unit = $Seconds -ge 1 ? (1, 's') : $Seconds -ge 1e-3 ? (1e3, 'ms') : (1e9, 'ns')
    '{0:G3} {1}' -f ($Seconds * $scale), $unit
}

function Write-Row([string] $Work, [double] $Ours, $Theirs, [double] $AtLeast, [double] $AtMost, [switch] $AsCost, [switch] $Memory) {
    $show = $Memory ? { '{0:N0} MB' -f ($args[0] / 1MB) } : { Format-Time $args[0] }
    $target = $AtLeast ? ('at least {0:N0}x' -f $AtLeast) : $AtMost ? "at most ${AtMost}x" : ''
    if (-not $Theirs) { return "| $Work | $(& $show $Ours) | not run | | $target |" }

    $isCost = $AtMost -or $AsCost
    $ratio = $isCost ? $Ours / $Theirs : $Theirs / $Ours
    $text = $isCost ? ('{0:N2}x' -f $ratio) : ($ratio -ge 100 ? '{0:N0}x as fast' : '{0:N1}x as fast') -f $ratio
    $verdict = -not $target ? '' : ($AtLeast ? $ratio -ge $AtLeast : $ratio -le $AtMost) ? ': met' : ': MISSED'
    "| $Work | $(& $show $Ours) | $(& $show $Theirs) | $text | $target$verdict |"
}

Write-Host 'Timing the core with BenchmarkDotNet...'
$report = dotnet (Join-Path $root 'artifacts/bin/GaussianPS.Benchmarks/release/GaussianPS.Benchmarks.dll') $work | ConvertFrom-Json
$core = $report.Results

$pari = $null
if (Get-Command gp -CommandType Application -ErrorAction Ignore) {
    Write-Host 'Timing PARI/GP...'
    $pari = '' | & (Get-Command gp -CommandType Application)[0] -q -f -s 256M (Join-Path $work 'inputs.gp') (Join-Path $PSScriptRoot 'paper.gp') | ConvertFrom-Json
}
else {
    Write-Host 'PARI/GP is absent, so the comparisons with it are not run. On Debian: apt-get install pari-gp'
}

Write-Host 'Timing pipelines...'
$random = [Random]::new(1)
$rows = -join $(foreach ($id in 1..400000) { "p$id,$($random.Next(-1e9, 1e9)),$($random.Next(-1e9, 1e9))`n" })
$table = New-Table 'rows.csv' 'Id,Real,Imaginary' 1
$pairTable = New-Table 'pairs.csv' 'Id,a,b' 1
$longTable = New-Table 'more-rows.csv' 'Id,Real,Imaginary' 10
$pipe = Invoke-PowerShell -File (Join-Path $PSScriptRoot 'Measure-Pipelines.ps1') -ArgumentList $env:MANIFEST, $env:DO_NOTHING, $table, $pairTable | ConvertFrom-Json

Write-Host 'Measuring memory and start-up...'
$memory = foreach ($cmdlet in 'Get-GaussianPhi', 'Measure-GaussianPhi') { $longTable, $table | ForEach-Object { Measure-PeakMemory $cmdlet $_ } }
$start = Measure-Start @(
    'Import-Module $env:MANIFEST; (Get-GaussianPhi 90+44i).Phi'
    'Import-Module $env:DO_NOTHING; Invoke-Nothing 90+44i; 11'
    'Import-Module $env:MANIFEST; Get-GaussianPhi 90+44i'
    'Import-Module $env:DO_NOTHING; Invoke-Nothing 90+44i; [pscustomobject] @{ Phi = 11; Value = ''90+44i'' }'
)
Remove-Item -LiteralPath $table, $pairTable, $longTable

''
"$($report.Processor), $([Environment]::ProcessorCount) cores; $([Runtime.InteropServices.RuntimeInformation]::OSDescription); " +
"PowerShell $($PSVersionTable.PSVersion) on .NET $([Environment]::Version); PARI/GP $($pari ? $pari.Version : 'absent')"
''
'| Work | Ours | Baseline | Ratio | Target |'
'| --- | --- | --- | --- | --- |'
Write-Row "phi of two machine words ($($core.OneByOne.Bytes) bytes allocated), against PARI/GP" $core.OneByOne.Seconds $pari.Phi -AtLeast 100
foreach ($kernel in 'Avx512', 'Avx2', 'Scalar') {
    if (-not $core.$kernel) { "| Batch kernel, ${kernel}: not on this processor | | | | |"; continue }
    Write-Row "Batch kernel, $kernel, against PARI/GP" $core.$kernel.Seconds $pari.Phi -AtLeast ($kernel -eq 'Avx512' ? 1000 : 0)
}
Write-Row 'Expansion of 100,000-bit parts, against PARI/GP' $core.Expansion.Seconds $pari.Expansion -AtLeast 100
Write-Row 'Expansion of 1,000,000-bit parts, against 100,000' $core.TenTimesLongerExpansion.Seconds $core.Expansion.Seconds -AtMost 15
Write-Row "Sparsest expansion of 100,000-bit parts, against the paper's" $core.Sparsest.Seconds $core.Expansion.Seconds -AsCost
Write-Row "gcd of 10,000-bit parts, against PARI/GP's ``gcd``" $core.Gcd.Seconds $pari.Gcd -AtLeast 20
Write-Row '`Import-Csv` into `Get-GaussianPhi`, against a cmdlet that does nothing' $pipe.Phi $pipe.Nothing -AtMost 1.35
Write-Row 'The same with columns a and b' $pipe.PhiOfPairs $pipe.Nothing -AsCost
Write-Row 'The same into `Test-GaussianBn`' $pipe.Membership $pipe.Nothing -AsCost
Write-Row 'The same into `Get-GaussianExpansion`' $pipe.Expansion $pipe.Nothing -AsCost
Write-Row '`Import-Csv` into `Get-GaussianPhi`, against a plain PowerShell function' $pipe.Phi $pipe.Plain
Write-Row '`Get-GaussianPhi -Path`, against `Import-Csv` into `Get-GaussianPhi`' $pipe.PhiPath $pipe.Phi -AtLeast 5
Write-Row '`Measure-GaussianPhi -Path`, against the same' $pipe.MeasurePath $pipe.Phi -AtLeast 15
Write-Row 'Peak memory of `Get-GaussianPhi -Path`, 4,000,000 rows against 400,000' $memory[0] $memory[1] -AtMost 1.25 -Memory
Write-Row 'The same for `Measure-GaussianPhi -Path`' $memory[2] $memory[3] -AtMost 1.25 -Memory
Write-Row 'Start, import and print one phi, against the do-nothing module' $start[0] $start[1] -AtMost 1.3
Write-Row 'The same, with both printing a table' $start[2] $start[3] -AtMost 1.3
