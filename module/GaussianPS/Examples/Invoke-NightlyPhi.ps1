<#
.SYNOPSIS
Adds phi to a table in an unattended job, and never spoils the last good output.

.DESCRIPTION
The exit code is 0 if every row was read, 2 if some were rejected and the others written, and 1 if the job failed and
the output was left as it was.

.PARAMETER Path
The table to read.

.PARAMETER Destination
The CSV file to write. It may be the same as -Path, and is then replaced only if no row was rejected.

.PARAMETER RejectPath
The CSV file for rejected rows, with their lines. The default is the destination with .rejected.csv added.

.EXAMPLE
pwsh -NoProfile -File Invoke-NightlyPhi.ps1 points.csv out.csv
#>
#Requires -Modules GaussianPS
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Destination,
    [string] $RejectPath = "$Destination.rejected.csv"
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'

# .NET does not follow PowerShell's current location, so it needs full paths.
$Path, $Destination, $RejectPath = $Path, $Destination, $RejectPath |
    ForEach-Object { $PSCmdlet.GetUnresolvedProviderPathFromPSPath($_) }

# A rename is atomic only within one volume, so the draft stands beside the destination.
$draft = "$Destination.$PID.tmp"

try {
    if ($RejectPath -in $Path, $Destination) { throw 'Give -RejectPath a file of its own.' }

    Get-GaussianPhi -LiteralPath $Path -PassThru -ErrorAction SilentlyContinue -ErrorVariable refusals |
        Export-Csv -LiteralPath $draft -NoTypeInformation -Encoding UTF8

    # An error about one row carries its line. Any other is about the whole file.
    $fileError = $refusals | Where-Object { -not $_.Exception.Data.Contains('Line') } | Select-Object -First 1
    if ($fileError) { throw $fileError }

    $rejected = @(
        foreach ($refusal in $refusals) {
            [pscustomobject] @{
                Line    = $refusal.Exception.Data['Line']
                ErrorId = $refusal.FullyQualifiedErrorId.Split(',')[0]
                Message = $refusal.Exception.Message
                Text    = $refusal.Exception.Data['Text']
            }
        }
    )
    if ($rejected) {
        $rejected | Export-Csv -LiteralPath $RejectPath -NoTypeInformation -Encoding UTF8
        Write-Warning "Rows rejected: $($rejected.Count). See $RejectPath."
    }

    if (-not (Get-Content -LiteralPath $draft -TotalCount 1)) { throw 'No row could be read.' }
    if ($rejected -and $Path -eq $Destination) { throw 'Replacing the input would lose its rejected rows.' }

    if (Test-Path -LiteralPath $Destination) {
        [IO.File]::Replace($draft, $Destination, [NullString]::Value)
    }
    else {
        [IO.File]::Move($draft, $Destination)
    }
}
catch {
    Write-Error "$Destination was left as it was. $_" -ErrorAction Continue
    exit 1
}
finally {
    if (Test-Path -LiteralPath $draft) { Remove-Item -LiteralPath $draft }
}

if ($rejected) { exit 2 }

# An earlier night's list would now mislead.
if (Test-Path -LiteralPath $RejectPath) { Remove-Item -LiteralPath $RejectPath }
exit 0
