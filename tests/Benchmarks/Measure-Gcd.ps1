# Times one ring's gcd in one build of the module, after warming up. It prints the seconds for one gcd as JSON.
param([string] $Manifest, [string] $Ring)

$ErrorActionPreference = 'Stop'
Import-Module $Manifest
$random = [Random]::new(1)
$type = [type] "GaussianPS.${Ring}Integer"

function New-Part([int] $Bits) {
    $bytes = [byte[]]::new([Math]::Ceiling($Bits / 8))
    $random.NextBytes($bytes)
    [bigint]::new($bytes) -shr (8 * $bytes.Length - $Bits)
}

function New-Values([int] $Bits, [int] $Count) {
    , (@(foreach ($k in 1..$Count) { $type::new((New-Part $Bits), (New-Part $Bits)) }) -as $type.MakeArrayType())
}

# The loop is compiled, since a call from PowerShell takes as long as the gcd of two words.
$expression = [Linq.Expressions.Expression]
$operands = [Linq.Expressions.ParameterExpression[]] ($expression::Parameter($type), $expression::Parameter($type))
$arguments = [Linq.Expressions.Expression[]] ($operands + $expression::Default([Threading.CancellationToken]))
$gcd = $expression::Lambda($expression::Call(([type] "GaussianPS.${Ring}Gcd").GetMethod('Of'), $arguments), $operands)
$gcd = $gcd.Compile()

# The best of some rounds.
function Measure-Gcd([int] $Bits, [int] $Count, [int] $Rounds) {
    $gcds = [Linq.Enumerable]::Zip((New-Values $Bits $Count), (New-Values $Bits $Count), $gcd)
    $times = foreach ($round in 1..$Rounds) { (Measure-Command { [Linq.Enumerable]::ToArray($gcds) }).TotalSeconds }
    ($times | Measure-Object -Minimum).Minimum / $Count
}

@(
    @{ Bits = 62; Seconds = Measure-Gcd 62 2000 300 }
    @{ Bits = 10000; Seconds = Measure-Gcd 10000 10 30 }
    @{ Bits = 250000; Seconds = Measure-Gcd 250000 1 2 }
    @{ Bits = 1000000; Seconds = Measure-Gcd 1000000 1 1 }
) | ConvertTo-Json
