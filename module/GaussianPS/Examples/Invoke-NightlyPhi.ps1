<#
.SYNOPSIS
Adds phi to a table in an unattended job, and never spoils the last good output.

.DESCRIPTION
This script runs Update-GaussianTable, prints its log, and sets an exit code. That is 0 if every row was read, 2 if some
were rejected and the others written, and 1 if the job failed and did not replace the output.

A clean night prints nothing. Otherwise the log has the first rejects, the first rows whose Value changes, and the name
of any dated copy. -Verbose prints every change, and ends with the counts.

-Delimiter, -Header, -Encoding, -Culture and the column parameters say how to read the table, as for Get-GaussianPhi.

.PARAMETER Path
The table to read.

.PARAMETER Destination
The CSV file to write. It may be the same as -Path, and is then replaced only if no row was rejected.

.PARAMETER RejectPath
The CSV file for rejected rows, with their lines. The default is <Destination>.rejected.csv.

.PARAMETER KeepZero
Keeps the row for 0, with an empty Phi, instead of rejecting it.

.EXAMPLE
pwsh -NoProfile -File Invoke-NightlyPhi.ps1 points.csv out.csv -Header Id,Real,Imaginary
#>

#Requires -Modules @{ ModuleName = 'GaussianPS'; ModuleVersion = '2.0.0' }
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Destination,
    [string] $RejectPath = "$Destination.rejected.csv",
    [string] $Delimiter, [string[]] $Header, [object] $Encoding, [string] $Culture,
    [string] $RealColumn, [string] $ImaginaryColumn, [string] $ValueColumn, [switch] $KeepZero
)

if ($WhatIfPreference) {
    Write-Host "What if: The job would add phi to $Path, and write $Destination. Nothing was written."
    exit 0
}

# A script inherits these from its caller.
Set-StrictMode -Off
$PSDefaultParameterValues = @{}
$ErrorActionPreference, $ProgressPreference, $ConfirmPreference = 'Stop', 'SilentlyContinue', 'None'
$InformationPreference = 'Continue'

$job = @{ Path = $Path; Destination = $Destination; RejectPath = $RejectPath }
foreach ($name in 'Encoding', 'Culture', 'RealColumn', 'ImaginaryColumn', 'ValueColumn', 'KeepZero') {
    if ($PSBoundParameters.ContainsKey($name)) { $job[$name] = $PSBoundParameters[$name] }
}

# With -File, PowerShell hands over a list or an escape as plain text.
if ($Header) { $job.Header = $Header -split ',' }
if ($Delimiter) { $job.Delimiter = $Delimiter.Replace('`t', "`t").Replace('`n', "`n") }

try { $run = Update-GaussianTable @job -ErrorAction SilentlyContinue -ErrorVariable rejects }
catch {
    Write-Error "$_" -ErrorAction Continue
    exit 1
}

if ($run.Rejected) { Write-Warning "$($rejects[-1])" }
Write-Verbose "Rows written: $($run.Written). Rejected: $($run.Rejected). Changed: $($run.Changed)."
if ($run.Rejected) { exit 2 }
exit 0
