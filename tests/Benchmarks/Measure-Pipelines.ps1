# Times whole pipelines in this process, and prints the median seconds of each as JSON.
param( [string] $Table, [string] $PairTable)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $env:MANIFEST, $env:DO_NOTHING

# What a user has without the module: the formula for machine words, with no checks.
function Get-PlainPhi {
    process {
        $a = [Math]::Abs([long] $_.Real)
        $b = [Math]::Abs([long] $_.Imaginary)
        for ($j = 0; -not (($a -bor $b) -band 1); $j++) { $a = $a -shr 1; $b = $b -shr 1 }
        $top = [Math]::Max($a, $b) + 2
        $p = [Numerics.BitOperations]::Log2([ulong] $top)
        $m = if ($p -eq 1) { 0 }
        elseif ($top -eq (1L -shl $p)) { 2 * $p - 3 }
        elseif ($top -le (3L -shl ($p - 1))) { 2 * $p - 2 }
        else { 2 * $p - 1 }
        $w = (4L - $m % 2) -shl (($m + 1) -shr 1)
        $phi = $m + 2 * $j + [int] ($a + $b + 3 -gt $w)
        [pscustomobject] @{ Phi = $phi; Real = $_.Real; Imaginary = $_.Imaginary }
    }
}

$sample = Import-Csv -LiteralPath $Table | Select-Object -First 1000
if ("$(($sample | Get-PlainPhi).Phi)" -ne "$(($sample | Get-GaussianPhi).Phi)") {
    throw 'The plain function and the module disagree.'
}
$sample = $null

$pipelines = [ordered] @{
    Nothing     = { Import-Csv -LiteralPath $Table | Invoke-Nothing > $null }
    Phi         = { Import-Csv -LiteralPath $Table | Get-GaussianPhi > $null }
    PhiOfPairs  = { Import-Csv -LiteralPath $PairTable | Get-GaussianPhi > $null }
    PhiPath     = { Get-GaussianPhi -LiteralPath $Table > $null }
    MeasurePath = { Measure-GaussianPhi -LiteralPath $Table > $null }
    Expansion   = { Import-Csv -LiteralPath $Table | Get-GaussianExpansion > $null }
    Membership  = { Import-Csv -LiteralPath $Table | Test-GaussianBn -N 58 > $null }
    Plain       = { Import-Csv -LiteralPath $Table | Get-PlainPhi > $null }
}

# The pipelines take turns, so that drift in the machine falls on all alike. Round 0 warms up.
$times = foreach ($round in 0..15) {
    foreach ($name in $pipelines.Keys) {
        if ($name -eq 'Plain' -and $round -ne 15) { continue }
        [GC]::Collect()
        $seconds = (Measure-Command $pipelines[$name]).TotalSeconds
        if ($round) { [pscustomobject] @{ Name = $name; Seconds = $seconds } }
    }
}

$medians = @{}
$times | Group-Object Name | ForEach-Object { $medians[$_.Name] = @($_.Group.Seconds | Sort-Object)[$_.Count -shr 1] }
$medians | ConvertTo-Json
