<#
.SYNOPSIS
Adds phi to a table in an unattended job, and never spoils the last good output.

.DESCRIPTION
The exit code is 0 if every row was read, 2 if some were rejected or in doubt and the others written, and 1 if the job
failed and did not replace the output. The job prints the first hundred rows whose earlier result it changes, and
then how many it changed in all. -Verbose prints every one.

-Delimiter, -Header, -Encoding, -Culture and the column parameters say how to read the table, as for Get-GaussianPhi.
-WarningAction Ignore accepts the reader's guesses, so that they no longer count as doubts.

.PARAMETER Path
The table to read.

.PARAMETER Destination
The CSV file to write. It may be the same as -Path, and is then replaced only if no row was rejected or in doubt.

.PARAMETER RejectPath
The CSV file for rejected rows and warnings, with their lines. The default is <Destination>.rejected.csv.

.EXAMPLE
pwsh -NoProfile -File Invoke-NightlyPhi.ps1 points.csv out.csv -Header Id,Real,Imaginary
#>
#Requires -Modules GaussianPS
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    # The aliases and -V keep short forms that the reading parameters would take, such as -v for -Verbose.
    [Parameter(Mandatory)] [Alias('D', 'De')] [string] $Destination,
    [Alias('R', 'Re')] [string] $RejectPath = "$Destination.rejected.csv",
    [string] $Delimiter, [string[]] $Header, [object] $Encoding, [string] $Culture,
    [string] $RealColumn, [string] $ImaginaryColumn, [string] $ValueColumn, [switch] $V
)

$ErrorActionPreference, $ProgressPreference = 'Stop', 'SilentlyContinue'
$acceptsGuesses = "$($PSBoundParameters['WarningAction'])" -eq 'Ignore'
if ($acceptsGuesses) { $WarningPreference = 'Continue' }
if ($V) { $VerbosePreference = 'Continue' }
$isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'

$reading = @{ Refresh = $true; ErrorAction = 'Continue'; WarningAction = 'Continue'; Verbose = $true }
foreach ($name in 'Encoding', 'Culture', 'RealColumn', 'ImaginaryColumn', 'ValueColumn') {
    if ($PSBoundParameters.ContainsKey($name)) { $reading[$name] = $PSBoundParameters[$name] }
}

# With -File, PowerShell hands over a list or an escape as plain text.
if ($Header) { $reading.Header = $Header -split ',' }
if ($Delimiter) { $reading.Delimiter = $Delimiter.Replace('`t', "`t").Replace('`n', "`n") }

# The file that a full path leads to. Unix follows a folder's link before a .., whereas Windows needs no help with
# folders. Windows PowerShell gives a target on a share as UNC\server.
function Resolve-Link([string] $File, [int] $Depth = 0) {
    if ($Depth -gt 40) { throw "The links at $File form a loop. Remove one of them." }
    if (-not ($folder = [IO.Path]::GetDirectoryName($File))) { return $File }
    if ($isUnix) { $folder = Resolve-Link $folder $Depth }
    $File = [IO.Path]::GetFullPath([IO.Path]::Combine($folder, [IO.Path]::GetFileName($File)))
    $item = Get-Item -LiteralPath $File -Force -ErrorAction Ignore
    if (-not $item -or $item.LinkType -ne 'SymbolicLink') { return $File }
    Resolve-Link ([IO.Path]::Combine($folder, (@($item.Target)[0] -creplace '^UNC\\', '\\'))) ($Depth + 1)
}

# Whether something other than a regular file has this name, such as a folder, a link or a device.
function Test-Special([string] $File) {
    $item = Get-Item -LiteralPath $File -Force -ErrorAction Ignore
    if ($isUnix) { return $item -and $item.UnixStat.ItemType -ne 'File' }
    $File -like '\\.\*' -or ($item -and ($item.PSIsContainer -or $item.LinkType -eq 'SymbolicLink'))
}

# A draft that nobody has written to for a day is dead. Without the input, it may be the only copy of the table.
function Remove-DeadDraft([IO.FileInfo] $Output, [IO.FileInfo] $Source) {
    $pattern = '^' + [regex]::Escape($Output.Name) + '(\.rejected\.csv)?\.\d+\.tmp$'
    Get-ChildItem -LiteralPath $Output.DirectoryName -Filter *.tmp -File -Force -ErrorAction Ignore |
        Where-Object { $Source.Exists -and $_.Name -cmatch $pattern -and $_.Name -ne $Source.Name } |
        Where-Object LastWriteTime -LT (Get-Date).AddDays(-1) | Remove-Item -Force -ErrorAction Ignore
}

# A rename gives the output the draft's owner and mode. Windows keeps the access list by itself.
function Copy-Ownership([string] $From, [string] $To) {
    $old, $new = (Get-Item -LiteralPath $From, $To -Force).UnixStat
    $refusals = @(
        if ($new.GroupId -ne $old.GroupId) { chgrp $old.GroupId $To 2>&1 }
        if ($new.UserId -ne $old.UserId) { chown $old.UserId $To 2>&1 }
    )
    if ($refusals) { Write-Warning "This account cannot keep the owner and group of $From. $refusals" }
    [IO.File]::SetUnixFileMode($To, [IO.File]::GetUnixFileMode($From))
}

filter ConvertTo-Reject {
    if ($_ -is [Management.Automation.VerboseRecord]) {
        if ($_.Message -notmatch ', line \d+: Value changes ') { Write-Verbose $_.Message }
        elseif (++$script:changed -le $mostPrinted) { Write-Host $_.Message }
        return
    }

    if ($_ -is [Management.Automation.WarningRecord]) {
        # A guess has a colon after its line. A warning of a stale result or a lost cell has the words ", column" there,
        # and always counts.
        if ($acceptsGuesses -and $_.Message -match ', line \d+: ') { return }
        $line = [regex]::Match($_.Message, ', line (\d+)[:,]').Groups[1].Value
        $script:rejected++
        return [pscustomobject] @{ Line = $line; ErrorId = 'Warning'; Message = $_.Message; Text = '' }
    }

    # An error without a line is about the whole file.
    $data = $_.Exception.Data
    if (-not $data['Line'] -or $data['EndsFile']) { throw $_ }
    $script:rejected++
    $id = $_.FullyQualifiedErrorId.Split(',')[0]

    # The apostrophe keeps a spreadsheet from taking the text for a formula.
    $text = $data['Text'] -replace '^(?=\s*[-=+@])', "'"
    [pscustomobject] @{ Line = $data['Line']; ErrorId = $id; Message = $_.Exception.Message; Text = $text }
}

$rejected, $changed, $drafts, $isFinished = 0, 0, @(), $false
$mostPrinted = if ($VerbosePreference -eq 'Continue') { [long]::MaxValue } else { 100 }
$csv = @{ NoTypeInformation = $true; Encoding = 'UTF8' }
try {
    # .NET does not follow PowerShell's current location, so it needs full paths.
    $source, $output, $list = $Path, $Destination, $RejectPath |
        ForEach-Object { Resolve-Link $PSCmdlet.GetUnresolvedProviderPathFromPSPath($_) }
    if ($list -in $source, $output) { throw 'Give -RejectPath a file of its own.' }
    if (Test-Special $output) { throw 'It is not a regular file. Give -Destination the name of one.' }

    # The drafts stand beside the output, since a rename is atomic only within a volume.
    Remove-DeadDraft $output $source
    $rows, $rejects, $backup = $drafts = 1..3 | ForEach-Object { "$output.$(Get-Random).tmp" }
    $keepsOwnership = $isUnix -and [IO.File]::Exists($output)
    foreach ($draft in $rows, $rejects) {
        [IO.File]::WriteAllText($draft, '')
        if ($keepsOwnership) { [IO.File]::SetUnixFileMode($draft, 'UserRead, UserWrite') }
    }

    # The rows go straight to their draft. Only messages leave the block, and the rejects stream to theirs.
    & { Get-GaussianPhi -LiteralPath $Path @reading | Export-Csv -LiteralPath $rows @csv } 2>&1 3>&1 4>&1 |
        ConvertTo-Reject | Export-Csv -LiteralPath $rejects @csv
    $isFinished = [bool] (Get-Content -LiteralPath $rows -TotalCount 1)
    if ($changed -gt $mostPrinted) { Write-Host "Rows whose Value changes: $changed in all. -Verbose prints each." }

    # The list is written into its file, or made anew if another account owns that. Windows PowerShell cannot open NUL.
    $writeList = { Import-Csv -LiteralPath $rejects | Export-Csv -LiteralPath $RejectPath @csv }
    if (($rejected -or [IO.File]::Exists($list)) -and ($isUnix -or $list -notlike '*\NUL')) {
        try { & $writeList }
        catch [UnauthorizedAccessException] {
            if (Test-Special $list) { throw } else { [IO.File]::Delete($list) }
            & $writeList
        }
        if (-not $rejected -and -not (Test-Special $RejectPath)) { [IO.File]::Delete($list) }
    }
    if ($rejected) { Write-Warning "Rows rejected or in doubt: $rejected. See $RejectPath." }
    if (-not $isFinished) { throw 'No row could be read.' }

    # If the input is the output, by whatever path, then the draft can be found under the input's name too.
    $isInPlace = [IO.File]::Exists($source + $rows.Substring($output.Length))
    if ($rejected -and $isInPlace) { throw 'Replacing the input could lose rows.' }

    # The output is replaced last. Windows takes several steps for that, and needs a backup to undo a failed one.
    if ($keepsOwnership) { Copy-Ownership $output $rows }
    if ($isUnix) { $backup = [NullString]::Value }
    try { [IO.File]::Move($rows, $output) }
    catch [IO.IOException] { [IO.File]::Replace($rows, $output, $backup, $true) }
}
catch {
    $outcome = 'was left as it was'
    if ($isFinished -and -not [IO.File]::Exists($output)) {
        $outcome, $drafts = "is missing, and the finished draft was kept as $rows", ($drafts -ne $rows)
    }
    Write-Error "$Destination $outcome. $_" -ErrorAction Continue
    exit 1
}
finally { $drafts | ForEach-Object { Remove-Item -LiteralPath $_ -Force -ErrorAction Ignore } }

if ($rejected) { exit 2 }
exit 0
