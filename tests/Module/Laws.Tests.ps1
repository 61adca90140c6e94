# Two laws on -PassThru, as seeded properties over each way of naming columns that docs/input.md lists.
BeforeDiscovery {
    # In a layout, #a and #b mark the columns of the parts, and #v that of the whole value.
    $usual = @(
        foreach ($real in 'Real', 'Re', 'Re(z)', 'Real part') {
            'Imaginary', 'Im', 'Imag', 'Im(z)', 'Imaginary part' | ForEach-Object { "$real#a,$_#b" }
        }
        'real#a,imag#b', 'IM#b,RE#a', 'Value#v', 'value#v', 'z#v', 'a#a,b#b', 'x#a,y#b', 'real_part#a,imag_part#b'
        'RealPart#a,ImagPart#b', 'x#a,y#b,Phi', 'Value,Re#a,Im#b', 'x,y,Real#a,Imaginary#b'
    )
    function New-Naming([string] $Layout, [hashtable] $Given = @{}, [string] $Ring = 'Gaussian', [switch] $FileOnly) {
        $title = "$Layout $($Given.Keys | Sort-Object)"
        @{ Title = $title; Layout = $Layout; Given = $Given; Ring = $Ring; FileOnly = $FileOnly.IsPresent }
    }

    $gaussian = @(
        $usual | ForEach-Object { New-Naming "Id,$_,Note" }
        foreach ($pair in 'Real,Imaginary', 'Re,Im', 'x,y', 'East,North') {
            $real, $imaginary = $pair.Split(',')
            New-Naming "Id,$real#a,$imaginary#b" @{ RealColumn = $real; ImaginaryColumn = $imaginary }
        }
        'Value', 'z', 'Point' | ForEach-Object { New-Naming "Id,$_#v" @{ ValueColumn = $_ } }
        New-Naming 'East#a,Im#b' @{ RealColumn = 'East' }
        New-Naming 'Re#a,North#b' @{ ImaginaryColumn = 'North' }
        New-Naming 'Id,p#a,q#b' @{ RealColumn = 'H2'; ImaginaryColumn = 'H3' } -FileOnly
        '#a,#b', '#v', 'Number#v' | ForEach-Object { New-Naming $_ -FileOnly }
    )
    $eisenstein = @(
        'A#a,B#b', 'a#a,b#b', 'Value#v', 'z#v' | ForEach-Object { New-Naming "Id,$_" -Ring Eisenstein }
        New-Naming 'p#a,q#b' @{ AColumn = 'p'; BColumn = 'q' } Eisenstein
        New-Naming 'Value#v' @{ ValueColumn = 'Value' } Eisenstein
    )
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Get-Point([string] $A, [string] $B, [string] $Unit = 'i') {
        $text = "$A+$B$Unit" -replace '\+-', '-' -replace '^0\+?' -replace '\+0\D$' -replace '\b1(?=[iw])'
        @{ a = $A; b = $B; v = $text }
    }

    # A point is never 0. Some lie on an axis, some are a bare unit, and some have parts past a machine word.
    function New-Point([Random] $Random, [string] $Unit = 'i') {
        $a, $b = 1..2 | ForEach-Object {
            ('', '-')[$Random.Next(2)] + $Random.Next(2, 99) + ('', '', '', ('7' * 25))[$Random.Next(4)]
        }
        $a, $b = (($a, $b), ($a, $b), ($a, $b), ($a, 0), (0, $b), (0, 1), (0, -1))[$Random.Next(7)]
        Get-Point $a $b $Unit
    }

    function Get-Cells([string] $Layout, [hashtable] $Point) {
        $Layout.Split(',') | ForEach-Object { $_ -match '#(.)' ? $Point[$Matches[1]] : 'own' }
    }

    function Save-Original([string] $Layout, [hashtable[]] $Points) {
        $header = @($Layout -replace '#.') -match '\w'
        New-TextFile (($header + $Points.ForEach{ (Get-Cells $Layout $_) -join ',' }) -join "`n") -Name original.csv
    }

    function Invoke-Route([string] $Route, [string] $Path, [string] $Cmdlet, [hashtable] $Parameters, $Switch) {
        $Parameters += @{ $Switch = $true; ErrorAction = 'Stop'; WarningAction = 'Stop' }
        if ($Route -eq 'File') { & $Cmdlet -Path $Path @Parameters } else { Import-Csv $Path | & $Cmdlet @Parameters }
    }

    function New-Random([string] $Title) { [Random]::new(($Title.ToCharArray() | Measure-Object -Sum).Sum) }
}

Describe 'Output is input' {
    BeforeAll {
        $trips = @(
            { $input }
            { $input | ConvertTo-Csv | ConvertFrom-Csv }
            { $input | Export-Csv "$TestDrive/trip.csv"; Get-Item "$TestDrive/trip.csv" }
            { $input | Export-Clixml "$TestDrive/trip.xml"; Import-Clixml "$TestDrive/trip.xml" }
            if ($PSVersionTable.PSVersion -ge '7.6') { { ConvertTo-Json @($input) | ConvertFrom-Json } }
        )

        # Each is a cmdlet, its own parameters, and the property that shows the value that it read.
        $commands = @(
            ('Get-RingPhi', @{}, 'Value'), ('Get-RingExpansion', @{}, 'Value'), ('Test-RingBn', @{ N = 9 }, 'Value')
            ('Get-RingGcd', @{ Right = 6 }, 'Left'), ('Get-RingQuotient', @{ Divisor = 7 }, 'Dividend')
        )
    }

    It 'for the <Ring> columns <Title>' -ForEach ($gaussian + $eisenstein) {
        $random = New-Random $Title
        $points = 1..3 | ForEach-Object { New-Point $random ($Ring -eq 'Gaussian' ? 'i' : 'w') }
        $original = Save-Original $Layout $points
        $failures = foreach ($route in $FileOnly ? 'File' : ('File', 'Pipe')) {
            foreach ($trip in $trips) {
                # A gcd appends no Value, so its rows are read only by names that the reader knows.
                $writers = $FileOnly -or $Given.Count ? $commands[0..2] : $commands
                $writer, $own, $shown = $writers[$random.Next($writers.Count)]
                $rows = Invoke-Route $route $original $writer.Replace('Ring', $Ring) ($own + $Given) PassThru
                $reader, $own, $shown = $commands[$random.Next($commands.Count)]
                $again = $FileOnly -or ($Given.Count -and $random.Next(2)) ? @{} : $Given
                $values = Get-Outcome { $rows | & $trip | & $reader.Replace('Ring', $Ring) @own @again } $shown
                if ($values -cne "$($points.v)") { "$route $writer | $trip | $reader $($again.Keys): $values" }
            }
        }
        $failures | Should -BeNullOrEmpty
    }

    It 'for the steps of an expansion, which have no parts, under <_>' -ForEach 'x#a,y#b', 'z#v', 'Re#a,Im#b' {
        $point = New-Point ([Random]::new(1))
        $step = Get-GaussianExpansion -Path (Save-Original $_ $point) -Steps -PassThru | Select-Object -Last 1
        Get-Outcome { $step | Get-GaussianPhi } | Should -Be $point.v
    }
}

Describe 'Refreshing is running again' {
    It 'for the columns <Title>' -ForEach $gaussian {
        $random = New-Random $Title
        foreach ($route in $FileOnly ? ('File', 'File') : ('File', 'Pipe')) {
            $parameters = $Given + @{ Detailed = $random.Next(4) -eq 0 }
            $points = 1..4 | ForEach-Object { New-Point $random }
            $first = Invoke-Route $route (Save-Original $Layout $points) Get-GaussianPhi $parameters PassThru
            $lines = $first | ConvertTo-Csv -UseQuotes Never

            # Each row stays, is corrected, or has a sign changed, which leaves its phi as it was. The fifth is new.
            $points += New-Point $random
            foreach ($k in 0..3) {
                $mirrored = Get-Point (-[bigint]::Parse($points[$k].a)) $points[$k].b
                $points[$k] = ($points[$k], (New-Point $random), $mirrored)[$random.Next(3)]
            }
            $lines += ',' * ($lines[0].Split(',').Count - 1)
            $edited = foreach ($k in 0..4) {
                $own = @(Get-Cells $Layout $points[$k])
                ($own + ($lines[$k + 1].Split(',') | Select-Object -Skip $own.Count)) -join ','
            }

            $saved = New-TextFile (@($lines[0]; $edited) -join "`n")
            $again = Invoke-Route $route (Save-Original $Layout $points) Get-GaussianPhi $parameters PassThru
            "$($again.Value)" | Should -Be "$($points.v)"
            Invoke-Route $route $saved Get-GaussianPhi $parameters Refresh | ConvertTo-Csv |
                Should -BeExactly ($again | ConvertTo-Csv)
        }
    }
}
