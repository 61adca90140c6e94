# Writes the benchmarks' figures as Markdown. Dot-source this file.

function Format-Time([double] $Seconds) {
    foreach ($unit in 's', 'ms', 'µs', 'ns') {
        if ($Seconds -ge 1 -or $unit -eq 'ns') { return '{0:G3} {1}' -f $Seconds, $unit }
        $Seconds *= 1000
    }
}

function Format-Memory([double] $Bytes) { '{0:N0} MB' -f ($Bytes / 1MB) }

function Format-Verdict([bool] $IsMet) { $IsMet ? 'met' : 'MISSED' }

function Write-Cells([string[]] $Cells) { "| $($Cells -replace '\|', '\|' -join ' | ') |" }

function Write-Heading([string] $Title, [string[]] $Columns = ('Work', 'Ours', 'Baseline', 'Ratio', 'Target')) {
    '', "## $Title", ''
    Write-Cells $Columns
    Write-Cells (@('---') * $Columns.Count)
}

# How many times the baseline's cost ours is.
function Write-Cost([string] $Work, [double] $Ours, $Theirs, [double] $AtMost, [string] $Format = 'Format-Time') {
    if (-not $Theirs) { return Write-Cells $Work, (& $Format $Ours), '', '', '' }
    $ratio = $Ours / $Theirs
    $target = $AtMost ? "at most ${AtMost}x: $(Format-Verdict ($ratio -le $AtMost))" : ''
    Write-Cells $Work, (& $Format $Ours), (& $Format $Theirs), ('{0:N2}x' -f $ratio), $target
}

# How many times as fast as the baseline ours is.
function Write-Gain([string] $Work, [double] $Ours, $Theirs, [double] $AtLeast) {
    if (-not $Theirs) { return Write-Cells $Work, (Format-Time $Ours), 'not run', '', '' }
    $ratio = $Theirs / $Ours
    $text = $ratio.ToString($ratio -ge 100 ? 'N0' : 'N1') + 'x as fast'
    $target = $AtLeast ? "at least $($AtLeast.ToString('N0'))x: $(Format-Verdict ($ratio -ge $AtLeast))" : ''
    Write-Cells $Work, (Format-Time $Ours), (Format-Time $Theirs), $text, $target
}
