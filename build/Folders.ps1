# Replaces a folder whole or not at all. Dot-source this file.

# Windows locks an assembly for as long as a process has it loaded.
function Assert-Unused([string] $Folder) {
    if (-not (Test-Path -LiteralPath $Folder)) { return }
    foreach ($file in Get-ChildItem -LiteralPath $Folder -Recurse -File -Force | Where-Object -Not IsReadOnly) {
        try { $file.Open('Open', 'ReadWrite', 'None').Dispose() }
        catch [IO.IOException] {
            throw "$file is in use, so nothing was changed. Close each PowerShell that has loaded GaussianPS."
        }
    }
}

# The copy is made beside the destination, so that two renames are all that changes it.
function Set-Folder([string] $From, [string] $To) {
    Assert-Unused $To
    $new, $old = "$To.$PID.new", "$To.$PID.old"
    $null = New-Item -ItemType Directory -Force -Path (Split-Path $To)
    try {
        Copy-Item -LiteralPath $From -Destination $new -Recurse -ErrorAction Stop
        if (Test-Path -LiteralPath $To) { [IO.Directory]::Move($To, $old) }
        [IO.Directory]::Move($new, $To)
    }
    catch {
        throw "$To was left as it was. Close each PowerShell that uses it, and try again. $_"
    }
    finally {
        if ((Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $To)) { [IO.Directory]::Move($old, $To) }
        Remove-Item -LiteralPath $new, $old -Recurse -Force -ErrorAction Ignore
    }
}
