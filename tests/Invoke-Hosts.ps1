# Runs the tests on the other hosts that can be had. build.ps1 Hosts calls it after building.
. (Join-Path $PSScriptRoot 'Suites.ps1')

function Build-Host([string] $Name) {
    $folder = Join-Path $root 'artifacts/hosts' $Name
    Invoke-Quietly { dotnet build (Join-Path $PSScriptRoot 'Hosts' $Name) --configuration Release --disable-build-servers --output $folder }
    $folder
}

Write-Host '== Pester: the PowerShell 7.4 engine'
$engine = Build-Host PowerShell74

# The package keeps the built-in modules by platform, and the engine looks for them beside itself.
$modules = Join-Path $engine 'runtimes' ($IsWindows ? 'win' : 'unix') 'lib/net8.0/Modules'
Copy-Item -LiteralPath $modules -Destination $engine -Recurse -Force

# This PowerShell's own modules would not load there.
$modulePath, $env:PSModulePath = $env:PSModulePath, $null
try { Invoke-Suite net8.0 (Join-Path $engine 'pwsh'), '-NoProfile' } finally { $env:PSModulePath = $modulePath }

if (Get-Command mono -CommandType Application -ErrorAction Ignore) {
    Write-Host "== xunit: netstandard2.0 on $(@(mono --version)[0])"
    $tests = Join-Path (Build-Host Mono) 'GaussianPS.Tests.Mono.dll'
    $runner = Join-Path (Get-PackageFolder Hosts/Mono Pkgxunit_runner_console) 'tools/net472/xunit.console.exe'
    $report = Join-Path $results 'mono.xml'
    mono $runner $tests -nologo -noappdomain -noshadow -xml $report
    $counts = (Read-Report $report)?.assemblies.assembly
    Add-Outcome (${counts}?.passed) (${counts}?.failed)
}
else {
    Write-Host '== Mono is not installed, so that run is left out. On Debian: apt-get install mono-devel'
}

Exit-WithTotals
