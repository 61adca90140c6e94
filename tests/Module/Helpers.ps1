$repository = Split-Path (Split-Path $PSScriptRoot)
$data = Join-Path $PSScriptRoot 'data'
. (Join-Path $repository 'build/Processes.ps1')

# Sums up a command as one line: each record's value, each error's id and a word for each warning, in order.
function Get-Outcome([scriptblock] $Command, $Property = 'Value') {
    $items = try { & $Command 2>&1 3>&1 } catch { "stop:$(Get-ErrorId $_)" }
    @($items | ForEach-Object {
            if ($_ -is [Management.Automation.ErrorRecord]) { Get-ErrorId $_ }
            elseif ($_ -is [Management.Automation.WarningRecord]) { 'warning' }
            elseif ($_ -is [string] -or $_ -is [ValueType]) { "$_" }
            else { "$($_.$Property)" }
        }) -join ' '
}

function Get-ErrorId($Record) {
    $Record.FullyQualifiedErrorId.Split(',')[0]
}

function Get-Errors([scriptblock] $Command) {
    try { & $Command 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] } } catch { $_ }
}

function New-TextFile([string] $Text, $Encoding = [Text.UTF8Encoding]::new($false), $Name = 'table.csv') {
    $path = Join-Path $TestDrive $Name
    [IO.File]::WriteAllText($path, $Text, $Encoding)
    $path
}

function Use-Culture($Name, [scriptblock] $Command) {
    $before = [cultureinfo]::CurrentCulture
    try { [cultureinfo]::CurrentCulture = $Name; & $Command } finally { [cultureinfo]::CurrentCulture = $before }
}

# What the console would show, without colour or trailing spaces.
function Format-Screen {
    param($Width = 80)
    (($input | Out-String -Width $Width -Stream) -replace '\e\[[\d;]*m' -replace ' +$' -join "`n").Trim("`n")
}

# A separate runspace with the module loaded, so that a test can watch its streams or stop it.
function New-Shell([string] $Script) {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument($env:GAUSSIANPS_MODULE).Invoke()
    $shell.Commands.Clear()
    $shell.AddScript($Script)
}

# Start-Job launches the pwsh file beside this PowerShell. In the .NET tool, that file is for Linux x64 only.
function Skip-UnlessJobCanStart {
    $isLinuxX64 = $IsLinux -and [Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture -eq 'X64'
    if ([Environment]::ProcessPath -match '/dotnet$' -and -not $isLinuxX64) { Set-ItResult -Skipped }
}

function Test-FileClosed($Path) {
    try { [IO.File]::Open($Path, 'Open', 'ReadWrite', 'None').Dispose(); $true } catch [IO.IOException] { $false }
}
