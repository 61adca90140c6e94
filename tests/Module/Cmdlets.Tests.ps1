BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Get-GaussianPhi' {
    It 'emits typed records, and an error for 0' {
        $record = Get-GaussianPhi 90+44i
        $record.PSObject.Properties | ForEach-Object { "$($_.Name) $($_.Value.GetType().Name) $($_.Value)" } |
            Should -Be 'Phi Int32 11', 'Value GaussianInteger 90+44i', 'Real BigInteger 90', 'Imaginary BigInteger 44'
        Get-Outcome { 5, 0, '12345+6789i' | Get-GaussianPhi } Phi | Should -Be '3 PhiUndefinedAtZero 25'
    }

    It 'shows the working' {
        Get-GaussianPhi 90+44i, 2+2i -Detailed | ConvertTo-Csv -UseQuotes Never | Should -Be @(
            'Phi,Value,Real,Imaginary,J,M,Max,MaxBound,Sum,SumBound,IsSumWithinBound,Snowflake,Doily'
            '11,90+44i,90,44,1,8,45,46,67,61,False,2*S_9,(1+i)^2*D_9'
            '3,2+2i,2,2,1,0,1,1,2,1,False,2*S_1,(1+i)^3*D_0'
        )
    }
}

Describe 'Get-GaussianExpansion' {
    It "gives the paper's digits, and none for 0" {
        Get-GaussianExpansion 90+44i, 0 | ConvertTo-Csv -UseQuotes Never | Should -Be @(
            'Phi,Length,Weight,Value,Real,Imaginary,Digits,Expression'
            '11,12,8,90+44i,90,44,[-i 0 1 1 1 i -1 -1 0 -i 0 0],' +
            '-i*(1+i)^11 + (1+i)^9 + (1+i)^8 + (1+i)^7 + i*(1+i)^6 - (1+i)^5 - (1+i)^4 - i*(1+i)^2'
            ',0,0,0,0,0,[],0'
        )
    }

    It 'gives a step for each term' {
        $steps = Get-GaussianExpansion 90+44i, 0 -Steps
        $steps.Phi | Should -Be 11, 9, 8, 7, 6, 5, 4, 2
        $steps[5] | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Remaining,Phi,Power,Digit,Term,Value', '10+4i,5,5,-1,4+4i,90+44i'
        (Get-GaussianExpansion 90+44i -Steps -Sparse).Count | Should -Be 6
    }

    It 'gives the sparsest, or all, but not both' {
        (Get-GaussianExpansion 90+44i -Sparse).Weight | Should -Be 6
        $all = Get-GaussianExpansion 90+44i -All
        [Collections.Generic.HashSet[string]]::new([string[]] $all.Digits).Count | Should -Be 416
        Get-Outcome { $all | ConvertFrom-GaussianExpansion } | Should -Be "$(@('90+44i') * 416)"
        Get-Outcome { Get-GaussianExpansion 5 -Sparse -All } | Should -Be 'stop:InvalidParameter'
    }
}

Describe 'ConvertFrom-GaussianExpansion' {
    It 'takes text, records and files' {
        ConvertFrom-GaussianExpansion '[1 0]' | Should -BeOfType GaussianPS.GaussianInteger
        Get-Outcome { '[]', '0 1 0', '[2]', '', 10, @{ Id = 1 } | ConvertFrom-GaussianExpansion } |
            Should -Be '0 1+i InvalidGaussianInteger MissingValue InvalidGaussianInteger ColumnNotFound'
        Get-GaussianExpansion 90+44i, 0 | Export-Csv "$TestDrive/records.csv"
        Get-Outcome { ConvertFrom-GaussianExpansion -Path "$TestDrive/records.csv", (New-TextFile "[1 0]`n[-i 0 0]") } |
            Should -Be '90+44i 0 1+i 2'
    }
}

Describe 'Test-GaussianBn' {
    It 'tests <Set>' -ForEach @(
        @{ Set = 'B'; Expected = 'True True True True False' }
        @{ Set = 'S'; Expected = 'False True True False False' }
        @{ Set = 'D'; Expected = 'False True False False False' }
        @{ Set = 'Level'; Expected = 'False True False True False' }
    ) {
        Get-Outcome { 0, 3, '1+i', 2, 5 | Test-GaussianBn -N 2 -Set $Set -Quiet } | Should -Be $Expected
        Get-Outcome { 0, 3, '1+i', 2, 5 | Test-GaussianBn -N 2 -Set $Set } IsMember | Should -Be $Expected
    }

    It 'emits a record, or a real boolean' {
        Test-GaussianBn 0 -N 2000000000 | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'IsMember,Set,N,Phi,Value,Real,Imaginary', 'True,B,2000000000,,0,0,0'
        Test-GaussianBn 5 -N 2 -Quiet | Should -BeOfType bool
    }

    It 'takes n from the row unless -N is given, and never answers false for bad input' {
        $lines = 'z,n', '5,3', '5,2', '5,-1', '5,', '5,2.5', '5,3000000000', 'oops,3'
        $expected = 'True False NegativeN MissingValue NotAnInteger InputTooLarge InvalidGaussianInteger'
        Get-Outcome { $lines | ConvertFrom-Csv | Test-GaussianBn -Quiet } | Should -Be $expected
        Get-Outcome { Test-GaussianBn -Path (New-TextFile ($lines -join "`n")) -Quiet } | Should -Be $expected
        Get-Outcome { $lines[0..3] | ConvertFrom-Csv | Test-GaussianBn -N 3 -Quiet } | Should -Be 'True True True'
        Get-Outcome { 5, @{ z = 5 } | Test-GaussianBn -Quiet } | Should -Be 'MissingValue ColumnNotFound'
    }

    It 'points a second argument to -N' {
        foreach ($z in '90+44i', 5) {
            "$(Get-Errors { Test-GaussianBn $z 11 })" | Should -BeLike '*Give -N, as in -N 11.'
        }
        Test-GaussianBn 90 44 -N 11 -Quiet | Should -BeTrue
    }

    It 'refuses a bad -N' {
        -1, 2.5, '', $null | ForEach-Object { $n = $_; Get-Outcome { Test-GaussianBn 5 -N $n } } |
            Should -Be 'stop:NegativeN', 'stop:NotAnInteger', 'stop:MissingValue', 'stop:MissingValue'
        Get-Outcome { Test-GaussianBn 5 -N 1 -Quiet -PassThru } | Should -Be 'stop:InvalidParameter'
    }
}

Describe 'Measure-GaussianPhi' {
    It 'counts alike from objects and from a file' {
        $edges = '0', '-9223372036854775808', '9223372036854775808', '1e1', "$([bigint]::Pow(2, 100))"
        $values = @(Get-GaussianSet 7 | ForEach-Object { "$($_.Value)" }) + $edges
        $expected = ',2 0,4 1,12 2,32 3,76 4,172 5,373 6,788 7,1636 126,2 200,1'
        $path = New-TextFile ($values -join "`n")
        foreach ($counts in ($values | Measure-GaussianPhi), (Measure-GaussianPhi -Path $path)) {
            "$($counts | ConvertTo-Csv -UseQuotes Never -NoHeader)" | Should -Be $expected
            $counts[0].Phi | Should -Be $null
        }
    }

    It 'leaves bad rows out, and gives nothing for nothing' {
        Get-Outcome { Measure-GaussianPhi -Path "$data/files/bad-rows.csv" } Count |
            Should -Be 'InvalidGaussianInteger MissingValue MalformedRow 1 1 1 1'
        @() | Measure-GaussianPhi | Should -BeNullOrEmpty
    }
}

Describe 'Get-GaussianSet and Measure-GaussianSet' {
    It 'list and count <Set>' -ForEach @(
        @{ Set = 'B'; Sizes = 5, 17, 49, 125, 297 }
        @{ Set = 'S'; Sizes = 4, 16, 44, 108, 248 }
        @{ Set = 'D'; Sizes = 4, 12, 32, 76, 172 }
        @{ Set = 'Level'; Sizes = 4, 12, 32, 76, 172 }
    ) {
        Measure-GaussianSet (0..4) $Set | ForEach-Object Count | Should -Be $Sizes
        0..4 | Measure-GaussianSet -Set $Set | ForEach-Object Count | Should -Be $Sizes
        0..4 | ForEach-Object { @(Get-GaussianSet $_ $Set).Length } | Should -Be $Sizes
    }

    It 'lists in order, with the layers' {
        Get-Outcome { Get-GaussianSet 0 } | Should -Be '-1 -i 0 i 1'
        Get-GaussianSet 3 | Where-Object { "$($_.Value)" -in '0', '2+2i' } | ConvertTo-Csv -UseQuotes Never |
            Should -Be @(
            'Phi,Value,Real,Imaginary,Set,N,Snowflake,Doily,SnowflakeLayer,DoilyLayer'
            ',0,0,0,B,3,,,,'
            '3,2+2i,2,2,B,3,2*S_1,(1+i)^3*D_0,1,3'
        )
    }

    It 'never join two sets into a third' {
        'Get-GaussianSet 1 -Set S,D', 'Show-GaussianSet 1 -Set B,S', 'Test-GaussianBn 1 -N 1 -Set B,D',
            'Measure-GaussianSet 1 -Set "S,D"' |
            ForEach-Object { [scriptblock]::Create($_) | Should -Throw "*'Set'*" }
        Get-Outcome { Measure-GaussianSet 1 -Set s, level } Set | Should -Be 'S Level'
    }

    It 'refuse a bad n, and name their limits' {
        "$(Get-Errors { Get-GaussianSet 100001 })" | Should -BeLike '*limit is 100,000*'
        "$(Get-Errors { Measure-GaussianSet 99999999999 })" | Should -BeLike '*limit is 3,000,000*'
        Get-Outcome { 1, -1, 2.5, '', $null, @{ N = '2' } | Measure-GaussianSet } Count |
            Should -Be '17 NegativeN NotAnInteger MissingValue MissingValue 49'
    }
}

Describe 'Get-GaussianQuotient and Get-GaussianGcd' {
    It 'divides by phi or by norm' {
        Get-GaussianQuotient 2, 13 3+2i | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Dividend,Divisor,Quotient,Remainder,DivisorPhi,RemainderPhi', '2,3+2i,1,-1-2i,2,1',
            '13,3+2i,3-2i,0,2,'
        Get-Outcome { Get-GaussianQuotient 2 3+2i -Method norm } Remainder | Should -Be '2'
    }

    It 'gives the gcd, its coefficients and its steps' {
        $result = Get-GaussianGcd 11+3i 1+8i
        $combination = $result.LeftCoefficient * $result.Left + $result.RightCoefficient * $result.Right
        "$($result.Gcd) $combination" | Should -Be '2+i 2+i'
        Get-Outcome { Get-GaussianGcd 0 0 } Gcd | Should -Be '0'
        Get-Outcome { Get-GaussianGcd 11+3i 1+8i -Steps } Remainder | Should -Be '2-4i -1+2i 0'
    }

    It 'gives the same answers for operands that are long enough to need another thread' {
        $b = [GaussianPS.GaussianInteger]::new([bigint]::Pow(3, 70000), 1)
        Get-Outcome { Get-GaussianQuotient ($b * '2+i' + 1) $b } Quotient | Should -Be '2+i'
        (Get-GaussianGcd ($b * 3) ($b * '2+i')).Gcd -eq $b | Should -BeTrue
        Get-Outcome { Get-GaussianGcd ($b * 7) ($b * 2) -Steps } Quotient | Should -Be '4 -2'
    }

    It 'takes operands from rows, files and the pipeline' {
        $lines = 'Id,Dividend,Divisor', 'p,7,2', 'q,7,0', 'r,7,', 's,9i,3'
        Get-Outcome { $lines | ConvertFrom-Csv | Get-GaussianQuotient } Quotient |
            Should -Be '4 DivideByZero MissingValue 3i'
        Get-Outcome { Get-GaussianQuotient -Path (New-TextFile ($lines -join "`n")) -PassThru } Id |
            Should -Be 'p DivideByZero MissingValue s'
        Get-Outcome { Get-GaussianGcd -Path (New-TextFile "12,18`n5,3+i") } Gcd | Should -Be '6 1+2i'
        Get-Outcome { Get-GaussianGcd -Path (New-TextFile '12,18') -Right 4 } Gcd | Should -Be '2'
        Get-Outcome { 4, @{ Re = 3; Im = 0 }, @{ Left = 12; Right = 1 } | Get-GaussianGcd -Right 6 } Gcd |
            Should -Be '2 3 6'
    }

    It 'explains a missing or bad second operand' {
        Get-Outcome { Get-GaussianGcd 4 } | Should -Be 'MissingValue'
        Get-Outcome { Get-GaussianGcd 4 oops } | Should -Be 'InvalidGaussianInteger'
        (Get-Errors { Get-GaussianGcd 4 oops }).TargetObject | Should -Be 'oops'
        Get-Outcome { 4, 5 | Get-GaussianGcd -Right oops } | Should -Be 'stop:InvalidGaussianInteger'
        "$(Get-Errors { 4 | Get-GaussianQuotient 2 })" | Should -BeLike '*-Divisor 3+2i*'
    }
}
