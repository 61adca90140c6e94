# What Invoke-Tests.ps1 and Invoke-Hosts.ps1 share: a folder for results, running Pester, and the totals. Dot-source it.
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
. (Join-Path $root 'build/Processes.ps1')

$results = Join-Path $root 'artifacts/test-results'
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force }
$null = New-Item -ItemType Directory -Path $results
$total = @{ Passed = 0; Failed = 0 }

# A step that crashes, or that finds no tests, counts as a failure.
function Add-Outcome([int] $Passed, [int] $Failed) {
    $total.Passed += $Passed
    $total.Failed += [Math]::Max($Failed, [int] ($LASTEXITCODE -or -not $Passed))
}

function Get-PackageFolder([string] $Project, [string] $Property) {
    dotnet msbuild (Join-Path $PSScriptRoot $Project) "-getProperty:$Property"
}

# Runs Pester on one build, in the PowerShell that a command line starts.
function Invoke-Suite([string] $Framework, [string[]] $CommandLine, [switch] $WithPackages) {
    # The manifest picks net8.0 in PowerShell 7, so a copy of the module gets each build in that place.
    $built = Join-Path $root 'module/GaussianPS'
    $module = Join-Path $results $Framework 'GaussianPS'
    Copy-Item -LiteralPath $built -Destination $module -Recurse
    Remove-Item -LiteralPath (Join-Path $module 'bin/net8.0') -Recurse
    Copy-Item -LiteralPath (Join-Path $built 'bin' $Framework) -Destination (Join-Path $module 'bin/net8.0') -Recurse

    $report = Join-Path $results "$Framework.json"
    $packages = 'PkgPester', 'PkgBigGustave' | ForEach-Object { Get-PackageFolder Module/Dependencies.csproj $_ }
    $program, $options = $CommandLine
    $arguments = @($module, $Framework) + $packages + $report + @(if ($WithPackages) { '-WithPackages' })
    & $program @($options) -File (Join-Path $PSScriptRoot 'Module/Invoke-Suite.ps1') @arguments
    $counts = (Test-Path -LiteralPath $report) ? (Get-Content -Raw -LiteralPath $report | ConvertFrom-Json) : $null
    Add-Outcome (${counts}?.Passed) (${counts}?.Failed)
}

function Read-Report([string] $Path) {
    if (Test-Path -LiteralPath $Path) { [xml] (Get-Content -Raw -LiteralPath $Path) }
}

function Exit-WithTotals {
    "$($total.Passed) passed, $($total.Failed) failed"
    exit [int] [bool] $total.Failed
}
