BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # A slash ends a line. Each row gives its cells, each error its id, and each warning a ?.
    function Invoke-Refresh([string] $Table, [string] $Route, [string] $Parameters = '-Refresh') {
        $path = New-TextFile $Table.Replace('/', "`n")
        $source = $Route -eq 'File' ? 'Get-GaussianPhi -Path $path' : 'Import-Csv $path | Get-GaussianPhi'
        $items = foreach ($item in Invoke-Expression "$source $Parameters 2>&1 3>&1") {
            if ($item -is [Management.Automation.ErrorRecord]) { Get-ErrorId $item }
            elseif ($item -is [Management.Automation.WarningRecord]) { '?' }
            else { $item.PSObject.Properties.Value -join ',' }
        }
        $items -join '/'
    }
}

Describe 'A saved table, by <_>' -ForEach 'File', 'Pipe' {
    BeforeAll { $route = $_; $xy = 'x,y,Phi,Value,Real,Imaginary' }

    It 'gives <Expected> for <Table> <Parameters>' -ForEach @(
        $named = '-RealColumn Real -ImaginaryColumn Imaginary'
        foreach ($case in @(
                , ('Re,Im,Real,Imaginary/1,2,90,44/5,0,5,0/x,0,5,0', 'AmbiguousColumns/5,0,5,0,3,5/AmbiguousColumns')
                , ('Re,Im,Imag,Imaginary/5,0,0,1', 'AmbiguousColumns')
                , ('x,y,Real,Imaginary/1,2,90,44', '1,2,90,44,11,90+44i')
                , ('Real,Imaginary,Phi,Value/90,44,0.45,19.99', '90,44,0.45,19.99,11,90+44i')
                , ('Real,Imaginary,Phi,Value/90,44,,19', '90,44,,19,11,90+44i')
                , ('Value,Phi,Real,Imaginary/19,0.45,90,44', '19,0.45,90,44,11,90+44i')
                , ('Value,Phi,Real,Imaginary/-5,3,5,0', '-5,3,-5,0')
                , ('Value,Real,Phi,Imaginary/7,90,11,44', '7,90,11,44,11,90+44i')
                , ('Value,Phi,Real,Imaginary/5,3,5,0/1,0,1,0/-i,0,0,-1', '5,3,5,0/1,0,1,0/-i,0,0,-1')
                , ('Value,Phi/5,3', '5,3,3,5,0')
                , ('Id,Phi,Value,Real,Imaginary/1,3,5,5,0', '1,3,5,5,0')
                , ('H1,Phi,Value,Real,Imaginary/0,3,5,5,0/1,0,1,1,0/2,3,5,5,0', '0,3,5,5,0/1,0,1,1,0/2,3,5,5,0')
                , ('H1,Phi,Value,Real,Imaginary/5,3,5,5,0/1,3,5,5,0', '5,3,5,5,0/1,0,1,1,0')
                , ('z,Phi,Value,Real,Imaginary/"(120,250)",13,120+250i,120,250', '(120,250),13,120+250i,120,250')
                , ('XY/90,44,11,90+44i,9,44', '90,44,11,90+44i,9,44,8,9+44i')
                , ('XY/1,2,11,90+44i,90,44', '1,2,11,90+44i,90,44', '-PassThru')
                , ('XY/1,2,11,90+44i,90,44', '1,2,11,90+44i,90,44', "-Refresh $named")
                , ('XY/,,3,5,5,0/,,,,5,0', ',,3,5,5,0/,,3,5,5,0')
                , ('XY/5,0/5,0,11,90+44i,,', '5,0,3,5,5,0/5,0,3,5,5,0')
                , ('XY/5,oops,,,,/0,0,3,5,5,0', 'InvalidGaussianInteger/PhiUndefinedAtZero')
                , ('XY/5,oops,3,5,5,0', '?/5,oops,3,5,5,0')
                , ('XY/9,44,,90+44i,90,44', '?/9,44,11,90+44i,90,44')
                , ('XY/9,44,11,9+44i,90,44', '?/9,44,11,9+44i,90,44,11,90+44i')
            )) { @{ Table = $case[0]; Expected = $case[1]; Parameters = $case[2] ?? '-Refresh' } }
    ) {
        Invoke-Refresh $Table.Replace('XY', $xy) $route $Parameters | Should -Be $Expected
    }

    It 'names each row that changes under -Verbose' {
        $path = New-TextFile "$xy`n5,0,3,5,5,0`n9,44,11,90+44i,90,44`n1,2,,,,"
        $items = $route -eq 'File' ?
            (Get-GaussianPhi -Path $path -Refresh -Verbose 4>&1) :
            (Import-Csv $path | Get-GaussianPhi -Refresh -Verbose 4>&1)
        $places = $route -eq 'File' ? ("$path, line 3", "$path, line 4") : ('Row 2', 'Row 3')
        $items.Message -like '*changes*' | Should -Be @(
            "$($places[0]): Value changes from 90+44i to 9+44i."
            "$($places[1]): Value changes from nothing to 1+2i."
        )
    }
}

Describe 'A saved file' {
    It 'keeps an added row whose label starts with #' {
        Invoke-Refresh 'Id,x,y,Phi,Value,Real,Imaginary/# note,,,,,,/#7,5,0,,,,' File | Should -Be '#7,5,0,3,5,5,0'
    }

    It 'is still refused with one error under the columns <_>' -ForEach 'x,y,z', 'x,y,Value', 'Re,Re,Im' {
        Invoke-Refresh "$_/1,0,1/1,1,1/2,0,2" File | Should -Be 'AmbiguousColumns'
    }

    It 'has its copies compared when it is counted' {
        $path = New-TextFile "Re,Im,Real,Imaginary`n5,0,5,0`n5,0,9,0"
        Get-Outcome { Measure-GaussianPhi -Path $path } Count | Should -Be 'AmbiguousColumns 1'
    }

    It "is left whole by the help's example if a row is bad" {
        $lines = 'x,y,Phi,Value,Real,Imaginary', '5,0,3,5,5,0', '5,oops,,,,'
        $page = Get-Content "$repository/docs/commands/Get-GaussianPhi.md"
        $example = $page -like '*-Refresh*| Export-Csv*' -notmatch '`'
        $example | Should -HaveCount 1
        Push-Location $TestDrive
        try {
            Set-Content table.csv $lines
            { Invoke-Expression $example[0] } | Should -Throw -ErrorId 'InvalidGaussianInteger,*'
            Get-Content table.csv | Should -Be $lines
        }
        finally { Pop-Location }
    }
}
