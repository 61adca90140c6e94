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
        $emitted | Where-Object { $_ -notin $before.ForEach{ $_.PSTypeNames[0] } } | Should -Be GaussianPS.TableUpdateRecord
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
