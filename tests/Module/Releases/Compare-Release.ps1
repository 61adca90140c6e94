<#
.SYNOPSIS
Makes every call of tests/Module/Crossing on a commit and on today's build, and prints each input that differs in its
values, columns, error ids or warnings. A - marks a line that only the commit gave, and a + one that only today's gave.

.EXAMPLE
./tests/Module/Releases/Compare-Release.ps1 e8168b6
#>
param([Parameter(Mandatory)] [string] $Commit)

$ErrorActionPreference = 'Stop'
$root = (Resolve-Path -LiteralPath "$PSScriptRoot/../../..").Path
. (Join-Path $root 'build/Processes.ps1')

# A table from each input to a table from each command to what it gave.
function Get-Outcomes([string] $Manifest) {
    $report = Join-Path $root 'artifacts/outcomes.json'
    $script = Join-Path $PSScriptRoot '../Crossing/Write-Outcomes.ps1'
    Invoke-Quietly { Invoke-PowerShell -File $script -ArgumentList $Manifest, $report }
    Get-Content -Raw -LiteralPath $report | ConvertFrom-Json -AsHashtable
}

function Format-Difference([string] $Then, [string] $Now) {
    $lines = Compare-Object $Then.Split("`n") $Now.Split("`n") -CaseSensitive | Where-Object InputObject
    if (-not $lines) { return '    The same lines came in another order.' }

    $shown = foreach ($side in $lines | Group-Object SideIndicator) {
        $mark = $side.Name -eq '<=' ? '-' : '+'
        $side.Group | Select-Object -First 3 | ForEach-Object { "    $mark $($_.InputObject)" }
        if ($side.Count -gt 3) { "    $mark and $($side.Count - 3) more" }
    }
    $shown -join "`n"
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
    foreach ($alike in $changed | Group-Object { Format-Difference $before[$_] $after[$_] } -CaseSensitive) {
        "  $($alike.Group -join ', ')"
        $alike.Name
    }
}
"$changedInputs of $($then.Count) inputs differ from $Commit, in a list of $calls calls."
