# Times the core as a script calls it, in a new process, and prints seconds as JSON.
$ErrorActionPreference = 'Stop'
Import-Module $env:MANIFEST
$random = [Random]::new(1)

function New-Words { , [long[]] @(foreach ($k in 1..65536) { $random.NextInt64([long]::MinValue, [long]::MaxValue) }) }

# The median of the first hundred calls, each timed with PowerShell's own overhead.
$real, $imaginary, $phi = (New-Words), (New-Words), [int[]]::new(65536)
$calls = foreach ($call in 0..100) {
    $start = [Diagnostics.Stopwatch]::GetTimestamp()
    [GaussianPS.MinimalEuclidean]::Phi($real, $imaginary, $phi)
    [Diagnostics.Stopwatch]::GetTimestamp() - $start
}

function Measure-Best([int] $Repeats, [scriptblock] $Work) {
    $times = foreach ($run in 1..3) { (Measure-Command { foreach ($k in 1..$Repeats) { & $Work } }).TotalSeconds }
    ($times | Measure-Object -Minimum).Minimum / $Repeats
}

# The same values as in long.gp. Each part has so many digits.
function New-Value([int] $Digits) {
    $parts = 7, 3 | ForEach-Object { [bigint]::Pow($_, [Math]::Floor($Digits / [Math]::Log10($_))) }
    [GaussianPS.GaussianInteger]::new($parts[0], $parts[1])
}

$long = foreach ($digits in 10000, 1000000) {
    $value, $divisor, $repeats = (New-Value $digits), (New-Value ($digits / 2)), [Math]::Max(1, 2000000 / $digits - 1)
    $text = $value.ToString()
    @{
        Digits = $digits
        Read   = Measure-Best $repeats { [GaussianPS.GaussianInteger]::Parse($text) }
        Print  = Measure-Best $repeats { $value.ToString() }
        Divide = Measure-Best $repeats { [GaussianPS.GaussianDivision]::ByNorm($value, $divisor) }
        Check  = [int] (($value % $divisor).Norm() % 1000003)
    }
}

@{ Batch = @($calls | Sort-Object)[50] / [Diagnostics.Stopwatch]::Frequency; Long = $long } | ConvertTo-Json -Depth 3
