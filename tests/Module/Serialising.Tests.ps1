BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # Makes an object of each type that the module emits. The culture has a minus sign of its own.
    $makeAll = {
        Import-Module $env:GAUSSIANPS_MODULE
        [cultureinfo]::CurrentCulture = 'sv-SE'
        $z, $w = '-123456789012345678901234567890+7i', '-123456789012345678901234567890+7w'
        Get-GaussianPhi $z; Get-GaussianPhi $z -Detailed; Get-GaussianPhi 0 -KeepZero
        Get-GaussianExpansion $z; Get-GaussianExpansion 5 -Steps; Measure-GaussianExpansion $z; Test-GaussianBn $z -N 3
        Get-GaussianSet 0; Measure-GaussianSet 200; Measure-GaussianPhi $z
        Get-GaussianGcd $z 18; Get-GaussianQuotient $z 7
        Get-EisensteinPhi $w; Get-EisensteinExpansion $w; Test-EisensteinBn $w -N 3
        Get-EisensteinGcd $w 18; Get-EisensteinQuotient $w 7
        [pscustomobject] @{ Id = '007'; z = $z } | Get-GaussianPhi -PassThru | Measure-GaussianExpansion -PassThru
        [pscustomobject] @{ Real = '007'; A = '1'; B = '2' } | Get-EisensteinPhi -PassThru -AColumn A -BColumn B
        Get-GaussianPhi $z | Select-Object Real, Value, @{ Name = 'Imaginary'; Expression = { "$($_.Imaginary)" } }
        Get-GaussianGcd 12 18 | Add-Member Note '5' -PassThru
        [GaussianPS.GaussianInteger] $z | Add-Member Note '5' -PassThru
        [GaussianPS.EisensteinInteger] $w
    }

    filter Get-TypedCells {
        $cells = $_.PSObject.Properties | Where-Object Name -NotMatch '^(PS|RunspaceId)' | Sort-Object Name
        $cells.ForEach{ "$($_.Name)=[$(($_.Value)?.GetType().Name)]$($_.Value)" } -join ' '
    }

    $before = Use-Culture en-US $makeAll
}

Describe 'After <_>' -ForEach 'a job', 'CLIXML', 'shallow CLIXML' {
    BeforeAll {
        $trip = $_
        function Send-Through([scriptblock] $Make) {
            if ($trip -eq 'a job') { Skip-UnlessJobCanStart; return Start-Job $Make | Receive-Job -Wait -AutoRemoveJob }
            Use-Culture en-US { & $Make | Export-Clixml "$TestDrive/trip.xml" -Depth ($trip -eq 'CLIXML' ? 2 : 1) }
            Import-Clixml "$TestDrive/trip.xml"
        }
    }

    It 'each cell of each kind of object has its type and its value' {
        $after = Send-Through $makeAll
        $after | Get-TypedCells | Should -BeExactly ($before | Get-TypedCells)
        $after[-1] | Should -BeOfType GaussianPS.EisensteinInteger
    }

    It 'results compute and sort as numbers' {
        $gcd, $rows = Send-Through {
            Import-Module $env:GAUSSIANPS_MODULE
            Get-GaussianGcd 12 18
            90, -3, 100 | ForEach-Object { @{ x = $_; y = 1 } } | Get-GaussianPhi -PassThru
        }
        "$($gcd.Gcd * 2)" | Should -Be 12
        ($rows | Sort-Object Real).x | Should -Be -3, 90, 100
    }
}

Describe 'Serialising' {
    It 'is tested on each record that holds a number of ours' {
        $emitted = (Get-Command -Module GaussianPS).OutputType.Name -like '*Record' | Sort-Object -Unique
        $emitted | Where-Object { $_ -notin $before.ForEach{ $_.PSTypeNames[0] } } |
            Should -Be GaussianPS.TableUpdateRecord
    }

    It 'retypes a record that stands twice in a file, or under a type name of the script' {
        $record = Get-GaussianGcd 12 18 | Add-Member -TypeName Mine -PassThru
        @{ First = $record; Second = $record } | Export-Clixml "$TestDrive/twice.xml" -Depth 1
        (Import-Clixml "$TestDrive/twice.xml").Values.ForEach{ "$($_.Gcd * 2)" } | Should -Be 12, 12
    }

    It 'leaves a BigInteger that is not ours alone' {
        [pscustomobject] @{ Real = [bigint] 5 } | Export-Clixml "$TestDrive/other.xml"
        (Import-Clixml "$TestDrive/other.xml").Real | Should -Not -BeOfType bigint
    }

    It 'lets a script give one row a type name, and not the others' {
        $rows = @{ z = 1 }, @{ z = 2 } | Get-GaussianPhi -PassThru
        $rows[0].PSTypeNames.Insert(0, 'Mine')
        $rows.ForEach{ $_.PSTypeNames[0] } | Should -Be 'Mine', 'GaussianPS.PassThruRow'
    }
}

Describe 'JSON' {
    BeforeAll {
        $long = '-123456789012345678901234567890+7i'

        # What ConvertTo-Json in 7.4 and 5.1 writes for a BigInteger.
        function Remove-Digits([string] $Json) {
            $Json -replace '(?<="(?:Real|Imaginary|A|B)":)-?\d+', {
                ConvertTo-Json -Compress ([bigint] $_.Value | Select-Object IsPowerOfTwo, IsZero, IsOne, IsEven, Sign)
            }
        }
    }

    It 'is read by its Text where the parts have no digits, in <_>' -ForEach @(
        'Get-GaussianPhi $long, 5', '(Get-GaussianPhi $long, 5).Value', 'Get-GaussianPhi $long, 5 | select Value'
        '$long, 5 | % { [pscustomobject] @{ z = "$_" } } | Get-GaussianPhi -PassThru'
    ) {
        $json = Remove-Digits (Invoke-Expression $_ | ConvertTo-Json -Compress -Depth 5)
        Get-Outcome { $json | ConvertFrom-Json | Get-GaussianExpansion } | Should -Be "$long 5"
        Get-Outcome { $json | ConvertFrom-Json -AsHashtable | Get-GaussianPhi -Refresh } | Should -Be "$long 5"
    }

    It 'is read by the Text of an Eisenstein integer too, and in its own ring alone' {
        $rows = Remove-Digits (Get-EisensteinPhi 90+44w, 5 | ConvertTo-Json -Compress) | ConvertFrom-Json
        Get-Outcome { $rows | Get-EisensteinPhi } | Should -Be '90+44w 5'
        Get-Outcome { $rows.Value | Get-EisensteinPhi } | Should -Be '90+44w 5'
        $rows + $rows.Value | Get-GaussianPhi 2>$null | Should -BeNullOrEmpty
    }

    It 'gives <Outcome> for <Value>' -ForEach @(
        @{ Value = '"Real":1.2e30,"Imaginary":1,"Text":"12*10^29+i"'; Outcome = '1200000000000000000000000000000+i' }
        @{ Value = '"Real":9007199254740996,"Imaginary":0,"Text":"9007199254740995"'; Outcome = '9007199254740995' }
        @{ Value = '"Real":9,"Imaginary":44,"Text":"90+44i"'; Outcome = 'AmbiguousColumns' }
        @{ Value = '"Real":9,"Imaginary":44,"Text":"north"'; Outcome = '9+44i' }
    ) {
        Get-Outcome { "{`"Value`":{$Value}}" | ConvertFrom-Json | Get-GaussianPhi } | Should -Be $Outcome
    }

    It 'says what to do with a gcd that went on to Export-Csv' {
        $path = "$TestDrive/gcd.csv"
        Get-GaussianGcd 11+3i 1+8i | ConvertTo-Json | ConvertFrom-Json | Export-Csv $path
        foreach ($read in { Import-Csv $path | Get-GaussianGcd }, { Get-GaussianGcd -Path $path }) {
            "$(Get-Errors $read)" | Should -BeLike '*Pipe the rows of ConvertFrom-Json straight to this cmdlet*'
        }
    }
}
