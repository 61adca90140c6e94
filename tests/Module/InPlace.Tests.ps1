BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The nightly job destroys nothing' {
    BeforeAll {
        $job = Join-Path $env:GAUSSIANPS_MODULE 'Examples/Invoke-NightlyPhi.ps1'
        $mark = 'EF-BB-BF'
        $lodz = "`u{141}`u{F3}d`u{17A}"

        function Set-Table([string] $Text, $Encoding = [Text.UTF8Encoding]::new($false), $Name = 'table.csv') {
            [IO.File]::WriteAllText("$PWD/$Name", $Text.Replace(' / ', "`n") + "`n", $Encoding)
            Get-Bytes $Name
        }

        function Get-Bytes([string] $Name) { [BitConverter]::ToString([IO.File]::ReadAllBytes("$PWD/$Name")) }

        function Get-Copy { Get-ChildItem -Name -Exclude *.csv, *.ps1 }

        # Gives all that the job says, and then its exit code.
        function Invoke-Night { "$(& $job table.csv table.csv @args *>&1) $LASTEXITCODE".Trim() }

        # The job prints a changed row while it reads, and that is when the block runs.
        function Invoke-Interrupted([scriptblock] $Meanwhile, $To = 'table.csv') {
            $null = Set-Table 'x,y,Phi,Value,Real,Imaginary / 9,44,11,90+44i,90,44 / 5,0,3,5,5,0'
            $log = & $job table.csv $To *>&1 |
                ForEach-Object { if ("$_" -like '*Value changes*') { $null = & $Meanwhile } else { $_ } }
            "$log $LASTEXITCODE".Trim()
        }

        # Holds the table for half a second, and saves some more text in it as it lets go.
        function Lock-Table([string] $Added) {
            $writer = [IO.StreamWriter]::new([IO.File]::Open("$PWD/table.csv", 'Append', 'Write', 'None'))
            $writer.Write($Added)
            $release = [Delegate]::CreateDelegate([Action], $writer, 'Close')
            $null = [Threading.CancellationTokenSource]::new(500).Token.Register($release)
        }
    }

    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())") }

    AfterEach {
        $drafts = Get-ChildItem -Filter *.tmp
        Pop-Location
        $drafts | Should -BeNullOrEmpty
    }

    Context 'when the table is saved during the run' {
        It 'keeps a correction, even one that has the old length and time' {
            $log = Invoke-Interrupted {
                $time = (Get-Item table.csv).LastWriteTimeUtc
                Set-Table 'x,y,Phi,Value,Real,Imaginary / 9,44,11,90+44i,90,44 / 7,0,3,5,5,0'
                (Get-Item table.csv).LastWriteTimeUtc = $time
            }
            $log | Should -BeLike 'table.csv was left as it was. * Run the job again. 1'
            (Get-Content table.csv)[2] | Should -Be '7,0,3,5,5,0'
            Get-Copy | Should -BeNullOrEmpty
            Invoke-Night | Should -BeLike '* 0'
            (Import-Csv table.csv).Value | Should -Be '9+44i', '7'
        }

        It 'writes no other file either' {
            $log = Invoke-Interrupted { Add-Content table.csv '7,7' } -To out.csv
            $log | Should -BeLike 'out.csv was not written. * Run the job again. 1'
            Get-ChildItem -Name | Should -Be 'table.csv'
        }

        It 'replaces a table that was saved with the same contents' {
            Invoke-Interrupted { (Get-Item table.csv).LastWriteTime = (Get-Date).AddHours(1) } | Should -BeLike '* 0'
            (Import-Csv table.csv).Phi | Should -Be 8, 3
        }

        It 'succeeds if another run has done the same work' {
            Invoke-Interrupted { Invoke-Night } | Should -Be '0'
            Get-Copy | Should -HaveCount 1
            (Import-Csv table.csv).Phi | Should -Be 8, 3
        }

        It 'prints nothing between its last look at the table and the replacement' {
            $null = Set-Table '# note / x,y / 5,0'
            $seen = & $job table.csv table.csv *>&1 | ForEach-Object { Get-Content table.csv -TotalCount 1 }
            $seen | Select-Object -Unique | Should -BeLike '"x","y","Phi"*'
        }

        It 'fails, and keeps its draft, if the table was removed' {
            Invoke-Interrupted { Remove-Item table.csv } | Should -BeLike 'table.csv is missing, * 1'
            (Get-Item *.tmp | Import-Csv).Phi | Should -Be 8, 3
            Remove-Item *.tmp
        }
    }

    Context 'when the new file may not hold all of the old one' {
        It 'keeps an exact copy of <Text>, and prints <Line>' -ForEach @(
            @{ Line = 'p0,7,8,,,,'; Text = 'p0,7,8,,,, / Id,x,y,Phi,Value,Real,Imaginary / p,5,0,3,5,5,0' }
            @{ Line = '#A3,-3,4'; Text = 'Id,x,y,Phi,Value,Real,Imaginary / "#A1",5,0,3,5,5,0 / #A3,-3,4' }
            @{ Line = '# by Ann'; Text = 'x,y / 5,0 /  / # by Ann' }
            @{ Line = '3 rows still to be measured'; Text = 'x,y / 5,0 / 3 rows still to be measured' }
            @{ Line = 'Survey of May'; Text = 'Survey of May / x,y / 5,0' }
            @{ Line = '# by Ann'; Text = '# by Ann / [5+0i]' }
            @{ Line = '[5, (* unsure *)'; Text = '[5, (* unsure *) / ]' }
            @{ Line = '[5+0i]'; Text = '[5+0i] / # by Ann' }
            @{ Line = 'north = [5+0i]'; Text = 'north = [5+0i]' }
            @{ Line = '5+0i'; Text = '5+0i' }
            @{ Line = 'p,2^2+1'; Text = 'Id,Value / p,2^2+1' }
            @{ Line = 'p,05,0'; Text = 'Id,Real,Imaginary / p,05,0' }
            @{ Line = 'Id,Note,Note,x,y'; Text = 'Id,Note,Note,x,y / p,a,b,5,0' }
            @{ Line = 'real,imaginary'; Text = 'real,imaginary / 5,0' }
            @{ Line = '5,0,11,90+44i,90,44'; Text = 'x,y,Phi,Value,Real,Imaginary / 5,0,11,90+44i,90,44' }
            @{ Line = '5,0,3,5,5,00'; Text = 'x,y,Phi,Value,Real,Imaginary / 5,0,3,5,5,00' }
            @{ Line = '5,0,3,#CHECK!,5,0'; Text = 'x,y,Phi,Value,Real,Imaginary / 5,0,3,#CHECK!,5,0' }
        ) {
            $before = Set-Table $Text
            $log = Invoke-Night
            $copy = Get-Copy
            $copy | Should -Match '^table\.csv\.\d{4}-\d\d-\d\d-\d{6}\.bak$'
            Get-Bytes $copy | Should -Be $before
            $log | Should -BeLike "*$copy*line *    $([WildcardPattern]::Escape($Line)) *0"
            (Import-Csv table.csv).Value | Should -Be '5'

            Invoke-Night | Should -Be '0'
            Get-Copy | Should -Be $copy
        }

        It 'keeps an exact copy of a table in <Name>, read with <Given.Values>, and then leaves it alone' -ForEach @(
            @{ Name = 'windows-1250'; Given = @{ Encoding = 1250 } }
            @{ Name = 'utf-16'; Given = @{} }
            @{ Name = 'utf-16BE'; Given = @{ Encoding = 'BigEndianUnicode' } }
            @{ Name = 'utf-32'; Given = @{} }
        ) {
            $before = Set-Table "Town,x,y / $lodz,5,0" ([Text.Encoding]::GetEncoding($Name))
            Invoke-Night @Given | Should -BeLike "*not read as UTF-8*$lodz* 0"
            1..2 | ForEach-Object { Invoke-Night @Given } | Should -Be '0', '0'
            (Import-Csv table.csv).Town | Should -BeExactly $lodz
            Get-Bytes table.csv | Should -BeLike "$mark-*"
            Get-Bytes (Get-Copy) | Should -Be $before
        }

        It 'keeps an exact copy when UTF-8 is misread' {
            $before = Set-Table "Town,x,y / Z`u{F3}ra,5,0"
            Invoke-Night -Encoding 1252 | Should -BeLike '*not read as UTF-8* 0'
            Get-Bytes (Get-Copy) | Should -Be $before
        }

        It 'refuses a stray byte after <_> rows' -ForEach 0, 40000 {
            $before = Set-Table ('Town,x,y / ' + 'Ely,5,0 / ' * $_ + "$lodz,5,0") ([Text.Encoding]::GetEncoding(1250))
            Invoke-Night | Should -BeLike 'table.csv was left as it was. * -Encoding * 1'
            (Get-Bytes table.csv) -ceq $before | Should -BeTrue
        }

        It 'keeps a copy when the last cell only grows' {
            $before = Set-Table 'x,y,Phi,Value,Real,Imaginary / 5,0,3,5,5,0 / 5,37,3,5+3i,5,3'
            Invoke-Night | Should -BeLike '*to 5+37i* 0'
            Get-Bytes (Get-Copy) | Should -Be $before
        }

        It 'never overwrites or removes a copy' {
            $stamps = 0..30 | ForEach-Object { (Get-Date).AddSeconds($_).ToString('yyyy-MM-dd-HHmmss') }
            $stamps | ForEach-Object { Set-Content "table.csv.$_.bak" earlier }
            Get-Item *.bak | ForEach-Object { $_.LastWriteTime = (Get-Date).AddYears(-1) }
            $before = Set-Table '# note / x,y / 5,0'
            Invoke-Night | Should -BeLike '*-2.bak* 0'
            Get-Bytes (Get-Item *-2.bak).Name | Should -Be $before
            Get-Content *.bak -Exclude *-2.bak | Should -Be (@('earlier') * 31)
        }

        It 'replaces nothing if the copy cannot be made' -Skip:$IsWindows {
            # The longest name of a file has room for a draft's ending, but not for a copy's.
            $name = 'n' * 234 + '.csv'
            $before = Set-Table '# note / x,y / 5,0' -Name $name
            "$(& $job $name $name *>&1) $LASTEXITCODE" | Should -BeLike '*was left as it was*too long* 1'
            Get-Bytes $name | Should -Be $before
        }

        It 'keeps the text of any line at any place' {
            $random = [Random]::new(47)
            $tables = @(
                'Id,x,y / p,9001,44 / q,9002,0'
                'Id,x,y,Phi,Value,Real,Imaginary / p,9001,0,24,9001,9001,0 / q,9002,44,,,,'
                '"Id","Value","Phi","Real","Imaginary" / "#A1","9001","","","" / "#A2","9002+i","","",""'
                'Id;Re;Im / #1;9001;44 / #2;9002;0'
                '| x | y | / | --- | --- | / | 9001 | 44 | / | 9002 | 0 |'
                '9001+44i / 9002-i'
                '[9001+44*I, / 9002]'
            )
            $starts = '', '', '#', '# ', '##', '#A', '% ', '// ', 'p', '(', '-- ', '"', '3 rows ', 'Total,', 'Id,'
            $ends = '', '', ',4', ',-3,4', ';3;4', ',7,8,,,,', ' rows', ' rows)', ' = ', ' | 4 |', '+2i', ',', '"'
            $outcomes = foreach ($turn in 1..140) {
                $lines = [Collections.Generic.List[string]] ($tables[$turn % $tables.Count] -split ' / ')
                $line = $starts[$random.Next($starts.Count)] + '9003' + $ends[$random.Next($ends.Count)]
                $lines.Insert($random.Next($lines.Count + 1), $line)
                $before = Set-Table ($lines -join ' / ')
                $null = Invoke-Night -WarningAction Ignore
                $kept = [regex]::Matches((Get-Content -Raw table.csv), '900[123]').Value | Sort-Object -Unique

                if ((Get-Bytes table.csv) -eq $before) { 'left' }
                elseif ((Get-Copy) -and (Get-Bytes (Get-Copy)) -eq $before) { 'copied' }
                elseif ("$kept" -eq '9001 9002 9003') { 'written' }
                else { "lost in $($lines -join ' / ')" }
                Remove-Item *
            }
            $outcomes | Sort-Object -Unique | Should -Be 'copied', 'left', 'written'
        }

        It 'keeps the text of any cell or name, however it is spelt' {
            $random = [Random]::new(54)
            $layouts = 'Real,Imaginary', 'real,imaginary', 'Value', 'VALUE', 'x,y', 'Re,Im'
            $others = 'Id', 'Note', 'Note', 'Phi', 'PSObject', 'InputPhi', 'Weight'
            $spellings = '{0}', '{0}', '{0}', '{0}', '0{0}', '+{0}', '{0}.0', '{0}e0'
            $outcomes = foreach ($turn in 1..90) {
                $read = $layouts[$turn % $layouts.Count].Split(',')
                $names = $random.GetItems([string[]] $others, $random.Next(3)) + $read
                $rows = foreach ($row in 1, 2) {
                    $names.ForEach{ $spellings[$random.Next($spellings.Count)] -f $random.Next(100, 999) } -join ','
                }
                $lines = @($names -join ',') + $rows
                $before = Set-Table ($lines -join ' / ')
                $null = Invoke-Night

                # Each old cell must stand in its old place.
                $now = (Get-Content table.csv) -replace '"' -replace '$', ','
                if ((Get-Bytes table.csv) -eq $before) { 'left' }
                elseif ((Get-Copy) -and (Get-Bytes (Get-Copy)) -eq $before) { 'copied' }
                elseif (-not (0..2).Where{ -not $now[$_].StartsWith("$($lines[$_]),") }) { 'written' }
                else { "lost in $($lines -join ' / ')" }
                Remove-Item *
            }
            $outcomes -ne 'left' | Sort-Object -Unique | Should -Be 'copied', 'written'
        }
    }

    Context 'when nothing is lost' {
        It 'keeps no copy of <_>, and writes no mark' -ForEach @(
            "Name,x,y / Zo`u{EB},5,0", 'x,y /  / 5,0 / ,', 'x;y / 5;0', "x`ty / 5`t0", 'x   y / 5   0'
            '"x", "y", "Note" / 5, 0, "u, ""v"""', 'Note,x,y / "one /  / two",5,0', 'x|y / 5|0'
            "x;y;Phi;Value;Real;Imaginary`r / 5;0;3;5;5;0`r / ;;;;;`r"
        ) {
            $null = Set-Table $_
            Invoke-Night | Should -Be '0'
            Get-Copy | Should -BeNullOrEmpty
            Get-Bytes table.csv | Should -BeLike '22-*'
        }

        It 'keeps no copy on a first night with -Delimiter, or of a table with added rows' {
            $null = Set-Table 'x:y / 5:0'
            Invoke-Night -Delimiter ':' | Should -Be '0'
            Add-Content table.csv '1,2', '', '3,4,,,,'
            Invoke-Night | Should -BeLike '*from nothing to 3+4i. 0'
            Get-Copy | Should -BeNullOrEmpty
        }

        It 'keeps no copy of an added row that has a note after the results' {
            $null = Set-Table 'Id,x,y,Phi,Value,Real,Imaginary,Note / p,5,0,3,5,5,0,old / q,3,3,,,,,new'
            Invoke-Night | Should -BeLike '*from nothing to 3+3i. 0'
            Get-Copy | Should -BeNullOrEmpty
        }

        It 'keeps no copy of UTF-8 that is read with -Encoding Default' {
            $null = Set-Table "Town,x,y / $lodz,5,0"
            Invoke-Night -Encoding Default | Should -Be '0'
            Get-Copy | Should -BeNullOrEmpty
        }

        It 'leaves an unchanged table alone, so that another program can go on appending' {
            $null = Set-Table 'x,y / 5,0'
            Invoke-Night | Should -Be '0'
            $logger = [IO.StreamWriter]::new([IO.File]::Open("$PWD/table.csv", 'Append', 'Write', 'ReadWrite'))
            try { Invoke-Night | Should -Be '0'; $logger.WriteLine('7,7') } finally { $logger.Dispose() }
            (Import-Csv table.csv).x | Should -Be 5, 7
        }

        It 'writes <InPlace> for <Given> in place, and a comma elsewhere' -ForEach @(
            @{ Given = ';'; InPlace = ';' }, @{ Given = "`t"; InPlace = "`t" }, @{ Given = '|'; InPlace = ',' }
        ) {
            $header = '"x","y","Phi","Value","Real","Imaginary"'
            $null = Set-Table "x${Given}y / 5${Given}0"
            1..2 | ForEach-Object { Invoke-Night } | Should -Be '0', '0'
            (Get-Content table.csv)[0] | Should -Be $header.Replace(',', $InPlace)
            & $job table.csv out.csv
            (Get-Content out.csv)[0] | Should -Be $header
        }

        It 'keeps no copy in a run to another destination, and takes no mark from its input' {
            $null = Set-Table "# note / Town,x,y / $lodz,5,0" ([Text.Encoding]::Unicode)
            "$(& $job table.csv out.csv *>&1)$LASTEXITCODE" | Should -Be '0'
            Get-Copy | Should -BeNullOrEmpty
            Get-Bytes out.csv | Should -BeLike '22-*'
        }

        It 'keeps the mark of <_>' -ForEach 'table.csv', 'out.csv' {
            $null = Set-Table "Name,x,y / Zo`u{EB},5,0"
            $saved = "Name,x,y,Phi,Value,Real,Imaginary / Zo`u{EB},5,0,3,5,5,0"
            $null = Set-Table $saved ([Text.UTF8Encoding]::new($true)) $_
            "$(& $job table.csv $_ *>&1)$LASTEXITCODE" | Should -Be '0'
            Get-Bytes $_ | Should -BeLike "$mark-22-*"
            (Import-Csv $_).Name | Should -BeExactly "Zo`u{EB}"
            Get-Copy | Should -BeNullOrEmpty
        }
    }

    Context 'when a slip names a file that the job did not write' {
        BeforeEach {
            $null = Set-Table 'x,y / 5,0'
            $theirs = Set-Table 'x,y / 90,44' -Name other.csv
        }

        It 'keeps a copy of it as <_>' -ForEach 'the destination', 'the list of rejects', 'a list that gets rejects' {
            if ($_ -like '*gets*') { Add-Content table.csv 'oops,1' }
            $arguments = $_ -like '*destination' ? @('other.csv') : ('out.csv', 'other.csv')
            $log = "$(& $job table.csv @arguments *>&1)"
            $LASTEXITCODE | Should -Be ($_ -like '*gets*' ? 2 : 0)
            Get-Copy | Should -Match '^other\.csv\.\d{4}-\d\d-\d\d-\d{6}\.bak$'
            Get-Bytes (Get-Copy) | Should -Be $theirs
            $log | Should -BeLike "*$(Get-Copy)*"

            $null = & $job table.csv @arguments *>&1
            Get-Copy | Should -HaveCount 1
        }

        It 'keeps both files when a wildcard has found one too many' {
            $earlier = Set-Table 'x,y,Phi,Value,Real,Imaginary / 1,0,0,1,1,0' -Name out.csv
            $null = & $job table.csv other.csv out.csv *>&1
            Get-Copy | Sort-Object | ForEach-Object { Get-Bytes $_ } | Should -Be $theirs, $earlier
        }

        It 'keeps <Copies> copies of a destination that holds <Text>' -ForEach @(
            '', ' / ', 'x,y,Phi,Value,Real,Imaginary / 1,0,0,1,1,0', 'x;y;Phi;Value;Real;Imaginary' |
                ForEach-Object { @{ Text = $_; Copies = 0 } }
            'x,y,Phi,Value,Real,Imaginary,Comment', 'x,y,Phi', 'X,Y,Phi,Value,Real,Imaginary', 'Id;Phi / p;0.3', 'Phi' |
                ForEach-Object { @{ Text = $_; Copies = 1 } }
        ) {
            $null = Set-Table $Text -Name out.csv
            $null = & $job table.csv out.csv *>&1
            (Import-Csv out.csv).Phi | Should -Be 3
            @(Get-Copy) | Should -HaveCount $Copies
        }

        It "keeps a copy of the user's own list, though it has a column ErrorId" {
            $theirs = Set-Table 'Line,ErrorId,Remark / 3,E7,ask Ann' -Name other.csv
            $null = & $job table.csv out.csv other.csv *>&1
            Get-Bytes (Get-Copy) | Should -Be $theirs
        }

        It 'leaves it there if the draft is gone' {
            $null = Set-Table 'x,y,Phi,Value,Real,Imaginary / 5,0,3,5,5,0 / 9,44,11,90+44i,90,44'
            $log = & $job table.csv other.csv *>&1 | ForEach-Object { Remove-Item *.tmp -ErrorAction Ignore; $_ }
            "$log $LASTEXITCODE" | Should -BeLike '* other.csv was left as it was. * 1'
            Get-Bytes other.csv | Should -Be $theirs
            Get-Copy | Should -BeNullOrEmpty
        }
    }

    Context 'when another program holds the table for a moment' {
        It 'waits to read it for <_>' -ForEach 'table.csv', 'out.csv' {
            $null = Set-Table 'x,y / 5,0'
            Lock-Table "7,0`n"
            "$(& $job table.csv $_ *>&1)$LASTEXITCODE" | Should -Be '0'
            (Import-Csv $_).Phi | Should -Be 3, 4
        }

        It 'waits to finish <_>' -ForEach 'table.csv', 'out.csv' {
            Invoke-Interrupted { Lock-Table } -To $_ | Should -BeLike '*0'
            (Import-Csv $_).Phi | Should -Be 8, 3
        }

        It 'keeps what that program has saved meanwhile' {
            Invoke-Interrupted { Lock-Table "7,7`n" } | Should -BeLike '*changed while the job ran* 1'
            (Import-Csv table.csv).x | Should -Be 9, 5, 7
            Get-Copy | Should -BeNullOrEmpty
        }
    }

    It 'names the table in its messages about <_>, and not a draft' -ForEach 'x,y / 1,oops', 'East,North / 1,2' {
        Set-StrictMode -Version 3
        $null = Set-Table $_
        $log = "$(Invoke-Night -Verbose) $(Get-Item *.rejected.csv | Get-Content)"
        $log | Should -Match 'table\.csv(, line 2, column|: Expected columns)'
        $log | Should -Not -BeLike '*.tmp*'
    }

    It 'gives the copy and a new list of rejects the mode <_> of the table' -Skip:$IsWindows -ForEach 600, 640 {
        $null = Set-Table '# note / x,y / 5,0'
        chmod $_ table.csv
        if ((id -u) -eq 0) { chown 1234:5678 table.csv }
        $null = Invoke-Night
        Add-Content table.csv 'oops,1'
        $null = Invoke-Night
        $rights = Get-Item table.csv* | ForEach-Object { "$($_.UnixStat.UserId) $($_.UnixStat.GroupId) $($_.UnixMode)" }
        $rights | Should -Be (@($rights[0]) * 3)
        [Convert]::ToString([int] (Get-Item table.csv).UnixFileMode, 8) | Should -Be $_
    }
}
