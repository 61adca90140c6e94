# Measures every target in one run, and prints Markdown tables. build.ps1 Bench calls it after building.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$root = Split-Path (Split-Path $PSScriptRoot)
. (Join-Path $root 'build/Processes.ps1')
. (Join-Path $PSScriptRoot 'Jobs.ps1')
. (Join-Path $PSScriptRoot 'Report.ps1')
. (Join-Path $PSScriptRoot 'Comparisons.ps1')
. (Join-Path $PSScriptRoot 'Tables.ps1')

function Find-Program([string] $Name) {
    $program = Get-Command $Name -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $program) { Write-Host "$Name is absent, so the comparisons with it are not run." }
    $program
}

$kernels = Join-Path $root 'artifacts/bin/GaussianPS.Benchmarks/release/GaussianPS.Benchmarks.dll'
$report = dotnet $kernels $work | ConvertFrom-Json
$core = $report.Results
$pari = if ($gp = Find-Program gp) {
    '' | & $gp -q -f -s 256M (Join-Path $work 'inputs.gp') (Join-Path $PSScriptRoot 'paper.gp') | ConvertFrom-Json
}
$pariLong = if ($gp) { '' | & $gp -q -f -s 256M (Join-Path $PSScriptRoot 'long.gp') | ConvertFrom-Json }
$called = Invoke-Script Measure-Core.ps1
$inC = if (Find-Program cc) {
    cc -O3 -march=native -mprefer-vector-width=512 (Join-Path $PSScriptRoot 'kernel.c') -o (Join-Path $work 'kernel')
    [double] (& (Join-Path $work 'kernel'))
}

$system = [Runtime.InteropServices.RuntimeInformation]::OSDescription
"$($report.Processor), $([Environment]::ProcessorCount) cores; $system; PowerShell $($PSVersionTable.PSVersion) " +
"on .NET $([Environment]::Version); PARI/GP $($pari ? $pari.Version : 'absent')."

Write-Heading "Long pipelines in a new process, without PowerShell's start or the import" @(
    'Rows into the cmdlet', '300,000 rows', '3,000,000 rows', 'Growth', 'Against doing nothing', 'Memory', 'Targets'
)
Measure-Growth '`Import-Csv`' Csv Phi
Measure-Growth 'Hashtables' Hashtables Phi
Measure-Growth '`DataRow`s' DataRows Phi
Measure-Growth '`ConvertFrom-Json`' Json Phi -Rounds 1
Measure-Growth 'Our own records, into `Test-GaussianBn`' Records Test

Write-Heading "Jobs in a new process, without PowerShell's start or the import"
$jobs = @{
    Copy        = 'Csv', 'Copy', $tables.Million
    OutputCopy  = 'Csv', 'Copy', $tables.Output
    Columns     = 'Csv', 'Columns', $tables.Million
    PathColumns = 'None', 'PathColumns', $tables.Million
    LongCopy    = 'Csv', 'Copy', $tables.Long
    LongColumns = 'Csv', 'Columns', $tables.Long
}
$job = Measure-Jobs 3 $jobs
$title = '`Import-Csv | Get-GaussianPhi -PassThru | Export-Csv` on 1,000,000 rows, against `Import-Csv | Export-Csv`'
Write-Cost $title $job.Columns.Seconds $job.Copy.Seconds -AtMost 2.5
Write-Cost 'The same on 3,000,000 rows' $job.LongColumns.Seconds $job.LongCopy.Seconds -AtMost 2.5
$title = '`Get-GaussianPhi -Path -PassThru | Export-Csv` on 1,000,000 rows, against the same copy'
Write-Cost $title $job.PathColumns.Seconds $job.Copy.Seconds -AtMost 1.6
$title = "The piped job on 1,000,000 rows, against ``Import-Csv | Export-Csv`` of the job's five-column output"
Write-Cost $title $job.Columns.Seconds $job.OutputCopy.Seconds
Write-Cost 'The `-Path` job, against that same copy' $job.PathColumns.Seconds $job.OutputCopy.Seconds

$job = Measure-Jobs 3 @{
    Path    = 'None', 'Path', $tables.LongSaved
    Refresh = 'None', 'PathRefresh', $tables.LongSaved
    Short   = 'None', 'PathRefresh', $tables.Saved
}
Write-Cost '`Get-GaussianPhi -Path` on 1,000,000 saved rows' $job.Path.Seconds
Write-Cost 'The same with `-Refresh`' $job.Refresh.Seconds
$title = 'Its peak memory, against 100,000 rows'
Write-Cost $title $job.Refresh.Memory $job.Short.Memory -AtMost 1.1 -Format Format-Memory

$job = Measure-Jobs 5 @{
    First      = 'None', 'FirstNight', $tables.Million
    ShortFirst = 'None', 'FirstNight', $tables.Shortest
    Copy       = 'Csv', 'Copy', $tables.Million
    Long       = 'None', 'InPlace', $tables.LongSaved
    Short      = 'None', 'InPlace', $tables.Saved
    SavedCopy  = 'Csv', 'Copy', $tables.LongSaved
}
$title = "The job's first night on 1,000,000 rows, against ``Import-Csv | Export-Csv``"
Write-Cost $title $job.First.Seconds $job.Copy.Seconds -AtMost 0.333
$memory = 'Its peak memory, against 100,000 rows'
Write-Cost $memory $job.First.Memory $job.ShortFirst.Memory -AtMost 1.2 -Format Format-Memory
$title = 'An unchanged night in place on 1,000,000 saved rows, against a copy of those'
Write-Cost $title $job.Long.Seconds $job.SavedCopy.Seconds -AtMost 0.333
Write-Cost $memory $job.Long.Memory $job.Short.Memory -AtMost 1.2 -Format Format-Memory

$job = Measure-Jobs 3 @{
    Sparse  = 'None', 'Sparse', $tables.Shortest
    Count   = 'None', 'Count', $tables.Shortest
    One     = 'None', 'CountOne', 10000
    Scatter = 'Csv', 'Scatter', $tables.Shortest
}
$title = '`Measure-GaussianExpansion -Path` on 100,000 rows, against `Get-GaussianExpansion -Sparse`'
Write-Cost $title $job.Count.Seconds $job.Sparse.Seconds -AtMost 3
Write-Cost '`Measure-GaussianExpansion` of two parts of 10,000 digits, against 15 s' $job.One.Seconds 15 -AtMost 1
Write-Cost '`Import-Csv | Export-GaussianScatterPlot` on 100,000 rows, against 5 s' $job.Scatter.Seconds 5 -AtMost 1

$jobs = @{
    Path           = 'None', 'Path', $tables.Short
    LongPath       = 'None', 'Path', $tables.Long
    Measure        = 'None', 'Measure', $tables.Short
    LongMeasure    = 'None', 'Measure', $tables.Longest
    Expansion      = 'None', 'Expansion', 100000
    LongExpansion  = 'None', 'Expansion', 1000000
}
if (Find-Program awk) { $jobs.Awk = { awk '-F,' '{ sum += $2 } END { print sum }' $tables.Longest } }
$jobs.WholeMeasure = {
    Invoke-PowerShell -Command "Import-Module `$env:MANIFEST; Measure-GaussianPhi -LiteralPath '$($tables.Longest)'"
}
$job = Measure-Jobs 3 $jobs
Write-Cost '`Get-GaussianPhi -Path` on 3,000,000 rows' $job.LongPath.Seconds
Write-Cost '`Measure-GaussianPhi -Path` on 4,000,000 rows' $job.LongMeasure.Seconds
$title = 'Peak memory of `Get-GaussianPhi -Path`, 3,000,000 rows against 300,000'
Write-Cost $title $job.LongPath.Memory $job.Path.Memory -AtMost 1.25 -Format Format-Memory
$title = 'The same for `Measure-GaussianPhi -Path`, with 4,000,000'
Write-Cost $title $job.LongMeasure.Memory $job.Measure.Memory -AtMost 1.25 -Format Format-Memory
$title = '`Get-EisensteinExpansion` of two parts of 1,000,000 digits, against 100,000'
Write-Cost $title $job.LongExpansion.Seconds $job.Expansion.Seconds
Write-Cost 'The batch kernel on 65,536 values from PowerShell, against vectorised C' $called.Batch $inC -AtMost 1.2

Write-Heading "Whole processes, with PowerShell's start and the import"
$title = '`Measure-GaussianPhi -Path` on 4,000,000 rows, against `awk` summing one column'
Write-Cost $title $job.WholeMeasure.Seconds $job.Awk.Seconds
$ours = 'Import-Module $env:MANIFEST; $result = Get-GaussianPhi 90+44i'
$nothing = 'Import-Module $env:DO_NOTHING; Invoke-Nothing 90+44i'
$start = Measure-Jobs 11 @{
    Number        = { Invoke-PowerShell -Command "$ours; `$result.Phi" }
    Table         = { Invoke-PowerShell -Command "$ours; `$result" }
    NothingNumber = { Invoke-PowerShell -Command "$nothing; 11" }
    NothingTable  = { Invoke-PowerShell -Command "$nothing; [pscustomobject] @{ Phi = 11; Value = '90+44i' }" }
}
$title = 'Start, import and print one phi, against the do-nothing module'
Write-Cost $title $start.Number.Seconds $start.NothingNumber.Seconds -AtMost 1.3
Write-Cost 'The same, with both printing a table' $start.Table.Seconds $start.NothingTable.Seconds -AtMost 1.3

Write-Heading 'Pipelines in a warm process'
$pipe = Invoke-Script Measure-Pipelines.ps1 $tables.Short, $tables.Pairs
Write-Cost '`Import-Csv | Get-GaussianPhi`, against a cmdlet that does nothing' $pipe.Phi $pipe.Nothing -AtMost 1.35
Write-Cost 'The same with columns a and b' $pipe.PhiOfPairs $pipe.Nothing
Write-Cost 'The same into `Test-GaussianBn`' $pipe.Membership $pipe.Nothing
Write-Cost 'The same into `Get-GaussianExpansion`' $pipe.Expansion $pipe.Nothing
Write-Gain '`Import-Csv | Get-GaussianPhi`, against a plain PowerShell function' $pipe.Phi $pipe.Plain
Write-Gain '`Get-GaussianPhi -Path`, against `Import-Csv | Get-GaussianPhi`' $pipe.PhiPath $pipe.Phi -AtLeast 5
Write-Gain '`Measure-GaussianPhi -Path`, against the same' $pipe.MeasurePath $pipe.Phi -AtLeast 15
Remove-Item -LiteralPath @($tables.Values)

Write-Heading 'The core in a warm process'
$title = "phi of two machine words ($($core.OneByOne.Bytes) bytes allocated), against PARI/GP"
Write-Gain $title $core.OneByOne.Seconds $pari.Phi -AtLeast 100
foreach ($kernel in 'Avx512', 'Avx2', 'Scalar' | Where-Object { $core.$_ }) {
    $target = $kernel -eq 'Avx512' ? 1000 : 0
    Write-Gain "Batch kernel, $kernel, against PARI/GP" $core.$kernel.Seconds $pari.Phi -AtLeast $target
}
$expansion = $core.Expansion.Seconds
Write-Gain 'Expansion of 100,000-bit parts, against PARI/GP' $expansion $pari.Expansion -AtLeast 1000
$title = 'Expansion of 1,000,000-bit parts, against 100,000'
Write-Cost $title $core.TenTimesLongerExpansion.Seconds $expansion -AtMost 15
Write-Cost "Sparsest expansion of 100,000-bit parts, against the paper's" $core.Sparsest.Seconds $expansion
$title = "Eisenstein phi of two machine words ($($core.Eisenstein.Bytes) bytes allocated), against search in PARI/GP"
Write-Gain $title $core.Eisenstein.Seconds $pari.Eisenstein -AtLeast 1000

Write-Gcds $pari.Gcd
Write-LongNumbers $called.Long $pariLong
