BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Text' {
    It 'reads "<Text>" in any culture (<Note>)' -ForEach @(
        Import-Csv "$PSScriptRoot/data/input-forms.tsv" -Delimiter "`t" |
            ForEach-Object {
                $expected = $_.Error ? $_.Error : "$($_.Real) $($_.Imaginary)"
                @{ Text = $_.Text; Note = $_.Note -replace '[<>]'; Expected = $expected }
            }
    ) {
        foreach ($culture in 'en-US', 'de-DE', 'sv-SE') {
            $result = Use-Culture $culture { $Text | Get-GaussianPhi 2>&1 }
            $isRecord = $result -is [GaussianPS.PhiRecord]
            $actual = $isRecord ? "$($result.Real) $($result.Imaginary)" : (Get-ErrorId $result)
            $actual -replace "`u{2212}", '-' | Should -Be $Expected
        }
    }

    It 'lets -Culture settle a lone mark, if it is a real culture' {
        Get-Outcome { '1,000', '1.000' | Get-GaussianPhi -Culture en-US } | Should -Be '1000 1'
        Get-Outcome { '1,000', '1.000' | Get-GaussianPhi -Culture de-DE } | Should -Be '1 1000'

        # Without ICU, as under Wine, .NET makes up no culture, and PowerShell refuses the name itself.
        $id = ('german' -as [cultureinfo]) ? 'InvalidParameter' : 'CannotConvertArgumentNoMessage'
        Get-Outcome { '1.000' | Get-GaussianPhi -Culture german } | Should -Be "stop:$id"
    }

    It 'gives an error that quotes the text, names the place and has the item as its target' {
        $record = Get-Errors { '3+4ix' | Get-GaussianPhi }
        "$record" | Should -BeLike "Cannot read '3+4ix' at character 5. *such as 3+4i."
        $record.TargetObject | Should -Be '3+4ix'
        $record.CategoryInfo.Category | Should -Be 'InvalidData'
        "$(Get-Errors { Get-GaussianPhi points.csv })" | Should -BeLike '*Use -Path*'
    }
}

Describe 'Arguments' {
    It 'reads <Arguments> as <Expected>' -ForEach @(
        @{ Arguments = '90+44i'; Expected = '90+44i' }
        @{ Arguments = '90 44'; Expected = '90+44i' }
        @{ Arguments = '-3 -4'; Expected = '-3-4i' }
        @{ Arguments = '-Real 90 -Imaginary 44'; Expected = '90+44i' }
        @{ Arguments = '-Value -3+4i'; Expected = '-3+4i' }
        @{ Arguments = '3,4,oops,-4i'; Expected = '3 4 InvalidGaussianInteger -4i' }
        @{ Arguments = '0x10, 1kb, 5d, 7n, 1.5kb'; Expected = '16 1024 5 7 1536' }
        @{ Arguments = '1.5kb'; Expected = '1536' }
        @{ Arguments = '9999999999999999999999999999999999999'; Expected = '9999999999999999999999999999999999999' }
        @{
            Arguments = '1 -9999999999999999999999999999999999999'
            Expected = '1-9999999999999999999999999999999999999i'
        }
        @{ Arguments = '1, 9999999999999999999999999999999999999'; Expected = '1 PrecisionLost' }
        @{ Arguments = '(9999999999999999999999999999999999999)'; Expected = 'PrecisionLost' }
        @{ Arguments = '2.00000000000000000000001'; Expected = 'NotAnInteger' }
        @{ Arguments = '1.000'; Expected = 'AmbiguousNumber' }
        @{ Arguments = '1.23457E+11'; Expected = 'PrecisionLost' }
        @{ Arguments = "'1.2346e+05', '1.0000e5', '12345e1'"; Expected = 'PrecisionLost PrecisionLost PrecisionLost' }
        @{ Arguments = "'1e+05', '1.5e6', '1.234e5', '1.2345e4'"; Expected = '100000 1500000 123400 12345' }
        @{ Arguments = "1 ''"; Expected = 'MissingValue' }
        @{ Arguments = '-Real $null -Imaginary 1'; Expected = 'MissingValue' }
        @{ Arguments = '1 $null'; Expected = 'MissingValue' }
        @{ Arguments = '3 4i'; Expected = 'NotAnInteger' }
        @{ Arguments = '1,2 3'; Expected = 'InvalidGaussianInteger' }
        @{ Arguments = '$null'; Expected = 'MissingValue' }
        @{ Arguments = '@()'; Expected = '' }
        @{ Arguments = '-Real 3'; Expected = 'stop:MissingValue' }
        @{ Arguments = '-Imaginary 3'; Expected = 'stop:MissingValue' }
        @{ Arguments = ''; Expected = 'stop:MissingValue' }
    ) {
        Get-Outcome ([scriptblock]::Create("Get-GaussianPhi $Arguments")) | Should -Be $Expected
    }
}

Describe 'Objects' {
    It 'reads <Item> as <Expected>' -ForEach @(
        @{ Item = '[sbyte] -5, [byte] 5, [short] 5, [ushort] 5, [uint] 5'; Expected = '-5 5 5 5 5' }
        @{ Item = '[long]::MinValue, [ulong]::MaxValue'; Expected = '-9223372036854775808 18446744073709551615' }
        @{ Item = '[Int128]::MaxValue, [IntPtr] 7'; Expected = '170141183460469231731687303715884105727 7' }
        @{ Item = '[bigint]::Pow(10, 30) + 1'; Expected = '1000000000000000000000000000001' }
        @{ Item = '[decimal]::MaxValue, 2.5d'; Expected = '79228162514264337593543950335 NotAnInteger' }
        @{
            Item = '[double] 9007199254740991, [double] -9007199254740992, 1e15'
            Expected = '9007199254740991 PrecisionLost 1000000000000000'
        }
        @{ Item = '[float] 16777215, [float] 16777216'; Expected = '16777215 PrecisionLost' }
        @{
            Item = '2.5, [double]::NaN, [double]::PositiveInfinity'
            Expected = 'NotAnInteger InvalidGaussianInteger InvalidGaussianInteger'
        }
        @{ Item = '[Numerics.Complex]::new(3, -4), [Numerics.Complex]::new(3, 0.5)'; Expected = '3-4i NotAnInteger' }
        @{ Item = '[GaussianPS.GaussianInteger]::Parse("3+4i")'; Expected = '3+4i' }
        @{
            Item = '$true, [DayOfWeek]::Friday, (Get-Date), (3, 4)'
            Expected = (@('InvalidGaussianInteger') * 4) -join ' '
        }
        @{ Item = '$null, [DBNull]::Value, 5'; Expected = 'MissingValue MissingValue 5' }
    ) {
        Get-Outcome ([scriptblock]::Create("@($Item) | Get-GaussianPhi")) | Should -Be $Expected
    }

    It 'reads its own records after <Name>, under a culture with its own minus sign' -ForEach @(
        @{ Name = 'nothing'; Trip = { $input } }
        @{ Name = 'CSV'; Trip = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{
            Name = 'CLIXML'
            Trip = { $input | Export-Clixml TestDrive:/trip.xml -Depth 1; Import-Clixml TestDrive:/trip.xml }
        }
        @{
            Name = 'deep CLIXML, piped as one list'
            Trip = { $input | Export-Clixml TestDrive:/trip.xml -Depth 5; , @(Import-Clixml TestDrive:/trip.xml) }
        }


        # PowerShell 7.4 warns that it does not go deep enough for the properties of a BigInteger.
        @{ Name = 'JSON'; Trip = { $input | ConvertTo-Json 3>$null | ConvertFrom-Json } }
        @{ Name = 'JSON to tables'; Trip = { $input | ConvertTo-Json 3>$null | ConvertFrom-Json -AsHashtable } }
    ) {
        $values = '90+44i', '-i', '-99999999999999999999999999999999999999+123456789012345678901i'
        Use-Culture sv-SE {
            Get-Outcome { Get-GaussianPhi $values | & $Trip | Get-GaussianPhi } | Should -Be "$values"
            Get-Outcome { Get-GaussianPhi $values | Select-Object Value | & $Trip | Get-GaussianPhi } |
                Should -Be "$values"
            Get-Outcome { (Get-GaussianPhi $values).Value | & $Trip | Write-Output | Get-GaussianPhi } |
                Should -Be "$values"
            Get-Outcome { Get-GaussianGcd $values 3 | & $Trip | Get-GaussianGcd } Left | Should -Be "$values"
        }
    }

    It 'reads its own records after a job, where a job can start' {
        Skip-UnlessJobCanStart
        $records = Start-Job {
            Import-Module $env:GAUSSIANPS_MODULE
            Get-GaussianExpansion '-99999999999999999999999999999999999999+i'
        } |
            Receive-Job -Wait -AutoRemoveJob
        Get-Outcome { $records | Get-GaussianPhi } | Should -Be '-99999999999999999999999999999999999999+i'
        Get-Outcome { $records.Real | Get-GaussianPhi } | Should -Be '-99999999999999999999999999999999999999'
        $records | Format-Screen | Should -BeLike "*-99999999999999999999 *`n*+i *"
    }

    It 'refuses a BigInteger whose digits an older ConvertTo-Json dropped' {
        $bag = '{ "IsPowerOfTwo": false, "IsZero": false, "IsOne": false, "IsEven": true, "Sign": 1 }'
        $row = "{ `"Real`": $bag, `"Imaginary`": $bag }" | ConvertFrom-Json
        "$(Get-Errors { $row | Get-GaussianPhi })" | Should -BeLike '*ConvertTo-Json left out its digits*'
    }
}

Describe 'The limit on arithmetic' {
    It 'holds within a heap of 1 GB' -Skip:($env:GAUSSIANPS_FRAMEWORK -ne 'net8.0') {
        $script = New-TextFile -Name heap.ps1 @'
Import-Module $env:GAUSSIANPS_MODULE
"$(ConvertTo-GaussianInteger ('2^2' + '+1' * 9000000))"
(ConvertTo-GaussianInteger ('2^2' + '+(9^99+1)' * 2000000) 2>&1).CategoryInfo.Category
'@
        Use-Environment @{ DOTNET_GCHeapHardLimit = '0x40000000' } { Invoke-PowerShell -File $script } |
            Should -Be '9000004', 'LimitsExceeded'
    }
}

Describe 'The limit on digits' {
    It 'takes 1,000,000 digits and refuses one more, as text or as a number' {
        $record = Get-GaussianPhi ('9' * 1000000)
        $record.Phi | Should -Be 6643854
        $record | Format-Screen | Should -BeLike '*999...(1000000 digits)...999*'
        Get-Outcome { $record.Real, ($record.Real + 1), "1$('0' * 1000000)i" | Get-GaussianPhi } Phi |
            Should -Be '6643854 InputTooLarge InputTooLarge'
    }
}
