<#
.SYNOPSIS
Adds phi to a table in an unattended job, and never spoils the last good output.

.DESCRIPTION
The exit code is 0 if every row was read, 2 if some were rejected or in doubt and the others written, and 1 if the job
failed and did not replace the output. A clean night prints nothing. Otherwise the job prints the first five rejects,
and the first hundred rows whose earlier result it changes. -Verbose prints every change, and ends with the counts.

Before the job replaces a file that may hold text which would be lost, it keeps a dated copy beside that file. The
copies are yours to remove.

-Delimiter, -Header, -Encoding, -Culture and the column parameters say how to read the table, as for Get-GaussianPhi.
-WarningAction Ignore accepts the reader's guesses, so that they no longer count as doubts.

.PARAMETER Path
The table to read.

.PARAMETER Destination
The CSV file to write. It may be the same as -Path. It is then replaced only if no row was rejected or in doubt, and if
it has not changed during the run.

.PARAMETER RejectPath
The CSV file for rejected rows and warnings, with their lines. The default is <Destination>.rejected.csv.

.PARAMETER KeepZero
Keeps the row for 0, with an empty Phi, instead of rejecting it.

.EXAMPLE
pwsh -NoProfile -File Invoke-NightlyPhi.ps1 points.csv out.csv -Header Id,Real,Imaginary
#>

#Requires -Modules @{ ModuleName = 'GaussianPS'; ModuleVersion = '1.6.0' }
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
$PSDefaultParameterValues, $PSNativeCommandUseErrorActionPreference = @{}, $false
$ErrorActionPreference, $ProgressPreference, $ConfirmPreference = 'Stop', 'SilentlyContinue', 'None'

$acceptsGuesses = "$($PSBoundParameters['WarningAction'])" -eq 'Ignore'
if ($acceptsGuesses) { $WarningPreference = 'Continue' }
$isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'
$isCore = $PSVersionTable.PSEdition -eq 'Core'

$reading = @{ Refresh = $true; ErrorAction = 'Continue'; WarningAction = 'Continue'; Verbose = $true }
foreach ($name in 'Encoding', 'Culture', 'RealColumn', 'ImaginaryColumn', 'ValueColumn', 'KeepZero') {
    if ($PSBoundParameters.ContainsKey($name)) { $reading[$name] = $PSBoundParameters[$name] }
}

# With -File, PowerShell hands over a list or an escape as plain text.
if ($Header) { $reading.Header = $Header -split ',' }
if ($Delimiter) { $reading.Delimiter = $Delimiter.Replace('`t', "`t").Replace('`n', "`n") }

# .NET does not follow PowerShell's current location, so it needs full paths. On Unix, a name may have a colon.
function Get-FullPath([string] $Name) {
    try { $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Name) }
    catch [Management.Automation.DriveNotFoundException] { if ($isUnix) { Get-FullPath "./$Name" } else { throw } }
}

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

# A virus scanner or a sync client may hold a file for a moment, so a step that fails is tried again for two seconds.
function Invoke-Patiently([scriptblock] $Step) {
    $deadline = [datetime]::UtcNow.AddSeconds(2)
    while ([datetime]::UtcNow -lt $deadline) {
        try { return & $Step } catch [IO.IOException], [UnauthorizedAccessException] { Start-Sleep -Milliseconds 100 }
    }
    & $Step
}

# Gives a block the bytes of a file, which another program may have open.
function Use-Stream([string] $File, [scriptblock] $Read) {
    $item = Get-Item -LiteralPath $File -Force
    $stream = Invoke-Patiently { $item.Open('Open', 'Read', 'ReadWrite, Delete') }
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

# A pattern for a file's name in the module's messages, which spell out any hidden character.
function Get-NamePattern([string] $File) {
    '^' + (($File -split '[\p{Cc}\p{Cf}]' | ForEach-Object { [regex]::Escape($_) }) -join '<[^>]+>')
}

# Prints the verbose messages, and passes on the others. The reader warns of the first guess of each kind, and gives
# later ones as verbose messages, so those are passed on too.
filter Write-Note {
    if ($_ -isnot [Management.Automation.VerboseRecord]) { return $_ }
    if ($_.Message -cmatch $patterns.Change) {
        if (++$counts.Changed -le $mostChanges) { Write-Host ($_.Message -replace $patterns.File, $shownName) }
        return
    }

    Write-Verbose ($_.Message -replace $patterns.File, $shownName)
    if ($_.Message -cmatch $patterns.Guess) { $_ }
}

# A warning of a stale result or a lost cell names its line and column, and always counts. Any other is of a guess.
filter Skip-Guess {
    $isGuess = $_ -isnot [Management.Automation.ErrorRecord] -and $_.Message -cnotmatch $patterns.Cell
    if (-not $isGuess -or -not $acceptsGuesses) { $_ }
}

filter ConvertTo-Reject {
    $message = "$_" -replace $patterns.File, $shownName -replace ' -Verbose lists any more such lines\.$'
    if ($_ -isnot [Management.Automation.ErrorRecord]) {
        $counts.InDoubt++
        $line = [regex]::Match($_.Message, $patterns.Line).Groups[1].Value
        return [pscustomobject] @{ Line = $line; ErrorId = 'Warning'; Message = $message; Text = '' }
    }

    # An error without a line is about the whole file.
    $data = $_.Exception.Data
    if (-not $data['Line'] -or $data['EndsFile']) { throw $message }
    $counts.Rejected++
    $id = $_.FullyQualifiedErrorId.Split(',')[0]

    # The apostrophe keeps a spreadsheet from taking the text for a formula.
    $text = $data['Text'] -replace '^(?=\s*[-=+@])', "'"
    [pscustomobject] @{ Line = $data['Line']; ErrorId = $id; Message = $message; Text = $text }
}

function Assert-Folder([string] $File) {
    $folder = [IO.Path]::GetDirectoryName($File)
    if (-not [IO.Directory]::Exists($folder)) { throw "The folder $folder is missing. Make it, or correct the path." }
}

# An old list is written into, and so keeps its permissions. A new one gets those of the output.
function Write-RejectList([string] $Draft, [string] $List, [string] $Output) {
    $isNew = -not [IO.File]::Exists($List)
    if ($isNew) { Assert-Folder $List; New-Draft $List $Output }
    Import-Csv -LiteralPath $Draft | Export-Csv -LiteralPath $List -NoTypeInformation -Encoding UTF8
    if ($isNew) { Copy-Permission $Output $List }
}

# The list is made anew if another account owns it, and is removed if it is empty. Windows PowerShell cannot open NUL.
function Update-RejectList([string] $Draft, [string] $List, [string] $Output) {
    if (-not $isUnix -and $List -like '*\NUL') { return }
    if (Test-Foreign $List ErrorId) {
        $kept = Move-Aside $List
        Write-Host "$RejectPath was not a list of rejects, so it is kept as $kept."
    }
    if (-not $rejected -and -not [IO.File]::Exists($List)) { return }
    Invoke-Patiently {
        try { Write-RejectList $Draft $List $Output }
        catch [UnauthorizedAccessException] {
            if (Test-Special $List) { throw } else { [IO.File]::Delete($List) }
            Write-RejectList $Draft $List $Output
        }
        if (-not $rejected -and -not (Test-Special (Get-FullPath $RejectPath))) { [IO.File]::Delete($List) }
    }
}

# The first million characters of a file.
function Get-Start([string] $File) {
    $letters = [char[]]::new(1000000)
    $length = Use-Stream $File { [IO.StreamReader]::new($args[0]).ReadBlock($letters, 0, $letters.Length) }
    [string]::new($letters, 0, $length)
}

# Makes a line short and plain enough for a log.
filter Format-Line { $_ -replace '\p{Cc}', ' ' -replace '(?<=^.{100}).+', '...' -replace '^', '    ' }

# Gives the first old line that is not the start of its new line, or nothing. Quotes, delimiters and blanks do not
# count, and neither do the lines that have nothing else. They are left out one by one, since the first is often enough.
function Find-LostLine([IO.TextReader] $Old, [IO.TextReader] $New) {
    $letters = [char[]] "`",;`t $($reading.Delimiter)|$([char] 0x2502)"
    $marks, $exactly = [string[]] $letters, [StringComparison]::Ordinal
    :lines for ($number = 1; $null -ne ($oldLine = $Old.ReadLine()); $number++) {
        if (-not $oldLine.Trim($letters)) { continue }
        do { $newLine = $New.ReadLine() } while ($null -ne $newLine -and -not $newLine.Trim($letters))
        if ($null -eq $newLine) { "The new file has nothing for line ${number}:"; return $oldLine | Format-Line }

        $was = $oldLine
        $now = $newLine
        foreach ($mark in $marks) {
            $was = $was.Replace($mark, '')
            $now = $now.Replace($mark, '')
            if ($now.StartsWith($was, $exactly)) { continue lines }
        }
        "Line $number is the first that differs. The old and the new line follow."
        return $oldLine, $newLine | Format-Line
    }
}

# Says why the new file may not hold all of the old one, or says nothing. It asks only the two files.
function Get-Loss([string] $Old, [string] $New, [bool] $IsUtf8) {
    if (-not $IsUtf8) {
        "$inputName was not read as UTF-8, so check the letters in the new file."
        return @((Get-Start $New) -split '[\r\n]+' -cmatch '[^\x01-\x7F]') | Select-Object -First 3 | Format-Line
    }

    $readers = $Old, $New | ForEach-Object { [IO.StreamReader]::new($_) }
    try { Find-LostLine @readers } finally { $readers | ForEach-Object { $_.Dispose() } }
}

# Whether the first record of a text has a column of this name. In quotes, a name may hold a delimiter or a line end.
function Test-Column([string] $Text, [string] $Name, [string] $Delimiters = ',;|\t') {
    $record = [regex]::Match($Text.TrimStart(), '^(?>[^"\r\n]+|"[^"]*")*').Value
    $cells = [regex]::Matches($record, "(?:`"[^`"]*`")+|[^`"$Delimiters]+")
    @($cells | ForEach-Object { $_.Value.Trim('" '.ToCharArray()) }) -ccontains $Name
}

# Whether a file has text, but not the column that the job would have written. One that it may not read could have any.
function Test-Foreign([string] $File, [string] $Column) {
    if (-not [IO.File]::Exists($File) -or (Test-Special $File)) { return $false }
    try { $start = Get-Start $File } catch [UnauthorizedAccessException] { return $true }
    $start.Trim() -and -not (Test-Column $start $Column)
}

# Gives a file the dated name of a copy. A rename cannot overwrite an earlier copy, or leave half of this one.
function Move-Aside([string] $File, [string] $Name = $File) {
    $dated = "$Name." + [datetime]::Now.ToString('yyyy-MM-dd-HHmmss', [cultureinfo]::InvariantCulture)
    $copy = "$dated.bak"
    for ($number = 2; Test-Path -LiteralPath $copy; $number++) { $copy = "$dated-$number.bak" }
    Invoke-Patiently { [IO.File]::Move($File, $copy) }
    $copy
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

# Replaces the table, unless it has changed since it was read. If it equals the draft, another run has done the work.
# Nothing may stand between the comparison and the rename, since a save in that moment is lost.
function Move-DraftInPlace([string] $Draft, [string] $Table, [string] $Backup, [string] $WasRead, [string] $IsWritten) {
    $isNow = Get-Hash $Table
    if ($isNow -eq $WasRead) { Move-Draft $Draft $Table $Backup }
    elseif ($isNow -ne $IsWritten) { throw 'It was changed while the job ran. Run the job again.' }
}

# Says which parameters were only for the first night, if the job has written the table since.
function Get-SecondNightAdvice([string] $Table) {
    $given = @(if ($Header) { '-Header' }; if ($Delimiter -and $Delimiter -ne ',') { '-Delimiter' }) -join ' and '
    $isOurs = $given -and (Test-Column (Get-Start $Table) Phi -Delimiters ',')
    if ($isOurs) { "The table now has the header and the commas that the job writes, so leave out $given." }
}

$counts = @{ Rejected = 0; InDoubt = 0; Changed = 0 }
$drafts, $isFinished, $copy, $reasons, $advice = @(), $false, $null, @(), $null
$mostRejects, $mostChanges = 5, 100
if ($VerbosePreference -eq 'Continue') { $mostChanges = [long]::MaxValue }
try {
    $inputName = Get-FullPath $Path
    $source, $output, $list = $Path, $Destination, $RejectPath | ForEach-Object { Resolve-Link (Get-FullPath $_) }
    if ($list -in $source, $output) { throw 'Give -RejectPath a file of its own.' }
    if (Test-Special $output) { throw 'It is not a regular file. Give -Destination the name of one.' }
    Assert-Folder $output

    # The drafts stand beside the output, since a rename is atomic only within a volume.
    Remove-DeadDraft $output $source
    $rows, $rejects, $snapshot, $backup = 1..4 | ForEach-Object { "$output.$(Get-Random).tmp" }
    $drafts = $rows, $rejects, $snapshot
    New-Draft $rows $output

    # If the input is the output, by whatever path, then the draft can be found under the input's name too. The job
    # then reads a snapshot, so that it knows which bytes the new file came from, whoever saves the table meanwhile.
    $isInPlace = [IO.File]::Exists($source + $rows.Substring($output.Length))
    $reading.LiteralPath, $isUtf8 = $inputName, $true
    if ($isInPlace) {
        Save-Snapshot $output $snapshot
        $reading.LiteralPath, $isUtf8 = $snapshot, (Test-Utf8 $snapshot "$Encoding")
        $advice = Get-SecondNightAdvice $snapshot
    }

    # A message starts with the file's name, which may hold any text. What follows the name tells its kind.
    $file, $shownName = (Get-NamePattern $reading.LiteralPath), $inputName.Replace('$', '$$')
    $patterns = @{
        File   = $file
        Line   = "$file, line (\d+)"
        Change = "$file, line \d+: Value changes "
        Guess  = "$file, line \d+: (?!skipped )"
        Cell   = "$file, line \d+, column "
    }

    # In Windows PowerShell, UTF8 always has a mark.
    $needsMark = -not $isUtf8 -or (Test-Mark $output)
    $writing = @{ LiteralPath = $rows; NoTypeInformation = $true; Encoding = 'UTF8' }
    if ($needsMark -and $isCore) { $writing.Encoding = 'utf8BOM' }

    # The rows go straight to their draft. Only messages leave the block, and the rejects stream to theirs.
    New-Draft $rejects $output
    & { Get-GaussianPhi @reading | Export-Csv @writing } 2>&1 3>&1 4>&1 |
        Write-Note | Skip-Guess | ConvertTo-Reject | Export-Csv -LiteralPath $rejects -NoTypeInformation -Encoding UTF8
    $isFinished, $rejected = [bool] (Get-Content -LiteralPath $rows -TotalCount 1), ($counts.Rejected + $counts.InDoubt)
    if ($counts.Changed -gt $mostChanges) {
        Write-Host "Rows whose Value changes: $($counts.Changed) in all. -Verbose prints each."
    }

    try { Update-RejectList $rejects $list $output }
    catch {
        if ($rejected) { throw }
        Write-Warning "No row was rejected, so $RejectPath is out of date. The job could not remove it. $_"
    }
    if ($rejected) {
        (Import-Csv -LiteralPath $rejects | Select-Object -First $mostRejects).Message | Write-Warning
        Write-Warning "Rows rejected or in doubt: $rejected. See $RejectPath."
    }
    if (-not $isFinished) { throw 'No row could be read.' }
    if ($rejected -and $isInPlace) { throw 'Replacing the input could lose rows.' }
    $advice = $null
    $written = if ($VerbosePreference -eq 'Continue') { (Import-Csv -LiteralPath $rows | Measure-Object).Count }

    # A rename gives the output the draft's owner and mode. Windows keeps the access list of a file that is replaced.
    $isForeign = -not $isInPlace -and (Test-Foreign $output Phi)
    if ($isUnix -or $isForeign) { Copy-Permission $output $rows }
    if ($isInPlace) {
        $wasRead, $isWritten = (Get-Hash $snapshot), (Get-Hash $rows)
        if ($wasRead -ne $isWritten) { $reasons = @(Get-Loss $snapshot $rows $isUtf8) }
        if ($reasons) { Copy-Permission $output $snapshot; $copy = Move-Aside $snapshot $output }
        Invoke-Patiently { Move-DraftInPlace $rows $output $backup $wasRead $isWritten }
    }
    else {
        if ($isForeign) { $copy, $reasons = (Move-Aside $output), 'It showed no column Phi, as an output would.' }
        Invoke-Patiently { Move-Draft $rows $output $backup }
    }
}
catch {
    # An output that was moved aside goes back.
    if ($copy -and $isForeign -and -not [IO.File]::Exists($output)) { [IO.File]::Move($copy, $output) }
    $outcome = 'was left as it was'
    if ($isFinished -and -not [IO.File]::Exists($output)) {
        $outcome, $drafts = "is missing, and the finished draft was kept as $rows", ($drafts -ne $rows)
        if ([IO.File]::Exists($backup)) { $outcome += ". The old output is now $backup" }
    }
    Write-Error "$Destination $outcome. $_ $advice".Trim() -ErrorAction Continue
    exit 1
}
finally {
    # While the draft is there, this run has not replaced the table, and so its copy of the table is not needed.
    if ($copy -and $isInPlace -and [IO.File]::Exists($rows) -and [IO.File]::Exists($output)) { $drafts += $copy }
    $drafts | ForEach-Object { Remove-Item -LiteralPath $_ -Force -ErrorAction Ignore }
    if ([IO.File]::Exists($copy)) {
        Write-Host "The old file is kept as $copy, because the new one may not hold all of it."
        $reasons | Write-Host
    }
}

Write-Verbose (
    "Rows written: $written. Rejected: $($counts.Rejected). In doubt: $($counts.InDoubt). Changed: $($counts.Changed).")
if ($rejected) { exit 2 }
exit 0
