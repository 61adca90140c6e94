<#
.SYNOPSIS
Runs some Pester files against the module as it was last built, without building or linting.

.EXAMPLE
./tests/Test-File.ps1 Nightly, Corpus
#>
param([Parameter(Mandatory, ValueFromRemainingArguments)] [string[]] $Name)

. (Join-Path $PSScriptRoot 'Suites.ps1')
Invoke-Quietly { dotnet restore (Join-Path $PSScriptRoot 'Module/Dependencies.csproj') }

$module, $report = (Join-Path $root 'module/GaussianPS'), (Join-Path $results 'files.json')
$arguments = @($module, 'net8.0') + (Get-PesterPackages) + $report, '-Files', ($Name -join ',')
Invoke-PowerShell -File (Join-Path $PSScriptRoot 'Module/Invoke-Suite.ps1') -ArgumentList $arguments
Add-Report $report
Exit-WithTotals
