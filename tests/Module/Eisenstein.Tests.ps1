using namespace GaussianPS

BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The Eisenstein cmdlets' {
    It 'read <Arguments> as <Expected>' -ForEach @(
        @{ Arguments = '90+44w'; Expected = '90+44w' }
        @{ Arguments = '90 44'; Expected = '90+44w' }
        @{ Arguments = '-A 90 -B -44'; Expected = '90-44w' }
        @{ Arguments = "'3+4ω', '3 + 4*omega', '3+4*E(3)', '(1-w)^2'"; Expected = '3+4w 3+4w 3+4w -3w' }
        @{
            Arguments = '0, 2.5, 1.23457E+30, w2, $null'
            Expected = 'PhiUndefinedAtZero NotAnInteger PrecisionLost AmbiguousNumber MissingValue'
        }
        @{ Arguments = "'1,000' -Culture en-US"; Expected = '1000' }
        @{ Arguments = "('7' * 1000001)"; Expected = 'InputTooLarge' }
        @{ Arguments = '-A 3'; Expected = 'stop:MissingValue' }
    ) {
        Get-Outcome ([scriptblock]::Create("Get-EisensteinPhi $Arguments")) | Should -Be $Expected
    }

    It 'emit records with A and B' {
        Get-EisensteinExpansion 7+3w, 0 | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Phi,Length,Weight,Value,A,B,Digits,Expression', '3,4,2,7+3w,7,3,[w 0 0 1],w*(1-w)^3 + 1',
            ',0,0,0,0,0,[],0'
        Test-EisensteinBn 7+3w -N 2 | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'IsMember,Set,N,Phi,Value,A,B', 'False,B,2,3,7+3w,7,3'
        Get-Outcome { 0, 2, 3, 'x' | Test-EisensteinBn -N 1 -Quiet } |
            Should -Be 'True True False InvalidGaussianInteger'
        "$(Get-Errors { Test-EisensteinBn 90+44w 7 })" | Should -BeLike '*Give -N*'
    }

    It 'read the table <_>' -ForEach @(
        'Id,A,B/p,90,44/q,-2,1', 'Value/90 + 44w/-2+w', '90,44/-2,1', 'Title/# b a/44 90/1 -2', '90+44w/w-2'
    ) {
        Get-Outcome { Get-EisensteinPhi -Path (New-TextFile $_.Replace('/', "`n")) } | Should -Be '90+44w -2+w'
    }

    It 'keep columns, and chain without doubling them' {
        'Id,p,q', 'r,90,44' | ConvertFrom-Csv | Get-EisensteinPhi -AColumn p -BColumn q -PassThru |
            Test-EisensteinBn -N 7 -PassThru |
            ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Id,p,q,Phi,Value,A,B,IsMember,Set,N', 'r,90,44,7,90+44w,90,44,True,B,7'
    }

    It 'have values that sort and never round' {
        "$(('10', '9+w', '100', '9' | Get-EisensteinPhi | Sort-Object Value).Value)" | Should -Be '9 9+w 10 100'
        $z = [EisensteinInteger] (Get-EisensteinPhi 1-w)
        "$($z * $z + 3)" | Should -Be '3-3w'
        3 -eq $z * $z.Conjugate() | Should -BeTrue
        $long = '12345678901234567890123456789'
        "$([EisensteinInteger]::new($long, 1))" | Should -Be "$long+w"
        { $z + 0.5 } | Should -Throw '*fraction*'
        { [EisensteinInteger]::new([bigint] 1, 2.5) } | Should -Throw '*fraction*'
    }
}

Describe 'The rings' {
    BeforeDiscovery {
        $trips = @(
            @{ Name = 'nothing'; Trip = { $input } }
            @{ Name = 'CSV'; Trip = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
            @{ Name = 'a file'; Trip = { $input | Export-Csv TestDrive:/trip.csv; Get-Item TestDrive:/trip.csv } }
            @{
                Name = 'CLIXML'
                Trip = { $input | Export-Clixml TestDrive:/trip.xml; Import-Clixml TestDrive:/trip.xml }
            }
            @{ Name = 'JSON'; Trip = { $input | ConvertTo-Json 3>$null | ConvertFrom-Json } }
        )
    }

    BeforeAll {
        function Assert-Refused([scriptblock] $Command, [string] $RightCmdlet) {
            $results = @(& $Command 2>&1)
            $results | Should -BeOfType Management.Automation.ErrorRecord
            "$($results[0])" | Should -BeLike "*Use $RightCmdlet for*"
        }
    }

    It "read their own records, and refuse each other's, after <Name>" -ForEach $trips {
        foreach ($case in ('Gaussian', 'Eisenstein', '1+i'), ('Eisenstein', 'Gaussian', '1-w')) {
            $own, $other, $base = $case
            $records = & "Get-${own}Expansion" $base, 1
            $records.Digits | Should -Be '[1 0]', '[1]'
            Get-Outcome { $records | & $Trip | & "Get-${own}Phi" } | Should -Be "$base 1"
            Get-Outcome { $records | & $Trip | & "ConvertFrom-${own}Expansion" } | Should -Be "$base 1"
            Assert-Refused { $records | & $Trip | & "Get-${other}Phi" } "Get-${own}Phi"
            Assert-Refused { $records | & $Trip | & "ConvertFrom-${other}Expansion" } "ConvertFrom-${own}Expansion"
        }
    }

    It "refuse each other's text, values and columns" {
        $gaussian, $eisenstein = [GaussianInteger] 5, [EisensteinInteger] 5
        $items = '3+4i', 'i', $gaussian, [Numerics.Complex]::One, @{ Re = 1; Im = 2; A = 1; B = 2 }
        Assert-Refused { $items | Get-EisensteinExpansion } Get-GaussianExpansion
        Assert-Refused { '3+4w', $eisenstein, @{ z = $eisenstein } | Test-GaussianBn -N 1 } Test-EisensteinBn
        Assert-Refused { Get-GaussianGcd 4 6 | Get-EisensteinPhi } Get-GaussianPhi
        Assert-Refused { Get-GaussianGcd 4 3w } Get-EisensteinGcd
        Assert-Refused { Get-EisensteinPhi -Path (New-TextFile "# re im`n90 44") } Get-GaussianPhi
        Assert-Refused { ConvertFrom-EisensteinExpansion '[i 0]' } ConvertFrom-GaussianExpansion
        $stored = Get-EisensteinExpansion 1-w | Select-Object Value, Digits | ConvertTo-Csv | ConvertFrom-Csv
        Assert-Refused { $stored | ConvertFrom-GaussianExpansion } ConvertFrom-EisensteinExpansion
        { $gaussian + $eisenstein } | Should -Throw '*Eisenstein, not Gaussian*'
    }

    It 'tell stored expansions with A and B columns apart by what the digits give' {
        $gaussian = 'A,B,Value,Digits', '0,1,i,[i]', '1,1,1+i,[1 0]', '1,0,1,[1]', '-4,0,-4,[1 0 0 0 0]'
        $file = New-TextFile ($gaussian -join "`n")
        Get-Outcome { $gaussian | ConvertFrom-Csv | ConvertFrom-GaussianExpansion } | Should -Be 'i 1+i 1 -4'
        Get-Outcome { ConvertFrom-GaussianExpansion -Path $file } | Should -Be 'i 1+i 1 -4'

        # (1-w)^6 is -27, and (1+i)^6 is -8i.
        $eisenstein = 'A,B,Value,Digits', '1,-1,1-w,[1 0]', '-27,0,-27,[1 0 0 0 0 0 0]' | ConvertFrom-Csv
        $nested = '{ "Value": { "A": 1, "B": -1 }, "A": 1, "B": -1, "Digits": "[1 0]" }' | ConvertFrom-Json
        Assert-Refused { $eisenstein + $nested | ConvertFrom-GaussianExpansion } ConvertFrom-EisensteinExpansion
    }

    It 'refuse a value that follows a row with the same names' {
        $serializer = [Management.Automation.PSSerializer]
        $stored = $serializer::Deserialize($serializer::Serialize([EisensteinInteger] '3+4w'))
        foreach ($passThru in $true, $false) {
            $row = [pscustomobject] @{ A = 1; B = 2 }
            Get-Outcome { $row, [EisensteinInteger] '3+4w', $row, $stored | Get-GaussianPhi -PassThru:$passThru } |
                Should -Be '1+2i InvalidGaussianInteger 1+2i InvalidGaussianInteger'
        }
    }

    It 'leave bare A and B to be read as Gaussian, but not the parts that JSON has nested' {
        $lines = 'A,B', '1,2', '3,4'
        Get-Outcome { $lines | ConvertFrom-Csv | Get-GaussianPhi } | Should -Be '1+2i 3+4i'
        Get-Outcome { Get-GaussianPhi -Path (New-TextFile ($lines -join "`n")) } | Should -Be '1+2i 3+4i'
        Get-Outcome { '{"Value": {"A": 1, "B": 2}}' | ConvertFrom-Json | Get-GaussianPhi } |
            Should -Be 'InvalidGaussianInteger'
    }
}

Describe 'Export-EisensteinPlot' {
    It 'puts a hexagon for each point of B_3 at its place, in the band of its phi' {
        $svg = [xml] (Get-Content -Raw (Export-EisensteinPlot 3 "$TestDrive/b3.svg" -Title '<b> & co'))
        $svg.svg.title | Should -Be '<b> & co'
        $cells = foreach ($band in ($svg.svg.g | Where-Object id -EQ cells).path) {
            foreach ($match in [regex]::Matches($band.d, 'M(-?\d+) (-?\d+)')) {
                $b = ([int] $match.Groups[2].Value + 8) / 12
                $phi = (Test-EisensteinBn (([int] $match.Groups[1].Value / 7 + $b) / 2) $b -N 3).Phi
                $band.title | Should -Be ($null -eq $phi ? 'zero' : "phi = $phi")
                $match.Value
            }
        }
        $cells | Sort-Object -Unique | Should -HaveCount 391
    }

    It 'states its limit, and keeps to the habits of the Gaussian picture' {
        "$(Get-Errors { Export-EisensteinPlot 9 "$TestDrive/a.svg" })" | Should -BeLike '*limit is 8*'
        Get-Outcome { Export-EisensteinPlot 1 "$TestDrive/a.png" } | Should -Be 'stop:InvalidParameter'
        Get-Outcome { 1..2 | ForEach-Object { Export-EisensteinPlot 1 "$TestDrive/twice.svg" } } Name |
            Should -Be 'twice.svg FileExists'
    }
}

Describe 'The limit on Digits' {
    It 'just holds the longest <Ring> expansion' -ForEach @(
        @{ Ring = 'Gaussian'; Largest = '(1+i)^6643857' }
        @{ Ring = 'Eisenstein'; Largest = '(10^1000000 - 1)*(1-w)' }
    ) {
        $record = & "Get-${Ring}Expansion" $Largest
        (& "ConvertFrom-${Ring}Expansion" $record.Digits) -eq $record.Value | Should -BeTrue
        Get-Outcome { & "ConvertFrom-${Ring}Expansion" $record.Digits.Insert(1, '0 ') } | Should -Be 'InputTooLarge'
    }
}
