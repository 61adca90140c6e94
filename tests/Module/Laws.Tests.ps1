# The laws on -PassThru and -Refresh, as seeded properties over each naming of columns that docs/input.md lists.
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
        $text = "$A+$B$Unit" -replace '\+-', '-' -replace '\+0\D$' -replace '^0\+?' -replace '\b1(?=[iw])'
        @{ a = $A; b = $B; v = $text ? $text : '0' }
    }

    # Some points are 0, some lie on an axis, some are a bare unit, and some have parts past a machine word.
    function New-Point([Random] $Random, [string] $Unit = 'i') {
        $a, $b = 1..2 | ForEach-Object {
            ('', '-')[$Random.Next(2)] + $Random.Next(2, 99) + ('', '', '', ('7' * 25))[$Random.Next(4)]
        }
        $a, $b = (($a, $b), ($a, $b), ($a, $b), ($a, 0), (0, $b), (1, 0), (0, -1), (0, 0))[$Random.Next(8)]
        Get-Point $a $b $Unit
    }

    function Get-Cells([string] $Layout, [hashtable] $Point) {
        $Layout.Split(',') | ForEach-Object { $_ -match '#(.)' ? $Point[$Matches[1]] : 'own' }
    }

    function Set-OwnCells([string] $Layout, [string] $Line, [hashtable] $Point) {
        $own = @(Get-Cells $Layout $Point)
        ($own + ($Line.Split(',') | Select-Object -Skip $own.Count)) -join ','
    }

    function Save-Original([string] $Layout, [hashtable[]] $Points) {
        $header = @($Layout -replace '#.') -match '\w'
        New-TextFile (($header + $Points.ForEach{ (Get-Cells $Layout $_) -join ',' }) -join "`n") -Name original.csv
    }

    function Invoke-Route([string] $Route, [string] $Path, [string] $Cmdlet, [hashtable] $Parameters, $Switch) {
        $Parameters += @{ $Switch = $true; ErrorAction = 'Stop' }
        $Parameters += @{ WarningAction = 'SilentlyContinue'; WarningVariable = 'warnings' }
        if ($Cmdlet -like '*Phi') { $Parameters.KeepZero = $true }
        if ($Route -eq 'File') { & $Cmdlet -Path $Path @Parameters } else { Import-Csv $Path | & $Cmdlet @Parameters }

        $warnings | Should -BeNullOrEmpty
    }

    # -Refresh follows a correction in a lone column of unknown name only once that column is named.
    function Add-LoneName([hashtable] $Parameters) {
        $Parameters + ($Layout -match '^(Number)?#v$' ? @{ ValueColumn = $Matches[1] ?? 'H1' } : @{})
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
            ('Get-RingPhi', @{ KeepZero = $true }, 'Value'), ('Get-RingExpansion', @{}, 'Value'),
            ('Test-RingBn', @{ N = 9 }, 'Value'),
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
            $edited = foreach ($k in 0..4) { Set-OwnCells $Layout $lines[$k + 1] $points[$k] }

            $saved = New-TextFile (@($lines[0]; $edited) -join "`n")
            $again = Invoke-Route $route (Save-Original $Layout $points) Get-GaussianPhi $parameters PassThru
            "$($again.Value)" | Should -Be "$($points.v)"
            Invoke-Route $route $saved Get-GaussianPhi (Add-LoneName $parameters) Refresh | ConvertTo-Csv |
                Should -BeExactly ($again | ConvertTo-Csv)
        }
    }
}

Describe 'A corrected row never gives its old value' {
    It 'for the <Ring> columns <Title>' -ForEach ($gaussian + $eisenstein) {
        $random, $unit = (New-Random $Title), ($Ring -eq 'Gaussian' ? 'i' : 'w')
        $writers = 'Get-RingPhi -KeepZero', 'Get-RingExpansion', 'Test-RingBn -N 100' -replace 'Ring', $Ring
        if ($Ring -eq 'Gaussian') { $writers += 'Measure-GaussianExpansion' }

        $failures = foreach ($writer in $writers) {
            # The last row shows the unit, which a lone column of unknown name needs.
            $points = @(1..3 | ForEach-Object { New-Point $random $unit }) + (Get-Point 90 44 $unit)

            # Corrected from 5,0 to 5,3, a first row under other names is the very row that East alone would give.
            if ($Layout -match 'East|p#a' -and $points[0].b -eq '0') { $points[0] = Get-Point 5 1 $unit }
            $original = Save-Original $Layout $points
            $saved = Invoke-Expression "$writer -Path `$original @Given -PassThru" | ConvertTo-Csv -UseQuotes AsNeeded
            foreach ($k in -1, 0, 1, 2) {
                $lines, $now = $saved.Clone(), $points.Clone()
                if ($k -ge 0) {
                    $now[$k] = New-Point $random $unit
                    $lines[$k + 1] = Set-OwnCells $Layout $lines[$k + 1] $now[$k]
                }

                $path = New-TextFile ($lines -join "`n")
                $source = $FileOnly -or $random.Next(2) ? '{0} -Path $path' : 'Import-Csv $path | {0}'
                $readers = @("Get-${Ring}Expansion", "Get-${Ring}Expansion @Given")
                $refresh = 'Get-GaussianPhi -Refresh -KeepZero'
                if ($Ring -eq 'Gaussian') { $readers += $refresh, "$refresh @Given" }
                foreach ($reader in $readers) {
                    $read = -split (Get-Outcome { Invoke-Expression ($source -f $reader) })
                    $wrong = (0..3).Where{ $read[$_] -cne $now[$_].v -and ($_ -ne $k -or $read[$_] -notlike 'Ambig*') }
                    if ($wrong) { "`n$($source -f $reader) gave $read for $($lines -join '/')" }
                }
            }
        }
        $failures | Should -BeNullOrEmpty
    }

    It 'for a table that was saved with -Culture <Culture>' -ForEach @(
        foreach ($names in 'x;y', 'East;North') {
            @{ Names = $names; Culture = 'de-DE'; Mark = '.' }, @{ Names = $names; Culture = 'en-US'; Mark = ',' }
        }
    ) {
        $real, $imaginary = $Names.Split(';')
        $original = New-TextFile "$Names`n1${Mark}000;5`n7;-2${Mark}500"
        $given = @{ RealColumn = $real; ImaginaryColumn = $imaginary; Culture = $Culture }
        $saved = Get-GaussianPhi -Path $original @given -PassThru | ConvertTo-Csv
        Get-Outcome { $saved | ConvertFrom-Csv | Get-GaussianPhi -Refresh } | Should -Be '1000+5i 7-2500i'
        Get-Outcome { Get-GaussianPhi -Path (New-TextFile ($saved -replace "2[$Mark]500", "2${Mark}600" -join "`n")) } |
            Should -Be '1000+5i AmbiguousRow'
    }
}

Describe 'An untouched table gives its saved values, or advice that keeps them' {
    It 'for any choice among the columns <_>' -ForEach @(
        'x,y', 'x,y,p', 'a,b,p', 'Re,Im,p', 'Real,Imaginary,p', 'Real,Im,p', 'Re(z),Im(z)', 'real_part,imag_part'
        'z,p,q', 'Value,p,q', 'x,y,z', 'Re,Im,Value', 'p,q'
    ) {
        $names, $random = $_.Split(','), (New-Random $_)
        $choices = foreach ($name in $names) {
            @{ ValueColumn = $name }
            foreach ($other in $names -ne $name) { @{ RealColumn = $name; ImaginaryColumn = $other } }
        }
        $failures = foreach ($given in $choices) {
            $rows = foreach ($row in 1..4) {
                $names.ForEach{ (0, 0, 5, $random.Next(-99, 99))[$random.Next(4)] } -join ','
            }
            $saved = Get-GaussianPhi -Path (New-TextFile ((@($_) + $rows) -join "`n")) @given -KeepZero 3>$null
            $path = New-TextFile (($saved | ConvertTo-Csv) -join "`n")
            foreach ($call in 'Get-GaussianExpansion -Path $path', 'Import-Csv $path | Get-GaussianExpansion') {
                $items = Invoke-Expression "$call 2>&1 3>&1"

                # Columns that are alone, exchanged or equal by chance look just like a correction.
                if ("$items" -match 'the saved value, give (.*?)\.|If not, (.*?) keeps') {
                    $items = Invoke-Expression "$call $($Matches[1])$($Matches[2]) 2>&1 3>&1"
                }
                $isRight = $items.Count -eq 4 -and "$($items.Value)" -ceq "$($saved.Value)"
                if (-not $isRight) { "`n$(Get-Content -Raw $path)`n$call gave $items" }
            }
        }
        $failures | Should -BeNullOrEmpty
    }
}

Describe 'An untouched table is read with no message' {
    It 'if it was saved from any two other columns among <_>' -ForEach 'East,North,Age', 'x,y,p,q', 'z,p,q', 'Re,Im,p' {
        $names, $random = $_.Split(','), (New-Random $_)
        $pairs = foreach ($name in $names) { foreach ($other in $names -ne $name) { "$name,$other" } }
        $failures = foreach ($pair in $pairs -notmatch '^(y,x|Im,Re)$') {
            $rows = 1..4 | ForEach-Object { $names.ForEach{ $random.Next(-9999, 9999) } -join ',' }
            $real, $imaginary = $pair.Split(',')
            $saved = $rows | ConvertFrom-Csv -Header $names |
                Get-GaussianPhi -RealColumn $real -ImaginaryColumn $imaginary -PassThru
            $path = New-TextFile (($saved | ConvertTo-Csv) -join "`n")
            $read = Get-Outcome { Get-GaussianPhi -Path $path; Import-Csv $path | Get-GaussianPhi -Refresh }
            if ($read -cne "$($saved.Value) $($saved.Value)") { "$pair gave $read" }
        }
        $failures | Should -BeNullOrEmpty
    }
}

Describe 'An edited table is refreshed or refused' {
    BeforeAll {
        # Each edit takes the appended cells of one row, by name, and the point that the row is corrected to.
        $edits = [ordered] @{
            Excel      = { param($Cells) $Cells.Value = '#NAME?' }
            Parts      = { param($Cells, $Point) $Cells.Real, $Cells.Imaginary = $Point.a, $Point.b }
            Value      = { param($Cells, $Point) $Cells.Value = $Point.v }
            Phi        = { param($Cells) $Cells.Phi = 1 + $Cells.Phi }
            Blank      = { param($Cells) $Cells[$random.GetItems([string[]] $Cells.Keys, 1)[0]] = '' }
            Text       = { param($Cells) $Cells[$random.GetItems([string[]] $Cells.Keys, 1)[0]] = 'check' }
            Number     = { param($Cells) $Cells[$random.GetItems([string[]] $Cells.Keys, 1)[0]] = '19' }
            LacksValue = { }
        }

        # Gives the table that comes out, the number of messages, and each row that is wrong.
        function Invoke-Night([string] $Route, [string[]] $Lines, [hashtable[]] $Points) {
            $path = New-TextFile ($Lines -join "`n")
            $named = Add-LoneName $Given
            $items = $Route -eq 'File' ?
                (Get-GaussianPhi -Path $path @named -Refresh -KeepZero 2>&1 3>&1) :
                (Import-Csv $path | Get-GaussianPhi @named -Refresh -KeepZero 2>&1 3>&1)
            $rows = @($items)
            $errors = $rows.Where{ $_ -is [Management.Automation.ErrorRecord] }
            $faults = foreach ($k in (0..($Points.Count - 1)).Where{ $rows[$_] -notin $errors }) {
                $row, $point = $rows[$k], $Points[$k]
                $right = "$($point.v) $($point.a) $($point.b) $((Get-GaussianExpansion $point.v).Phi)"
                $isRight = "$($row.Value) $($row.Real) $($row.Imaginary) $($row.Phi)" -eq $right
                if (-not $isRight) { "row $($k + 1) is stale" }

                # Text that someone typed must come out again, under some name.
                $texts = $Lines[$k + 1].Split(',') -match '^(own|check)$'
                $kept = $row.PSObject.Properties.Value -match '^(own|check)$'
                if ("$texts" -ne "$kept") { "row $($k + 1) lost text" }
            }
            $table = if (-not $errors) { $rows | ConvertTo-Csv -UseQuotes Never }
            @{ Lines = $table; Messages = $errors.Count; Faults = @($faults) }
        }
    }

    It 'for the columns <Title>' -ForEach $gaussian {
        $random = New-Random $Title
        $failures = foreach ($kind in $edits.Keys) {
            $route = $FileOnly -or $random.Next(2) ? 'File' : 'Pipe'
            $points = (New-Point $random), (Get-Point 90 44), (New-Point $random)
            $saved = Invoke-Route File (Save-Original $Layout $points) Get-GaussianPhi $Given PassThru
            $header, $edited, $others = $saved | ConvertTo-Csv -UseQuotes Never
            $names, $cells, $own = $header.Split(','), $edited.Split(','), $Layout.Split(',').Count
            $appended = [ordered] @{}
            $own..($names.Count - 1) | ForEach-Object { $appended[$names[$_]] = $cells[$_] }

            # The user's own cells are corrected too, or else they are left as they were.
            $target = New-Point $random
            $isCorrected = $kind -eq 'LacksValue' -or $random.Next(2)
            if ($isCorrected) { $points[0] = $target }
            & $edits[$kind] $appended $target
            $results = $names | Select-Object -Skip $own
            $edited = @(Get-Cells $Layout $points[0]) + $appended[$results] -join ','


            # A first row shows that it is ours by all four results, or by the unit in its Value. Otherwise it is the
            # very row that a user's own angle and price would give.
            $hasAllResults = $results.Count -eq 4 -and $kind -ne 'LacksValue'
            $valueCell = $edited.Split(',')[[array]::LastIndexOf($names, 'Value')]
            $showsUnit = $kind -ne 'LacksValue' -and $valueCell -like '*i'
            $orders = $hasAllResults -or $showsUnit ? ((0, 1, 2), (1, 2, 0)) : ((1, 0, 2), (1, 2, 0))
            $messages = foreach ($order in $orders) {
                $lines = @($header) + (@($edited) + $others)[$order]
                $value = [array]::LastIndexOf($names, 'Value')
                if ($kind -eq 'LacksValue' -and $value -ge $own) {
                    $lines = $lines -replace "^((?:[^,]*,){$($value - 1)}[^,]*),[^,]*", '$1'
                }

                $first = Invoke-Night $route $lines $points[$order]
                $faults = $first.Faults

                # A Phi that has neither a Value nor a part after it is the user's, and becomes InputPhi.
                $isLonePhi = $kind -eq 'LacksValue' -and "$results" -eq 'Phi Value'
                $hasGained = $first.Lines -and $first.Lines[0].Split(',').Count -gt $names.Count
                if ($hasGained -and -not $first.Messages -and -not $isLonePhi) { $faults += 'it gained columns' }

                if ($first.Lines) {
                    $later = $points[$order]
                    $later[$random.Next(3)] = New-Point $random
                    $again = @($first.Lines[0])
                    $again += foreach ($k in 0..2) { Set-OwnCells $Layout $first.Lines[$k + 1] $later[$k] }
                    $faults += (Invoke-Night $route $again $later).Faults.ForEach{ "$_ on the next night" }
                }
                $faults.ForEach{ "$kind, $route, $($lines -join '/'): $_" }
                [bool] $first.Messages
            }

            $messages.Where{ $_ -is [string] }
            $inFirst, $inLater = $messages.Where{ $_ -is [bool] }
            if ($inFirst -ne $inLater) { "$kind, $route, $header/${edited}: the first row differs from a later one" }
        }
        $failures | Should -BeNullOrEmpty
    }
}

Describe 'Where there is no earlier result, refreshing is passing through' {
    BeforeAll {
        . "$PSScriptRoot/Crossing/Calls.ps1"

        function Get-Difference([hashtable] $Source, [hashtable] $Parameters) {
            $passed, $refreshed = foreach ($switch in 'PassThru', 'Refresh') {
                Format-Call @{ Cmdlet = 'Get-GaussianPhi'; Parameters = $Parameters + @{ $switch = $true } } $Source
            }
            if ($refreshed -cne $passed) { "`n$($Source.Line): $refreshed" }
        }
    }

    # An earlier result has a Phi, as our records do. So the law holds even beside a Value that is not read.
    It 'for each sample file, argument and piped item' {
        $sources = & "$PSScriptRoot/Crossing/Inputs.ps1" $TestDrive |
            Where-Object Text -NotMatch 'Phi|-Gaussian|-Eisenstein'
        $sources.Count | Should -BeGreaterThan 300
        Push-Location $TestDrive
        try { $differences = $sources.ForEach{ Get-Difference $_ @{}; Get-Difference $_ @{ Detailed = $true } } }
        finally { Pop-Location }
        $differences | Should -BeNullOrEmpty
    }

    It 'for the columns <Title>' -ForEach $gaussian.Where{ $_.Layout -notmatch 'Phi' } {
        $random = New-Random $Title
        $original = Save-Original $Layout (1..4 | ForEach-Object { New-Point $random })
        foreach ($route in $FileOnly ? 'File' : ('File', 'Pipe')) {
            Invoke-Route $route $original Get-GaussianPhi $Given Refresh | ConvertTo-Csv |
                Should -BeExactly (Invoke-Route $route $original Get-GaussianPhi $Given PassThru | ConvertTo-Csv)
        }
    }
}
