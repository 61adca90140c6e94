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

# The median seconds of each job, run once in each of five new processes, taking turns.
function Measure-Jobs([Collections.IDictionary] $Jobs) {
    $times = @{}
    foreach ($round in 1..5) {
        foreach ($name in $Jobs.Keys) { $times[$name] += @([double] (& $Jobs[$name] $name)) }
    }
    $medians = @{}
    foreach ($name in $Jobs.Keys) { $medians[$name] = @($times[$name] | Sort-Object)[2] }
    $medians
}

function Invoke-Script([string] $Name, [string[]] $ArgumentList) {
    Invoke-PowerShell -File (Join-Path $PSScriptRoot $Name) -ArgumentList $ArgumentList
}

function Test-Program([string] $Name) {
    $isPresent = [bool] (Get-Command $Name -CommandType Application -ErrorAction Ignore)
    if (-not $isPresent) { Write-Host "$Name is absent, so the comparisons with it are not run." }
    $isPresent
}

# Builds release 1.0.0 from the history, and gives its manifest.
function Build-FirstRelease {
    if (-not (Test-Path -LiteralPath (Join-Path $root '.git'))) { return }
    $folder = Join-Path $work '1.0.0'
    if (-not (Test-Path -LiteralPath $folder)) {
        git -C $root archive --format zip --output "$folder.zip" fe1c3a4
        Expand-Archive -LiteralPath "$folder.zip" -DestinationPath $folder
    }
    $null = Invoke-PowerShell -File (Join-Path $folder 'build.ps1')
    Join-Path $folder 'module/GaussianPS/GaussianPS.psd1'
}

function Format-Time([double] $Seconds) {
    $scale, $unit = $Seconds -ge 1 ? (1, 's') : $Seconds -ge 1e-3 ? (1e3, 'ms') : $Seconds -ge 1e-6 ? (1e6, 'µs') : (1e9, 'ns')
    '{0:G3} {1}' -f ($Seconds * $scale), $unit
}

function Write-Heading([string] $Title) {
    '', "## $Title", '', '| Work | Ours | Baseline | Ratio | Target |', '| --- | --- | --- | --- | --- |'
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
if (Test-Program gp) {
    Write-Host 'Timing PARI/GP...'
    $pari = '' | & (Get-Command gp -CommandType Application)[0] -q -f -s 256M (Join-Path $work 'inputs.gp') (Join-Path $PSScriptRoot 'paper.gp') | ConvertFrom-Json
}

Write-Host 'Timing the core against release 1.0.0 and C...'
$firstRelease = Build-FirstRelease
$now = Invoke-Script Measure-Core.ps1 $env:MANIFEST | ConvertFrom-Json
$then = $firstRelease ? (Invoke-Script Measure-Core.ps1 $firstRelease | ConvertFrom-Json) : $null
$inC = if (Test-Program cc) {
    cc -O3 -march=native -mprefer-vector-width=512 (Join-Path $PSScriptRoot 'kernel.c') -o (Join-Path $work 'kernel')
    [double] (& (Join-Path $work 'kernel'))
}

Write-Host 'Timing pipelines...'
$random = [Random]::new(1)
$rows = -join $(foreach ($id in 1..400000) { "p$id,$($random.Next(-1e9, 1e9)),$($random.Next(-1e9, 1e9))`n" })
$table = New-Table 'rows.csv' 'Id,Real,Imaginary' 1
$pairTable = New-Table 'pairs.csv' 'Id,a,b' 1
$longTable = New-Table 'more-rows.csv' 'Id,Real,Imaginary' 10
$quotedTable = Join-Path $work 'quoted.csv'
Import-Csv -LiteralPath $table | Export-Csv -LiteralPath $quotedTable
$pipe = Invoke-Script Measure-Pipelines.ps1 $env:MANIFEST, $env:DO_NOTHING, $table, $pairTable | ConvertFrom-Json
$files, $filesThen = $env:MANIFEST, $firstRelease | Where-Object { $_ } |
    ForEach-Object { Invoke-Script Measure-Files.ps1 $_, $table, $quotedTable | ConvertFrom-Json }

Write-Host 'Timing whole jobs in new processes...'
$jobs = [ordered] @{}
foreach ($name in 'Copy', 'PipedColumns', 'PathColumns', 'Piped', 'Path', 'Measure') {
    $jobs[$name] = { param($Kind) Invoke-Script Measure-Job.ps1 $env:MANIFEST, $Kind, $table }
}
foreach ($name in 'Eisenstein', 'ShortEisenstein') { $jobs[$name] = $jobs.Copy }
$jobs.LongMeasure = { Invoke-Script Measure-Job.ps1 $env:MANIFEST, Measure, $longTable }
if (Test-Program awk) { $jobs.Awk = { (Measure-Command { awk '-F,' '{ sum += $2 } END { print sum }' $longTable }).TotalSeconds } }
$job = Measure-Jobs $jobs

Write-Host 'Measuring memory and start-up...'
$memory = foreach ($cmdlet in 'Get-GaussianPhi', 'Measure-GaussianPhi') { $longTable, $table | ForEach-Object { Measure-PeakMemory $cmdlet $_ } }
$start = Measure-Start @(
    'Import-Module $env:MANIFEST; (Get-GaussianPhi 90+44i).Phi'
    'Import-Module $env:DO_NOTHING; Invoke-Nothing 90+44i; 11'
    'Import-Module $env:MANIFEST; Get-GaussianPhi 90+44i'
    'Import-Module $env:DO_NOTHING; Invoke-Nothing 90+44i; [pscustomobject] @{ Phi = 11; Value = ''90+44i'' }'
)
Remove-Item -LiteralPath $table, $pairTable, $longTable, $quotedTable

''
"$($report.Processor), $([Environment]::ProcessorCount) cores; $([Runtime.InteropServices.RuntimeInformation]::OSDescription); " +
"PowerShell $($PSVersionTable.PSVersion) on .NET $([Environment]::Version); PARI/GP $($pari ? $pari.Version : 'absent')"

Write-Heading 'In a new process'
Write-Row '`Import-Csv \| Get-GaussianPhi -PassThru \| Export-Csv`, against `Import-Csv \| Export-Csv`' $job.PipedColumns $job.Copy -AtMost 3.6
Write-Row '`Get-GaussianPhi -Path -PassThru \| Export-Csv`, against the same' $job.PathColumns $job.Copy -AtMost 1.6
Write-Row '`Get-GaussianPhi -Path`, against `Import-Csv \| Get-GaussianPhi`' $job.Path $job.Piped
Write-Row '`Measure-GaussianPhi -Path`, against the same' $job.Measure $job.Piped
Write-Row '`Measure-GaussianPhi -Path` on 4,000,000 rows, against `awk` summing one column' $job.LongMeasure $job.Awk -AtMost 1
Write-Row '`Get-EisensteinExpansion` of two parts of 1,000,000 digits, against 100,000' $job.Eisenstein $job.ShortEisenstein -AsCost
Write-Row 'The batch kernel on 65,536 values from PowerShell, against vectorised C' $now.Batch $inC -AtMost 1.2
Write-Row 'Peak memory of `Get-GaussianPhi -Path`, 4,000,000 rows against 400,000' $memory[0] $memory[1] -AtMost 1.25 -Memory
Write-Row 'The same for `Measure-GaussianPhi -Path`' $memory[2] $memory[3] -AtMost 1.25 -Memory
Write-Row 'Start, import and print one phi, against the do-nothing module' $start[0] $start[1] -AtMost 1.3
Write-Row 'The same, with both printing a table' $start[2] $start[3] -AtMost 1.3

Write-Heading 'Pipelines in a warm process'
Write-Row '`Import-Csv \| Get-GaussianPhi`, against a cmdlet that does nothing' $pipe.Phi $pipe.Nothing -AtMost 1.35
Write-Row 'The same with columns a and b' $pipe.PhiOfPairs $pipe.Nothing -AsCost
Write-Row 'The same into `Test-GaussianBn`' $pipe.Membership $pipe.Nothing -AsCost
Write-Row 'The same into `Get-GaussianExpansion`' $pipe.Expansion $pipe.Nothing -AsCost
Write-Row '`Import-Csv \| Get-GaussianPhi`, against a plain PowerShell function' $pipe.Phi $pipe.Plain
Write-Row '`Get-GaussianPhi -Path`, against `Import-Csv \| Get-GaussianPhi`' $pipe.PhiPath $pipe.Phi -AtLeast 5
Write-Row '`Measure-GaussianPhi -Path`, against the same' $pipe.MeasurePath $pipe.Phi -AtLeast 15
Write-Row '`Get-GaussianPhi -Path`, against release 1.0.0' $files.Plain $filesThen.Plain -AtMost 1
Write-Row 'The same with every cell in quotes' $files.Quoted $filesThen.Quoted -AtMost 1

Write-Heading 'The core in a warm process'
Write-Row "phi of two machine words ($($core.OneByOne.Bytes) bytes allocated), against PARI/GP" $core.OneByOne.Seconds $pari.Phi -AtLeast 100
foreach ($kernel in 'Avx512', 'Avx2', 'Scalar') {
    if (-not $core.$kernel) { "| Batch kernel, ${kernel}: not on this processor | | | | |"; continue }
    Write-Row "Batch kernel, $kernel, against PARI/GP" $core.$kernel.Seconds $pari.Phi -AtLeast ($kernel -eq 'Avx512' ? 1000 : 0)
}
Write-Row 'Expansion of `long` parts with its Digits text, against release 1.0.0' $now.WordDigits $then.WordDigits -AtLeast 3
Write-Row 'The same for 100,000-bit parts' $now.LargeDigits $then.LargeDigits -AtLeast 3
Write-Row 'Expansion of 100,000-bit parts, against PARI/GP' $core.Expansion.Seconds $pari.Expansion -AtLeast 1000
Write-Row 'Expansion of 1,000,000-bit parts, against 100,000' $core.TenTimesLongerExpansion.Seconds $core.Expansion.Seconds -AtMost 15
Write-Row "Sparsest expansion of 100,000-bit parts, against the paper's" $core.Sparsest.Seconds $core.Expansion.Seconds -AsCost
Write-Row 'gcd with coefficients of `long` parts, against release 1.0.0' $now.WordGcd $then.WordGcd -AtLeast 3
Write-Row 'The same for 1,000,000-bit parts' $now.LargeGcd $then.LargeGcd -AtLeast 6
Write-Row 'gcd of 1,000,000-bit parts, against 250,000; quadratic time would give 16' $now.LargeGcd $now.QuarterGcd -AtMost 12
Write-Row "gcd of 10,000-bit parts, against PARI/GP's ``gcd``" $core.Gcd.Seconds $pari.Gcd -AtLeast 20
Write-Row "Eisenstein phi of two machine words ($($core.Eisenstein.Bytes) bytes allocated), against plain search in PARI/GP" $core.Eisenstein.Seconds $pari.Eisenstein -AtLeast 1000
