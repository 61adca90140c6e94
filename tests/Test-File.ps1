<#
.SYNOPSIS
Runs some Pester files against the module as it was last built, without building or linting.

.EXAMPLE
./tests/Test-File.ps1 Nightly, Corpus
#>
param([Parameter(Mandatory, ValueFromRemainingArguments)] [string[]] $Name)

. (Join-Path $PSScriptRoot 'Suites.ps1')
Invoke-Quietly { dotnet restore (Join-Path $PSScriptRoot 'Module/Dependencies.csproj') }
Invoke-PesterFiles $Name
Exit-WithTotals
