BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $path = "$TestDrive/scatter.svg"

    # The circles, the ticks of each axis, the names of the axes, and the legend's name for each colour.
    function Read-Plot {
        $svg = [xml] (Get-Content -Raw $path)
        $axes, $legend = foreach ($id in 'axes', 'legend') { $svg.svg.g.Where{ $_.id -eq $id } }
        $texts = $axes.text | ForEach-Object {
            $text = $_.InnerXml -replace '<tspan dy="-6"[^>]*>', '^' -replace '<[^>]*>' -replace '\u2212', '-'
            @{ X = [double] $_.x; Y = [double] $_.y - 6; Anchor = $_.'text-anchor'; Text = $text -replace '\s', ' ' }
        }
        $ticks = $texts | Select-Object -SkipLast 2
        $names = @($legend.text | Select-Object -Skip 1 | ForEach-Object { $_.InnerText -replace '\s', ' ' })
        $plot = @{ Svg = $svg; Legend = [ordered] @{}; Captions = $texts[-2, -1].Text }
        @($legend.rect).ForEach{ $plot.Legend.Add($_.fill, $names[$plot.Legend.Count]) }
        $plot.Real, $plot.Imaginary = $ticks.Where({ $_.Anchor -eq 'middle' }, 'Split')
        $plot.Circles = @($svg.GetElementsByTagName('circle'))
        $plot
    }

    # Reads a tick as a reader would, by the name of its axis.
    function Get-TickValue([string] $Label, [string] $Caption) {
        $shift, $unit = foreach ($pattern in 'part ([-+] [^,]*)', 'units of (.*)') {
            [regex]::Match($Caption, $pattern).Groups[1].Value -replace '\u00D7', '*'
        }
        $number = ConvertTo-GaussianInteger $Label
        $scaled = ($number.Real + $number.Imaginary) * (ConvertTo-GaussianInteger ($unit ? $unit : 1)).Real
        $scaled - (ConvertTo-GaussianInteger ($shift ? $shift.Replace(' ', '') : 0)).Real
    }
}

Describe 'Export-GaussianScatterPlot' {
    BeforeEach { Remove-Item $path -ErrorAction Ignore }

    It 'puts <_> where the ticks say, on one scale with i up' -ForEach @(
        '90+44i, 5, -i, 0, -30+12i', '0', '7-3i', '1, 2', 'i, 1000i', '-987654-345678i', '5000000, -3000000i'
        '1000000090+7i, 1000000100', '-2^63, 2^63-1, 2^32*i', '10^400', '10^400+3i, 10^400-17, 10^400+9-4i'
        '10^400, -10^400*i, 5', '-10^400*(1+i)+10^200, -10^400*(1+i)-3*10^200*i'
    ) {
        $values = $_ -split ', ' | ConvertTo-GaussianInteger
        $null = Use-Culture de-DE { $values | Export-GaussianScatterPlot $path }
        $plot = Read-Plot
        $plot.Circles.title -replace ':.*' | Sort-Object | Should -Be ([string[]] $values | Sort-Object)

        $scales = foreach ($axis in ('Real', 'X', 0, 1), ('Imaginary', 'Y', 1, -1)) {
            $part, $place, $caption, $sign = $axis
            $ticks = $plot[$part]
            $ticks.Count | Should -BeIn (3..9)
            $ticks.Text | ForEach-Object Length | Should -BeLessThan 9
            $at = $ticks.ForEach{ Get-TickValue $_.Text $plot.Captions[$caption] }
            $step, $pixels = ($at[1] - $at[0]), ($ticks[1][$place] - $ticks[0][$place])
            "$step" | Should -Match '^[125]0*$'
            $at.ForEach{ $_ % $step } | Should -Be (@(0) * $at.Count)
            foreach ($circle in $plot.Circles) {
                $value = ConvertTo-GaussianInteger ($circle.title -replace ':.*')
                $steps = [double] (($value.$part - $at[0]) * 100000 / $step) / 100000
                $drawn = [double] $circle."c$($place.ToLower())"
                [Math]::Abs($drawn - $ticks[0][$place] - $steps * $pixels) | Should -BeLessThan 0.05
            }
            "$step $([Math]::Round($sign * $pixels, 1))"
        }
        $scales[0] | Should -Be $scales[1]
        $scales[0] | Should -Not -Match '-'
        $plot.Circles.Where{ [int] $_.cx -notin 135..765 -or [int] $_.cy -notin 33..663 } | Should -BeNullOrEmpty
    }

    It 'gives each distinct value one circle, in the colour of its phi, among <Phis> phis' -ForEach @(
        1, 12, 13, 300 | ForEach-Object { @{ Phis = $_ } }
    ) {
        $values = @(0..($Phis - 1) | ForEach-Object { "(1+i)^$_", "-(1+i)^$_", "(1+i)^$_" }) + 0
        $null = $values | Export-GaussianScatterPlot $path
        $plot = Read-Plot
        $plot.Circles | Should -HaveCount (2 * $Phis + 1)
        $plot.Legend.Count | Should -Be ([Math]::Min($Phis, 12) + 1)
        $faults = $plot.Circles | Where-Object {
            $value, $phi = $_.title -split ': phi = '
            $bounds = [int[]] [regex]::Matches($plot.Legend[$_.fill], '\d+').Value
            if ($value -eq '0') { return $null -ne $phi -or $plot.Legend[$_.fill] -ne 'zero' }
            (Get-GaussianPhi $value).Phi -ne $phi -or $bounds[0] -gt $phi -or $bounds[-1] -lt $phi
        }
        $faults.title | Should -BeNullOrEmpty
    }

    It 'takes <_>' -ForEach @(
        "'Id,x,y', 'p,90,44' | ConvertFrom-Csv | PLOT", 'Get-GaussianExpansion 90+44i | PLOT'
        '@{ p = 90; q = 44 } | PLOT -RealColumn p -ImaginaryColumn q', "@{ p = '90+44i' } | PLOT -ValueColumn p"
        "Get-Item (New-TextFile 'Re;Im`n90;44') | PLOT", "PLOT -InputObject '90+44i', '44i+90'"
    ) {
        (Invoke-Expression $_.Replace('PLOT', 'Export-GaussianScatterPlot $path')).Name | Should -Be scatter.svg
        (Read-Plot).Circles.title | Should -Be '90+44i: phi = 11'
    }

    It 'draws the other rows beside bad ones' {
        Get-Outcome { 5, 'oops', $null, '1,000', 7 | Export-GaussianScatterPlot $path } Name |
            Should -Be 'InvalidGaussianInteger MissingValue AmbiguousNumber scatter.svg'
        (Read-Plot).Circles | Should -HaveCount 2
    }

    It 'advises ConvertTo-GaussianInteger, and not its own -Path, for <_>' -ForEach @(
        "'1,000'", "'points.csv'", "'x;y', '1;2' | ConvertFrom-Csv", "'1,2', '3,4' | ConvertFrom-Csv"
        "'Survey', 'north' | ConvertFrom-Csv", "Get-Item (New-TextFile '1,5`n2,7`n3,9')"
    ) {
        $message = "$((Get-Errors { Invoke-Expression $_ | Export-GaussianScatterPlot $path })[0])"
        $message | Should -BeLike '*ConvertTo-GaussianInteger*'
        $message | Should -Not -BeLike '*-Path*'
    }

    It "does not take a value's text for advice" {
        "$(Get-Errors { 'my-Culture', 5 | Export-GaussianScatterPlot $path })" | Should -Not -BeLike '*ConvertTo*'
    }

    It 'leaves an old file as it was, and gives <Errors>, for <Call>' -ForEach @(
        @{ Call = '@() | PLOT -Force'; Errors = 'MissingValue' }
        @{ Call = 'PLOT -Force'; Errors = 'MissingValue' }
        @{ Call = '"oops" | PLOT -Force'; Errors = 'InvalidGaussianInteger MissingValue' }
        @{ Call = '0..100000 | PLOT -Force'; Errors = 'InputTooLarge' }
        @{ Call = '0..200 | PLOT -Force -Annotate'; Errors = 'InputTooLarge' }
        @{ Call = '@(1, 2) * 250001 | PLOT -Force -Join'; Errors = 'InputTooLarge' }
        @{ Call = '1..101 | % { ([bigint] $_) -shl 1660000 } | PLOT -Force'; Errors = 'InputTooLarge' }
        @{ Call = '& { throw } | PLOT'; Errors = 'stop:FileExists' }
        @{ Call = '5 | PLOT -Force -WhatIf'; Errors = '' }
        @{ Call = '5 | PLOT -Force -ValueColumn p -RealColumn q'; Errors = 'stop:InvalidParameter' }
        @{ Call = '5, "oops" | PLOT -Force -ErrorAction Stop'; Errors = 'stop:InvalidGaussianInteger' }
    ) {
        Set-Content $path old
        Get-Outcome { Invoke-Expression $Call.Replace('PLOT', 'Export-GaussianScatterPlot $path') } | Should -Be $Errors
        Get-Content $path | Should -Be old
    }

    It 'draws 100,000 distinct values, however often they come' {
        $null = @(1..100000) + 1 | Export-GaussianScatterPlot $path -ErrorAction Stop
        [regex]::Matches([IO.File]::ReadAllText($path), '<circle ').Count | Should -Be 100000
    }

    It 'refuses another extension, and a missing folder' {
        Get-Outcome { 5 | Export-GaussianScatterPlot "$TestDrive/plot.png" } | Should -Be 'stop:InvalidParameter'
        Get-Outcome { 5 | Export-GaussianScatterPlot "$TestDrive/none/plot.svg" } | Should -Be 'stop:UnwritableFile'
    }

    It 'writes where its path led at the start' {
        Push-Location $TestDrive
        try { $null = & { Set-Location $data; 5 } | Export-GaussianScatterPlot scatter.svg }
        finally { Pop-Location }
        $path | Should -Exist
    }

    It 'keeps a title as text' {
        $title = '<script>alert("phi")</script> & 2^3_4 ]]>'
        $null = 5 | Export-GaussianScatterPlot $path -Title $title
        $svg = (Read-Plot).Svg
        $svg.svg.title, $svg.svg.text.InnerText | Should -Be $title, $title
        $svg.GetElementsByTagName('script').Count | Should -Be 0
    }

    It 'refuses a stale row, as the other cmdlets do' {
        $row = 'x,y,Phi,Value,Real,Imaginary', '9,44,11,90+44i,90,44' | ConvertFrom-Csv
        "$($row | Export-GaussianScatterPlot $path 2>&1)" | Should -BeLike '*saved as 90+44i*'
    }
}

Describe 'A sequence in a scatter plot' {
    BeforeAll {
        function New-Plot { [xml] ($input | Export-GaussianScatterPlot $path -Force @args | Get-Content -Raw) }

        function Get-Circles($Svg) {
            $circles = @{}
            $Svg.GetElementsByTagName('circle').ForEach{ $circles[$_.title -replace ':.*'] = $_ }
            $circles
        }
    }

    It 'is drawn as in 1.6.0 without the parameters for it' {
        $null = '90+44i', 5, '-i', 0, 5 | Export-GaussianScatterPlot $path -Force -Title Bench
        Get-Content -Raw $path | Should -BeExactly (Get-Content -Raw "$data/stored/1.6.0-scatter.svg")
    }

    It 'has <_> where the rings say, and in their own directions, under -Scale Log' -ForEach @(
        '0', '0, 1, i, -1, -i', '2+i, -7+24i, 100i', '129, -1', '1000, -1000i', '(2+i)^13, (2+i)^5, 1'
        '-10^400, 10^200*(3-4i), 2^64, -2^63*i', '(1+2i)^100000, 1-10^5000*i'
    ) {
        $values = $_ -split ', ' | ConvertTo-GaussianInteger
        $svg = Use-Culture de-DE { $values | New-Plot -Scale log }
        $axes, $circles = $svg.svg.g.Where{ $_.id -eq 'axes' }, (Get-Circles $svg)
        $radii = $axes.path.d -like '*A*' -replace '^[^A]*A(\S+).*', '$1' -as [double[]]
        $labels = $axes.text | Select-Object -SkipLast 1 | ForEach-Object InnerXml
        $rings = $labels -replace '<tspan dy="-6"[^>]*>', '^' -replace '<[^>]*>' | ConvertTo-GaussianInteger
        $rings.Count | Should -BeIn (2..8)
        $rings[0] | Should -Be 1
        $radii[0] | Should -BeGreaterThan 20

        $pixelsPerLog = ($radii[-1] - $radii[0]) / [bigint]::Log($rings[-1].Real)
        $rings.ForEach{ [Math]::Round($radii[0] + $pixelsPerLog * [bigint]::Log($_.Real), 3) } | Should -Be $radii
        foreach ($z in $values) {
            $place = [Numerics.Complex]::new($circles["$z"].cx - 450, 348 - $circles["$z"].cy)
            if ($z -eq 0) { $place.Magnitude | Should -Be 0; continue }
            $log = [bigint]::Log($z.Real * $z.Real + $z.Imaginary * $z.Imaginary) / 2
            $a, $b = ($z.Real, $z.Imaginary).ForEach{ $_.Sign * [Math]::Exp([bigint]::Log([bigint]::Abs($_)) - $log) }
            ($place - [Numerics.Complex]::new($a, $b) * ($radii[0] + $pixelsPerLog * $log)).Magnitude |
                Should -BeLessThan 0.01
            $place.Magnitude | Should -BeLessThan 310
        }
    }

    It 'is joined in its order, with its repeats, on the scale <_>' -ForEach 'Linear', 'Log' {
        $values = '5', '-i', '90+44i', '5', '5', '0'
        $svg = Use-Culture de-DE { $values | New-Plot -Join -Scale $_ }
        $circles = Get-Circles $svg
        $svg.GetElementsByTagName('polyline').points |
            Should -Be "$($values.ForEach{ "$($circles[$_].cx),$($circles[$_].cy)" })"
        $circles.Count | Should -Be 4
    }

    It 'has each of 200 values written beside its circle, inside the frame' {
        $svg = @(1..199 | ForEach-Object { "$($_ % 15)-$($_ % 14)i" }) * 2 + '-3' | New-Plot -Annotate
        $circles, $labels = (Get-Circles $svg), $svg.svg.g.Where{ $_.id -eq 'labels' }.text
        $labels.InnerText | Sort-Object | Should -Be ($circles.Keys | Sort-Object)
        $labels.Count | Should -Be 200
        $labels | Where-Object {
            $circle = $circles[$_.InnerText]
            $isFar = [Math]::Abs($_.x - $circle.cx) -gt 10 -or [Math]::Abs($_.y - $circle.cy) -gt 20
            $isFar -or [int] $_.y -notin 38..668
        } | Should -BeNullOrEmpty
    }

    It 'has a long value shortened in its label' {
        ('7^500+i' | New-Plot -Annotate).svg.g.Where{ $_.id -eq 'labels' }.InnerText | Should -Match '^\d+\.\.\.\d+\+i$'
    }
}
