<#
.SYNOPSIS
Adds phi to a table in an unattended job, and never spoils the last good output.

.DESCRIPTION
The exit code is 0 if every row was read, 2 if some were rejected or in doubt and the others written, and 1 if the job
failed and the output was left as it was.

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
    # The aliases keep short forms that the reading parameters would make ambiguous.
    [Parameter(Mandatory)] [Alias('D', 'De')] [string] $Destination,
    [Alias('R', 'Re')] [string] $RejectPath = "$Destination.rejected.csv",
    [string] $Delimiter, [string[]] $Header, [object] $Encoding, [string] $Culture,
    [string] $RealColumn, [string] $ImaginaryColumn, [string] $ValueColumn
)

$ErrorActionPreference, $ProgressPreference = 'Stop', 'SilentlyContinue'
$acceptsGuesses = "$($PSBoundParameters['WarningAction'])" -eq 'Ignore'
if ($acceptsGuesses) { $WarningPreference = 'Continue' }
$isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'

$reading = @{ Refresh = $true; ErrorAction = 'Continue'; WarningAction = 'Continue'; Verbose = $true }
foreach ($name in 'Encoding', 'Culture', 'RealColumn', 'ImaginaryColumn', 'ValueColumn') {
    if ($PSBoundParameters.ContainsKey($name)) { $reading[$name] = $PSBoundParameters[$name] }
}

# With -File, PowerShell hands over a list or an escape as plain text.
if ($Header) { $reading.Header = $Header -split ',' }
if ($Delimiter) { $reading.Delimiter = $Delimiter.Replace('`t', "`t").Replace('`n', "`n") }

# The file that a full path leads to. Its folder is resolved first, so that .. means what it does to the system.
function Resolve-Link([string] $File, [int] $Depth = 0) {
    if ($Depth -gt 40) { throw "The links at $File form a loop. Remove one of them." }
    if (-not [IO.Path]::GetDirectoryName($File)) { return $File }
    $folder = Resolve-Link ([IO.Path]::GetDirectoryName($File)) $Depth
    $File = [IO.Path]::GetFullPath([IO.Path]::Combine($folder, [IO.Path]::GetFileName($File)))
    $item = Get-Item -LiteralPath $File -Force -ErrorAction Ignore
    if (-not $item -or $item.LinkType -notin 'SymbolicLink', 'Junction') { return $File }
    Resolve-Link ([IO.Path]::Combine($folder, @($item.Target)[0])) ($Depth + 1)
}

# Whether something other than a regular file has this name, such as a folder, a link or a device.
function Test-Special([string] $File) {
    $item = Get-Item -LiteralPath $File -Force -ErrorAction Ignore
    if ($isUnix) { return $item -and $item.UnixStat.ItemType -ne 'File' }
    if ([IO.Path]::GetFullPath($File) -like '\\.\*') { return $true }
    $item -and ($item.PSIsContainer -or $item.LinkType -eq 'SymbolicLink')
}

# A run holds its drafts open until it ends. So a draft that can be locked was left by a run that died.
function Remove-DeadDraft([IO.FileInfo] $Output, [string] $Except) {
    $pattern = '^' + [regex]::Escape($Output.Name) + '(\.rejected\.csv)?\.\d+\.tmp$'
    $files = Get-ChildItem -LiteralPath $Output.DirectoryName -Filter *.tmp -File -Force -ErrorAction Ignore
    foreach ($file in $files | Where-Object { $_.Name -cmatch $pattern -and $_.FullName -ne $Except }) {
        try { $file.Open('Open', 'Read', 'None').Dispose(); $file.Delete() } catch { Write-Verbose "$file is in use." }
    }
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
        if ($_.Message -match ', line \d+: Value changes ') { Write-Host $_.Message } else { Write-Verbose $_.Message }
        return
    }

    if ($_ -is [Management.Automation.WarningRecord]) {
        # A guess names only a line. Any other warning may mean lost cells, so it always counts.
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
    [pscustomobject] @{ Line = $data['Line']; ErrorId = $id; Message = $_.Exception.Message; Text = $data['Text'] }
}

$rejected, $drafts = 0, @()
$csv = @{ NoTypeInformation = $true; Encoding = 'UTF8' }
try {
    # .NET does not follow PowerShell's current location, so it needs full paths.
    $Path, $Destination, $RejectPath = $Path, $Destination, $RejectPath |
        ForEach-Object { $PSCmdlet.GetUnresolvedProviderPathFromPSPath($_) }
    $source, $output = (Resolve-Link $Path), (Resolve-Link $Destination)
    if ((Resolve-Link $RejectPath) -in $source, $output) { throw 'Give -RejectPath a file of its own.' }
    if (Test-Special $output) { throw 'It is not a regular file. Give -Destination the name of one.' }

    # The drafts stand beside the output, since a rename is atomic only within a volume.
    Remove-DeadDraft $output -Except $source
    foreach ($k in 1, 2) {
        $drafts += [IO.File]::Open("$output.$(Get-Random).tmp", 'OpenOrCreate', 'Read', 'ReadWrite')
    }
    $rows, $rejects = $drafts
    $keepsOwnership = $isUnix -and [IO.File]::Exists($output)
    if ($keepsOwnership) { $drafts | ForEach-Object { [IO.File]::SetUnixFileMode($_.Name, 'UserRead, UserWrite') } }

    # The rows go straight to their draft. Only messages leave the block, and the rejects stream to theirs.
    & { Get-GaussianPhi -LiteralPath $Path @reading | Export-Csv -LiteralPath $rows.Name @csv } 2>&1 3>&1 4>&1 |
        ConvertTo-Reject | Export-Csv -LiteralPath $rejects.Name @csv

    # The list is written into its file, which may be a device. An earlier night's list would mislead, so it goes.
    if ($rejected -or [IO.File]::Exists($RejectPath)) {
        $list = [IO.File]::Open($RejectPath, 'Create', 'Write', 'Read')
        try { $rejects.CopyTo($list) } finally { $list.Dispose() }
    }
    if ($rejected) { Write-Warning "Rows rejected or in doubt: $rejected. See $RejectPath." }
    elseif (-not (Test-Special $RejectPath)) { [IO.File]::Delete($RejectPath) }

    # The output is replaced last, so that no later step can fail. Windows cannot rename a draft that is held.
    if (-not (Get-Content -LiteralPath $rows.Name -TotalCount 1)) { throw 'No row could be read.' }
    if ($rejected -and $source -eq $output) { throw 'Replacing the input could lose rows.' }
    if ($keepsOwnership) { Copy-Ownership $output $rows.Name }
    if (-not $isUnix) { $rows.Dispose() }
    try { [IO.File]::Move($rows.Name, $output) }
    catch [IO.IOException] { [IO.File]::Replace($rows.Name, $output, [NullString]::Value) }
}
catch {
    Write-Error "$Destination was left as it was. $_" -ErrorAction Continue
    exit 1
}
finally {
    $drafts | ForEach-Object { $_.Dispose(); Remove-Item -LiteralPath $_.Name -Force -ErrorAction Ignore }
}

if ($rejected) { exit 2 }
exit 0
