BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Columns' {
    It 'reads <Header> as <Expected>' -ForEach @(
        @{ Header = 'Real,Imaginary'; Expected = '1+2i' }
        @{ Header = '" IM ",re'; Expected = '2+i' }
        @{ Header = 'Value,Imag,Real,x'; Expected = '3+2i' }
        @{ Header = 'Id,z'; Expected = '2' }
        @{ Header = 'b,a'; Expected = '2+i' }
        @{ Header = 'a,X,Y'; Expected = '2+3i' }
        @{ Header = 'Real,Value'; Expected = 'AmbiguousColumns' }
        @{ Header = 'x,y,z'; Expected = 'AmbiguousColumns' }
        @{ Header = 'a,b,x,y'; Expected = 'AmbiguousColumns' }
        @{ Header = 'Value,z'; Expected = 'AmbiguousColumns' }
        @{ Header = 'Real,Re,Im'; Expected = 'AmbiguousColumns' }
        @{ Header = 'Id,Real'; Expected = 'ColumnNotFound' }
    ) {
        $lines = $Header, ((1..$Header.Split(',').Count) -join ',')
        Get-Outcome { $lines | ConvertFrom-Csv | Get-GaussianPhi } | Should -Be $Expected
        Get-Outcome { Get-GaussianPhi -Path (New-TextFile ($lines -join "`n")) } | Should -Be $Expected
    }

    It 'lets the column parameters override' {
        $row = [pscustomobject] @{ Real = 1; Imaginary = 2; East = 3; North = 4; Point = '5+6i' }
        Get-Outcome { $row | Get-GaussianPhi -RealColumn east -ImaginaryColumn North } | Should -Be '3+4i'
        Get-Outcome { $row | Get-GaussianPhi -RealColumn East } | Should -Be '3+2i'
        Get-Outcome { $row | Get-GaussianPhi -ValueColumn Point } | Should -Be '5+6i'
        Get-Outcome { $row | Get-GaussianPhi -ValueColumn Nowhere } | Should -Be 'ColumnNotFound'
        Get-Outcome { $row | Get-GaussianPhi -ValueColumn Point -RealColumn East } | Should -Be 'stop:InvalidParameter'
    }

    It 'refuses -ValueColumn beside <Parameter> of <Cmdlet>' -ForEach @(
        'RealColumn', 'ImaginaryColumn' | ForEach-Object { @{ Cmdlet = 'Get-GaussianPhi'; Parameter = $_ } }
        'AColumn', 'BColumn' | ForEach-Object { @{ Cmdlet = 'Get-EisensteinPhi'; Parameter = $_ } }
    ) {
        $columns = @{ ValueColumn = 'p'; $Parameter = 'q' }
        "$(Get-Errors { & $Cmdlet 5 @columns })" | Should -BeLike "*-ValueColumn or -$Parameter, but not both*"
    }

    It 'reads parts of every kind of number on both sides of a machine word' {
        $parts = [int]::MinValue, [long]::MinValue, [bigint] [long]::MaxValue, ([bigint] [long]::MaxValue + 1)
        $rows = foreach ($part in $parts) { @{ Re = $part; Im = 1 } }
        ($rows | Get-GaussianPhi).Real | Should -Be $parts
    }

    It 'takes a value for a part only if it is real' {
        $rows = '5', '5+i' | ForEach-Object { @{ Re = [GaussianPS.GaussianInteger] $_; Im = 1 } }
        Get-Outcome { $rows | Get-GaussianPhi } | Should -Be '5+i NotAnInteger'
    }

    It 'skips a DataRow that was deleted' {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('z'), $table.Rows.Add('1'), $table.Rows.Add('2'), $table.Rows.Add('3')
        $table.AcceptChanges()
        $table.Rows[1].Delete()
        Get-Outcome { $table.Rows | Get-GaussianPhi } | Should -Be '1 3'
    }

    It 'never reads a missing or bad cell as 0, and skips wholly empty rows' {
        $rows = 'Id,Real,Imaginary', 'p,1,1', 'q,1,oops', 'r,1,', 's,1', ',,', ' , ,', 't,,', 'u,,1', 'v,2,2' |
            ConvertFrom-Csv
        Get-Outcome { $rows | Get-GaussianPhi } |
            Should -Be '1+i InvalidGaussianInteger MissingValue MissingValue MissingValue MissingValue 2+2i'
        $first = (Get-Errors { $rows | Get-GaussianPhi })[0]
        $first.TargetObject.Id | Should -Be 'q'
        "$first" | Should -BeLike "Column 'Imaginary': *"
    }

    It 'reads hashtables, DataRows and nested JSON' {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('re', [long]), $table.Columns.Add('im', [decimal])
        $null = $table.Rows.Add(1, 2), $table.Rows.Add(3, [DBNull]::Value)
        Get-Outcome { $table | Get-GaussianPhi } | Should -Be '1+2i MissingValue'
        Get-Outcome { Get-GaussianPhi $table } | Should -Be '1+2i MissingValue'
        Get-Outcome { @{ X = 1; y = '2' }, [ordered] @{ Value = '3i' }, @{}, @{ Count = 1 } | Get-GaussianPhi } |
            Should -Be '1+2i 3i ColumnNotFound'
        $json = '[{"z": {"re": 1, "im": 2}}, {"z": 1e30}, {"z": [1, 2]}, {"z": {"z": 1}}]'
        Get-Outcome { $json | ConvertFrom-Json | Get-GaussianPhi } |
            Should -Be '1+2i PrecisionLost InvalidGaussianInteger InvalidGaussianInteger'
    }

    It 'notices <Added> added to one row under <Header>' -ForEach @(
        @{ Header = 'a,b'; Added = 'Real', 'Imaginary'; Expected = '9+9i' }
        @{ Header = 'a,b'; Added = 'Re', 'Imag'; Expected = '9+9i' }
        @{ Header = 'Re,b,a'; Added = 'Im'; Expected = '1+9i'; Row = '1,2,1' }
        @{ Header = 'a,b'; Added = 'z'; Expected = 'AmbiguousColumns' }
        @{ Header = 'a,b,x'; Added = 'y'; Expected = 'AmbiguousColumns' }
        @{ Header = 'Re,Im'; Added = 'Real'; Expected = 'AmbiguousColumns' }
        @{ Header = 'Real,Imaginary'; Added = 'Re'; Expected = 'AmbiguousColumns' }
    ) {
        $rows = @($Header) + @($Row ?? '1,2,3') * 3 | ConvertFrom-Csv
        foreach ($name in $Added) { $rows[1] | Add-Member $name 9 }
        Get-Outcome { $rows | Get-GaussianPhi } | Should -Be "1+2i $Expected 1+2i"
    }

    It 'follows a stream that mixes tables' {
        $rows = 'a,b', 'b,a', 'a,b," real "," im "', 'Real,Imaginary', 'Real,Imaginary,Re', 'Value' |
            ForEach-Object { $_, '1,2,3,4' | ConvertFrom-Csv }
        Get-Outcome { $rows + 7 + $rows[0] | Get-GaussianPhi } |
            Should -Be '1+2i 2+i 3+4i 1+2i AmbiguousColumns 1 7 1+2i'
    }

    It 'explains <Lines>' -ForEach @(
        @{ Lines = 'Id,East', 'p,1'; Hint = "*found 'Id', 'East'*-RealColumn*" }
        @{ Lines = 'Real;Imaginary', '1;2'; Hint = "*-Delimiter ';'*" }
        @{ Lines = "Real`tImaginary", "1`t2"; Hint = '*-Delimiter "?t"*' }
        @{ Lines = 'My points,,', 'Id,Real,Imaginary'; Hint = '*title*-Path*' }
        @{ Lines = '90,44', '5,0'; Hint = '*read as the header*' }
    ) {
        "$(Get-Errors { $Lines | ConvertFrom-Csv -WarningAction Ignore | Get-GaussianPhi })" | Should -BeLike $Hint
    }
}

Describe '-PassThru' {
    It 'adds the result to a copy of the row' {
        $row = 'Id,Real,Imaginary', 'p1,"90,0",44' | ConvertFrom-Csv
        $row | Get-GaussianPhi -PassThru | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Id,Real,Imaginary,Phi,Value', 'p1,90,44,11,90+44i'
        $row | ConvertTo-Csv -UseQuotes AsNeeded | Should -Be 'Id,Real,Imaginary', 'p1,"90,0",44'
    }

    It 'keeps a column whose name the result takes' {
        'Value,Re,Im,phi,InputPhi', 'price,5,0,angle,old' | ConvertFrom-Csv | Get-GaussianPhi -PassThru |
            ConvertTo-Csv -UseQuotes Never |
            Should -Be 'InputValue,Re,Im,InputInputphi,InputPhi,Phi,Value,Real,Imaginary', 'price,5,0,angle,old,3,5,5,0'
    }

    It 'gives every row of a table the same columns' {
        $rows = [pscustomobject] @{ z = 5; Phi = 3 }, [pscustomobject] @{ z = 5; Phi = 99 }
        $rows | Get-GaussianPhi -PassThru | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'z,InputPhi,Phi,Value,Real,Imaginary', '5,3,3,5,5,0', '5,99,3,5,5,0'
    }

    It 'chains without doubling columns' {
        @{ Value = '5' } | Get-GaussianPhi -PassThru | Test-GaussianBn -N 2 -PassThru | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Value,Phi,Real,Imaginary,IsMember,Set,N', '5,3,5,0,False,B,2'
    }

    It 'does not double Value and Phi after <Name>' -ForEach @(
        @{ Name = 'CSV'; Trip = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Name = 'a file'; Trip = { $input | Export-Csv TestDrive:/trip.csv; Get-Item TestDrive:/trip.csv } }
        @{ Name = 'CLIXML'; Trip = { $input | Export-Clixml TestDrive:/trip.xml; Import-Clixml TestDrive:/trip.xml } }
    ) {
        $once = 'Id,Real,Imaginary', 'p,90,44', 'q,-5,0' | ConvertFrom-Csv | Get-GaussianPhi -PassThru
        $once | & $Trip | Get-GaussianPhi -PassThru | ConvertTo-Csv | Should -Be ($once | ConvertTo-Csv)
    }

    It 'fills in a row that was added to an earlier output, and keeps a Value that only looks like ours' {
        $added = 'Real,Imaginary,Phi,Value', '5,0,3,5', '0,1,,' | ConvertFrom-Csv | Get-GaussianPhi -PassThru 3>&1
        $added | ConvertTo-Csv -UseQuotes Never | Should -Be 'Real,Imaginary,Phi,Value', '5,0,3,5', '0,1,0,i'
        $prices = 'Real,Imaginary,Value', '5,0,5', '7,0,9' | ConvertFrom-Csv | Get-GaussianPhi -PassThru
        $prices.InputValue | Should -Be 5, 9
    }

    It 'with -Refresh turns <Row> into <Expected>' -ForEach @(
        @{ Row = 'Real,Imaginary,Phi,Value/5,0,11,90+44i'; Expected = 'Real,Imaginary,Phi,Value/5,0,3,5' }
        @{ Row = 'Real,Imaginary,Phi,Value/5,0,,'; Expected = 'Real,Imaginary,Phi,Value/5,0,3,5' }
        @{ Row = 'Real,Imaginary,Phi,Value/5,0,45,7'; Expected = '*,InputPhi,InputValue,Phi,Value/5,0,45,7,3,5' }
        @{ Row = 'Real,Imaginary,Phi,Value/5,0,,7'; Expected = '*,InputPhi,InputValue,Phi,Value/5,0,,7,3,5' }
        @{ Row = 'Real,Imaginary,Phi,Value/5,0,45,5'; Expected = '*,InputPhi,InputValue,Phi,Value/5,0,45,5,3,5' }
        @{ Row = 'Value,Phi,Real,Imaginary/-5,3,5,0'; Expected = 'Value,Phi,Real,Imaginary/-5,3,-5,0' }
    ) {
        $lines = $Row.Split('/') | ConvertFrom-Csv | Get-GaussianPhi -Refresh | ConvertTo-Csv -UseQuotes Never
        $lines -join '/' | Should -BeLike $Expected
    }

    It 'keeps a column that only some rows have, also one that a type adds' {
        Update-TypeData -TypeName GaussianPS.Tests.Tagged -MemberType NoteProperty -MemberName Tag -Value typed -Force
        $rows = 'Re,Im', '1,2', '3,4', '5,6', '7,8', '9,1' | ConvertFrom-Csv
        $rows[1] | Add-Member Tag added
        $rows[3].PSTypeNames.Insert(0, 'GaussianPS.Tests.Tagged')
        ($rows | Get-GaussianPhi -PassThru | ForEach-Object { "$($_.Value):$($_.Tag)" }) |
            Should -Be '1+2i:', '3+4i:added', '5+6i:', '7+8i:typed', '9+i:'
    }

    It 'refuses a foreign row that follows our own output, since Export-Csv would drop its cells' {
        $own = 'Real,Imaginary', '5,0' | ConvertFrom-Csv | Get-GaussianPhi -PassThru
        $foreign = [pscustomobject] @{ Real = 5; Imaginary = 0; Phi = 'angle'; Value = 'price' }
        $edited = [pscustomobject] @{ Real = 5; Imaginary = 0; Phi = 99; Value = $own.Value }
        Get-Outcome { $own, $foreign, $edited, $own | Get-GaussianPhi -PassThru } Phi |
            Should -Be '3 AmbiguousRow AmbiguousRow 3'
        ($foreign | Get-GaussianPhi -PassThru).InputPhi | Should -Be 'angle'
    }

    It 'names the unnamed and repeated columns of a file' {
        Get-GaussianPhi -Path (New-TextFile ",Id,id,PSObject,z`n0,p,q,r,5") -PassThru | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'H1,Id,id_3,PSObject_4,z,Phi,Value,Real,Imaginary', '0,p,q,r,5,3,5,5,0'
    }

    It 'keeps a column that is named like a member of every object' {
        $row = Get-GaussianPhi -Path (New-TextFile "ToString,Equals,Count,z`np,q,r,5") -PassThru
        "$($row.ToString) $($row.Equals) $($row.Count) $($row.Phi)" | Should -Be 'p q r 3'
    }

    It 'gives the plain record for a bare value' {
        5 | Get-GaussianPhi -PassThru | Should -BeOfType GaussianPS.PhiRecord
    }
}

Describe 'The steps of a record under -PassThru' {
    It "keep the record's own Phi beside that of each step" {
        $steps = Get-GaussianPhi 5, 1+i | Get-GaussianExpansion -Steps -PassThru -ErrorAction Stop
        $steps.ForEach{ "$($_.InputPhi):$($_.Phi)" } | Should -Be '3:3', '3:2', '3:1', '3:0', '1:1'
    }
}
