# Makes a Wine prefix with .NET for Windows in it, and gives the variables that PowerShell needs there.
param([string] $Prefix)

function Get-Property([string] $Name) { dotnet msbuild $PSScriptRoot "-getProperty:$Name" }

$variables = @{
    WINEPREFIX                   = $Prefix
    WINEDEBUG                    = '-all'
    WINEDLLOVERRIDES             = 'mshtml=d'
    DOTNET_ROOT                  = 'C:\dotnet'
    DOTNET_EnableWriteXorExecute = '0'
    PSModulePath                 = $null
}

$version = Get-Property WindowsRuntime
$dotnet = Join-Path $Prefix 'drive_c/dotnet'
$hostFolder = Join-Path $dotnet 'host/fxr' $version
if (Test-Path -LiteralPath $hostFolder) { return $variables }

# Without mscoree, Wine does not offer to download its own Mono.
$null = New-Item -ItemType Directory -Force -Path $Prefix
Use-Environment @{ WINEPREFIX = $Prefix; WINEDEBUG = '-all'; WINEDLLOVERRIDES = 'mscoree=d;mshtml=d' } {
    Invoke-Quietly { wineboot -i }
    Invoke-Quietly { winecfg -v win10 }
}

# The user's folders are links to the real home folder.
foreach ($link in Get-ChildItem -Path "$Prefix/drive_c/users/*/*" -Attributes ReparsePoint) {
    [IO.File]::Delete($link)
    $null = New-Item -ItemType Directory -Path $link
}

Invoke-Quietly { dotnet restore $PSScriptRoot }
$packages = Get-Property NuGetPackageRoot
foreach ($name in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
    $pack = Join-Path $packages "$name.runtime.win-x64".ToLowerInvariant() $version 'runtimes/win-x64'
    $shared = New-Item -ItemType Directory -Force -Path (Join-Path $dotnet 'shared' $name $version)
    Get-ChildItem -LiteralPath "$pack/lib/net10.0", "$pack/native" -File | Copy-Item -Destination $shared
}

$resolver = Join-Path $dotnet 'shared/Microsoft.NETCore.App' $version 'hostfxr.dll'
Copy-Item -LiteralPath $resolver -Destination (New-Item -ItemType Directory -Path $hostFolder)
$variables
