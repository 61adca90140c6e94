<#
.SYNOPSIS
Builds, tests, tries, measures, packs or installs GaussianPS.

.PARAMETER Task
Build    Compiles the module and its help into module/GaussianPS.
Test     Runs the linter, then xunit and Pester against both builds.
Hosts    Runs Pester on the PowerShell 7.4 engine, and xunit on Mono if that is installed.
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
. (Join-Path $PSScriptRoot 'build/Processes.ps1')

$solution = Join-Path $PSScriptRoot 'GaussianPS.sln'
$artifacts = Join-Path $PSScriptRoot 'artifacts'
$module = Join-Path $PSScriptRoot 'module/GaussianPS'
$manifest = Join-Path $module 'GaussianPS.psd1'

function Build-Module([string] $Project = (Join-Path $PSScriptRoot 'src/GaussianPS')) {
    Invoke-Quietly { dotnet build $Project --configuration Release --disable-build-servers }
    foreach ($framework in 'netstandard2.0', 'net8.0') {
        Copy-Folder (Join-Path $artifacts "bin/GaussianPS/release_$framework") (Join-Path $module "bin/$framework") -Filter *.dll
    }

    # PrivateContext loads these apart from other modules.
    $private = New-Item -ItemType Directory -Path (Join-Path $module 'bin/net8.0/private')
    Get-ChildItem -LiteralPath $private.Parent -File |
        Where-Object Name -NotIn 'GaussianPS.dll', 'GaussianPS.Core.dll' |
        Move-Item -Destination $private

    & (Join-Path $PSScriptRoot 'build/Write-Formats.ps1')

    # A loaded assembly stays locked, so only child processes import the module.
    Invoke-Quietly { Invoke-PowerShell -File (Join-Path $PSScriptRoot 'build/Write-Help.ps1') }
}

function Copy-Folder([string] $From, [string] $To, [string] $Filter = '*') {
    if (Test-Path -LiteralPath $To) { Remove-Item -LiteralPath $To -Recurse -Force }
    $null = New-Item -ItemType Directory -Path $To
    Get-ChildItem -LiteralPath $From -Filter $Filter | Copy-Item -Destination $To -Recurse
}

function New-Package {
    Invoke-Quietly { dotnet pack (Join-Path $PSScriptRoot 'src/GaussianPS.Core') --configuration Release --no-build --output $artifacts }
    Compress-PSResource -Path $module -DestinationPath $artifacts
    Get-ChildItem -LiteralPath $artifacts -Filter "*.$(Get-Version).nupkg"
}

function Get-Version {
    # Import-PowerShellDataFile refuses the manifest's if expression.
    [regex]::Match((Get-Content -Raw -LiteralPath $manifest), 'ModuleVersion\D+([\d.]+)').Groups[1].Value
}

function Install-ForUser {
    $modules = $IsWindows ?
        (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules') :
        (Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME '.local/share')) 'powershell/Modules')
    $destination = Join-Path $modules 'GaussianPS' (Get-Version)
    Copy-Folder $module $destination
    "Installed GaussianPS in $destination"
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
        $null = New-Package
        & (Join-Path $PSScriptRoot 'tests/Invoke-Tests.ps1')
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
        Build-Module
        Install-ForUser
    }
}
