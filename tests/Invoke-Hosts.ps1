# Runs the tests on the other hosts that can be had, and installs from a clone. build.ps1 Hosts calls it after building.
param([string[]] $Only = ('Clone', 'PowerShell74', 'Wine', 'Mono', 'Arm64'))

. (Join-Path $PSScriptRoot 'Suites.ps1')
$hostFolders = Join-Path $root 'artifacts/hosts'
$armLibraries = '/usr/aarch64-linux-gnu'

function Build-Host([string] $Name) {
    $project, $folder = (Join-Path $PSScriptRoot 'Hosts' $Name), (Join-Path $hostFolders $Name)
    Invoke-Quietly { dotnet build $project --configuration Release --disable-build-servers --output $folder }
    $folder
}

function Test-Program([string] $Name) { [bool] (Get-Command $Name -CommandType Application -ErrorAction Ignore) }

function Invoke-OnClone { Invoke-PesterFiles Package '-Tag', 'Clone' }

function Invoke-OnPowerShell74 {
    $engine = Build-Host PowerShell74

    # The package keeps the built-in modules by platform, and the engine looks for them beside itself.
    $modules = Join-Path $engine 'runtimes' ($IsWindows ? 'win' : 'unix') 'lib/net8.0/Modules'
    Copy-Item -LiteralPath $modules -Destination $engine -Recurse -Force

    # This PowerShell's own modules would not load there.
    Use-Environment @{ PSModulePath = $null } { Invoke-Suite 7.4 net8.0 (Join-Path $engine 'pwsh'), '-NoProfile' }
}

function Invoke-OnWine {
    $scripts = Join-Path $PSScriptRoot 'Hosts/Wine'
    $variables = & (Join-Path $scripts 'Initialize-Wine.ps1') (Join-Path $hostFolders 'Wine')
    $commandLine = 'bash', (Join-Path $scripts 'pwsh.sh'), "Z:$windowsPowerShell", '-NoProfile'
    Invoke-Suite Wine net8.0 $commandLine -Variables $variables -Drive Z:
}

# Windows runs the same tests on .NET Framework itself.
function Invoke-OnMono {
    $tests = Join-Path (Build-Host Mono) 'GaussianPS.Tests.Mono.dll'
    $runner = Join-Path (Get-PackageFolder Hosts/Mono Pkgxunit_runner_console) 'tools/net472/xunit.console.exe'
    $report = Join-Path $results 'mono.xml'
    $arguments = $tests, '-nologo', '-noappdomain', '-noshadow', '-xml', $report
    if ($IsWindows) { & $runner @arguments } else { mono $runner @arguments }
    $counts = (Read-Report $report)?.assemblies.assembly
    Add-Outcome (${counts}?.passed) (${counts}?.failed)
}

function Invoke-OnArm64 {
    $tests = Join-Path (Build-Host Arm64) 'GaussianPS.Tests.Arm64'
    $report = Join-Path $results 'arm64.json'
    Use-Environment @{ DOTNET_EnableWriteXorExecute = '0' } { qemu-aarch64-static -L $armLibraries $tests $report }
    Add-Report $report
}

# The PowerShell that is a .NET tool has its twin for Windows beside it.
$windowsPowerShell = [IO.Path]::GetFullPath((Join-Path $PSHOME '../win/pwsh.exe'))
$isInstalled = @{
    Clone        = -not $IsWindows -and (Test-Path -LiteralPath (Join-Path $root '.git'))
    PowerShell74 = $true
    Wine         = $IsLinux -and (Test-Program wine) -and (Test-Program script) -and (Test-Path $windowsPowerShell)
    Mono         = $IsWindows -or (Test-Program mono)
    Arm64        = (Test-Program qemu-aarch64-static) -and (Test-Path "$armLibraries/lib/libstdc++.so.6")
}
$needs = @{
    Clone = "a git checkout, and a system other than Windows, where the user's module folder cannot be moved"
    Wine  = "Debian's wine and wine64, and build.ps1 run by 'dotnet tool exec PowerShell'"
    Mono  = "Debian's mono-devel"
    Arm64 = "Debian's qemu-user-static, libc6-arm64-cross and libstdc++6-arm64-cross"
}

$summary = foreach ($name in $Only) {
    if (-not $isInstalled[$name]) { "${name}: skipped. It needs $($needs[$name])."; continue }
    Write-Host "== $name"
    $before = $total.Clone()
    & "Invoke-On$name" | Out-Host
    "${name}: $($total.Passed - $before.Passed) passed and $($total.Failed - $before.Failed) failed."
}

$summary
Exit-WithTotals
