# A saved table that is read without -Refresh after a correction. The laws have the general case.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # A slash ends a line, and SAVED stands for the appended columns. Gives all that the command writes.
    function Read-Table([string] $Table, [string] $Route, [string] $Command = 'Get-GaussianExpansion') {
        $path = New-TextFile ($Table.Replace('/', "`n").Replace('SAVED', 'Phi,Value,Real,Imaginary'))
        $call = $Route -eq 'File' ? "$Command -Path `$path" : "Import-Csv `$path | $Command"
        Invoke-Expression "$call 2>&1 3>&1"
    }

    # Each record as its value, and each warning as a ? with the number of its row.
    filter Format-Item { $_ -is [Management.Automation.WarningRecord] ? "?$(Get-WarnedRow $_)" : "$($_.Value)" }
    filter Select-Warning { if ($_ -is [Management.Automation.WarningRecord]) { $_.Message } }
}

Describe 'A saved table, by <_>' -ForEach 'File', 'Pipe' {
    BeforeAll { $route = $_ }

    It '<Why>' -ForEach @(
        function Case($Why, $Table, $Expected) { @{ Why = $Why; Table = $Table; Expected = $Expected } }

        Case 'warns once, before the first stale row' 'x,y,SAVED/5,0,3,5,5,0/9,44,11,90+44i,90,44/1,0,3,5,5,0' `
            '5 ?2 90+44i 5'
        Case 'warns of a corrected Value' 'Id,Value,Phi,Real,Imaginary/1,9+44i,11,90,44' '?1 90+44i'
        Case 'warns of a correction that leaves x as the whole old value' 'x,y,SAVED/5,3,3,5,5,0' '?1 5'
        Case 'warns of parts that were exchanged' 'x,y,SAVED/44,90,11,90+44i,90,44' '?1 90+44i'
        Case 'warns of a correction from 0' 'a,b,SAVED/1,0,,0,0,0' '?1 0'
        Case 'warns of one below a row that was ours' 'Value,Phi,Real,Imaginary/0,,0,0/5,3,5,0/7,,0,0' '0 5 ?3 0'
        Case 'warns of a correction to 0' 'z,SAVED/0,3,5,5,0' '?1 5'
        Case 'warns past a word' 'x,y,SAVED/5,0,3,5,5,0/18446744073709551621,0,3,5,5,0' '5 ?2 5'
        Case "warns past a spreadsheet's error" 'x,y,SAVED/0,1,0,#NAME?,0,-1' '?1 -i'
        Case 'warns once x and y have been seen as the source' `
            'x,y,p,q,SAVED/5,0,7,7,3,5,5,0/9,44,90,44,11,90+44i,90,44' '5 ?2 90+44i'
        Case 'warns once the other cells no longer hold the value' `
            'x,y,p,q,SAVED/1,2,5,0,3,5,5,0/3,4,9,44,11,90+44i,90,44' '5 ?2 90+44i'

        Case 'is quiet while two other cells hold the value' 'x,y,q,p,SAVED/1,2,44,90,11,90+44i,90,44' '90+44i'
        Case 'is quiet while one other cell holds it' 'x,y,Point,SAVED/1,2,44i + 90,11,90+44i,90,44' '90+44i'
        Case 'is quiet while x and another cell hold it' 'x,y,h,SAVED/90,2,44,11,90+44i,90,44' '90+44i'
        Case 'learns nothing from a row where all of them agree' `
            'x,y,p,q,SAVED/5,0,5,0,3,5,5,0/1,2,90,44,11,90+44i,90,44' '5 90+44i'
        Case 'is quiet where Phi does not vouch for the parts' 'x,y,SAVED/9,44,7,90+44i,90,44' '90+44i'
        Case 'is quiet where Real was corrected' 'x,y,SAVED/90,44,11,90+44i,9,44' '9+44i'
        Case 'is quiet where x is blank or no integer' 'x,y,SAVED/,,3,5,5,0/1.5,2,3,5,5,0' '5 5'
        Case 'is quiet beside a price at the point 0' 'Value,Phi,Real,Imaginary/12,,0,0' '0'
        Case 'is quiet beside a price and an angle' 'Value,Phi,Real,Imaginary/19.99,0.45,90,44/7,30,5,0' '90+44i 5'
    ) {
        "$(Read-Table $Table $route | Format-Item)" | Should -BeExactly $Expected
    }

    It 'warns in <_>' -ForEach @(
        'Get-GaussianPhi', 'Get-GaussianPhi -KeepZero', 'Test-GaussianBn -N 9 -Quiet', 'Test-GaussianBn'
        'Measure-GaussianPhi', 'ConvertTo-GaussianInteger', 'Get-GaussianGcd -Right 6', 'Get-GaussianQuotient'
    ) {
        $items = Read-Table 'x,y,SAVED,N,Divisor/9,44,11,90+44i,90,44,9,7' $route $_
        $items | Should -HaveCount 2
        $items | Select-Warning | Should -BeLike "*read as 90+44i, *has 9+44i in 'x', 'y'.*"
    }

    It 'gives advice that works under <Names>' -ForEach @(
        @{ Names = 'x,y'; Cells = '9,44' }, @{ Names = 'z'; Cells = '9+44i' }, @{ Names = 'H1,H2'; Cells = '9,44' }
        @{ Names = 'Re(z),Imaginary part'; Cells = '9,44' }
    ) {
        $table = "$Names,SAVED/$Cells,11,90+44i,90,44"
        $warning = Read-Table $table $route | Select-Warning
        $parameters = [regex]::Match($warning, 'as in (.*)\. Later').Groups[1].Value
        Read-Table $table $route "Get-GaussianPhi $parameters" | Format-Item | Should -Be '9+44i'
        $warning | Should -BeLike '*Get-GaussianPhi -Refresh*'
        Read-Table $table $route 'Get-GaussianPhi -Refresh' | Get-GaussianPhi 3>&1 | Format-Item | Should -Be '9+44i'
    }

    It 'is read in silence from the columns that <_> names' -ForEach @(
        'Get-GaussianPhi -RealColumn Real', 'Get-GaussianPhi -ValueColumn Value'
        'Get-GaussianGcd -OperandColumn Value,y'
    ) {
        $items = @(Read-Table 'x,y,SAVED/9,44,11,90+44i,90,44' $route $_)
        $items | Should -HaveCount 1
        "$($items[0].Value ?? $items[0].Left)" | Should -Be '90+44i'
    }

    It 'gives advice that keeps <Value> in the untouched <Table>' -ForEach @(
        @{ Table = 'x,y,SAVED/5,7,3,5,5,0'; Value = '5' }
        @{ Table = 'x,y,SAVED/44,90,11,90+44i,90,44'; Value = '90+44i' }
        @{ Table = 'Re,Im,SAVED/44,90,11,90+44i,90,44'; Value = '90+44i' }
        @{ Table = 'real_part,imag_part,Phi,Value/44,90,11,90+44i'; Value = '90+44i' }
    ) {
        $parameters = [regex]::Match("$(Read-Table $Table $route)", 'corrected nothing, (.*) keeps').Groups[1].Value
        $parameters | Should -BeLike '-*Column *'
        Read-Table $Table $route "Get-GaussianPhi $parameters" | Format-Item | Should -Be $Value
    }
}

Describe 'The check for stale rows' {
    It 'runs no script of a row that <Why>' -ForEach @(
        @{ Why = 'is unchanged'; Phi = 11; X = 90 }, @{ Why = 'has a Phi that does not fit'; Phi = 7; X = 9 }
    ) {
        $runs = [Collections.Generic.List[int]]::new()
        $saved = 'Id,x,y', 'p,5,0', 'q,90,44' | ConvertFrom-Csv | ForEach-Object {
            $row = $_ | Add-Member -PassThru ScriptProperty Before { $runs.Add(1) }
            $record = Get-GaussianPhi $row.x $row.y
            $results = [ordered] @{ Phi = $record.Phi; Value = $record.Value; Real = $row.x; Imaginary = $row.y }
            $row | Add-Member -PassThru $results | Add-Member -PassThru ScriptProperty After { $runs.Add(2) }
        }
        $saved[1].x, $saved[1].Phi = $X, $Phi
        "$($saved | ConvertTo-GaussianInteger *>&1)" | Should -Be '5 90+44i'
        $runs | Should -BeNullOrEmpty
    }

    It 'takes a broken <Type> for an empty cell' -ForEach @(
        @{ Type = 'AliasProperty'; Value = 'Missing' }, @{ Type = 'ScriptProperty'; Value = { throw 'broken' } }
    ) {
        $saved = foreach ($x in 90, 9) {
            [pscustomobject] @{ x = $x; y = 44 } | Add-Member -PassThru $Type Broken $Value |
                Add-Member -PassThru ([ordered] @{ Phi = 11; Value = '90+44i'; Real = 90; Imaginary = 44 })
        }
        "$($saved | Get-GaussianPhi *>&1 | Format-Item)" | Should -Be '90+44i ?2 90+44i'
        "$($saved[0] | ConvertTo-GaussianInteger *>&1)" | Should -Be '90+44i'
        ($saved[0] | Get-GaussianPhi -PassThru).Broken | Should -Be $null
    }

    It 'asks a script property once a row looks stale, since the table may have been saved from it' {
        $saved = [pscustomobject] @{ x = 1; y = 2 } | Add-Member -PassThru ScriptProperty Point { '90+44i' } |
            Add-Member -PassThru ([ordered] @{ Phi = 11; Value = '90+44i'; Real = 90; Imaginary = 44 })
        "$($saved, $saved | Get-GaussianPhi *>&1 | Format-Item)" | Should -Be '90+44i 90+44i'
    }

    It 'finds the other part, <Last>, after 10,000 columns that hold the first' -ForEach @(
        @{ Last = 44; Expected = '90+44i' }, @{ Last = 45; Expected = '?1 90+44i' }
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
        "$($rows | Get-GaussianPhi 3>&1 | Format-Item)" | Should -Be '5 ?2 90+44i'
    }

    It 'is found among items of other shapes' {
        $stale = 'x,y,Phi,Value,Real,Imaginary', '9,44,11,90+44i,90,44' | ConvertFrom-Csv
        "$(7, @{ z = 3 }, $stale, 7, $stale | Get-GaussianPhi 3>&1 | Format-Item)" | Should -Be '7 3 ?3 90+44i 7 90+44i'
    }

    It 'is named in each file' {
        $paths = 'a.csv', 'b.csv' | ForEach-Object { New-TextFile "z,Phi,Value,Real,Imaginary`n1,3,5,5,0" -Name $_ }
        "$(Get-GaussianPhi -Path $paths 3>&1 | Format-Item)" | Should -Be '?1 5 ?1 5'
    }
}
