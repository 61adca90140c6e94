# What Invoke-Tests.ps1 and Invoke-Hosts.ps1 share: a folder for results, running Pester, and the totals. Dot-source it.
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
. (Join-Path $root 'build/Processes.ps1')

$results = Join-Path $root 'artifacts/test-results'
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force }
$null = New-Item -ItemType Directory -Path $results
$total = @{ Passed = 0; Failed = 0 }

# A step that crashes, or that finds no tests, counts as a failure.
function Add-Outcome([int] $Passed, [int] $Failed, [int] $ExitCode = $LASTEXITCODE) {
    $total.Passed += $Passed
    $total.Failed += [Math]::Max($Failed, [int] ($ExitCode -or -not $Passed))
}

function Get-PackageFolder([string] $Project, [string] $Property) {
    dotnet msbuild (Join-Path $PSScriptRoot $Project) "-getProperty:$Property"
}

function Get-PesterPackages {
    'PkgPester', 'PkgBigGustave' | ForEach-Object { Get-PackageFolder Module/Dependencies.csproj $_ }
}

function Add-Report([string] $Path) {
    $counts = (Test-Path -LiteralPath $Path) ? (Get-Content -Raw -LiteralPath $Path | ConvertFrom-Json) : $null
    Add-Outcome (${counts}?.Passed) (${counts}?.Failed)
}

# Runs the smoke script and Pester on one build, in the PowerShell that a command line starts.
# -Drive is that PowerShell's name for this file system.
function Invoke-Suite(
    [string] $Name, [string] $Framework, [string[]] $CommandLine,
    [switch] $WithPackages, [hashtable] $Variables = @{}, [string] $Drive
) {
    # The manifest picks net8.0 in PowerShell 7, so a copy of the module gets each build in that place.
    $built = Join-Path $root 'module/GaussianPS'
    $module = Join-Path $results $Name 'GaussianPS'
    $bin = Join-Path $module 'bin/net8.0'
    Copy-Item -LiteralPath $built -Destination $module -Recurse
    Remove-Item -LiteralPath $bin -Recurse
    Copy-Item -LiteralPath (Join-Path $built 'bin' $Framework) -Destination $bin -Recurse

    $report = Join-Path $results "$Name.json"
    $arguments = @("$Drive$module", $Framework) + ((Get-PesterPackages) + $report).ForEach{ "$Drive$_" }
    if ($WithPackages) { $arguments += '-WithPackages' }
    $program, $options = $CommandLine
    Use-Environment $Variables {
        Invoke-Smoke $CommandLine $module $Drive
        & $program @($options) -File "$Drive$(Join-Path $PSScriptRoot 'Module/Invoke-Suite.ps1')" @arguments
    }
    Add-Report $report
}

# Runs some Pester files in this PowerShell, against the module as it was last built.
function Invoke-PesterFiles([string[]] $Name, [string[]] $Options = @()) {
    $module, $report = (Join-Path $root 'module/GaussianPS'), (Join-Path $results 'files.json')
    $arguments = @($module, 'net8.0') + (Get-PesterPackages) + $report, '-Files', ($Name -join ',') + $Options
    Invoke-PowerShell -File (Join-Path $PSScriptRoot 'Module/Invoke-Suite.ps1') -ArgumentList $arguments
    Add-Report $report
}

function Invoke-Smoke([string[]] $CommandLine, [string] $Module, [string] $Drive) {
    $program, $options = $CommandLine
    $report = Join-Path $results "smoke-$([guid]::NewGuid()).json"
    & $program @($options) -File "$Drive$(Join-Path $PSScriptRoot 'Test-Smoke.ps1')" "$Drive$Module" "$Drive$report"
    Add-Report $report
}

function Read-Report([string] $Path) {
    if (Test-Path -LiteralPath $Path) { [xml] (Get-Content -Raw -LiteralPath $Path) }
}

function Exit-WithTotals {
    if (-not ($total.Passed + $total.Failed)) {
        Write-Host 'No test ran, which counts as a failure.'
        $total.Failed++
    }
    "$($total.Passed) passed, $($total.Failed) failed"
    exit [int] [bool] $total.Failed
}
