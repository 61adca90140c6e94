<#
.SYNOPSIS
Builds a commit from the history, and records what it gives for every expression in <version>.tsv.

.EXAMPLE
./tests/Module/Releases/Add-Release.ps1 a069b2d
#>
param([Parameter(Mandatory)] [string] $Commit)

$ErrorActionPreference = 'Stop'
$root = (Resolve-Path -LiteralPath "$PSScriptRoot/../../..").Path
. (Join-Path $root 'build/Processes.ps1')

$manifest = Build-Commit $Commit
Invoke-Quietly {
    Invoke-PowerShell -File (Join-Path $PSScriptRoot 'Write-Record.ps1') -ArgumentList $manifest
}
