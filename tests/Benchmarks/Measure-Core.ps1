# Times the core as a script calls it, in a new process, and prints seconds as JSON.
$ErrorActionPreference = 'Stop'
Import-Module $env:MANIFEST
$random = [Random]::new(1)

function New-Words { , [long[]] @(foreach ($k in 1..65536) { $random.NextInt64([long]::MinValue, [long]::MaxValue) }) }

function New-Part([int] $Bits) {
    $bytes = [byte[]]::new($Bits / 8)
    $random.NextBytes($bytes)
    [bigint]::new($bytes)
}

function Measure-Gcd([int] $Bits) {
    $left, $right = 1..2 | ForEach-Object { [GaussianPS.GaussianInteger]::new((New-Part $Bits), (New-Part $Bits)) }
    (Measure-Command { [GaussianPS.GaussianGcd]::Of($left, $right) }).TotalSeconds
}

# The median of the first hundred calls, each timed with PowerShell's own overhead.
$real, $imaginary, $phi = (New-Words), (New-Words), [int[]]::new(65536)
$calls = foreach ($call in 0..100) {
    $start = [Diagnostics.Stopwatch]::GetTimestamp()
    [GaussianPS.MinimalEuclidean]::Phi($real, $imaginary, $phi)
    [Diagnostics.Stopwatch]::GetTimestamp() - $start
}

$null = Measure-Gcd 250000
@{
    Batch      = @($calls | Sort-Object)[50] / [Diagnostics.Stopwatch]::Frequency
    QuarterGcd = Measure-Gcd 250000
    LargeGcd   = Measure-Gcd 1000000
} | ConvertTo-Json
