BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # The text under each left-aligned heading of a table, with its lines joined and its spaces dropped.
    function Get-Columns([string] $Screen) {
        $header, $rule, $rows = $Screen -split "`n"
        $names = [regex]::Matches($header, '\S+')
        $columns = @{}
        $short = 'Phi', 'Weight', 'Power', 'Digit', 'N', 'Phi(r)', 'Phi(b)'
        foreach ($name in $names | Where-Object Value -NotIn $short) {
            $pattern = $name.Value -eq 'Digits' ? '.*' : '\S*'
            $rests = $rows | ForEach-Object { $_.PadRight(200).Substring($name.Index) }
            $pieces = $rests | ForEach-Object { [regex]::Match($_, "^$pattern").Value }
            $columns[$name.Value] = -join $pieces -replace ' '
        }
        $columns
    }
}

Describe 'Views' {
    It 'fit 80 columns for a 300-digit value: <_>' -ForEach @(
        'Get-GaussianPhi $z', 'Get-GaussianPhi $z -Detailed', 'Get-GaussianExpansion $z'
        'Get-GaussianExpansion $z -Steps | Select-Object -First 3'
        'Test-GaussianBn $z -N 2000000000', '(Get-GaussianPhi $z).Value', 'Get-GaussianQuotient $z 1234567+89i'
        'Get-GaussianGcd $z ("7" * 300)', 'Measure-GaussianExpansion $z'
        'Get-GaussianSet 2000 | Select-Object -First 3', 'Measure-GaussianSet 100000'
    ) {
        $z = "-$('1234567890' * 30)-$('9876543217' * 30)i"
        $records = Invoke-Expression $_
        $screen = $records | Format-Screen
        $screen | Should -Match '\d\.\.\.[\d(]'
        $screen | Should -Not -Match '…|-\n\s*[1i]\b.*\]'
        $screen | Should -Be ($records | Format-Screen -Width 400)
    }

    It 'show all of <_> at 80 columns, when the parts fit a long' -ForEach @(
        'Get-GaussianPhi $z', 'Get-GaussianExpansion $z', 'Get-GaussianExpansion $z -Steps | Select-Object -First 1'
        'Test-GaussianBn $z -N 2000000000 -Set Level'
        'Get-GaussianQuotient $z 1234567890123+89i', 'Get-GaussianGcd $z 55555555555555555+44444441i'
        'Get-GaussianSet 122 | Select-Object -First 1', 'Measure-GaussianSet 127'
        'Get-EisensteinPhi $z.Replace("i", "w")', 'Get-EisensteinExpansion $z.Replace("i", "w")'
        'Test-EisensteinBn $z.Replace("i", "w") -N 1'
    ) {
        $z = '-9223372036854775807-9223372036854775801i'
        $record = Invoke-Expression $_
        $columns = Get-Columns ($record | Format-Screen)
        $shown = $record.PSObject.Properties | Where-Object { $columns.Contains($_.Name) }
        $shown | Should -Not -BeNullOrEmpty
        foreach ($property in $shown) { $columns[$property.Name] | Should -Be ("$($property.Value)" -replace ' ') }
    }

    It 'show the working whole when the parts fit a long' {
        Get-GaussianPhi '-9223372036854775807-9223372036854775801i' -Detailed | Format-Screen |
            Should -Not -Match '\.\.\.|…'
    }

    It 'give a long value the whole of a wide window' {
        Get-GaussianPhi ('7' * 140) | Format-Screen -Width 160 | Should -Match ('7' * 140)
        (Get-Columns (Get-GaussianGcd ('7' * 140) 14 | Format-Screen -Width 160)).Left | Should -Be ('7' * 140)
    }

    It 'list every property of <_> in full' -ForEach @(
        'Get-GaussianPhi $z', 'Get-GaussianExpansion $z', 'Test-GaussianBn $z -N 1'
        'Get-GaussianSet 1 | Select-Object -First 1', 'Measure-GaussianSet 3000', 'Measure-GaussianExpansion $z'
        'Get-EisensteinPhi 5-w', 'Get-EisensteinExpansion 5-w', 'Test-EisensteinBn 5-w -N 1'
    ) {
        $z = "$('7' * 500)-i"
        $record = Invoke-Expression $_
        $record | Format-List | Format-Screen -Width 100000 |
            Should -Be ($record | Format-List * | Format-Screen -Width 100000)
    }

    It 'show the same values in Constrained Language Mode' {
        $commands = @(
            'Get-GaussianPhi 90+44i', 'Get-GaussianPhi 90+44i -Detailed', 'Get-GaussianExpansion 90+44i'
            'Get-GaussianExpansion 5 -Steps'
            'Test-GaussianBn 5 -N 3', 'Get-GaussianGcd 11+3i 1+8i', 'Get-GaussianQuotient 2 3+2i', 'Get-GaussianSet 0'
            'Measure-GaussianSet 9'
            'ConvertTo-GaussianInteger 5-i', 'Get-EisensteinExpansion 7+3w', 'Get-GaussianPhi 5 | Format-List'
        )
        $script = ($commands | ForEach-Object { "$_ | Out-String -Width 80 -Stream" }) -join "`n"
        $full = (New-Shell $script).Invoke()
        $state = [initialsessionstate]::CreateDefault2()
        $state.LanguageMode = 'ConstrainedLanguage'
        $state.ImportPSModule($env:GAUSSIANPS_MODULE)
        $constrained = [powershell]::Create($state).AddScript($script).Invoke()
        $shell = New-Shell '$ExecutionContext.SessionState.LanguageMode = "ConstrainedLanguage"'
        $switched = $shell.AddStatement().AddScript($script).Invoke()
        "$full" | Should -BeLike '*90+44i*7+3w*'
        "$constrained", "$switched" | Should -Be "$full", "$full"
    }

    It 'stream' {
        $state = @{ Made = 0 }
        1..1000 | ForEach-Object { $state.Made++; $_ } | Get-GaussianPhi | Out-String -Stream | Select-Object -First 5 |
            Should -HaveCount 5
        $state.Made | Should -BeLessThan 5
    }

    It 'scale the bars to the greatest count' {
        (@(0) + @(1) * 100 + @(2) * 50 | Measure-GaussianPhi | Format-Screen) -split "`n" -replace ' +', ' ' |
            Select-Object -Skip 2 |
            Should -Be ' (zero) 1 #', " 0 100 $('#' * 50)", " 2 50 $('#' * 25)"
    }
}
