# How a line is split is no guess, so Import-Csv is the oracle. Seeded tables are written in every dialect, and wherever
# Import-Csv gives their names and cells back, -Path must give them too, in silence.
BeforeDiscovery {
    $dialects = foreach ($delimiter in ',', ';', "`t", '|') {
        foreach ($padding in 'none', 'after', 'before', 'around', 'columns', 'start', 'end') {
            @{ Delimiter = $delimiter; Shown = $delimiter.Replace("`t", 'tab'); Padding = $padding }
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # A ~ stands for the delimiter.
    $layouts = 'x y', 'Value', 'z', 'Real Imaginary', 'Re Im', 'a b'
    $otherNames = 'Id', 'Name', 'w', 'Last~ First', 'Size (")', 'The "big" one', 'Mass~kg', 'Date of birth',
    '2024', 'To'
    $words = 'p', 'Bo', 'Lind~ Ann', 'u~v~ w', 'the "big"~ old one', '"', 'Run 7', '', 'a, b; c', '~ ', 'a|b'

    # A word among numbered labels is rightly warned of, so these stay out of the first column.
    $numbers = '7', '1~2', '5" pipe'

    function Select-One([object[]] $Choices) { $Choices[$random.Next($Choices.Count)] }

    # The header and the rows as lists of cells, and the value of each row.
    function New-Table([string] $Delimiter) {
        $names = [Collections.Generic.List[string]] (Select-One $layouts).Split(' ')
        $read = @($names)
        foreach ($name in $random.GetItems([string[]] $otherNames, $random.Next(4)) | Select-Object -Unique) {
            $names.Insert($random.Next($names.Count + 1), $name.Replace('~', $Delimiter))
        }

        $table = @{ Lines = , $names.ToArray(); Values = @() }
        foreach ($row in 0..$random.Next(4)) {
            $a, $b = $random.Next(-999, 1000), (Select-One 44, -3, 250, 7)
            $value = "$a+${b}i" -replace '\+-', '-' -replace '^0\+?'
            $own = $read.Count -eq 2 ? ($a, $b) : @(Select-One $value, ($value -replace '(?<=\d)[+-]', ' $0 '))
            $table.Values += $value
            $table.Lines += , @(foreach ($name in $names) {
                    $texts = $name -eq $names[0] ? $words : $words + $numbers
                    $name -in $read ? "$($own[$read.IndexOf($name)])" : (Select-One $texts).Replace('~', $Delimiter)
                })
        }
        $table
    }

    function Format-Cell([string] $Cell, [string] $Delimiter, [string] $Quoting) {
        $isNeeded = $Cell.Contains($Delimiter) -or $Cell.Contains('"')
        $isQuoted = $isNeeded -or $Quoting -eq 'all' -or ($Quoting -eq 'text' -and $Cell -notmatch '^-?\d+$')
        $isQuoted ? '"' + $Cell.Replace('"', '""') + '"' : $Cell
    }

    function Format-Text([object[]] $Lines, [string] $Delimiter, [string] $Padding, [string] $Quoting, [string] $End) {
        # Beside a single column, nothing shows that a tab is not the delimiter.
        $isTabBlank = $Delimiter -ne "`t" -and $Lines[0].Count -gt 1
        $blank = Select-One ' ', ' ', '  ', ($isTabBlank ? "`t" : ' ')
        $quoted = @(foreach ($line in $Lines) { , @($line.ForEach{ Format-Cell $_ $Delimiter $Quoting }) })
        if ($Padding -eq 'columns') {
            foreach ($column in 0..($quoted[0].Count - 1)) {
                $width = ($quoted.ForEach{ $_[$column].Length } | Measure-Object -Maximum).Maximum
                $side = Select-One PadLeft, PadRight
                foreach ($line in $quoted) { $line[$column] = $line[$column].$side($width) }
            }
        }

        $joint = switch ($Padding) {
            after { "$Delimiter$blank" }
            before { "$blank$Delimiter" }
            around { "$blank$Delimiter$blank" }
            columns { Select-One $Delimiter, "$Delimiter ", " $Delimiter " }
            default { $Delimiter }
        }
        $first, $last = ($Padding -eq 'start' ? $blank : ''), ($Padding -eq 'end' ? $blank : '')
        -join $quoted.ForEach{ $first + ($_ -join $joint) + $last + $End }
    }

    # Import-Csv drops some blanks around a cell that has no quotes, whereas -Path keeps a user's text as it is.
    function Format-Rows([object[]] $Rows, [string[]] $Names) {
        $lines = foreach ($row in $Rows) {
            $cells = @($row.PSObject.Properties)[0..($Names.Count - 1)]
            $cells.ForEach{ "$($_.Name.Trim())=$("$($_.Value)".Trim() -replace ' ([+-]) ', '$1')" } -join '/'
        }
        $lines -join "`n"
    }
}

Describe '-Path reads what Import-Csv reads' {
    It 'with the delimiter <Shown> and the padding "<Padding>"' -ForEach $dialects {
        $random = [Random]::new([int] $Delimiter[0] + 1000 * [int] ($Padding[0..2] | Measure-Object -Sum).Sum)
        $trials, $compared = [int] ($env:GAUSSIANPS_TRIALS ?? 36), 0
        $failures = foreach ($trial in 1..$trials) {
            $table = New-Table $Delimiter
            $quoting, $end = ('all', 'text', 'needed')[$trial % 3], ("`n", "`r`n")[$trial % 2]
            $text = Format-Text $table.Lines $Delimiter $Padding $quoting $end
            $path, $names = (New-TextFile $text), $table.Lines[0]
            $written = $table.Lines | Select-Object -Skip 1 | ForEach-Object {
                $cells, $row = $_, [ordered] @{}
                0..($names.Count - 1) | ForEach-Object { $row[$names[$_]] = $cells[$_] }
                [pscustomobject] $row
            }

            $expected = Format-Rows (Import-Csv $path -Delimiter $Delimiter 3>$null) $names
            if ($expected -cne (Format-Rows $written $names)) { continue }


            # Before the value, in a row whose last cell is empty, this cell is just like two ditto marks.
            $couldBeDittos = $table.Lines.Where{ -not $_[-1] -and "$Delimiter " -in $_ }
            if ($couldBeDittos -and $quoting -eq 'needed') { continue }
            $compared++
            $items = @(Get-GaussianPhi -Path $path -PassThru 2>&1 3>&1)
            $isRight = "$($items.Value)" -ceq "$($table.Values)" -and (Format-Rows $items $names) -ceq $expected
            if (-not $isRight) { "`n$text gave $($items -join "`n")" }
        }
        $failures | Select-Object -First 3 | Should -BeNullOrEmpty
        $compared | Should -BeGreaterThan ($trials / 2)
    }
}
