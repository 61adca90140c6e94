using namespace GaussianPS

BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Records' {
    It 'compare by value: <_>' -ForEach @(
        'Get-GaussianPhi $values', 'Get-GaussianPhi $values -Detailed', 'Get-GaussianExpansion $values'
        'Get-GaussianExpansion 90+44i -All'
        'Get-GaussianExpansion 90+44i, 26-20i -Steps', 'Get-GaussianGcd $values 6'
        'Get-GaussianSet 2 D; Get-GaussianSet 2 Level'
        'Test-GaussianBn $values -N 3; Test-GaussianBn $values -N 3 -Set S; Test-GaussianBn 5 -N 4'
        '0, 1, 2, 3, 5 | Measure-GaussianPhi'
        'Get-GaussianQuotient $values 3+2i; Get-GaussianQuotient 2 3+2i; Get-GaussianQuotient 2 3+2i -Method Norm'
        'Measure-GaussianSet 2, 3 D, Level'
        'ConvertTo-GaussianInteger $values', 'Get-EisensteinPhi ($values -replace "i", "w")'
        '(Get-EisensteinPhi 5, 5w, 5+w).Value'
        'Get-EisensteinExpansion ($values -replace "i", "w")', 'Test-EisensteinBn 5, 5w -N 1; Test-EisensteinBn 5 -N 2'
    ) {
        $values = 5, -5, '5i', '5+i', '5-i', "$('7' * 300)1$('7' * 300)", "$('7' * 300)2$('7' * 300)"
        $records = Invoke-Expression $_
        $again = Invoke-Expression $_
        $count = $records.Length
        $both = $records + $again

        Compare-Object $records $again | Should -BeNullOrEmpty
        Compare-Object $records[0..($count - 2)] $again[1..($count - 1)] | Should -HaveCount 2
        $both | Select-Object -Unique | Should -HaveCount $count
        $both | Sort-Object -Unique | Should -HaveCount $count
        $both | Sort-Object | Get-Unique | Should -HaveCount $count
        $both | Group-Object | Where-Object Count -EQ 2 | Should -HaveCount $count
        [Collections.Generic.HashSet[object]]::new([object[]] $both).Count | Should -Be $count
        $records[0] -eq $again[0] -and $records[0] -ne $again[1] | Should -BeTrue
    }

    It 'read well as text' {
        "$(Get-GaussianPhi 5); $(Test-GaussianBn 5 -N 2); $(Get-GaussianGcd 4 6)" |
            Should -Be 'phi(5) = 3; 5 is not in B_2; gcd(4, 6) = 2'
    }
}

Describe 'Values' {
    BeforeAll { $z = [GaussianInteger] '90+44i' }

    It 'give <Expected> for <Code>' -ForEach @(
        @{
            Code = '[GaussianInteger]::new("12345678901234567890123456789", 2.0)'
            Expected = '12345678901234567890123456789+2i'
        }
        @{ Code = '[GaussianInteger] [Numerics.Complex]::new(3, 4)'; Expected = '3+4i' }
        @{ Code = '[GaussianInteger] (Get-GaussianPhi 3+4i)'; Expected = '3+4i' }
        @{ Code = '[GaussianInteger] @{ re = 3; im = "4" }'; Expected = '3+4i' }
        @{ Code = '[GaussianInteger] ("x,y", "3,4" | ConvertFrom-Csv)'; Expected = '3+4i' }
        @{ Code = '2 * $z + "(1+i)^2" - 1.0'; Expected = '179+90i' }
        @{
            Code = '$z / 7; $z % 7; $z.Pow(2); [GaussianInteger]::Pow("1+i", 20)'
            Expected = '13+6i -1+2i 6164+7920i -1024'
        }
        @{ Code = '(10, 100, 9, "9-i" | Get-GaussianPhi | Sort-Object Value).Value'; Expected = '9-i 9 10 100' }
        @{ Code = '0 -eq (Get-GaussianQuotient 4 2).Remainder; 90 -eq $z; $z -eq 90.4'; Expected = 'True False False' }
        @{ Code = '(5, 6, "5+i", 10 | Get-GaussianPhi | Where-Object Value -In 5, 10).Value'; Expected = '5 10' }
        @{ Code = '$r = $z * $z.Conjugate(); [int] $r; [long] $r; [bigint] $r'; Expected = '10036 10036 10036' }
        @{
            Code = '[MinimalEuclidean]::Phi(5); [MinimalEuclidean]::Phi("3+4i"); [MinimalEuclidean]::Phi(90, 44)'
            Expected = '3 3 11'
        }
        @{
            Code = 'ConvertTo-GaussianInteger 2^10+i, (Get-GaussianExpansion $z).Expression, 0'
            Expected = '1024+i 90+44i 0'
        }
    ) {
        "$(Invoke-Expression "using namespace GaussianPS; $Code")" | Should -Be $Expected
    }

    It 'refuse <_>' -ForEach @(
        '$z + 100000000000000.4', '2.5 * $z', '$z / 2.5d', '[GaussianInteger] 2.5', '[GaussianInteger] 1e20'
        '[GaussianInteger] ""', '[GaussianInteger] (3, 4)'
        '[GaussianInteger] [Numerics.Complex]::new(3, 0.5)', '[GaussianInteger] @{}', '$z.Pow(2.5)', '$z.Pow(-1)'
        '[int] $z', '[bigint] $z', '[int] ($z.Pow(8) * $z.Conjugate().Pow(8))'
    ) {
        { Invoke-Expression "using namespace GaussianPS; $_" } | Should -Throw -Because 'it cannot be exact' -PassThru |
            ForEach-Object { "$_" } |
            Should -Match 'fraction|loses digits|empty|A list|exponent|imaginary part|too large'
    }

    It 'are not cast from a row with a second value in <Column>' -ForEach @(
        @{ Column = 'Divisor'; Cell = '7' }
        @{ Column = ' right '; Cell = 'i' }
        @{ Column = 'Shift'; Cell = '7+0i' }
        @{ Column = 'Shift'; Cell = '-i' }
        @{ Column = 'Shift'; Cell = [GaussianInteger] 7 }
    ) {
        $row = [pscustomobject] @{ Real = 90; Imaginary = 44; $Column = $Cell }
        { [GaussianInteger] $row } | Should -Throw '*second value*ConvertTo-GaussianInteger*'
        "$($row | ConvertTo-GaussianInteger)" | Should -Be '90+44i'
    }

    It 'are cast from a row whose <Column> is "<Cell>"' -ForEach @(
        @{ Column = 'Term'; Cell = 'Fall' }
        @{ Column = 'Remainder'; Cell = '' }
        @{ Column = 'Left'; Cell = $true }
        @{ Column = 'Group'; Cell = 'I' }
        @{ Column = 'Group'; Cell = ' j ' }
    ) {
        "$([GaussianInteger] [pscustomobject] @{ Real = 90; Imaginary = 44; $Column = $Cell })" | Should -Be '90+44i'
    }

    It 'are not cast from a row with any other value that our records have' {
        $properties = [PhiRecord].Assembly.GetExportedTypes().GetProperties()
        foreach ($name in ($properties | Where-Object PropertyType -EQ ([GaussianInteger])).Name) {
            { [GaussianInteger] @{ Re = 90; Im = 44; $name = 7 } } | Should -Throw '*second value*'
        }
        { [EisensteinInteger] @{ A = 90; B = 44; Shift = '2w' } } | Should -Throw '*second value*'
    }

    It 'take each part of ::new exactly, whatever the type of the other' {
        foreach ($good in 3, 3L, 3.0, 3d, '3', [bigint] 3, [ulong] 3, [GaussianInteger] 3) {
            "$([GaussianInteger]::new($good, '12345678901234567890123456789'))" |
                Should -Be '3+12345678901234567890123456789i'
            foreach ($bad in 2.5, 2.5d, [float] 2.5, 1e20, '2.5', '', $null, $true) {
                { [GaussianInteger]::new($good, $bad) } | Should -Throw -ErrorId ArgumentException
                { [GaussianInteger]::new($bad, $good) } | Should -Throw -ErrorId ArgumentException
            }
        }
    }

    It 'do not round in a runspace that has not imported the module' {
        $results = 1 | ForEach-Object -Parallel {
            "$($using:z + 3)"
            try { $using:z + 100000000000000.4 } catch { 'refused' }
        }
        $results | Should -Be '93+44i', 'refused'
    }

    It 'refuse arithmetic that is too large or not exact' {
        Get-Outcome { '9^9^9', '2.5^2', '2^-1', '3-4', '2024-01-05', '(1,0i)' | ConvertTo-GaussianInteger } |
            Should -Be ('InputTooLarge NotAnInteger NotAnInteger ' +
                'InvalidGaussianInteger InvalidGaussianInteger AmbiguousNumber')
    }

    It 'are serialised as release 1.0.0 did, but for Text' -Skip:((ConvertTo-Json ([bigint]::One)) -ne '1') {
        $records = Import-Csv "$data/stored/1.0.0-expansions.csv" | Get-GaussianExpansion
        $records | ConvertTo-Csv | Should -Be (Get-Content "$data/stored/1.0.0-expansions.csv")
        ($records | ConvertTo-Json) -replace ',\s*"Text": ".*"' -split '\r?\n' |
            Should -Be (Get-Content "$data/stored/1.0.0-expansions.json")
    }
}
