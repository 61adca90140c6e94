# The views of the records, which Write-Formats.ps1 turns into XML. Each fits 80 columns. Widths are fixed so that a
# table streams, and the last column takes the rest of the window. A list shows every property in full.

$phi = New-Column Phi 7 -Right

New-LineView GaussianInteger
New-LineView EisensteinInteger

$phiAndValue = $phi, (New-ValueColumn Value -Rest 71)
New-TableView PhiRecord $phiAndValue
New-ListView PhiRecord Phi, Value, Real, Imaginary

$max, $maxBound, $sum, $sumBound = 'Max', 'MaxBound', 'Sum', 'SumBound' |
    ForEach-Object { "`$($(Get-CellScript Cell $_ '22, 2'))" }
$relation = '$(if ($_.IsSumWithinBound) { ''<='' } else { ''>'' })'

# The 0 that -KeepZero keeps has no working.
function New-Working([string] $Label, [string] $Script) { @{ Label = $Label; Script = "if (`$_.Doily) { $Script }" } }
New-ListView PhiDetailRecord @(
    New-Working Phi '"$($_.Phi) = m + 2j$(if (-not $_.IsSumWithinBound) { '' + 1'' })"'
    @{ Label = 'Value'; Script = Get-CellScript Cell Value 67 }
    New-Working J '"$($_.J) (2^$($_.J) is divided out of both parts)"'
    New-Working M '"$($_.M) (the least m whose bound holds the larger part)"'
    New-Working Max "'{0} <= {1} = w_{2} - 2' -f $max, $maxBound, `$_.M"
    New-Working Sum "'{0} {1} {2} = w_{3} - 3' -f $sum, $relation, $sumBound, (`$_.M + 1)"
    'Snowflake'
    'Doily'
)

# Ten lines hold the digits of any value whose parts fit a long.
$expansion = @(
    $phi
    New-Column Weight 7 -Right
    New-ValueColumn Value 21
    New-Column Digits 41 -Script (Get-CellScript Digits Digits '41, 10')
)
New-TableView ExpansionRecord $expansion
New-ListView ExpansionRecord Phi, Length, Weight, Value, Real, Imaginary, Digits, Expression

New-TableView ExpansionCountRecord $phi, (New-ValueColumn Value 40), (New-ValueColumn ExpansionCount -Rest 30)
New-ListView ExpansionCountRecord Phi, Value, Real, Imaginary, ExpansionCount

New-TableView ExpansionStepRecord @(
    New-ValueColumn Remaining 28
    $phi
    New-Column Power 7 -Right
    New-Column Digit 5 -Right
    New-ValueColumn Term 28
)

$membership = @(
    New-Column IsMember 8
    New-Column Set 5
    New-Column N 10 -Right
    $phi
    New-ValueColumn Value -Rest 45
)
New-TableView MembershipRecord $membership
New-ListView MembershipRecord IsMember, Set, N, Phi, Value, Real, Imaginary

New-TableView PhiCountRecord @(
    New-Column Phi 7 -Right -Script 'if ($null -eq $_.Phi) { ''(zero)'' } else { $_.Phi }'
    New-Column Count 12 -Right
    New-Column Bar 50 -Script "if ($canCall) { [GaussianPS.ViewText]::Bar(`$_, 50) }"
)

New-TableView SetPointRecord @(
    New-Column Phi 6 -Right
    New-Column Snowflake 12
    New-Column Doily 16
    New-ValueColumn Value -Rest 42
)
New-ListView SetPointRecord Phi, Value, Real, Imaginary, Set, N, Snowflake, Doily, SnowflakeLayer, DoilyLayer

New-TableView SetSizeRecord (New-Column Set 5), (New-Column N 7 -Right), (New-ValueColumn Count -Rest 65)
New-ListView SetSizeRecord Set, N, Count

$quotient = @(
    New-ValueColumn Quotient 15
    New-ValueColumn Remainder 16
    New-Column RemainderPhi 6 -Right -Label 'Phi(r)'
    New-Column DivisorPhi 6 -Right -Label 'Phi(b)'
    New-ValueColumn Dividend 16
    New-ValueColumn Divisor 15
)
New-TableView QuotientRecord $quotient

$gcd = @(
    New-ValueColumn Gcd 14
    New-ValueColumn Left 15
    New-ValueColumn Right 15
    New-ValueColumn LeftCoefficient 15
    New-ValueColumn RightCoefficient 16
)
New-TableView GcdRecord $gcd

New-ListView TableUpdateRecord Path, Destination, Written, Rejected, Changed, Copies

New-TableView EisensteinPhiRecord $phiAndValue
New-ListView EisensteinPhiRecord Phi, Value, A, B
New-TableView EisensteinExpansionRecord $expansion
New-ListView EisensteinExpansionRecord Phi, Length, Weight, Value, A, B, Digits, Expression
New-TableView EisensteinMembershipRecord $membership
New-ListView EisensteinMembershipRecord IsMember, Set, N, Phi, Value, A, B
New-TableView EisensteinQuotientRecord $quotient
New-TableView EisensteinGcdRecord $gcd
