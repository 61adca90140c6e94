<#
.SYNOPSIS
Times the same jobs in a commit and in the module as it was last built. Each time is the median of some new processes.

.PARAMETER Like
A pattern for the titles of the jobs to run.

.EXAMPLE
./tests/Benchmarks/Compare-Speed.ps1 HEAD~1 -Like Measure*
#>
param([Parameter(Mandatory)] [string] $Commit, [string] $Like = '*', [int] $Rounds = 7)

$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$root = Split-Path (Split-Path $PSScriptRoot)
. (Join-Path $root 'build/Processes.ps1')
. (Join-Path $PSScriptRoot 'Jobs.ps1')
. (Join-Path $PSScriptRoot 'Report.ps1')

$then = Build-Commit $Commit
Invoke-Quietly { dotnet build (Join-Path $PSScriptRoot 'DoNothing') --configuration Release }
. (Join-Path $PSScriptRoot 'Tables.ps1')

$jobs = [ordered] @{
    'Measure -Path, 4,000,000 rows'         = 'None', 'Measure', $tables.Longest
    'Measure -Path, quoted rows'            = 'None', 'Measure', $tables.Output
    'Measure -Path, sums with spaces'       = 'None', 'Measure', $tables.Sums
    'Measure -Path, saved rows'             = 'None', 'Measure', $tables.LongSaved
    'Measure -Path, saved from p and q'     = 'None', 'Measure', $tables.FromOthers
    'Measure -Path, saved, 10,000 columns'  = 'None', 'Measure', $tables.Wide
    'Phi -Path, 3,000,000 rows'             = 'None', 'Path', $tables.Long
    'Phi -Path, saved rows'                 = 'None', 'Path', $tables.LongSaved
    'Phi -Path -Refresh, saved rows'        = 'None', 'PathRefresh', $tables.LongSaved
    'Phi -Path -PassThru, into Export-Csv'  = 'None', 'PathColumns', $tables.Million
    'The job, on its first night'           = 'None', 'FirstNight', $tables.Million
    'The job, in place on saved rows'       = 'None', 'InPlace', $tables.LongSaved
    'Piped phi'                             = 'Csv', 'Phi', $tables.Million
    'Piped phi -PassThru'                   = 'Csv', 'PhiPassThru', $tables.Million
    'Piped phi, saved rows'                 = 'Csv', 'Phi', $tables.LongSaved
    'Piped records, into Test-GaussianBn'   = 'Records', 'Test', $tables.Million
    'Quotient -Path, 3,000,000 small pairs' = 'None', 'Quotient', $tables.Small
}

Write-Heading "Jobs in a new process against $Commit, on 1,000,000 rows unless a title says otherwise"
foreach ($title in @($jobs.Keys) -like $Like) {
    $runs = Measure-Jobs $Rounds @{ Now = $jobs[$title]; Then = $jobs[$title] + $then }
    Write-Cost $title $runs.Now.Seconds $runs.Then.Seconds -AtMost 1.1
}
Remove-Item -LiteralPath @($tables.Values)
