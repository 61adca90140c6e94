# Runs the linter, xunit and Pester, and ends with one line of totals. build.ps1 Test calls it after building.
param([switch] $WithPackages)

. (Join-Path $PSScriptRoot 'Suites.ps1')

Write-Host '== Linter'
dotnet format (Join-Path $root 'GaussianPS.sln') --verify-no-changes --no-restore
$total.Failed += [int] [bool] $LASTEXITCODE

# These are outside the solution, because their packages are large.
dotnet format whitespace (Join-Path $PSScriptRoot 'Hosts') --folder --verify-no-changes
$total.Failed += [int] [bool] $LASTEXITCODE

# dotnet format has no rule for the length of a line.
$code = 'src', 'tests', 'build' | ForEach-Object { Get-ChildItem -LiteralPath (Join-Path $root $_) -Recurse -File }
$longLines = @($code | Where-Object Extension -In '.cs', '.ps1' | Select-String '^.{121}')
$longLines | ForEach-Object { Write-Host "$($_.Path)($($_.LineNumber)): the line is over 120 columns." }
$total.Failed += [int] [bool] $longLines

# Pester uses one core, so xunit runs beside it.
$projects = 'Core', 'Core.NetStandard', 'IO', 'Audit'
$xunit = Start-ThreadJob -ArgumentList $PSScriptRoot, $projects, $results {
    param($Folder, $Projects, $Results)
    $options = '--configuration', 'Release', '--no-build', '--disable-build-servers', '--results-directory', $Results
    foreach ($project in $Projects) {
        $output = dotnet test (Join-Path $Folder $project) @options --logger "trx;LogFileName=$project.trx" 2>&1
        @{ Project = $project; Output = $output | Out-String -Width 1000; ExitCode = $LASTEXITCODE }
    }
}

foreach ($framework in 'net8.0', 'netstandard2.0') {
    Write-Host "== Pester: $framework"

    # The package holds both builds, so it is tested once.
    $testsPackages = $WithPackages -and $framework -eq 'net8.0'
    Invoke-Suite $framework $framework (Get-PowerShellCommandLine) -WithPackages:$testsPackages
}

if ($IsWindows) {
    Write-Host '== Smoke: Windows PowerShell 5.1'
    $commandLine = 'powershell.exe', '-NoProfile', '-ExecutionPolicy', 'Bypass'
    Use-Environment @{ PSModulePath = $null } { Invoke-Smoke $commandLine (Join-Path $root 'module/GaussianPS') }
}
else { Write-Host 'Skipped: the smoke test in Windows PowerShell 5.1, which needs Windows.' }
Write-Host 'Skipped: installing from a clone, and the other hosts. ./build.ps1 Hosts runs those.'

foreach ($run in $xunit | Receive-Job -Wait -AutoRemoveJob) {
    Write-Host "== xunit: $($run.Project)`n$($run.Output)"
    $counters = (Read-Report (Join-Path $results "$($run.Project).trx"))?.TestRun.ResultSummary.Counters
    Add-Outcome (${counters}?.passed) (${counters}?.failed) $run.ExitCode
}

Exit-WithTotals
