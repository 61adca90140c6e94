<#
.SYNOPSIS
Makes every call of tests/Module/Crossing on a commit and on today's build, and prints each input that differs in its
values, columns, error ids or warnings, with one example of each kind of difference. A - marks a line that only the
commit gave, and a + one that only today's build gave.

.EXAMPLE
./tests/Module/Crossing/Compare-Release.ps1 HEAD~1
#>
param([Parameter(Mandatory)] [string] $Commit)

$ErrorActionPreference = 'Stop'
$root = (Resolve-Path -LiteralPath "$PSScriptRoot/../../..").Path
. (Join-Path $root 'build/Processes.ps1')

# A table from each input to a table from each command to what it gave.
function Get-Outcomes([string] $Manifest) {
    $report = Join-Path $root 'artifacts/outcomes.json'
    $script = Join-Path $PSScriptRoot 'Write-Outcomes.ps1'
    Invoke-Quietly { Invoke-PowerShell -File $script -ArgumentList $Manifest, $report }
    Get-Content -Raw -LiteralPath $report | ConvertFrom-Json -AsHashtable
}

function Get-Difference([string] $Command, [string] $Then, [string] $Now) {
    $lines = Compare-Object $Then.Split("`n") $Now.Split("`n") -CaseSensitive | Where-Object InputObject |
        ForEach-Object { "$($_.SideIndicator -eq '<=' ? '-' : '+') $($_.InputObject)" }

    # Two differences are of one kind if they lose and gain the same errors, and both or neither warnings or records.
    $kinds = $lines -replace '^(. warning) .*', '$1' -replace '^(.) (?!error |warning$).*', '$1 record'
    @{ Command = $Command; Lines = @($lines); Kind = ($kinds | Sort-Object -Unique) -join ', ' }
}

function Format-Kind([hashtable[]] $Differences) {
    $example = $Differences[0]
    $cmdlets = $Differences.Command -replace ' .*' | Select-Object -Unique
    "  $($Differences.Count) calls of $($cmdlets -join ', '), such as $($example.Command):"
    if (-not $example.Lines) { '    The same lines came in another order.' }
    foreach ($mark in '-', '+') {
        $lines = $example.Lines -like "$mark*"
        $lines | Select-Object -First 5 | ForEach-Object { "    $_" }
        if ($lines.Count -gt 5) { "    $mark and $($lines.Count - 5) more" }
    }
}

Invoke-Quietly { Invoke-PowerShell -File (Join-Path $root 'build.ps1') }
$then = Get-Outcomes (Build-Commit $Commit)
$now = Get-Outcomes (Join-Path $root 'module/GaussianPS/GaussianPS.psd1')

$calls, $changedInputs = 0, 0
foreach ($line in $then.Keys) {
    $before, $after = $then[$line], $now[$line]
    $calls += $before.Count
    $changed = @($before.Keys).Where{ $before[$_] -cne $after[$_] }
    if (-not $changed) { continue }

    $changedInputs++
    $line
    $changed.ForEach{ Get-Difference $_ $before[$_] $after[$_] } | Group-Object Kind |
        ForEach-Object { Format-Kind $_.Group }
}
"$changedInputs of $($then.Count) inputs differ from $Commit, in a list of $calls calls."
