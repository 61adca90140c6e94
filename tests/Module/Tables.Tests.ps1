BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'A redirected view' {
    BeforeAll {
        $random = [Random]::new(3)
        function New-Part {
            $digits = -join $random.GetItems([char[]] '123456789', $random.Next(1, $random.Next(2) ? 30 : 90))
            ($random.Next(2) ? '-' : '+') + $digits
        }

        $texts = foreach ($k in 1..250) { (New-Part) + ($k % 4 ? "$(New-Part)i" : '') }
        $values = [string[]] (ConvertTo-GaussianInteger $texts)
        $path = "$TestDrive/view.txt"
    }

    It 'of <Command> reads back whole at <Width> columns' -ForEach @(
        foreach ($width in 80, 120) {
            'Get-GaussianPhi $values', 'Test-GaussianBn $values -N 3', 'Get-GaussianExpansion $values',
            'Measure-GaussianExpansion $values' |
                ForEach-Object { @{ Command = $_; Width = $width } }
        }
    ) {
        Invoke-Expression $Command | Out-File $path -Width $Width
        Get-Outcome { Get-GaussianPhi -Path $path -WarningAction Stop } | Should -Be "$values"
    }

    It 'of <_> has a header that the reader knows as ours' -ForEach @(
        'Get-GaussianExpansion $long -Steps | Select-Object -First 1', 'Get-GaussianQuotient $long 1'
        'Get-GaussianSet 480 | Select-Object -First 1'
    ) {
        $long = '1' * 100
        $record = Invoke-Expression $_
        $column = @('Remaining', 'Dividend', 'Value').Where{ $record.$_ }[0]
        $record | Out-File $path -Width 80
        Get-Outcome { Get-GaussianPhi -Path $path -ValueColumn $column -WarningAction Stop } |
            Should -Be "$($record.$column)"
    }

    It 'of a gcd is still ours in a window that drops some columns' {
        $values[0..9] | Get-GaussianGcd -Right 1 | Out-File $path -Width 40
        Get-Outcome { Get-GaussianPhi -Path $path -ValueColumn Left } | Should -Be "$($values[0..9])"
    }

    It 'of a gcd reads back both operands' {
        $values | Get-GaussianGcd -Right $values[5] | Out-File $path -Width 80
        $read = Get-GaussianGcd -Path $path -ErrorAction Ignore -WarningAction Stop
        $read.Count | Should -BeGreaterThan 10
        $read | Where-Object { "$($_.Left)" -notin $values -or "$($_.Right)" -ne $values[5] } | Should -BeNullOrEmpty
    }

    It 'of expansions reads back their digits' {
        $short = $values.Where{ $_.Length -lt 18 }
        Get-GaussianExpansion $short | Out-File $path -Width 80
        Get-Outcome { ConvertFrom-GaussianExpansion -Path $path } | Should -Be "$short"
    }
}

Describe 'A list' {
    It 'serves every cmdlet that takes values' {
        $path = New-TextFile "[90 + 44*I,`n oops, 5]"
        Get-Outcome { Get-GaussianGcd -Path $path -Right 5 } Left | Should -Be '90+44i InvalidGaussianInteger 5'
        Get-Outcome { Get-GaussianPhi -Path $path -PassThru } Phi | Should -Be '11 InvalidGaussianInteger 3'
        Get-Outcome { Get-EisensteinPhi -Path (New-TextFile '[ 1+E(3), 5 ]' -Name gap.txt) } | Should -Be '1+w 5'
        $refusal = Get-Errors { Measure-GaussianPhi -Path $path }
        "$($refusal.Exception.Data.Line) $($refusal.TargetObject)" | Should -Be '2 oops'
    }

    It 'of digits is still one expansion' {
        Get-Outcome { ConvertFrom-GaussianExpansion -Path (New-TextFile '[1, 0, -1]') } | Should -Be '-1+2i'
    }
}
