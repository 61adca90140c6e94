# The list of calls is every command of Commands.ps1 on every input of Inputs.ps1. Dot-source this file to make them.

# All that one call gives: its output, errors and warnings. -All can give millions of records, so they are cut off.
function Invoke-Call([hashtable] $Command, [hashtable] $Source) {
    $ErrorActionPreference = 'Continue'
    try { & { & $Source.Run $Command.Cmdlet $Command.Parameters | Select-Object -First 1000 } 2>&1 3>&1 } catch { $_ }
}

# The same as text: the columns and cells of each record, the id of each error, and each warning.
function Format-Call([hashtable] $Command, [hashtable] $Source) {
    $lines = foreach ($item in Invoke-Call $Command $Source) {
        if ($item -is [Management.Automation.ErrorRecord]) { "error $($item.FullyQualifiedErrorId.Split(',')[0])" }
        elseif ($item -is [Management.Automation.WarningRecord]) { "warning $item".Replace("$PWD", '.') }
        elseif ($item -is [IO.FileInfo]) { "file $((Get-FileHash $item).Hash)"; $item.Delete() }
        elseif ($item -is [ValueType]) { "$item" }
        else { (ConvertTo-Csv -InputObject $item -UseQuotes AsNeeded) -join ' = ' }
    }
    $lines -join "`n"
}
