using namespace System.Collections

BeforeDiscovery {
    $sources = @(
        @{ Name = 'CSV rows'; Make = { 'Id,Re,Im', 'p,1,2', 'q,3,4', 'r,5,6' | ConvertFrom-Csv } }
        @{ Name = 'hashtables'; Make = { 1, 3, 5 | ForEach-Object { @{ Id = 'p'; Re = $_; Im = $_ + 1 } } } }
        @{ Name = 'records'; Make = { Get-GaussianPhi 1+2i, 3+4i, 5+6i } }
        @{ Name = 'pairs'; Make = { '1+2i', '3+4i', '5+6i' | ForEach-Object { [DictionaryEntry]::new('p', $_) } } }
        @{
            Name = 'XML elements'
            Make = { 1, 3, 5 | ForEach-Object { ([xml] "<r Re='$_' Im='$($_ + 1)'/>").DocumentElement } }
        }
        @{
            Name = 'DataRows'
            Make = {
                $table = [Data.DataTable]::new()
                $null = $table.Columns.Add('Re', [long]), $table.Columns.Add('Im', [int])
                1, 3, 5 | ForEach-Object { $table.Rows.Add($_, $_ + 1) }
            }
        }
    )
}

BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

# A row in one of these tables makes every later garbage collection slower.
Describe "PowerShell's weak tables" -Skip:($env:GAUSSIANPS_FRAMEWORK -ne 'net8.0') {
    BeforeAll {
        # How many of the rows stand in a table. PowerShell must not touch them here, so LINQ does the work.
        function Measure-Entry([object[]] $Rows) {
            $fields = [psobject].GetFields('NonPublic, Static') | Where-Object Name -Like '*ResurrectionTable'
            [object[]] $entries = foreach ($field in $fields) {
                foreach ($entry in $field.GetValue($null)) { , $entry.Key }
            }
            $method = [psobject].GetMethod('GetKeyForResurrectionTables', [Reflection.BindingFlags] 'NonPublic, Static')
            $keyOf = $method.CreateDelegate([Func[object, object]])
            $linq = [Linq.Enumerable]
            $byReference = [Collections.Generic.ReferenceEqualityComparer]::Instance
            $entered = $linq::Select($entries, $keyOf)
            $linq::Count[object]($linq::Intersect[object]($entered, $linq::Select($Rows, $keyOf), $byReference))
        }
    }

    It 'gain none of our <Name>, in results or in errors' -ForEach $sources {
        $rows = @(& $Make)
        $rows | Get-GaussianPhi | Should -HaveCount 3
        $results = $rows | Test-GaussianBn -N 3 -PassThru
        $rows | Get-GaussianPhi -ValueColumn Nowhere 2>&1 | Should -HaveCount 3
        Measure-Entry ($rows + $results) | Should -Be 0

        # The count can see an entry.
        $null = $rows[0].PSTypeNames
        Measure-Entry $rows | Should -Be 1
    }
}

Describe 'A later row of another shape' {
    It 'keeps a column added to one of our <Name>' -ForEach $sources.Where{ $_.Name -notin 'hashtables', 'DataRows' } {
        $rows = @(& $Make)
        $rows[1] | Add-Member Tag added
        $results = $rows | Get-GaussianPhi -PassThru
        $results | ForEach-Object { "$($_.Value):$($_.Tag)" } | Should -Be '1+2i:', '3+4i:added', '5+6i:'
    }

    It 'is read by its own keys' {
        $rows = [ordered] @{ Re = 1; Im = 2 }, [ordered] @{ Im = 1; Re = 2 }, @{ x = 3; y = 4 },
            @{ x = 3; y = 4; z = 5 }
        Get-Outcome { $rows | Get-GaussianPhi } | Should -Be '1+2i 2+i 3+4i AmbiguousColumns'
    }

    It 'is read by its own table' {
        $rows = foreach ($names in ('Re', 'Im'), ('Im', 'Re')) {
            $table = [Data.DataTable]::new()
            $names | ForEach-Object { $null = $table.Columns.Add($_) }
            $table.Rows.Add(1, 2)
        }
        Get-Outcome { $rows | Get-GaussianPhi } | Should -Be '1+2i 2+i'
    }

    It 'keeps the attribute that one XML element gains' {
        $rows = ([xml] '<t><r Re="1" Im="2"/><r Re="3" Im="4" Tag="added"/></t>').t.r
        ($rows | Get-GaussianPhi -PassThru)[1].Tag | Should -Be added
    }

    It "is refused if it has the other ring's type" {
        $rows = 'Re,Im', '1,2', '3,4' | ConvertFrom-Csv
        $rows[1].PSTypeNames.Insert(0, 'GaussianPS.EisensteinPhiRecord')
        Get-Outcome { $rows | Get-GaussianPhi } | Should -Be '1+2i InvalidGaussianInteger'
    }
}
