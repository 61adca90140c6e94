<#
.SYNOPSIS
Builds, tests, tries, measures, packs or installs GaussianPS.

.PARAMETER Task
Build    Compiles the module and its help into module/GaussianPS.
Test     Runs the linter, then xunit and Pester against both builds.
Hosts    Installs from a clone, and runs the tests on the PowerShell 7.4 engine, and under Wine, Mono and qemu where
         those are installed.
Run      Builds, then runs -Command in a new PowerShell with the module imported.
Bench    Measures the speed and memory targets.
Package  Writes the module's and the library's packages to artifacts.
Install  Installs the module for the current user.

.PARAMETER Command
The command for Run.

.EXAMPLE
./build.ps1 Run 'Get-GaussianExpansion 90+44i'
#>
#Requires -Version 7.4
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Hosts', 'Run', 'Bench', 'Package', 'Install')]
    [string] $Task = 'Build',

    [string] $Command
)

Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'build/Folders.ps1')
. (Join-Path $PSScriptRoot 'build/Processes.ps1')

$solution = Join-Path $PSScriptRoot 'GaussianPS.sln'
$artifacts = Join-Path $PSScriptRoot 'artifacts'
$module = Join-Path $PSScriptRoot 'module/GaussianPS'
$staged = Join-Path $artifacts 'staged/GaussianPS'
$manifest = Join-Path $module 'GaussianPS.psd1'
$packingNeeds = 'Packing needs PSResourceGet 1.1 or later. Run Install-PSResource Microsoft.PowerShell.PSResourceGet.'

# Makes the whole module under artifacts, where no open PowerShell has it loaded.
function New-StagedModule([string] $Project = (Join-Path $PSScriptRoot 'src/GaussianPS')) {
    # Standard error reaches the screen, and stays out of the output of Run.
    [Console]::Error.WriteLine('Building GaussianPS. The first build fetches packages, and takes a minute or more.')
    Invoke-Quietly { dotnet build $Project --configuration Release --disable-build-servers }
    if (Test-Path -LiteralPath $staged) { Remove-Item -LiteralPath $staged -Recurse -Force }
    $null = New-Item -ItemType Directory -Path $staged
    Get-ChildItem -LiteralPath $module | Where-Object Name -NotLike 'bin*' | Copy-Item -Destination $staged -Recurse

    foreach ($framework in 'netstandard2.0', 'net8.0') {
        $bin = New-Item -ItemType Directory -Path (Join-Path $staged 'bin' $framework)
        Get-ChildItem -LiteralPath (Join-Path $artifacts "bin/GaussianPS/release_$framework") -Filter *.dll |
            Copy-Item -Destination $bin
    }

    # PrivateContext loads these apart from other modules.
    $private = New-Item -ItemType Directory -Path (Join-Path $staged 'bin/net8.0/private')
    Get-ChildItem -LiteralPath $private.Parent -File |
        Where-Object Name -NotIn 'GaussianPS.dll', 'GaussianPS.Core.dll' |
        Move-Item -Destination $private

    & (Join-Path $PSScriptRoot 'build/Write-Formats.ps1') $staged
    & (Join-Path $PSScriptRoot 'build/Write-Types.ps1') $staged

    # A loaded assembly stays locked, so only child processes import the module.
    Invoke-Quietly { Invoke-PowerShell -File (Join-Path $PSScriptRoot 'build/Write-Help.ps1') -ArgumentList $staged }
}

function Build-Module([string] $Project = (Join-Path $PSScriptRoot 'src/GaussianPS')) {
    New-StagedModule $Project
    Set-Folder (Join-Path $staged 'bin') (Join-Path $module 'bin')
    foreach ($file in 'GaussianPS.Format.ps1xml', 'GaussianPS.Types.ps1xml', 'en-US/GaussianPS.dll-Help.xml') {
        Copy-Item -LiteralPath (Join-Path $staged $file) -Destination (Join-Path $module $file)
    }
}

function Test-CanPack { [bool] (Get-Command Compress-PSResource -ErrorAction Ignore) }

function New-Package {
    if (-not (Test-CanPack)) { throw $packingNeeds }
    $core = Join-Path $PSScriptRoot 'src/GaussianPS.Core'
    Invoke-Quietly { dotnet pack $core --configuration Release --no-build --output $artifacts }
    Compress-PSResource -Path $module -DestinationPath $artifacts
    Get-ChildItem -LiteralPath $artifacts -Filter "*.$(Get-Version).nupkg"
}

function Get-Version {
    # Import-PowerShellDataFile refuses the manifest's if expression.
    [regex]::Match((Get-Content -Raw -LiteralPath $manifest), 'ModuleVersion\D+([\d.]+)').Groups[1].Value
}

function Install-ForUser {
    $data = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME '.local/share')
    $modules = $IsWindows ?
        (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules') :
        (Join-Path $data 'powershell/Modules')
    $destination = Join-Path $modules 'GaussianPS' (Get-Version)
    Set-Folder $staged $destination
    "Installed GaussianPS in $destination. Restart any PowerShell that had loaded it."
}

if ($Task -eq 'Run' -xor $Command) {
    throw "Run, and only Run, takes a command: ./build.ps1 Run 'Get-GaussianPhi 90+44i'"
}

switch ($Task) {
    'Build' {
        Build-Module
        "Built. Load it with: Import-Module '$module'"
    }
    'Run' {
        Build-Module
        $env:GAUSSIANPS_MANIFEST = $manifest
        try { Invoke-PowerShell -Command "Import-Module `$env:GAUSSIANPS_MANIFEST -ErrorAction Stop`n$Command" }
        finally { $env:GAUSSIANPS_MANIFEST = $null }
        exit $LASTEXITCODE
    }
    'Test' {
        Build-Module $solution
        if (Test-CanPack) { $null = New-Package } else { Write-Warning "The packages are not tested. $packingNeeds" }
        & (Join-Path $PSScriptRoot 'tests/Invoke-Tests.ps1') -WithPackages:(Test-CanPack)
        exit $LASTEXITCODE
    }
    'Hosts' {
        Build-Module $solution
        & (Join-Path $PSScriptRoot 'tests/Invoke-Hosts.ps1')
        exit $LASTEXITCODE
    }
    'Bench' {
        Build-Module $solution
        Invoke-PowerShell -File (Join-Path $PSScriptRoot 'tests/Benchmarks/Invoke-Benchmarks.ps1')
        exit $LASTEXITCODE
    }
    'Package' {
        Build-Module
        (New-Package).FullName
    }
    'Install' {
        New-StagedModule
        Install-ForUser
    }
}
