# Saves what every call gives in one build, as JSON. It needs a process of its own, which can load only one build.
param([string] $Manifest, [string] $Report)

$ErrorActionPreference = 'Stop'
Import-Module $Manifest
. (Join-Path $PSScriptRoot 'Calls.ps1')

$folder = [IO.Directory]::CreateTempSubdirectory('GaussianPS').FullName
$commands = & (Join-Path $PSScriptRoot 'Commands.ps1')
$outcomes = [ordered] @{}
Push-Location -LiteralPath $folder
try {
    foreach ($source in & (Join-Path $PSScriptRoot 'Inputs.ps1') $folder) {
        $outcomes[$source.Line] = $byCommand = [ordered] @{}
        foreach ($command in $commands) { $byCommand[$command.Text] = Format-Call $command $source }
    }
}
finally {
    Pop-Location
    Remove-Item -LiteralPath $folder -Recurse -Force
}
ConvertTo-Json $outcomes | Set-Content -LiteralPath $Report
