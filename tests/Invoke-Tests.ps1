# Runs the linter, xunit and Pester, and ends with one line of totals. build.ps1 Test calls it after building.
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
. (Join-Path $root 'build/Processes.ps1')

$solution = Join-Path $root 'GaussianPS.sln'
$results = Join-Path $root 'artifacts/test-results'
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force }
$null = New-Item -ItemType Directory -Path $results
$total = @{ Passed = 0; Failed = 0 }

# A step that crashes, or that finds no tests, counts as a failure.
function Add-Outcome([int] $Passed, [int] $Failed) {
    $total.Passed += $Passed
    $total.Failed += [Math]::Max($Failed, [int] ($LASTEXITCODE -or -not $Passed))
}

Write-Host '== Linter'
dotnet format $solution --verify-no-changes --no-restore
$total.Failed += [int] [bool] $LASTEXITCODE

foreach ($project in 'Core', 'Core.NetStandard', 'IO') {
    Write-Host "== xunit: $project"
    dotnet test (Join-Path $PSScriptRoot $project) --configuration Release --no-build --disable-build-servers --results-directory $results --logger "trx;LogFileName=$project.trx"
    $report = Join-Path $results "$project.trx"
    $counters = (Test-Path -LiteralPath $report) ? ([xml] (Get-Content -Raw -LiteralPath $report)).TestRun.ResultSummary.Counters : @{ passed = 0; failed = 0 }
    Add-Outcome $counters.passed $counters.failed
}

$packages = (dotnet msbuild (Join-Path $PSScriptRoot 'Module/Dependencies.csproj') '-getProperty:PkgPester,PkgBigGustave' | ConvertFrom-Json).Properties
foreach ($framework in 'net8.0', 'netstandard2.0') {
    Write-Host "== Pester: $framework"

    # The manifest picks net8.0 in this PowerShell, so a copy of the module gets each build in that place.
    $module = Join-Path $results $framework 'GaussianPS'
    Copy-Item -LiteralPath (Join-Path $root 'module/GaussianPS') -Destination $module -Recurse
    Remove-Item -LiteralPath (Join-Path $module 'bin/net8.0') -Recurse
    Copy-Item -LiteralPath (Join-Path $root 'module/GaussianPS/bin' $framework) -Destination (Join-Path $module 'bin/net8.0') -Recurse

    $report = Join-Path $results "$framework.json"
    Invoke-PowerShell -File (Join-Path $PSScriptRoot 'Module/Invoke-Suite.ps1') -ArgumentList $module, $framework, $packages.PkgPester, $packages.PkgBigGustave, $report
    $counts = (Test-Path -LiteralPath $report) ? (Get-Content -Raw -LiteralPath $report | ConvertFrom-Json) : @{ Passed = 0; Failed = 0 }
    Add-Outcome $counts.Passed $counts.Failed
}

"$($total.Passed) passed, $($total.Failed) failed"
exit [int] [bool] $total.Failed
