BeforeDiscovery {
    $cases = foreach ($set in 'B', 'S', 'D', 'Level') {
        foreach ($colorBy in 'Phi', 'Snowflake', 'Doily') { @{ Set = $set; ColorBy = $colorBy } }
    }
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # Each point of the set with the legend's name for its band.
    function Get-ExpectedCells($N, $Set, $ColorBy) {
        (Get-GaussianSet $N $Set | ForEach-Object {
            $band = $ColorBy -eq 'Phi' ? "phi = $($_.Phi)" : $_.$ColorBy
            "$($_.Real) $($_.Imaginary) $($null -eq $_.Phi ? 'zero' : $band)"
        } | Sort-Object) -join ', '
    }

    function Get-PngLegend($Path) {
        # A chunk is its length, its name and its text.
        $bytes = [IO.File]::ReadAllBytes($Path)
        $at = [Text.Encoding]::Latin1.GetString($bytes).IndexOf('tEXtDescription', [StringComparison]::Ordinal)
        $length = 256 * $bytes[$at - 2] + $bytes[$at - 1]
        $null = [Text.Encoding]::Latin1.GetString($bytes, $at + 4, $length) -match 'to (\d+): (.+)'
        $legend = @{ Radius = [int] $Matches[1] }
        $Matches[2] -split ', ' | ForEach-Object { $color, $label = $_ -split ' ', 2; $legend.Add($color, $label) }
        $legend
    }

    function Get-PngColor($Image, $X, $Y) {
        $pixel = $Image.GetPixel($X, $Y)
        '#{0:x2}{1:x2}{2:x2}' -f $pixel.R, $pixel.G, $pixel.B
    }
}

Describe 'The cells of <Set> by <ColorBy>' -ForEach $cases {
    It 'are the set in an SVG' {
        foreach ($n in 0, 1, 4, 5) {
            $file = Export-GaussianPlot $n $Set -ColorBy $ColorBy -Path "$TestDrive/cells.svg" -Force
            $svg = [xml] (Get-Content -Raw $file)
            $paths = @($svg.svg.g.Where{ $_.id -eq 'cells' }.path)
            $cells = foreach ($path in $paths) {
                $path.d | Should -Match '^(M-?\d+ -?\d+h1v1h-1z)+$'
                [regex]::Matches($path.d, 'M(\S+ -?\d+)') | ForEach-Object { "$($_.Groups[1]) $($path.title)" }
            }
            ($cells | Sort-Object) -join ', ' | Should -Be (Get-ExpectedCells $n $Set $ColorBy)
            $svg.svg.g.Where{ $_.id -eq 'legend' }.rect.fill | Should -Be ($paths.fill | Select-Object -Unique)
        }
    }

    It 'are the set in a PNG' {
        $file = Export-GaussianPlot 5 $Set -ColorBy $ColorBy -Path "$TestDrive/cells.png" -Force
        $image, $legend = [BigGustave.Png]::Open($file.FullName), (Get-PngLegend $file)
        $scale = $image.Width / 29
        $cells = foreach ($a in -14..14) {
            foreach ($b in -14..14) {
                $color = Get-PngColor $image (($a + 14) * $scale) ((15 - $b) * $scale - 1)
                if ($color -ne '#ffffff') { "$a $b $($legend[$color])" }
            }
        }
        ($cells | Sort-Object) -join ', ' | Should -Be (Get-ExpectedCells 5 $Set $ColorBy)
    }

    It 'are the set in the terminal' {
        $lines = Show-GaussianSet 4 $Set -ColorBy $ColorBy | Write-Output
        $legend = @{}
        $lines[25..99] | ForEach-Object { $symbol, $label = $_.Trim() -split '  '; $legend[$symbol] = $label }
        $cells = foreach ($a in -10..10) {
            foreach ($b in -10..10) {
                $symbol = "$($lines[12 - $b].PadRight(80)[26 + 2 * $a])"
                if ($symbol -ne ' ') { "$a $b $($legend[$symbol])" }
            }
        }
        ($cells | Sort-Object) -join ', ' | Should -Be (Get-ExpectedCells 4 $Set $ColorBy)
    }
}

Describe 'Export-GaussianPlot' {
    BeforeEach { $folder = (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())").FullName }

    It 'gives a large set a pixel a cell, and every level its own colour' {
        $file = Export-GaussianPlot 17 -Path "$folder/large.png"
        $image, $legend = [BigGustave.Png]::Open($file.FullName), (Get-PngLegend $file)
        "$($image.Width) $($image.Height) $($legend.Radius) $($legend.Count)" | Should -Be '2045 2045 1022 20'
        $random = [Random]::new(3)
        foreach ($trial in 1..300) {
            $a, $b = $random.Next(1, 1023), $random.Next(-1022, 1023)
            $phi = (Get-GaussianPhi $a $b).Phi
            $legend[(Get-PngColor $image (1022 + $a) (1022 - $b))] | Should -Be ($phi -le 17 ? "phi = $phi" : $null)
        }
    }

    It 'puts each cell of an SVG over its tick, in any culture' {
        $svg = [xml] (Use-Culture sv-SE { Export-GaussianPlot 3 -Path "$folder/axes.svg" } | Get-Content -Raw)
        $null = $svg.svg.g.Where{ $_.id -eq 'cells' }.transform -match '^matrix\((\S+) 0 0 (\S+) (\S+) (\S+)\)$'
        $labels = $svg.svg.g.Where{ $_.id -eq 'axes' }.text
        [Math]::Abs(-3.5 * $Matches[1] + $Matches[3] - $labels.Where{ $_.InnerText -ceq "`u{2212}4" }.x) |
            Should -BeLessThan 0.01
        [Math]::Abs(4.5 * $Matches[2] + $Matches[4] - $labels.Where{ $_.InnerText -ceq '4i' }.y) | Should -BeLessThan 7
    }

    It 'keeps a title as text' {
        $title = '</text><script>a & b_2 "𝑖" ]]>'
        $svg = [xml] (Export-GaussianPlot 1 -Path "$folder/title.svg" -Title "$title`a" | Get-Content -Raw)
        $svg.svg.text.InnerText | Should -BeExactly "$title`u{FFFD}"
        $svg.GetElementsByTagName('script').Count | Should -Be 0
        "$(Export-GaussianPlot 1 -Path "$folder/title.png" -Title $title 3>&1)" | Should -BeLike '*metadata only*'
        [IO.File]::ReadAllText("$folder/title.png").Contains($title) | Should -BeTrue
    }

    It "follows PowerShell's habits for files" {
        Push-Location $folder
        try {
            $null = (New-Shell "Export-GaussianPlot 1 -Path '$folder/a.svg' -WhatIf").Invoke()
            Get-ChildItem -Force | Should -BeNullOrEmpty
            Export-GaussianPlot 1 -Path 'b[1].SVG' | Should -BeOfType IO.FileInfo
            Set-Content a.svg old
            Get-Outcome { Export-GaussianPlot 1 -Path a.svg } | Should -Be 'FileExists'
            Get-Content a.svg | Should -Be 'old'
            (Export-GaussianPlot 1 -Path a.svg -Force).Length | Should -BeGreaterThan 1000
            (Get-ChildItem -Force).Name | Should -Be 'a.svg', 'b[1].SVG'
        }
        finally { Pop-Location }
    }

    It 'replaces a read-only file with -Force, and leaves it read-only' {
        $file = New-Item "$folder/a.svg" -Value old
        $file.IsReadOnly = $true
        $written = Export-GaussianPlot 1 -Path $file -Force
        $written.Length -gt 1000 -and $written.IsReadOnly | Should -BeTrue
        $written.IsReadOnly = $false
    }

    It 'keeps the mode <_>' -Skip:$IsWindows -ForEach 600, 664, 440 {
        $file = New-Item "$folder/a.svg" -Value old
        $mode = [IO.UnixFileMode] [Convert]::ToInt32("$_", 8)
        $file.UnixFileMode = $mode
        (Export-EisensteinPlot 1 -Path $file -Force).UnixFileMode | Should -Be $mode
    }

    It 'writes through links, also a relative one in a linked folder' -Skip:$IsWindows {
        $null = New-Item "$folder/real/a.svg" -Value old -Force
        $null = New-Item "$folder/real/deep" -ItemType Directory
        $null = [IO.File]::CreateSymbolicLink("$folder/real/deep/link.svg", '../a.svg')
        $null = [IO.Directory]::CreateSymbolicLink("$folder/short", 'real/deep')
        $null = Export-GaussianPlot 1 -Path "$folder/short/link.svg" -Force
        (Get-Item "$folder/real/deep/link.svg").LinkTarget | Should -Be '../a.svg'
        Get-Content -Raw "$folder/real/a.svg" | Should -BeLike '*<svg*'

        $null = [IO.File]::CreateSymbolicLink("$folder/loop.svg", 'loop.svg')
        Get-Outcome { Export-GaussianPlot 1 -Path "$folder/loop.svg" -Force } | Should -Be 'UnwritableFile'
        "$folder/loop.svg", "$folder/short", "$folder/real/deep/link.svg" | ForEach-Object { [IO.File]::Delete($_) }
    }

    It 'follows a link that leaves a linked folder, as the system does' -Skip:$IsWindows {
        $null = 'real/t.svg', 't.svg' | ForEach-Object { New-Item "$folder/$_" -Value old -Force }
        $null = New-Item "$folder/real/deep" -ItemType Directory
        $null = [IO.Directory]::CreateSymbolicLink("$folder/short", 'real/deep')
        $null = [IO.File]::CreateSymbolicLink("$folder/link.svg", 'short/../t.svg')
        $null = Export-GaussianPlot 1 -Path "$folder/link.svg" -Force
        Get-Content -Raw "$folder/real/t.svg" | Should -BeLike '*<svg*'
        Get-Content "$folder/t.svg" | Should -Be 'old'
        "$folder/short", "$folder/link.svg" | ForEach-Object { [IO.File]::Delete($_) }
    }

    It 'keeps the owner and the group, where root can give a file away' -Skip:($IsWindows -or (id -u) -ne 0) {
        $file = New-Item "$folder/a.svg" -Value old
        chown 1234:5678 $file
        $status = (Export-GaussianPlot 1 -Path $file -Force).UnixStat
        "$($status.UserId):$($status.GroupId)" | Should -Be '1234:5678'
        $status.Size | Should -BeGreaterThan 1000
    }

    It 'takes n up to its limit, and gives each refusal its category' {
        Set-Content "$folder/a.svg" old
        (Get-Errors { Export-GaussianPlot 13 "$folder/a.svg" }).CategoryInfo.Category | Should -Be ResourceExists
        (Get-Errors { Export-EisensteinPlot 8 "$folder/no/a.svg" }).CategoryInfo.Category | Should -Be WriteError
        (Get-Errors { Export-GaussianPlot 14 "$folder/a.svg" }).CategoryInfo.Category | Should -Be LimitsExceeded
    }

    It 'refuses what it cannot draw or write' {
        "$(Get-Errors { Export-GaussianPlot 14 -Path "$folder/a.svg" })" | Should -BeLike '*limit is 13*.png*'
        "$(Get-Errors { Export-GaussianPlot 2000000000 -Path "$folder/a.png" })" | Should -BeLike '*limit is 23*'
        Get-Outcome { Export-GaussianPlot 1 -Path "$folder/a.gif" } | Should -Be 'stop:InvalidParameter'
        Get-Outcome { Export-GaussianPlot 1 -Path "$folder/nowhere/a.svg" } | Should -Be 'UnwritableFile'
        Get-Outcome { Export-GaussianPlot 1 -Path "$folder/$('x' * 300).svg" } | Should -Be 'UnwritableFile'
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }

    It 'takes <Arguments> for <Drawn>' -ForEach @(
        @{ Arguments = '3 $path'; Drawn = 'B_3' }
        @{ Arguments = '3 ([IO.FileInfo] $path)'; Drawn = 'B_3' }
        @{ Arguments = '-N 3 (Join-Path $folder a.svg)'; Drawn = 'B_3' }
        @{ Arguments = '3 S $path'; Drawn = 'S_3' }
        @{ Arguments = '3 ([GaussianPS.GaussianSet]::S) ([IO.FileInfo] $path)'; Drawn = 'S_3' }
        @{ Arguments = '3 $path -Set D'; Drawn = 'D_3' }
        @{ Arguments = '3 D -Path $path'; Drawn = 'D_3' }
    ) {
        $path = "$folder/a.svg"
        $set, $n = $Drawn -split '_'
        $expected = Get-Content -Raw (Export-GaussianPlot -N $n -Set $set -Path "$folder/named.svg")
        Get-Content -Raw (Invoke-Expression "Export-GaussianPlot $Arguments") | Should -BeExactly $expected
    }

    It 'refuses an unknown set, and a file as the set' {
        { Export-GaussianPlot 3 X "$folder/a.svg" } | Should -Throw '*B,S,D,Level*'
        { Export-GaussianPlot 3 -Set b.svg -Path "$folder/a.svg" } | Should -Throw '*B,S,D,Level*'
    }

    It 'keeps the old file, and leaves no other, when it is stopped in mid-write' {
        Set-Content "$folder/a.png" old

        # With this preference, the first progress report stops the pipeline.
        $shell = New-Shell "`$ProgressPreference = 'Stop'; Export-GaussianPlot 19 -Path '$folder/a.png' -Force"
        { $shell.Invoke() } | Should -Throw '*ProgressPreference*'
        Get-ChildItem $folder -Force | Get-Content | Should -Be 'old'
    }
}

Describe 'Show-GaussianSet' {
    It 'points to Export-GaussianPlot when a set does not fit' {
        foreach ($n in 6, 2000000000) {
            $shell = New-Shell "Show-GaussianSet $n"
            $shell.Invoke() | Should -BeNullOrEmpty
            "$($shell.Streams.Error)" | Should -BeLike '*limit is*Export-GaussianPlot*'
        }
    }

    # util-linux's script gives the child process a terminal.
    $hasScript = $IsLinux -and (Get-Command script -ErrorAction Ignore)
    It 'has colour on a terminal, unless NO_COLOR is set or the lines are piped' -Skip:(-not $hasScript) {
        $job = New-TextFile -Name show.ps1 @'
Import-Module $env:GAUSSIANPS_MODULE
Show-GaussianSet 0
Show-GaussianSet 0 | Write-Output
$env:NO_COLOR = 1
Show-GaussianSet 0
'@
        $commandLine = (Get-PowerShellCommandLine).ForEach{ "'$_'" }
        $screen = '' | script --quiet --command "unset NO_COLOR; TERM=xterm $commandLine -File '$job'" /dev/null
        $screen -match 'phi = 0' | ForEach-Object { $_ -match '\e\[48;2;' } | Should -Be $true, $false, $false
    }

    It 'fits 80 columns up to n = 5, and has no colour when redirected' {
        $lines = Invoke-PowerShell -Command 'Import-Module $env:GAUSSIANPS_MODULE; Show-GaussianSet 5'
        $lines[0] | Should -Be 'B_5: 669 points'
        $lines -notmatch '^[ -~]{0,79}$' | Should -BeNullOrEmpty
    }
}

Describe 'A picture that a viewer holds open with full sharing' {
    It 'is replaced by <_> -Force' -ForEach 'Export-GaussianPlot', 'Export-EisensteinPlot' {
        $path = New-TextFile old -Name held.svg
        $viewer = [IO.File]::Open($path, 'Open', 'Read', 'ReadWrite, Delete')
        try { $null = & $_ 1 -Path $path -Force -ErrorAction Stop } finally { $viewer.Dispose() }
        Get-Content -Raw $path | Should -Match '</svg>'
    }
}

Describe 'The figure of a set' {
    It 'names both axes in <_>' -ForEach 'Export-GaussianPlot', 'Export-EisensteinPlot' {
        $svg = [xml] (& $_ -N 2 -Path "$TestDrive/$_.svg" | Get-Content -Raw)
        $svg.GetElementsByTagName('text').InnerText -like '* part' | Should -Be 'real part', 'imaginary part'
    }
}
