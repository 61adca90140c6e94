# Short expressions as users write them, one a line. Get-Behavior.ps1 sets the variables that they use.
$numbers = '7', '7L', '7.0', '7d', '7n', '[byte] 7', '[ulong] 7', '[float] 7', "'7'", '2.5', '1e20', '$true', '$null'

# Casts and operators, with each kind of number on either side.
foreach ($number in $numbers) {
    "[GaussianInteger] ($number)"
    "[EisensteinInteger] ($number)"
    "[GaussianInteger]::new($number, 1)"
    "`$w + $number"
    foreach ($operator in '+', '-', '*', '/') { "`$z $operator $number"; "$number $operator `$z" }
    foreach ($operator in '-eq', '-lt') { "`$seven $operator $number"; "$number $operator `$seven" }
}

# Every serialiser that PowerShell has at hand, on each kind of value.
$kinds = @(
    ('$z', 'GaussianInteger'), ('$long', 'GaussianInteger'), ('$w', 'EisensteinInteger')
    ('[GaussianGcd]::Of($z, 6)', 'GaussianGcd'), ('[GaussianDivision]::ByPhi($z, 7)', 'GaussianDivision')
)
foreach ($kind in $kinds) {
    $value, $type = $kind
    "$value | ConvertTo-Csv"
    "$value | ConvertTo-Json -Compress"
    "$value | ConvertTo-Xml -As String -NoTypeInformation"
    "$value | ConvertTo-Html -Fragment"
    "[PSSerializer]::Deserialize([PSSerializer]::Serialize($value)) | ConvertTo-Csv"
    "[JsonConvert]::SerializeObject($value)"
    "[JsonConvert]::DeserializeObject([JsonConvert]::SerializeObject($value), [$type]) | ConvertTo-Csv"
    "[Text.Json.JsonSerializer]::Serialize($value, [$type])"
    "`$json = [Text.Json.JsonSerializer]::Serialize($value, [$type]); " +
    "[Text.Json.JsonSerializer]::Deserialize(`$json, [$type]) | ConvertTo-Csv"
}

foreach ($record in 'Get-GaussianPhi $z', 'Get-GaussianExpansion 2+i', 'Test-GaussianBn $z -N 3',
    'Get-GaussianGcd $z 6', 'Get-GaussianQuotient $z 7', 'Get-GaussianPhi 5 -Detailed', 'Measure-GaussianSet 3',
    'Get-EisensteinPhi $w', 'Get-EisensteinExpansion 7+3w', 'Test-EisensteinBn $w -N 3') {
    "$record | ConvertTo-Csv"
    "$record | ConvertTo-Json -Compress"
    "[JsonConvert]::SerializeObject(($record).PSObject.BaseObject)"
}

# Typed parameters, with each way of binding.
foreach ($row in 'Real,Imaginary,Divisor/90,44,7', 'Real,Imaginary,Divisor/90,44,3+2i', 'Id,Divisor/p,7',
    'Value,Divisor/90+44i,7', 'Real,Imaginary/90,44', 'Real,Imaginary,Divisor/90,44,oops', 'a,b,Divisor/1,2,7') {
    foreach ($function in 'Receive-Value', 'Receive-Name', 'Receive-Either') { "Read-Row '$row' | $function" }
}

(Get-Content -LiteralPath (Join-Path $PSScriptRoot 'expressions.txt')) -notmatch '^(#|$)'
