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
The CSV file to write. It may be the same as -Path. It is then replaced only if no row was rejected or in doubt, and if
it has not changed during the run. If the new file may not hold all of the old one, the job keeps a dated copy beside
it, which is yours to remove.

.PARAMETER RejectPath
The CSV file for rejected rows and warnings, with their lines. The default is <Destination>.rejected.csv.

.PARAMETER KeepZero
Keeps the row for 0, with an empty Phi, instead of rejecting it.

.EXAMPLE
pwsh -NoProfile -File Invoke-NightlyPhi.ps1 points.csv out.csv -Header Id,Real,Imaginary
#>

#Requires -Modules @{ ModuleName = 'GaussianPS'; ModuleVersion = '1.5.0' }
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    # The aliases and -V keep short forms that the reading parameters would take, such as -v for -Verbose.
    [Parameter(Mandatory)] [Alias('D', 'De')] [string] $Destination,
    [Alias('R', 'Re')] [string] $RejectPath = "$Destination.rejected.csv",
    [string] $Delimiter, [string[]] $Header, [object] $Encoding, [string] $Culture,
    [string] $RealColumn, [string] $ImaginaryColumn, [string] $ValueColumn, [switch] $V, [switch] $KeepZero
)

if ($WhatIfPreference) {
    Write-Host "What if: The job would add phi to $Path, and write $Destination. Nothing was written."
    exit 0
}

# A script inherits these from its caller.
Set-StrictMode -Off
$PSDefaultParameterValues, $PSNativeCommandUseErrorActionPreference = @{}, $false
$ErrorActionPreference, $ProgressPreference, $ConfirmPreference = 'Stop', 'SilentlyContinue', 'None'

$acceptsGuesses = "$($PSBoundParameters['WarningAction'])" -eq 'Ignore'
if ($acceptsGuesses) { $WarningPreference = 'Continue' }
if ($V) { $VerbosePreference = 'Continue' }
$isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'
$isCore = $PSVersionTable.PSEdition -eq 'Core'

$reading = @{ Refresh = $true; ErrorAction = 'Continue'; WarningAction = 'Continue'; Verbose = $true }
foreach ($name in 'Encoding', 'Culture', 'RealColumn', 'ImaginaryColumn', 'ValueColumn', 'KeepZero') {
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

# A draft is private until it gets the permissions of the output, if there is one.
function New-Draft([string] $File, [string] $Output) {
    [IO.File]::WriteAllText($File, '')
    if ($isUnix -and [IO.File]::Exists($Output)) { [IO.File]::SetUnixFileMode($File, 'UserRead, UserWrite') }
}

function Copy-Ownership([string] $From, [string] $To) {
    $old, $new = (Get-Item -LiteralPath $From, $To -Force).UnixStat
    $refusals = @(
        if ($new.GroupId -ne $old.GroupId) { chgrp $old.GroupId $To 2>&1 }
        if ($new.UserId -ne $old.UserId) { chown $old.UserId $To 2>&1 }
    )
    if ($refusals) { Write-Warning "This account cannot keep the owner and group of $From. $refusals" }
    [IO.File]::SetUnixFileMode($To, [IO.File]::GetUnixFileMode($From))
}

# Set-Acl would also set the owner, which few accounts may do.
function Copy-AccessList([string] $From, [string] $To) {
    try {
        $old, $new = $From, $To | ForEach-Object { [Security.AccessControl.FileSecurity]::new($_, 'Access') }
        if ($old.GetSecurityDescriptorSddlForm('Access') -eq $new.GetSecurityDescriptorSddlForm('Access')) { return }
        $old.SetAccessRuleProtection($true, $true)
        if ($isCore) { [IO.FileSystemAclExtensions]::SetAccessControl([IO.FileInfo] $To, $old) }
        else { [IO.File]::SetAccessControl($To, $old) }
    }
    catch { Write-Warning "This account cannot copy the access list of $From. $_" }
}

function Copy-Permission([string] $From, [string] $To) {
    if (-not [IO.File]::Exists($From)) { return }
    if ($isUnix) { Copy-Ownership $From $To } else { Copy-AccessList $From $To }
}

# Gives a block the bytes of a file, which another program may have open.
function Use-Stream([string] $File, [scriptblock] $Read) {
    $stream = (Get-Item -LiteralPath $File -Force).Open('Open', 'Read', 'ReadWrite, Delete')
    try { & $Read $stream } finally { $stream.Dispose() }
}

function Get-Hash([string] $File) {
    Use-Stream $File { [BitConverter]::ToString([Security.Cryptography.SHA256]::Create().ComputeHash($args[0])) }
}

function Save-Snapshot([string] $Table, [string] $Snapshot) {
    New-Draft $Snapshot $Table
    $copy = [IO.File]::OpenWrite($Snapshot)
    try { Use-Stream $Table { $args[0].CopyTo($copy) } } finally { $copy.Dispose() }
}

# Whether a file starts with a byte-order mark. An output that is missing, or that the job may not read, shows none.
function Test-Mark([string] $File) {
    try { $start = Use-Stream $File { [BitConverter]::ToString([IO.BinaryReader]::new($args[0]).ReadBytes(4)) } }
    catch { return $false }
    $start -match '^(EF-BB-BF|FF-FE|FE-FF|00-00-FE-FF)'
}

# Whether a file is UTF-8, and is read as that. Without a mark, zeros show UTF-16, and -Encoding decides all but ASCII.
function Test-Utf8([string] $File, [string] $GivenEncoding) {
    $hasMark = Test-Mark $File
    $isOtherGiven = $GivenEncoding -notmatch '^$|utf-?8|65001'
    $decoder = [Text.UTF8Encoding]::new($false, $true).GetDecoder()
    $bytes, $letters = [byte[]]::new(256KB), [char[]]::new(257KB)
    Use-Stream $File {
        do {
            $count = $args[0].Read($bytes, 0, $bytes.Length)
            try { $length = $decoder.GetChars($bytes, 0, $count, $letters, 0, $count -eq 0) }
            catch [Text.DecoderFallbackException] { return $false }
            if ($hasMark) { continue }
            $isAscii = $length -eq $count
            if ($isOtherGiven -and -not $isAscii) { return $false }
            if ([Array]::IndexOf($bytes, [byte] 0, 0, $count) -ge 0) { return $false }
        } while ($count)
        $true
    }
}

filter ConvertTo-Reject {
    $message = "$_".Replace($snapshot, $inputName)
    if ($_ -is [Management.Automation.VerboseRecord]) {
        $isLost = $message -match ', lines? [\d to]+: skipped (?!as blank|as the header)'
        if ($isLost -and $skips.Count -lt 5) { $script:skips += $message }
        if ($message -notmatch ', line \d+: Value changes ') { Write-Verbose $message }
        elseif (++$script:changed -le $mostPrinted) { Write-Host $message }
        return
    }

    if ($_ -is [Management.Automation.WarningRecord]) {
        # A guess has a colon after its line. A warning of a stale result or a lost cell has the words ", column" there,
        # and always counts.
        if ($acceptsGuesses -and $message -match ', line \d+: ') { return }
        $line = [regex]::Match($message, ', line (\d+)[:,]').Groups[1].Value
        $script:rejected++
        return [pscustomobject] @{ Line = $line; ErrorId = 'Warning'; Message = $message; Text = '' }
    }

    # An error without a line is about the whole file.
    $data = $_.Exception.Data
    if (-not $data['Line'] -or $data['EndsFile']) { throw $message }
    $script:rejected++
    $id = $_.FullyQualifiedErrorId.Split(',')[0]

    # The apostrophe keeps a spreadsheet from taking the text for a formula.
    $text = $data['Text'] -replace '^(?=\s*[-=+@])', "'"
    [pscustomobject] @{ Line = $data['Line']; ErrorId = $id; Message = $message; Text = $text }
}

# An old list is written into, and so keeps its permissions. A new one gets those of the output.
function Write-RejectList([string] $Draft, [string] $List, [string] $Output) {
    $isNew = -not [IO.File]::Exists($List)
    if ($isNew) { New-Draft $List $Output }
    Import-Csv -LiteralPath $Draft | Export-Csv -LiteralPath $RejectPath -NoTypeInformation -Encoding UTF8
    if ($isNew) { Copy-Permission $Output $List }
}

# The list is made anew if another account owns it, and is removed if it is empty. Windows PowerShell cannot open NUL.
function Update-RejectList([string] $Draft, [string] $List, [string] $Output) {
    if (-not $rejected -and -not [IO.File]::Exists($List)) { return }
    if (-not $isUnix -and $List -like '*\NUL') { return }
    try { Write-RejectList $Draft $List $Output }
    catch [UnauthorizedAccessException] {
        if (Test-Special $List) { throw } else { [IO.File]::Delete($List) }
        Write-RejectList $Draft $List $Output
    }
    if (-not $rejected -and -not (Test-Special $RejectPath)) { [IO.File]::Delete($List) }
}

# The lines in a file's first million characters, made short and plain enough for a log.
function Get-Excerpt([string] $File) {
    $letters = [char[]]::new(1000000)
    $length = Use-Stream $File { [IO.StreamReader]::new($args[0]).ReadBlock($letters, 0, $letters.Length) }
    $lines = [string]::new($letters, 0, $length) -replace '\0' -split '\r\n?|\n'
    $lines -replace '\p{Cc}', ' ' -replace '(?<=^.{100}).+', '...' -replace '^', '    '
}

# Says why the new file may not hold all of the old one, or says nothing.
function Get-Loss([string] $Old, [string] $New, [string[]] $Skips, [bool] $IsUtf8) {
    $oldLines = if ($Skips) { Get-Excerpt $Old }
    foreach ($skip in $Skips) {
        $skip
        $line = [regex]::Match($skip, '(\d+)( to \d+)?: skipped ').Groups[1].Value
        $oldLines | Select-Object -Index ($line - 1)
    }
    if ($IsUtf8) { return }
    "$inputName was not read as UTF-8, so check the letters in the new file."
    @(Get-Excerpt $New) -cmatch '[^\x01-\x7F]' | Select-Object -First 3
}

# A rename cannot overwrite an earlier copy, or leave half of this one.
function Save-Copy([string] $Snapshot, [string] $Table, [string[]] $Reasons) {
    $dated = "$Table." + [datetime]::Now.ToString('yyyy-MM-dd-HHmmss', [cultureinfo]::InvariantCulture)
    $copy = "$dated.bak"
    for ($number = 2; Test-Path -LiteralPath $copy; $number++) { $copy = "$dated-$number.bak" }
    [IO.File]::Move($Snapshot, $copy)
    Write-Host "The old file is kept as $copy, because the new one may not hold all of it. The first reasons follow."
    $Reasons | Write-Host
}

# Windows replaces a file in several steps, and a failed one can leave the old file under the backup's name alone.
function Move-Draft([string] $Draft, [string] $Output, [string] $Backup) {
    $backupOrNone = if ($isUnix) { [NullString]::Value } else { $Backup }
    try { [IO.File]::Move($Draft, $Output) }
    catch [IO.IOException] { [IO.File]::Replace($Draft, $Output, $backupOrNone, $true) }
    finally {
        if ([IO.File]::Exists($Output)) { Remove-Item -LiteralPath $Backup -Force -ErrorAction Ignore }
        elseif ([IO.File]::Exists($Backup)) { [IO.File]::Move($Backup, $Output) }
    }
}

$rejected, $changed, $skips, $drafts, $isFinished = 0, 0, @(), @(), $false
$mostPrinted = if ($VerbosePreference -eq 'Continue') { [long]::MaxValue } else { 100 }
try {
    # .NET does not follow PowerShell's current location, so it needs full paths.
    $inputName = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Path)
    $source, $output, $list = $Path, $Destination, $RejectPath |
        ForEach-Object { Resolve-Link $PSCmdlet.GetUnresolvedProviderPathFromPSPath($_) }
    if ($list -in $source, $output) { throw 'Give -RejectPath a file of its own.' }
    if (Test-Special $output) { throw 'It is not a regular file. Give -Destination the name of one.' }

    # The drafts stand beside the output, since a rename is atomic only within a volume.
    Remove-DeadDraft $output $source
    $rows, $rejects, $snapshot, $backup = 1..4 | ForEach-Object { "$output.$(Get-Random).tmp" }
    $drafts = $rows, $rejects, $snapshot
    New-Draft $rows $output

    # If the input is the output, by whatever path, then the draft can be found under the input's name too. The job
    # then reads a snapshot, so that it knows which bytes the new file came from, whoever saves the table meanwhile.
    $isInPlace = [IO.File]::Exists($source + $rows.Substring($output.Length))
    $reading.LiteralPath, $isUtf8 = $Path, $true
    if ($isInPlace) {
        Save-Snapshot $output $snapshot
        $reading.LiteralPath, $isUtf8 = $snapshot, (Test-Utf8 $snapshot "$Encoding")
    }

    # In Windows PowerShell, UTF8 always has a mark.
    $needsMark = -not $isUtf8 -or (Test-Mark $output)
    $writing = @{ LiteralPath = $rows; NoTypeInformation = $true; Encoding = 'UTF8' }
    if ($needsMark -and $isCore) { $writing.Encoding = 'utf8BOM' }

    # The rows go straight to their draft. Only messages leave the block, and the rejects stream to theirs.
    New-Draft $rejects $output
    & { Get-GaussianPhi @reading | Export-Csv @writing } 2>&1 3>&1 4>&1 |
        ConvertTo-Reject | Export-Csv -LiteralPath $rejects -NoTypeInformation -Encoding UTF8
    $isFinished = [bool] (Get-Content -LiteralPath $rows -TotalCount 1)
    if ($changed -gt $mostPrinted) { Write-Host "Rows whose Value changes: $changed in all. -Verbose prints each." }

    Update-RejectList $rejects $list $output
    if ($rejected) { Write-Warning "Rows rejected or in doubt: $rejected. See $RejectPath." }
    if (-not $isFinished) { throw 'No row could be read.' }
    if ($rejected -and $isInPlace) { throw 'Replacing the input could lose rows.' }

    # A rename gives the output the draft's owner and mode. Windows keeps the access list by itself.
    if ($isUnix) { Copy-Permission $output $rows }
    if ($isInPlace) {
        $losses = @(Get-Loss $snapshot $rows $skips $isUtf8)
        if ($losses) { Copy-Permission $output $snapshot }

        # The table is compared as late as can be. If it equals the draft, another run has done the work.
        $wasRead, $isNow = (Get-Hash $snapshot), (Get-Hash $output)
        if ($isNow -ne $wasRead -and $isNow -eq (Get-Hash $rows)) { exit 0 }
        if ($isNow -ne $wasRead) { throw 'It was changed while the job ran. Run the job again.' }
        if ($losses) { Save-Copy $snapshot $output $losses }
    }
    Move-Draft $rows $output $backup
}
catch {
    $outcome = 'was left as it was'
    if ($isFinished -and -not [IO.File]::Exists($output)) {
        $outcome, $drafts = "is missing, and the finished draft was kept as $rows", ($drafts -ne $rows)
        if ([IO.File]::Exists($backup)) { $outcome += ". The old output is now $backup" }
    }
    Write-Error "$Destination $outcome. $_" -ErrorAction Continue
    exit 1
}
finally { $drafts | ForEach-Object { Remove-Item -LiteralPath $_ -Force -ErrorAction Ignore } }

if ($rejected) { exit 2 }
exit 0
