BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Measure-GaussianExpansion' {
    It 'counts the records of Get-GaussianExpansion -All on the whole of B_4' {
        $points = Get-GaussianSet 4
        $listed = $points | ForEach-Object { @($_ | Get-GaussianExpansion -All).Count }
        ($points | Measure-GaussianExpansion).ExpansionCount | Should -Be $listed
    }

    It 'takes a value as <_>' -ForEach @(
        'Measure-GaussianExpansion 90 44', 'Measure-GaussianExpansion -Real 90 -Imaginary 44'
        '"90+44i" | Measure-GaussianExpansion', 'Measure-GaussianExpansion 90+44i | Measure-GaussianExpansion'
        '@{ p = 90; q = 44 } | Measure-GaussianExpansion -RealColumn p -ImaginaryColumn q'
        'Measure-GaussianExpansion -Path (New-TextFile "Id;Point`np;90+44i") -ValueColumn Point -PassThru'
    ) {
        $record = Invoke-Expression $_
        "$($record.Phi) $($record.Value) $($record.Real) $($record.Imaginary)" | Should -Be '11 90+44i 90 44'
        $record.ExpansionCount | Should -BeOfType ([bigint])
        $record.ExpansionCount | Should -Be 416
    }

    It 'gives 0 one expansion and no phi, in records that compare by value' {
        $records = 0, 5, 0 | Measure-GaussianExpansion
        $records.ExpansionCount | Should -Be 1, 2, 1
        $records[0].Phi | Should -Be $null
        ($records | Group-Object).ForEach('Count') | Should -Be 2, 1
    }

    It 'counts up to 10,000 digits in either part, and goes on after a longer one' {
        # A power of 2 has few expansions, and so is quick to count.
        $longest, $tooLong = '2^33219', '10^10000'
        $values = $longest, "-$tooLong", "$tooLong*i", "$longest*i", 5
        Get-Outcome { $values | Measure-GaussianExpansion } Phi | Should -Be '66438 InputTooLarge InputTooLarge 66438 3'
    }
}
