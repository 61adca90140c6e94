# A saved table that is read without -Refresh after a correction. The laws have the general case.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # A slash ends a line, and SAVED stands for the appended columns. Gives all that the command writes.
    function Read-Table([string] $Table, [string] $Route, [string] $Command = 'Get-GaussianExpansion') {
        $path = New-TextFile ($Table.Replace('/', "`n").Replace('SAVED', 'Phi,Value,Real,Imaginary'))
        $call = $Route -eq 'File' ? "$Command -Path `$path" : "Import-Csv `$path | $Command"
        Invoke-Expression "$call 2>&1 3>&1"
    }

    # Each record as its value, and each row that is refused as stale as a !.
    filter Format-Item { $item = $_; (Get-Outcome { $item }).Replace('AmbiguousRow', '!') }
}

Describe 'A saved table, by <_>' -ForEach 'File', 'Pipe' {
    BeforeAll { $route = $_ }

    It '<Why>' -ForEach @(
        function Case($Why, $Table, $Expected) { @{ Why = $Why; Table = $Table; Expected = $Expected } }

        Case 'refuses each stale row' 'x,y,SAVED/9,44,11,90+44i,90,44/5,0,3,5,5,0/1,0,3,5,5,0' '! 5 !'
        Case 'refuses a corrected Value' 'Id,Value,Phi,Real,Imaginary/1,9+44i,11,90,44' '!'
        Case 'refuses a correction that leaves x as the whole old value' 'x,y,SAVED/5,3,3,5,5,0' '!'
        Case 'refuses one that leaves East so' 'East,North,SAVED/5,0,3,5,5,0/5,3,3,5,5,0' '5 !'
        Case 'refuses parts that were exchanged' 'x,y,SAVED/44,90,11,90+44i,90,44' '!'
        Case 'refuses a correction from 0' 'Value,Phi,Real,Imaginary/7,,0,0/0,,0,0/5,3,5,0' '! 0 5'
        Case 'refuses a correction to 0' 'z,SAVED/0,3,5,5,0' '!'
        Case 'refuses one past a word' 'x,y,SAVED/5,0,3,5,5,0/18446744073709551621,0,3,5,5,0' '5 !'
        Case "refuses one past a spreadsheet's error" 'x,y,SAVED/0,1,0,#NAME?,0,-1' '!'
        Case 'refuses one beside a wrong or an empty Phi' 'x,y,SAVED/9,44,7,90+44i,90,44/9,44,,90+44i,90,44' '! !'
        Case 'refuses a correction in a copy' 'x,y,SAVED/90,44,11,90+44i,9,44/90,44,11,9+44i,90,44' '! !'
        Case 'refuses an x that is blank or no integer' 'x,y,SAVED/,,3,5,5,0/1.5,2,3,5,5,0' '! !'
        Case 'refuses a correction beside one appended part' 'Real,North,Phi,Value,Imaginary/9,45,11,90+44i,44' '!'
        Case 'refuses one beside a Phi at the end' 'x,y,Value,Real,Imaginary,Phi/5,0,5,5,0,3/1,0,5,5,0,3' '5 !'
        Case 'refuses one beside InputPhi' 'x,y,InputPhi,InputValue,Real,Imaginary,Phi,Value/7,0,3,5,5,0,3,5' '!'
        Case 'refuses one in either of two sources' 'x,y,z,SAVED/0,1,i,0,i,0,1/0,1,2i,0,i,0,1' 'i !'
        Case 'takes no earlier result for a source' 'x,y,InputPhi,InputValue,SAVED/1,2,0,i,0,i,0,1' '!'
        Case 'takes no Dividend for a source' 'x,y,Dividend,Quotient,SAVED/1,2,i,0,0,i,0,1' '!'
        Case 'keeps to x and y once they have been the source' `
            'x,y,p,q,SAVED/5,0,7,7,3,5,5,0/9,44,90,44,11,90+44i,90,44' '5 !'
        Case 'keeps to other cells once they have been' 'x,y,p,q,SAVED/1,2,5,0,3,5,5,0/0,1,9,1,0,i,0,1' '5 !'
        Case 'is read while two other cells hold the value' 'x,y,q,p,SAVED/1,2,44,90,11,90+44i,90,44' '90+44i'
        Case 'is read while one other cell holds it' 'x,y,p,SAVED/1,2,1i + 0,0,i,0,1/1,2,5,3,5,5,0' 'i 5'
        Case 'is read while x and another cell hold it' 'x,y,h,SAVED/90,2,44,11,90+44i,90,44' '90+44i'
        Case 'is read from a point that starts beside a 0' 'p,q,SAVED/5,0,3,5,5,0/i,7,0,i,0,1/1,2,0,1,1,0' '5 i 1'
        Case 'is read beside a height that agrees by chance' 'x,y,z,SAVED/5,0,5,3,5,5,0/1,0,7,0,1,1,0' '5 1'
        Case 'is read from Re and Im past the origin' 'x,y,Re,Im,SAVED/0,0,0,0,,0,0,0/7,7,1,0,0,1,1,0' '0 1'
        Case 'is read where both x and Real were corrected' 'x,y,SAVED/9,44,11,90+44i,9,44' '9+44i'
        Case 'is read beside labels' 'Site,Id,SAVED/north,7,3,5,5,0/,8,0,1,1,0' '5 1'
        Case 'is read beside a price and an angle' 'Value,Phi,Real,Imaginary/19.99,0.45,90,44/7,30,5,0' '90+44i 5'
    ) {
        "$(Read-Table $Table $route | Format-Item)" | Should -BeExactly $Expected
    }

    It 'is refused by <_>' -ForEach @(
        'Get-GaussianPhi', 'Get-GaussianPhi -KeepZero', 'Test-GaussianBn -N 9 -Quiet', 'Test-GaussianBn'
        'Measure-GaussianPhi', 'ConvertTo-GaussianInteger', 'Get-GaussianGcd -Right 6', 'Get-GaussianQuotient'
        'Measure-GaussianExpansion', 'ConvertFrom-GaussianExpansion'
    ) {
        $items = Read-Table 'x,y,SAVED,N,Divisor,Digits/1,0,3,5,5,0,9,7,[-i -i -i -i]' $route $_
        $items | Should -HaveCount 1
        "$items" | Should -BeLike "*saved as 5, *something else in 'x', 'y'.*"
    }

    It 'gives both ways out under <Names>' -ForEach @(
        'x,y', 'H1,H2', 'Re(z),Imaginary part', 'Re,Im' | ForEach-Object { @{ Names = $_; Cells = '9,44' } }
        @{ Names = 'z'; Cells = '9+44i' }
    ) {
        $table = "$Names,SAVED/$Cells,11,90+44i,90,44"
        "$(Read-Table $table $route)" -match 'use (.*), or give (.*)\. To keep the saved value, give (.*)\.' |
            Should -BeTrue
        $commands = $Matches[1], "Get-GaussianPhi $($Matches[2])", "Get-GaussianPhi $($Matches[3])"
        $commands | ForEach-Object { Read-Table $table $route $_ | Format-Item } | Should -Be '9+44i', '9+44i', '90+44i'
    }

    It 'of Eisenstein integers is judged alike' {
        $table = 'Value,Phi,A,B/1-w,1,1,-1/2-w,1,1,-1'
        "$(Read-Table $table $route Get-EisensteinPhi | Format-Item)" | Should -Be '1-w !'
        "$(Read-Table $table $route Get-EisensteinPhi)" | Should -BeLike '*-ValueColumn Value.*-AColumn A -BColumn B.'
        "$(Read-Table $table $route 'Get-EisensteinPhi -ValueColumn Value' | Format-Item)" | Should -Be '1-w 2-w'
    }

    It 'is read from the columns that <_> names' -ForEach @(
        'Get-GaussianPhi -RealColumn Real', 'Get-GaussianPhi -ValueColumn Value'
        'Get-GaussianGcd -OperandColumn Value,y'
    ) {
        $items = @(Read-Table 'x,y,SAVED/9,44,11,90+44i,90,44' $route $_)
        $items | Should -HaveCount 1
        "$($items[0].Value ?? $items[0].Left)" | Should -Be '90+44i'
    }
}

Describe 'The judge' {
    It 'runs no script of a row whose x and y agree' {
        $runs = [Collections.Generic.List[int]]::new()
        $saved = 'Id,x,y', 'p,5,0', 'q,90,44' | ConvertFrom-Csv | ForEach-Object {
            $row = $_ | Add-Member -PassThru ScriptProperty Before { $runs.Add(1) }
            $record = Get-GaussianPhi $row.x $row.y
            $results = [ordered] @{ Phi = $record.Phi; Value = $record.Value; Real = $row.x; Imaginary = $row.y }
            $row | Add-Member -PassThru $results | Add-Member -PassThru ScriptProperty After { $runs.Add(2) }
        }
        "$($saved | ConvertTo-GaussianInteger *>&1)" | Should -Be '5 90+44i'
        $runs | Should -BeNullOrEmpty
    }

    It 'takes a broken <Type> for an empty cell' -ForEach @(
        @{ Type = 'AliasProperty'; Value = 'Missing' }, @{ Type = 'ScriptProperty'; Value = { throw 'broken' } }
    ) {
        $saved = foreach ($x in 9, 90) {
            [pscustomobject] @{ x = $x; y = 44 } | Add-Member -PassThru $Type Broken $Value |
                Add-Member -PassThru ([ordered] @{ Phi = 11; Value = '90+44i'; Real = 90; Imaginary = 44 })
        }
        Get-Outcome { $saved | Get-GaussianPhi } | Should -Be 'AmbiguousRow 90+44i'
        ($saved[1] | Get-GaussianPhi -PassThru).Broken | Should -Be $null
    }

    It 'asks a script property once a row looks stale, since the table may have been saved from it' {
        $saved = [pscustomobject] @{ x = 1; y = 2 } | Add-Member -PassThru ScriptProperty Point { '90+44i' } |
            Add-Member -PassThru ([ordered] @{ Phi = 11; Value = '90+44i'; Real = 90; Imaginary = 44 })
        Get-Outcome { $saved, $saved | Get-GaussianPhi } | Should -Be '90+44i 90+44i'
    }

    It 'reads a record with a note' {
        Get-Outcome { Get-GaussianPhi 5 | Add-Member -PassThru Rank 7 | Get-GaussianPhi } | Should -Be '5'
    }

    It 'finds the other part, <Last>, after 10,000 columns that hold the first' -ForEach @(
        @{ Last = 44; Expected = '90+44i' }, @{ Last = 45; Expected = '!' }
    ) {
        $table = "x,y,$((1..10001).ForEach{ "c$_" } -join ','),SAVED/1,2,$('90,' * 10000)$Last,11,90+44i,90,44"
        "$(Read-Table $table File | Format-Item)" | Should -Be $Expected
    }
}

Describe 'A stale row' {
    It 'is found in <_>' -ForEach 'objects', 'hashtables', 'JSON', 'CLIXML' {
        $rows = '5,0', '90,44' | ConvertFrom-Csv -Header x, y | Get-GaussianPhi -PassThru
        $rows[1].x = 9
        $rows = switch ($_) {
            objects { $rows }
            hashtables { $rows | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-Json | ConvertFrom-Json -AsHashtable }
            JSON { $rows | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-Json | ConvertFrom-Json }
            CLIXML { $rows | Export-Clixml "$TestDrive/rows.xml"; Import-Clixml "$TestDrive/rows.xml" }
        }
        Get-Outcome { $rows | Get-GaussianPhi } | Should -Be '5 AmbiguousRow'
    }

    It 'is found among items of other shapes, and in a cast' {
        $stale = 'x,y,Phi,Value,Real,Imaginary', '9,44,11,90+44i,90,44' | ConvertFrom-Csv
        Get-Outcome { 7, @{ z = 3 }, $stale, (Get-GaussianPhi 7), $stale | Get-GaussianPhi } |
            Should -Be '7 3 AmbiguousRow 7 AmbiguousRow'
        { [GaussianPS.GaussianInteger] $stale } | Should -Throw '*saved as 90+44i*'
    }
}
