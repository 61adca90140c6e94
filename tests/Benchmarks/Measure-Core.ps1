# Times the core of one build of the module in this process, through its public types, and prints seconds as JSON.
param([string] $Manifest)

$ErrorActionPreference = 'Stop'
Import-Module $Manifest
$references = [GaussianPS.GaussianInteger].Assembly.Location, 'System.Runtime.Numerics', 'System.Linq', 'System.Collections'
Add-Type -LiteralPath (Join-Path $PSScriptRoot 'Kernels/CoreTimings.cs') -ReferencedAssemblies $references -CompilerOptions '-optimize', '-nowarn:1701'

# As a script would call it: the median of the first hundred calls, each timed with PowerShell's own overhead.
$random = [Random]::new(1)
[long[]] $real, [long[]] $imaginary = 1..2 | ForEach-Object { , @(foreach ($k in 1..65536) { $random.NextInt64([long]::MinValue, [long]::MaxValue) }) }
$phi = [int[]]::new(65536)
$calls = foreach ($call in 0..100) {
    $start = [Diagnostics.Stopwatch]::GetTimestamp()
    [GaussianPS.MinimalEuclidean]::Phi($real, $imaginary, $phi)
    [Diagnostics.Stopwatch]::GetTimestamp() - $start
}

$results = [GaussianPS.Benchmarks.CoreTimings]::Run()
$results.Batch = @($calls | Sort-Object)[50] / [Diagnostics.Stopwatch]::Frequency
$results | ConvertTo-Json
