<#
.SYNOPSIS
Adds phi to a table in an unattended job, and never spoils the last good output.

.DESCRIPTION
The exit code is 0 if every row was read, 2 if some were rejected or in doubt and the others written, and 1 if the job
failed and the output was left as it was.

.PARAMETER Path
The table to read.

.PARAMETER Destination
The CSV file to write. It may be the same as -Path, and is then replaced only if all was read in silence.

.PARAMETER RejectPath
The CSV file for rejected rows and warnings, with their lines. The default is <Destination>.rejected.csv.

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

# The file that a full path leads to, through any links.
function Resolve-Link([string] $File) {
    $folder = [IO.Path]::GetDirectoryName($File)
    if (-not $folder) { return $File }
    $folder = Resolve-Link $folder
    $item = Get-Item -LiteralPath $File -Force -ErrorAction Ignore
    $isLink = $item -and $item.LinkType -in 'SymbolicLink', 'Junction'
    if (-not $isLink) { return [IO.Path]::Combine($folder, [IO.Path]::GetFileName($File)) }
    Resolve-Link ([IO.Path]::GetFullPath([IO.Path]::Combine($folder, @($item.Target)[0])))
}

# A draft stands beside its file, since a rename is atomic only within a volume. As a copy, it has the file's mode.
function New-Draft([string] $File) {
    if (Test-Path -LiteralPath $File) { [IO.File]::Copy($File, "$File.$PID.tmp") }
    "$File.$PID.tmp"
}

function Complete-Draft([string] $Draft, [string] $File) {
    if (Test-Path -LiteralPath $File) { [IO.File]::Replace($Draft, $File, [NullString]::Value) }
    else { [IO.File]::Move($Draft, $File) }
}

filter ConvertTo-Reject {
    $script:rejected++
    if ($_ -is [Management.Automation.WarningRecord]) {
        $line = [regex]::Match($_.Message, ', line (\d+): ').Groups[1].Value
        return [pscustomobject] @{ Line = $line; ErrorId = 'Warning'; Message = $_.Message; Text = '' }
    }

    # An error without a line is about the whole file.
    $data = $_.Exception.Data
    if (-not $data['Line'] -or $data['EndsFile']) { throw $_ }
    $id = $_.FullyQualifiedErrorId.Split(',')[0]
    [pscustomobject] @{ Line = $data['Line']; ErrorId = $id; Message = $_.Exception.Message; Text = $data['Text'] }
}

$rejected, $drafts = 0, @()
$csv = @{ NoTypeInformation = $true; Encoding = 'UTF8'; Force = $true }
try {
    # .NET does not follow PowerShell's current location, so it needs full paths.
    $Path, $Destination, $RejectPath = $Path, $Destination, $RejectPath |
        ForEach-Object { Resolve-Link $PSCmdlet.GetUnresolvedProviderPathFromPSPath($_) }
    if ($RejectPath -in $Path, $Destination) { throw 'Give -RejectPath a file of its own.' }
    foreach ($file in $Destination, $RejectPath) { $drafts += New-Draft $file }
    $draft, $rejectDraft = $drafts

    # The rows go straight to their draft. Only errors and warnings leave the block, and stream to theirs.
    & {
        Get-GaussianPhi -LiteralPath $Path -PassThru -ErrorAction Continue -WarningAction Continue |
            Export-Csv -LiteralPath $draft @csv
    } 2>&1 3>&1 | ConvertTo-Reject | Export-Csv -LiteralPath $rejectDraft @csv

    # The output is replaced last, so that no later step can fail. An earlier night's list would mislead.
    if ($rejected) {
        Complete-Draft $rejectDraft $RejectPath
        Write-Warning "Rows rejected or in doubt: $rejected. See $RejectPath."
    }
    else { [IO.File]::Delete($RejectPath) }

    if (-not (Get-Content -LiteralPath $draft -TotalCount 1)) { throw 'No row could be read.' }
    if ($rejected -and $Path -eq $Destination) { throw 'Replacing the input could lose rows.' }
    Complete-Draft $draft $Destination
}
catch {
    Write-Error "$Destination was left as it was. $_" -ErrorAction Continue
    exit 1
}
finally {
    $drafts | ForEach-Object { Remove-Item -LiteralPath $_ -Force -ErrorAction Ignore }
}

if ($rejected) { exit 2 }
exit 0
