# Runs whole jobs in new processes. Dot-source this file.

function Invoke-Script([string] $Name, [string[]] $ArgumentList = @()) {
    $json = Invoke-PowerShell -File (Join-Path $PSScriptRoot $Name) -ArgumentList $ArgumentList
    if ($LASTEXITCODE) { throw "$Name $ArgumentList failed, so it has no time." }
    $json | ConvertFrom-Json
}

# The median run of each job, which gives Seconds and perhaps Memory. A job is a script block, or the arguments of
# Measure-Job.ps1. The jobs take turns, so that drift in the machine falls on all alike.
function Measure-Jobs([int] $Rounds, [hashtable] $Jobs) {
    $runs = @{}
    foreach ($round in 1..$Rounds) {
        foreach ($name in $Jobs.Keys) {
            $job = $Jobs[$name]
            $run = $job -is [scriptblock] ?
                @{ Seconds = (Measure-Command $job).TotalSeconds } :
                (Invoke-Script Measure-Job.ps1 $job)
            $runs[$name] += @($run)
        }
    }

    $medians = @{}
    foreach ($name in $Jobs.Keys) { $medians[$name] = @($runs[$name] | Sort-Object { $_.Seconds })[$Rounds -shr 1] }
    $medians
}

# Writes the rows of the table of growth for one source.
function Measure-Growth([string] $Title, [string] $Source, [string] $Cmdlet, [int] $Rounds = 3) {
    $jobs = @{}
    foreach ($consumer in 'Nothing', $Cmdlet, "${Cmdlet}PassThru") {
        $jobs["Short$consumer"] = $Source, $consumer, $tables.Short
        $jobs["Long$consumer"] = $Source, $consumer, $tables.Long
    }
    $runs = Measure-Jobs $Rounds $jobs
    $isStreamed = $Source -notin 'DataRows', 'Json'
    $floor = $runs.LongNothing.Seconds
    $mostGrowth = [Math]::Max(12, $floor / $runs.ShortNothing.Seconds)

    foreach ($consumer in $Cmdlet, "${Cmdlet}PassThru") {
        $short, $long = $runs["Short$consumer"], $runs["Long$consumer"]
        $growth, $cost = ($long.Seconds / $short.Seconds), ($long.Seconds / $floor)
        $memory = $long.Memory / $short.Memory
        $isPassThru = $consumer -ne $Cmdlet
        $isMet = $growth -le $mostGrowth -and ($isPassThru -or $cost -le 3) -and (-not $isStreamed -or $memory -le 1.25)
        Write-Cells @(
            $isPassThru ? 'The same with `-PassThru`' : $Title
            Format-Time $short.Seconds
            Format-Time $long.Seconds
            '{0:N1}x' -f $growth
            '{0:N2}x' -f $cost
            $isStreamed ? ('{0:N2}x' -f $memory) : 'Not measured'
            Format-Verdict $isMet
        )
    }
}
