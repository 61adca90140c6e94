BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Import-Stored([string] $Name) {
        $path = "$data/stored/$Name"
        switch -Wildcard ($Name) {
            *.csv { Import-Csv $path }
            *.json { Get-Content -Raw $path | ConvertFrom-Json }
            *.clixml { Import-Clixml $path }
        }
    }

    $values = '90+44i -i 0 -123456789012345678901234567890123+7i'
}

Describe 'What release 1.0.0 stored' {
    It 'opens from <_>' -ForEach 'csv', 'json', 'clixml' {
        $records = Import-Stored "1.0.0-expansions.$_"
        Get-Outcome { $records | Get-GaussianExpansion } | Should -Be $values
        Get-Outcome { $records | ConvertFrom-GaussianExpansion } | Should -Be $values
        ($records | Get-GaussianExpansion).Digits | Should -Be $records.Digits
    }
}

Describe 'What release 1.1.0 stored' {
    BeforeAll { $values = '90+44w -w 1-w -123456789012345678901234567890123+7w' }

    It 'opens from <_>' -ForEach 'csv', 'json', 'clixml' {
        $phis, $expansions, $memberships = foreach ($kind in 'phi', 'expansions', 'membership') {
            , (Import-Stored "1.1.0-eisenstein-$kind.$_")
        }
        Get-Outcome { $phis | Get-EisensteinPhi } | Should -Be $values
        ($phis | Get-EisensteinPhi).Phi | Should -Be $phis.Phi
        Get-Outcome { $expansions | ConvertFrom-EisensteinExpansion } | Should -Be $values
        Get-Outcome { $expansions | Get-EisensteinPhi -ValueColumn Expression } | Should -Be $values
        ($expansions | Get-EisensteinExpansion).Digits | Should -Be $expansions.Digits
        "$($memberships | Test-EisensteinBn -Quiet)" | Should -Be "$($memberships.IsMember)"
    }
}

Describe 'What release 1.2.0 stored' {
    It 'has the rows of -PassThru open from <_>, and gain no column' -ForEach 'csv', 'json', 'clixml' {
        $rows = Import-Stored "1.2.0-pass-thru.$_"
        $again = $rows | Get-GaussianExpansion -PassThru
        "$($again.Value)" | Should -Be $values
        $again[0].PSObject.Properties.Name | Should -Be 'Id', 'Real', 'Imaginary', 'IsMember', 'Set', 'N', 'Phi',
        'Value', 'Length', 'Weight', 'Digits', 'Expression'
        "$($rows | Test-GaussianBn -Quiet)" | Should -Be "$($rows.IsMember)"
    }

    It 'has gcds and quotients open from <_>' -ForEach 'csv', 'json', 'clixml' {
        Get-Outcome { Import-Stored "1.2.0-gcds.$_" | Get-GaussianGcd } Left | Should -Be $values
        Get-Outcome { Import-Stored "1.2.0-gcds.$_" | Get-GaussianGcd } Gcd | Should -Be '2 1 6 1+i'
        Get-Outcome { Import-Stored "1.2.0-quotients.$_" | Get-GaussianQuotient } Dividend | Should -Be $values
    }

    It 'has its CSV files open with -Path' {
        Get-Outcome { Get-GaussianExpansion -Path "$data/stored/1.2.0-pass-thru.csv" } | Should -Be $values
        Get-Outcome { Get-GaussianGcd -Path "$data/stored/1.2.0-gcds.csv" } Left | Should -Be $values
    }
}

Describe 'What release 1.3.0 stored' {
    It 'has the rows of -PassThru under <Naming> open from <Format>, and gain no column' -ForEach @(
        foreach ($naming in 're-im', 'real-imag', 'x-y', 'z', 'value', 'real-part') {
            'csv', 'json', 'clixml' | ForEach-Object { @{ Naming = $naming; Format = $_ } }
        }
    ) {
        $rows = Import-Stored "1.3.0-pass-thru-$Naming.$Format"
        $expected = '90+44i -123456789012345678901234567890123+7i'
        Get-Outcome { $rows | Get-GaussianExpansion } | Should -Be $expected
        Get-Outcome { Get-GaussianPhi -Path "$data/stored/1.3.0-pass-thru-$Naming.csv" } | Should -Be $expected
        $again = $rows | Get-GaussianPhi -Refresh -WarningAction Stop
        "$($again.Value) $($again.Phi)" | Should -Be "$expected $($rows.Phi)"
        $again[0].PSObject.Properties.Name | Should -Be $rows[0].PSObject.Properties.Name
    }

    It 'has Eisenstein gcds and quotients open from <_>' -ForEach 'csv', 'json', 'clixml' {
        $expected = '90+44w -123456789012345678901234567890123+7w'
        Get-Outcome { Import-Stored "1.3.0-eisenstein-gcds.$_" | Get-EisensteinGcd } Left | Should -Be $expected
        Get-Outcome { Import-Stored "1.3.0-eisenstein-quotients.$_" | Get-EisensteinQuotient } Dividend |
            Should -Be $expected
    }
}

Describe 'What release 1.5.0 stored' {
    It 'has the row for 0 open from <_>' -ForEach 'zero.csv', 'zero.json', 'zero.clixml', 'zero-table.csv' {
        $rows = Import-Stored "1.5.0-$_"
        $again = $rows | Get-GaussianPhi -Refresh -KeepZero *>&1
        $again.ForEach{ "$($_.Value):$($_.Phi)" } | Should -Be '0:', '5:3'
        $again[0].PSObject.Properties.Name | Should -Be $rows[0].PSObject.Properties.Name
    }
}

Describe 'What release 1.6.0 stored' {
    It 'has its counts open from <_>' -ForEach 'csv', 'json', 'clixml' {
        $counts = Import-Stored "1.6.0-counts.$_"
        $again = $counts | Measure-GaussianExpansion -ErrorAction Stop
        "$($again.Value) $($again.ExpansionCount)" | Should -BeExactly "$values $($counts.ExpansionCount)"
    }

    It "has the job's output open, with nothing to change" {
        $run = Update-GaussianTable "$data/stored/1.6.0-job-output.csv" "$TestDrive/out.csv" -KeepZero
        $run.Written, $run.Rejected, $run.Changed | Should -Be 6, 0, 0
    }
}
