BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The sample files' {
    It 'reads <_>' -ForEach @(
        (Get-ChildItem "$PSScriptRoot/data/files" -Exclude bad-rows.csv, unknown-columns.csv, *1252*, *no-bom*).Name
    ) {
        $path = "$data/files/$_"
        Get-Outcome { Get-GaussianPhi -Path $path } | Should -Be '90+44i 5 -2+i'
        (Get-GaussianPhi -Path $path).Phi | Should -Be 11, 3, 1
    }

    It 'names the file and line of each bad row, and goes on' {
        Get-Outcome { Get-GaussianPhi -Path "$data/files/bad-rows.csv" } |
            Should -Be '90+44i InvalidGaussianInteger 5 MissingValue MalformedRow PhiUndefinedAtZero -2+i'
        $errors = Get-Errors { Get-GaussianPhi -Path "$data/files/bad-rows.csv" }
        $errors | ForEach-Object { "$_" -replace '.*bad-rows.csv, line (\d+).*', '$1' } | Should -Be 3, 5, 6, 7
        $errors[0].TargetObject.Id | Should -Be 'q1'
        $errors[2].TargetObject | Should -Be 'q3,1,000,5'
    }

    It 'lists unknown columns once, and reads them when they are named' {
        $path = "$data/files/unknown-columns.csv"
        Get-Outcome { Get-GaussianPhi -Path $path } | Should -Be 'ColumnNotFound'
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike "*'Id', 'East', 'North'*-RealColumn*"
        Get-Outcome { Get-GaussianPhi -Path $path -RealColumn East -ImaginaryColumn North } | Should -Be '90+44i 5 -2+i'
    }

    It 'gives <Outcome> for <Name>, and reads it with -Encoding <Encoding>' -ForEach @(
        @{ Name = 'semicolons-1252.csv'; Outcome = '90+44i 5 InvalidGaussianInteger'; Encoding = 'windows-1252' }
        @{ Name = 'utf16-no-bom.txt'; Outcome = 'UnreadableFile'; Encoding = 'unicode' }
    ) {
        $path = "$data/files/$Name"
        Get-Outcome { Get-GaussianPhi -Path $path } | Should -Be $Outcome
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike "*-Encoding $Encoding*"
        Get-Outcome { Get-GaussianPhi -Path $path -Encoding $Encoding } | Should -Be '90+44i 5 -2+i'
    }

    It 'keeps Windows-1252 names' {
        (Get-GaussianPhi -Path "$data/files/semicolons-1252.csv" -Encoding windows-1252 -PassThru).Name |
            Should -BeExactly 'Café', 'Über', 'Ñu'
    }
}

Describe 'The hard tables' {
    It 'gives the listed result for <File>' -ForEach @(
        Import-Csv "$PSScriptRoot/data/tables/expected.tsv" -Delimiter "`t" |
            ForEach-Object { @{ File = $_.File; Must = $_.Must; Listed = $_.Values } }
    ) {
        $path = "$data/tables/$File"
        $records = Get-GaussianPhi -Path $path -ErrorVariable errors -WarningVariable warnings 2>$null 3>$null
        $found = @($records | ForEach-Object { "$($_.Value)" })
        $warnings | Should -BeNullOrEmpty
        if ($Must -eq 'read' -or -not $errors) { "$found $errors".Trim() | Should -Be $Listed }
        else { $found | Where-Object { $_ -notin -split $Listed } | Should -BeNullOrEmpty }
    }

    It 'lists the skipped lines under -Verbose' {
        $path = New-TextFile "Name,z`np,1`nr,3`n# one`n# two`n`nq,2"
        $lines = (Get-GaussianPhi -Path $path -Verbose 4>&1).Message -replace '.*table.csv, '
        'line 1: skipped as the header.', 'lines 4 to 5: skipped as a comment.', 'line 6: skipped as blank.' |
            Should -BeIn $lines
    }

    It 'takes the names of the columns from -Header' {
        $path = New-TextFile "p,44,90,11`nq,0,5,2"
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike '*-Header*'
        Get-Outcome { Test-GaussianBn -Path $path -Header Id, Im, Re, N -Quiet } | Should -Be 'True False'
        Get-Outcome { Get-GaussianPhi -Path $path -Header Id, Im, Re, N -PassThru } Id | Should -Be 'p q'
    }

    It 'says how to pipe in <Kind>' -ForEach @(
        @{
            Kind = 'JSON Lines'
            Bytes = [Text.Encoding]::UTF8.GetBytes("{`"re`": 1, `"im`": 2}`n{`"re`": 3, `"im`": 4}`n")
            Hint = '*JSON Lines*ConvertFrom-Json'
        }
        @{ Kind = 'gzip'; Bytes = [byte[]] (0x1F, 0x8B, 8, 0, 0, 0); Hint = '*gzip*ConvertFrom-Csv' }
    ) {
        [IO.File]::WriteAllBytes("$TestDrive/other", $Bytes)
        Get-Outcome { Get-GaussianPhi -Path "$TestDrive/other" } | Should -Be 'UnreadableFile'
        "$(Get-Errors { Get-GaussianPhi -Path "$TestDrive/other" })" | Should -BeLike $Hint
    }
}

Describe 'Encodings and line ends' {
    It 'passes on no stray byte, with the mark <Mark> and <Rows> rows above it, given <Given.Values>' -ForEach @(
        foreach ($rows in 0, 30000) {
            @{ Mark = $false; Rows = $rows; Given = @{} }, @{ Mark = $true; Rows = $rows; Given = @{} }
            @{ Mark = $false; Rows = $rows; Given = @{ Encoding = 'utf8' } }
            @{ Mark = $true; Rows = $rows; Given = @{ Encoding = 1251 } }
        }
    ) {
        $path = New-TextFile "Name,x,y`n$("p,1,0`n" * $Rows)" ([Text.UTF8Encoding]::new($Mark))
        [IO.File]::AppendAllText($path, 'Север,12,7', [Text.Encoding]::GetEncoding(1251))
        foreach ($switch in @{ PassThru = $true }, @{ Refresh = $true }, @{ KeepZero = $true }) {
            $last = Get-GaussianPhi -Path $path @Given @switch 2>&1 | Select-Object -Last 1
            "$(Get-ErrorId $last) $last" | Should -BeLike 'UnreadableFile *-Encoding windows-1252*'
        }
        "$((Get-GaussianPhi -Path $path @Given *>&1 | Select-Object -Last 1).Value)" | Should -Be '12+7i'
    }

    It 'advises -Encoding for the stray byte in <_>' -ForEach "–5`n3+4i", "[1, –2, 3]", "Größe,p`n1,2" {
        $path = New-TextFile $_ ([Text.Encoding]::GetEncoding(1252))
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike '*-Encoding windows-1252*'
    }

    It 'does not take the replacement character of sound UTF-8 for a stray byte' {
        $name = "`u{FFFD}`u{FFFD}`u{FFFD}`u{416}"
        (Get-GaussianPhi -Path (New-TextFile "Id,z`n$name,1") -PassThru).Id | Should -BeExactly $name
    }

    It 'reads <Name> with every line end and delimiter' -ForEach @(
        foreach ($mark in $true, $false) {
            @{ Name = "UTF-8, mark $mark"; Encoding = [Text.UTF8Encoding]::new($mark) }
            @{ Name = "UTF-16LE, mark $mark"; Encoding = [Text.UnicodeEncoding]::new($false, $mark) }
            @{ Name = "UTF-16BE, mark $mark"; Encoding = [Text.UnicodeEncoding]::new($true, $mark) }
        }
        @{ Name = 'UTF-32'; Encoding = [Text.Encoding]::UTF32 }
        @{ Name = 'Windows-1252'; Encoding = [Text.Encoding]::GetEncoding(1252) }
    ) {
        $given = $Encoding.GetPreamble().Count -or $Name -like 'UTF-8*' ? @{} : @{ Encoding = $Encoding }
        foreach ($end in "`n", "`r`n", "`r") {
            foreach ($delimiter in ',', ';', "`t", '|', '   ') {
                $text = 'Id,x,y', 'Café,90,44', '', '"b",–2,"1"', 'c,oops,1' -join $end
                $path = New-TextFile ($text -replace ',', $delimiter) $Encoding
                Get-Outcome { Get-GaussianPhi -Path $path @given -PassThru } Id |
                    Should -BeExactly 'Café b InvalidGaussianInteger'
                "$(Get-Errors { Get-GaussianPhi -Path $path @given })" | Should -BeLike '*line 5,*'
            }
        }
    }

    It 'takes -Encoding <_> as Import-Csv does' -ForEach @(
        'Default', 'ansi', 'ascii', 'BigEndianUnicode', 'bigendianutf32', 'unicode', 'utf7', 'utf8', 'utf8BOM'
        'utf8NoBOM', 'utf32', 'String', 'Unknown'
    ) {
        $path = "$TestDrive/encoded.csv"
        'Id,z', 'Café,5' | Set-Content $path -Encoding $_ -WarningAction Ignore
        (Get-GaussianPhi -Path $path -Encoding $_ -PassThru).Id |
            Should -BeExactly (Import-Csv $path -Encoding $_ 3>$null).Id
    }

    It "takes -Encoding oem for the culture's DOS code page" {
        $path = New-TextFile "Id,z`nCafé,5" ([Text.Encoding]::GetEncoding(437))
        Use-Culture en-US { (Get-GaussianPhi -Path $path -Encoding oem -PassThru).Id } | Should -BeExactly 'Café'
    }

    It 'says that a culture has no DOS code page' -Skip:([cultureinfo]::new('hi-IN').TextInfo.OEMCodePage -ne 1) {
        { Use-Culture hi-IN { Get-GaussianPhi 5 -Encoding oem } } | Should -Throw '*hi-IN has no DOS code page*437*'
    }

    It 'lets -Encoding override, by name, number or object' {
        $path = New-TextFile "Id,z`nЖук,5" ([Text.Encoding]::GetEncoding(1251))
        foreach ($encoding in 'windows-1251', 1251, [Text.Encoding]::GetEncoding(1251)) {
            (Get-GaussianPhi -Path $path -Encoding $encoding -PassThru).Id | Should -BeExactly 'Жук'
        }
        { Get-GaussianPhi -Path $path -Encoding klingon } | Should -Throw '*is not an encoding*'
    }
}

Describe 'Layouts' {
    # A slash stands for a line end.
    It 'reads <Text> as <Expected>' -ForEach @(
        @{ Text = 'a,b,/1,2,/3,4,,/5,6,7'; Expected = '1+2i 3+4i 5+6i' }
        @{ Text = 'a,b,/1,2,/1,000,5,'; Expected = '1+2i MalformedRow' }
        @{ Text = 'a,b,Note/1,2/3'; Expected = '1+2i MissingValue' }
        @{ Text = '2024/Run,5/Points in the x y plane//Id;a;b/p;1;2'; Expected = 'AmbiguousRow 1+2i' }
        @{ Text = 'Value/Real,Imaginary/5,0'; Expected = '5' }
        @{ Text = 'a,b/1,2/a,b/3,4'; Expected = '1+2i 3+4i' }
        @{ Text = '5/z/7'; Expected = '5 InvalidGaussianInteger 7' }
        @{
            Text = 'Value/(3, 4)/1,234,567/"90,0"/1,000/#N-A'
            Expected = '3+4i 1234567 90 AmbiguousNumber InvalidGaussianInteger'
        }
        @{ Text = '# y x/1 2'; Expected = '2+i' }
        @{ Text = '#b,a/1,2'; Expected = '2+i' }
        @{ Text = '| x | y |/|---|---|/| 1 | 2 |'; Expected = '1+2i' }
        @{ Text = '/Real Imaginary/---- ---------/  90        44/   5'; Expected = '90+44i MalformedRow' }
        @{ Text = "Name`tRe`tIm/Run 5`t`t7"; Expected = 'MissingValue' }
        @{ Text = "  90 `t 44/   5    0"; Expected = '90+44i 5' }
        @{ Text = '"sep=:"/1:2'; Expected = '1+2i' }
        @{ Text = '# made by a script/My points/90,44/5,0'; Expected = '90+44i 5' }
        @{ Text = '1,oops/90,44'; Expected = 'InvalidGaussianInteger 90+44i' }
        @{ Text = '90,0;44,0/5;0'; Expected = '90+44i 5' }
        @{ Text = '(3,4)/3 + 4i/1 234'; Expected = '3+4i 3+4i 1234' }
        @{ Text = '0,0/1,0'; Expected = 'PhiUndefinedAtZero 1' }
        @{ Text = '12,345/6,7'; Expected = '12+345i 6+7i' }
        @{ Text = '12,345/6'; Expected = 'AmbiguousNumber 6' }
        @{ Text = '1,000/2,500'; Expected = 'AmbiguousColumns' }
        @{ Text = '12 345'; Expected = 'AmbiguousColumns' }
        @{ Text = '90,/5,'; Expected = 'MissingValue MissingValue' }
        @{ Text = "90`t/5`t/7`t1"; Expected = 'MissingValue MissingValue 7+i' }
        @{ Text = '90+44i,/5,'; Expected = '90+44i 5' }
        @{ Text = '2.5,3.5'; Expected = 'NotAnInteger' }
        @{ Text = '1,2,3/4,5,6'; Expected = 'ColumnNotFound' }
        @{ Text = 'i,j/1,2'; Expected = 'ColumnNotFound' }
        @{ Text = 'North,East/1,oops/2,3'; Expected = 'ColumnNotFound' }
        @{ Text = 'Numbers/5/7'; Expected = 'ColumnNotFound' }
        @{ Text = 'a,b/"1"2,3/"1" 2,3/4,5/"6,7/8,9'; Expected = 'MalformedRow MalformedRow 4+5i MalformedRow 8+9i' }
    ) {
        $path = New-TextFile $Text.Replace('/', "`n")
        Get-Outcome { Get-GaussianPhi -Path $path } | Should -Be $Expected
    }

    It 'settles an ambiguous file as told' {
        $path = New-TextFile "1,000`n2,500"
        Get-Outcome { Get-GaussianPhi -Path $path -Delimiter ',' } | Should -Be '1 2+500i'
        Get-Outcome { Get-GaussianPhi -Path $path -Delimiter "`n" } | Should -Be 'AmbiguousNumber AmbiguousNumber'
        Get-Outcome { Get-GaussianPhi -Path $path -Culture en-US } | Should -Be '1000 2500'
        Get-Outcome { Get-GaussianPhi -Path (New-TextFile "1,234+5i`n2,500+i" -Name sums.txt) -Culture en-US } |
            Should -Be '1234+5i 2500+i'
        Get-Outcome { Get-GaussianPhi -Path $path -Delimiter x } | Should -Be 'stop:InvalidParameter'
        Get-Outcome { Get-GaussianPhi -Path (New-TextFile "p,2,3`nq,5,6") -RealColumn H3 -ImaginaryColumn H2 } |
            Should -Be '3+2i 6+5i'
    }

    It 'counts the lines inside quoted cells, and across buffers' {
        $rows = "`"one`r`ntwo`nthree`",1`r`n`r`n" * 5000
        $path = New-TextFile "Note,z`r`n$rows`"x`"y,2`r`nlast,oops"
        Get-Errors { Get-GaussianPhi -Path $path } | ForEach-Object { "$_" -replace '.*line (\d+).*', '$1' } |
            Should -Be 20002, 20003
        (Get-GaussianPhi -Path $path -PassThru | Select-Object -First 1).Note | Should -BeExactly "one`r`ntwo`nthree"
    }

    It 'does not drop a row that starts with NUL' {
        Get-Outcome { Get-GaussianPhi -Path (New-TextFile "Real,Imaginary`n`01,2`n3,4") } |
            Should -Be 'InvalidGaussianInteger 3+4i'
    }

    It 'warns of a file with no rows' {
        foreach ($text in '', "Real,Imaginary`n") {
            "$(Get-GaussianPhi -Path (New-TextFile $text) 3>&1)" | Should -BeLike '*table.csv has no rows of data.'
        }
    }

    It 'refuses a row with <Name>, and goes on' -ForEach @(
        @{ Name = 'too many digits'; Row = { "$('7' * 1000001),1" } }
        @{ Name = 'too many characters'; Row = { "1,1$(' ' * 6000000)" } }
        @{ Name = 'too many cells'; Row = { '1,' * 1000000 } }
    ) {
        $path = New-TextFile "a,b`n1,2`n$(& $Row)`r`n3,4`nx,1"
        Get-Outcome { Get-GaussianPhi -Path $path } | Should -Be '1+2i InputTooLarge 3+4i InvalidGaussianInteger'
        "$((Get-Errors { Get-GaussianPhi -Path $path })[1])" | Should -BeLike '*line 5,*'
    }

    It 'reads back an exported expansion of 100,000 digits, and past the limit names a way that works' {
        $long, $longer = 100000, 300000 | ForEach-Object { "$('7' * $_)-$('3' * $_)i" }
        Get-GaussianExpansion $long, $longer, 5 | Export-Csv "$TestDrive/long.csv"
        Get-Outcome { Get-GaussianPhi -Path "$TestDrive/long.csv" } | Should -Be "$long InputTooLarge 5"
        Get-Outcome { ConvertFrom-GaussianExpansion -Path "$TestDrive/long.csv" } | Should -Be "$long InputTooLarge 5"
        "$(Get-Errors { Measure-GaussianPhi -Path "$TestDrive/long.csv" })" | Should -BeLike '*Import-Csv*'
        Get-Outcome { Import-Csv "$TestDrive/long.csv" | ConvertFrom-GaussianExpansion } | Should -Be "$long $longer 5"
    }

    It 'counts one column in the singular' {
        "$(Get-Errors { Get-GaussianPhi -Path (New-TextFile "Value,`n5,`n7,8,") })" |
            Should -BeLike '*has 1 column, but*'
    }

    It 'reads two parts at the limit' {
        (Get-GaussianPhi -Path (New-TextFile "1$('0' * 999999),-1$('0' * 999999)`n1,2")).Phi | Should -Be 6643848, 1
    }
}

Describe 'Paths' {
    BeforeAll {
        $folder = New-Item -ItemType Directory "$TestDrive/paths/sub.csv" | ForEach-Object { $_.Parent.FullName }
        $null = New-TextFile '1' -Name paths/a.csv
        $null = New-TextFile '2' -Name 'paths/b[1].csv'
        [IO.File]::WriteAllBytes("$folder/book.xlsx", [byte[]] (0x50, 0x4B, 3, 4, 20, 0))
        [IO.File]::WriteAllBytes("$folder/noise.bin", [byte[]] (0..255))
        Push-Location $folder
    }
    AfterAll { Pop-Location }

    It "follows PowerShell's location, wildcards and drives" {
        Get-Outcome { Get-GaussianPhi -Path *.csv } | Should -Be '1 2'
        Get-Outcome { Get-GaussianPhi -LiteralPath 'b[1].csv', TestDrive:/paths/a.csv } | Should -Be '2 1'
        Get-Outcome { Get-ChildItem -File -Filter *.csv | Get-GaussianPhi } | Should -Be '1 2'
    }

    It 'reads the files of a wildcard in the order of their names, whatever their case' {
        $null = (New-TextFile 2 -Name B.dat), (New-TextFile 1 -Name a.dat), (New-TextFile 3 -Name c.dat)
        Get-Outcome { Get-GaussianPhi -Path "$TestDrive/*.dat" } | Should -Be '1 2 3'
    }

    It 'gives one clear error for <Path>, and goes on' -ForEach @(
        @{ Path = 'missing.csv'; Hint = '*does not exist*' }
        @{ Path = 'nowhere/*.csv'; Hint = '*nowhere*' }
        @{ Path = 'b[1].csv'; Hint = '*-LiteralPath*' }
        @{ Path = 'b[.csv'; Hint = '*' }
        @{ Path = 'sub.csv'; Hint = '*folder*' }
        @{ Path = 'book.xlsx'; Hint = '*Save the sheet as CSV*' }
        @{ Path = 'noise.bin'; Hint = '*binary*' }
        @{ Path = 'Env:PATH'; Hint = '*Environment provider*' }
        @{ Path = 'NoDrive:/a.csv'; Hint = '*NoDrive*' }
    ) {
        Get-Outcome { Get-GaussianPhi -Path $Path, a.csv } | Should -Be 'UnreadableFile 1'
        "$(Get-Errors { Get-GaussianPhi -Path $Path })" | Should -BeLike $Hint
    }
}

Describe 'A table that is piped to itself' {
    It 'stays whole under <_>' -ForEach @(
        'Get-GaussianPhi -Path $path -Refresh | Export-Csv $path'
        'Get-GaussianPhi -Path "$TestDrive/own*.csv" -KeepZero | Out-File $path'
        'Get-GaussianGcd -LiteralPath $path -Right 2 -PassThru | Sort-Object x | Export-Csv $path'
    ) {
        $path = New-TextFile "x,y`n9,44" -Name own.csv
        Get-Errors ([scriptblock]::Create($_)) | Should -Not -BeNullOrEmpty
        Get-Content -Raw $path | Should -Be "x,y`n9,44"
        Test-FileClosed $path | Should -BeTrue
    }

    It 'is read by several commands at once' {
        $path = New-TextFile "x,y`n9,44"
        $phis = 1..40 | ForEach-Object -ThrottleLimit 8 -Parallel {
            Import-Module $env:GAUSSIANPS_MODULE
            (Get-GaussianPhi -Path $using:path -PassThru -ErrorAction Stop).Phi
        }
        $phis | Should -Be (@(8) * 40)
    }

    It 'is tried again while it is held, and then refused' {
        $path = New-TextFile "x,y`n9,44"
        $hold = [IO.File]::Open($path, 'Open', 'Read', 'None')
        Get-Outcome { Get-GaussianPhi -Path $path -PassThru } | Should -Be 'UnreadableFile'
        $release = [powershell]::Create().AddScript('Start-Sleep -Milliseconds 200; $args[0].Dispose()')
        $null = $release.AddArgument($hold).BeginInvoke()
        Get-Outcome { Get-GaussianPhi -Path $path -PassThru } | Should -Be '9+44i'
    }
}

Describe 'A terminal escape' -Skip:$IsWindows {
    It "in a file's name or in a cell reaches no message, progress title or category" {
        $name = "a`ec"
        $path = New-TextFile "Name,z`nTotal,1`n$name,$name`n$("p,123456789`n" * 200000)" -Name "$name.csv"
        $shell = New-Shell @'
param($path)
$VerbosePreference = 'Continue'
$noDrive = "$(Split-Path $path -LeafBase):/a.csv"
Measure-GaussianPhi -Path $path, "$path.missing", "$path/*.csv", $noDrive, "$path$('x' * 300)"
Export-GaussianPlot 1 -Path "$path$('x' * 300).svg"
Export-GaussianPlot 1 -Path "$path.svg"
'@
        $null = $shell.AddArgument($path).Invoke()
        $streams = $shell.Streams
        $streams.Error.Count | Should -Be 7
        $errors = @($streams.Error | ForEach-Object { "$_ $($_.CategoryInfo)" })
        $texts = $errors + $streams.Warning + $streams.Verbose + $streams.Progress.Activity
        $texts -like 'Reading a<U+001B>*' | Should -Not -BeNullOrEmpty
        $texts -match '\e' | Should -BeNullOrEmpty
    }
}

Describe 'Arbitrary input' {
    BeforeAll {
        $ours = (Get-Content "$PSScriptRoot/PublicSurface.txt") -like 'error *' -replace 'error '
        $pieces = '1', '23', '456', '-', 'i', 'e9', '.', ',', ',', ';', "`t", '|', ' ', '"', "`n", "`n", "`r", "`0",
            '#', '(', ')', 'é', 'a', 'b', 'Value', 'N', 'Left,Right', 'Digits', 'sep=', "x,y`n"
    }

    It 'gives records or our own errors for any bytes' {
        $random = [Random]::new(1)
        $path = "$TestDrive/any.csv"
        $outcomes = foreach ($trial in 1..600) {
            $text = -join $random.GetItems([string[]] $pieces, $random.Next(30))
            $bytes = ($trial % 4 ? [Text.Encoding]::UTF8 : [Text.Encoding]::Unicode).GetBytes($text)
            if ($bytes.Count -and $trial % 3 -eq 0) { $bytes[$random.Next($bytes.Count)] = $random.Next(256) }
            [IO.File]::WriteAllBytes($path, $bytes)
            & {
                Get-GaussianPhi -Path $path -PassThru
                Test-GaussianBn -Path $path
                Get-GaussianGcd -Path $path
                ConvertFrom-GaussianExpansion -Path $path
                $text | Get-GaussianPhi
            } 2>&1 3>$null | ForEach-Object { $_ -is [Management.Automation.ErrorRecord] ? (Get-ErrorId $_) : 'record' }
        }
        $kinds = $outcomes | Sort-Object -Unique
        $kinds | Where-Object { $_ -notin $ours } | Should -Be 'record'
        'MalformedRow', 'ColumnNotFound', 'MissingValue', 'UnreadableFile' | Should -BeIn $kinds
    }

    It 'reads back any table that Export-Csv writes' {
        $random = [Random]::new(2)
        foreach ($trial in 1..60) {
            $rows = 1..$random.Next(1, 300) | ForEach-Object {
                [string[]] $words = '1', 'é', '#', ',', ';', "`t", '|', ' ', '"', "`n", "`r`n", 'word'
                $note = -join $random.GetItems($words, $random.Next(40))

                # Unless every cell is in quotes, a row could be a remark, or its note could hold other rows.
                $note = $trial % 3 ? $note -replace '^[#\s]+' -replace '1', 'l' : $note
                $real = $random.NextInt64([long]::MinValue, [long]::MaxValue) -shr $random.Next(64)
                [pscustomobject] @{ Note = $note; Re = $real; Im = $random.Next(1, 2000) }
            }
            $quotes = $trial % 3 ? 'AsNeeded' : 'Always'
            $rows | Export-Csv "$TestDrive/table.csv" -Delimiter ",;`t|"[$trial % 4] -UseQuotes $quotes
            $read = Get-GaussianPhi -Path "$TestDrive/table.csv" -PassThru -ErrorAction Stop
            "$($read.Note) $($read.Real) $($read.Imaginary)" | Should -BeExactly "$($rows.Note) $($rows.Re) $($rows.Im)"
        }
    }
}
