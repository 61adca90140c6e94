BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # A slash ends a line. The first row's names come first. Then each row gives its cells, and each error its id.
    function Invoke-Refresh([string] $Table, [string] $Route, [string] $Parameters = '-Refresh') {
        $path = New-TextFile ($Table -replace '(?<!#N)/', "`n")
        $source = $Route -eq 'File' ? 'Get-GaussianPhi -Path $path' : 'Import-Csv $path | Get-GaussianPhi'
        $names = @()
        $items = foreach ($item in Invoke-Expression "$source $Parameters 2>&1 3>&1") {
            if ($item -is [Management.Automation.ErrorRecord]) { Get-ErrorId $item }
            else {
                if (-not $names) { $names = @($item.PSObject.Properties.Name -join ',') }
                $item.PSObject.Properties.Value -join ','
            }
        }
        $names + $items -join '/'
    }
}

Describe 'A saved table, by <_>' -ForEach 'File', 'Pipe' {
    BeforeAll {
        $route = $_
        $xy = 'x,y,Phi,Value,Real,Imaginary'

        # The columns of a table, and those that it has once its first row has been kept.
        $headers = [ordered] @{
            KEPTXY = 'x,y,InputPhi,InputValue,Real,Imaginary,Phi,Value'
            KEPTRI = 'Real,Imaginary,InputPhi,InputValue,Phi,Value'
            KEPTV  = 'InputValue,InputPhi,Real,Imaginary,Phi,Value'
            KEPTNV = 'x,y,InputPhi,Real,Imaginary,Phi,Value'
            XY     = $xy
            RI     = 'Real,Imaginary,Phi,Value'
            VPRI   = 'Value,Phi,Real,Imaginary'
            NOV    = 'x,y,Phi,Real,Imaginary'
        }

        function Expand-Header([string] $Text) {
            $headers.Keys | ForEach-Object { $Text = $Text -creplace "(?<=^|^p,q,)$_", $headers[$_] }
            $Text
        }
    }

    It '<Why>' -ForEach @(
        function Case($Why, $Table, $Expected, $Parameters = '-Refresh') {
            @{ Why = $Why; Table = $Table; Expected = $Expected; Parameters = $Parameters }
        }

        Case 'reads two names for a part only where they agree' `
            'Re,Im,Real,Imaginary/1,2,90,44/5,0,5,0/x,0,5,0' `
            'Re,Im,Real,Imaginary,Phi,Value/AmbiguousColumns/5,0,5,0,3,5/AmbiguousColumns'
        Case 'takes no half of one pair with half of the other' 'Re,Im,Real,Imaginary/,44,90,' 'AmbiguousColumns'
        Case 'compares every one of three names for a part' 'Re,Im,Imag,Imaginary/5,0,1,0/5,0,0,1' `
            'AmbiguousColumns/AmbiguousColumns'
        Case 'reads Real and Imaginary where nothing was appended' 'x,y,Real,Imaginary/1,2,90,44' `
            'x,y,Real,Imaginary,Phi,Value/1,2,90,44,11,90+44i'
        Case 'reads Real and Imaginary that stand before Phi' 'x,y,Real,Imaginary,Phi,Value/1,2,90,44,3,5' `
            'x,y,Real,Imaginary,Phi,Value/1,2,90,44,11,90+44i'
        Case 'keeps an angle and a price' 'RI/90,44,0.45,19.99' 'KEPTRI/90,44,0.45,19.99,11,90+44i'
        Case 'keeps a price beside a blank' 'RI/90,44,,19' 'KEPTRI/90,44,,19,11,90+44i'
        Case 'keeps a price beside a Phi that fits' 'RI/90,44,11,19' 'KEPTRI/90,44,11,19,11,90+44i'
        Case 'keeps a price of 0, and the cells of later rows' 'RI/90,44,,0/5,0,45,7' `
            'KEPTRI/90,44,,0,11,90+44i/5,0,45,7,3,5'
        Case 'keeps a price of 0 below a row with empty cells' 'RI/5,0,,/90,44,,0' 'RI/5,0,3,5/AmbiguousRow'
        Case 'keeps a price of 0 below the point 0' 'RI/0,0,,0/90,44,,0' 'KEPTRI/PhiUndefinedAtZero/90,44,,0,11,90+44i'
        Case 'takes no price for a correction from 0' 'VPRI/12,,0,0' 'AmbiguousRow'
        Case 'keeps an empty angle beside the point 0' 'NOV/1,2,,0,0/0,1,1.57,0,1' `
            'KEPTNV/AmbiguousRow/0,1,1.57,0,1,0,i'
        Case 'follows a correction from 0 below a row that was ours' 'RI/5,0,3,5/90,44,,0' 'RI/5,0,3,5/90,44,11,90+44i'
        Case 'follows one in Value below such a row' 'VPRI/5,3,5,0/12,,0,0' 'VPRI/5,3,5,0/12,6,12,0'
        Case 'follows one beside three appended zeros' 'XY/5,0,,0,0,0' 'XY/5,0,3,5,5,0'
        Case 'follows one under -KeepZero' 'RI/90,44,,0' 'RI/90,44,11,90+44i' '-Refresh -KeepZero'
        Case 'keeps two failed formulas' 'RI/90,44,#N/A,#N/A' 'KEPTRI/90,44,#N/A,#N/A,11,90+44i'
        Case 'keeps a polar form, though that of 1 looks like a result' 'RI/0,2,1.57,2/1,0,0,1' `
            'KEPTRI/0,2,1.57,2,2,2i/1,0,0,1,0,1'
        Case 'keeps a price and an angle before the parts' 'VPRI/19,0.45,90,44' 'KEPTV/19,0.45,90,44,11,90+44i'
        Case 'keeps such an angle with a decimal comma' 'VPRI/19,"0,45",90,44' 'KEPTV/19,0,45,90,44,11,90+44i'
        Case "overwrites no Real of the user's" 'Value,Real,Phi,Imaginary/7,90,11,44' 'AmbiguousRow'
        Case 'keeps a lone Phi' 'Value,Phi/5,3' 'Value,InputPhi,Phi,Real,Imaginary/5,3,3,5,0'
        Case 'keeps a lone Phi after the parts' 'Real,Imaginary,Phi/1,0,0/0,1,1.57' `
            'Real,Imaginary,InputPhi,Phi,Value/1,0,0,0,1/0,1,1.57,0,i'
        Case 'keeps an angle between x, y and the parts' 'NOV/1,2,0.45,90,44' 'KEPTNV/1,2,0.45,90,44,11,90+44i'
        Case 'keeps angles of which the first is blank' 'NOV/0,2,,0,2/0,1,1.57,0,1' `
            'KEPTNV/0,2,,0,2,2,2i/0,1,1.57,0,1,0,i'
        Case 'keeps angles of which the first is that of 1' 'NOV/1,0,0,1,0/0,1,1.57,0,1' `
            'KEPTNV/1,0,0,1,0,0,1/0,1,1.57,0,1,0,i'
        Case 'stays quiet about such angles on the next night' 'KEPTNV/1,2,0.45,90,44,11,90+44i' `
            'KEPTNV/1,2,0.45,90,44,11,90+44i'
        Case 'reads the parts where no other column can be read' 'Id,Phi,Value,Real,Imaginary/1,11,90+44i,9,44' `
            'Id,Phi,Value,Real,Imaginary/1,8,9+44i,9,44'
        Case 'leaves such a table as it is while it is right' 'Id,Phi,Value,Real,Imaginary/1,3,5,5,0' `
            'Id,Phi,Value,Real,Imaginary/1,3,5,5,0'
        Case "takes a lone Digits before Phi for the user's" 'Real,Imaginary,Digits,Phi,Value/9,44,2,11,90+44i' `
            'Real,Imaginary,Digits,Phi,Value/9,44,2,8,9+44i'
        Case "takes an ExpansionCount before Phi for the user's" 'ExpansionCount,Re,Im,Phi,Value/2,9,44,11,90+44i' `
            'ExpansionCount,Re,Im,Phi,Value,Real,Imaginary/2,9,44,8,9+44i,9,44'
        Case "takes a Weight and a Sum after Phi for the user's" 'RI,Weight,Sum/9,44,11,90+44i,70,53' `
            'RI,Weight,Sum/9,44,8,9+44i,70,53'
        Case "takes an IsMember without Set and N for the user's" 'IsMember,z,Phi,Value,Real,Imaginary/yes,1,3,5,5,0' `
            'IsMember,z,Phi,Value,Real,Imaginary/yes,1,0,1,1,0'

        Case "lets the user's Value win where only a sign differs" 'VPRI/-5,3,5,0' 'VPRI/-5,3,-5,0'
        Case 'takes no bare unit for an odd label' 'VPRI/5,3,5,0/1,0,1,0/-i,0,0,-1' 'VPRI/5,3,5,0/1,0,1,0/-i,0,0,-1'
        Case 'takes no row numbers for values' 'H1,Phi,Value,Real,Imaginary/0,3,5,5,0/1,0,1,1,0/2,3,5,5,0' `
            'H1,Phi,Value,Real,Imaginary/AmbiguousRow/1,0,1,1,0/AmbiguousRow'
        Case 'follows no correction in an unnamed column' 'H1,Phi,Value,Real,Imaginary/5,3,5,5,0/1,3,5,5,0' `
            'H1,Phi,Value,Real,Imaginary/5,3,5,5,0/AmbiguousRow'
        Case 'leaves no IsMember stale' 'H1,H2,IsMember,Set,N,Phi,Value,Real,Imaginary/9,44,False,B,9,11,90+44i,90,44' `
            'AmbiguousRow'
        Case 'knows a pair that only the first run could read' `
            'z,Phi,Value,Real,Imaginary/"(120,250)",13,120+250i,120,250' `
            'z,Phi,Value,Real,Imaginary/(120,250),13,120+250i,120,250'
        Case 'is not read by its parts under -PassThru' 'XY/1,2,11,90+44i,90,44' 'AmbiguousRow' '-PassThru'
        Case 'is read by its parts if they are named' 'XY/1,2,11,90+44i,90,44' 'XY/1,2,11,90+44i,90,44' `
            '-Refresh -RealColumn Real -ImaginaryColumn Imaginary'
        Case 'refuses a saved row whose own cells were cleared' 'XY/,,3,5,5,0/,,,,5,0' 'MissingValue/MissingValue'
        Case 'fills in rows that lack cells' 'XY/5,0/5,0,11,90+44i,,' 'XY/5,0,3,5,5,0/5,0,3,5,5,0'
        Case 'fills in a Phi that was cleared' 'XY/5,0,,5,5,0' 'XY/5,0,3,5,5,0'
        Case 'refuses an added row that has no phi' 'XY/5,oops,,,,/0,0,3,5,5,0' `
            'InvalidGaussianInteger/PhiUndefinedAtZero'
        Case 'is refreshed without its parts' 'x,y,Phi,Value/9,44,11,90+44i' 'XY/9,44,8,9+44i,9,44'
        Case "is refreshed past a spreadsheet's errors" 'XY/-2,1,1,#NAME?,-2,1/0,-2,0,#NOM?,0,-1/9,44,11,90+44i,90,44' `
            'XY/-2,1,1,-2+i,-2,1/0,-2,2,-2i,0,-2/9,44,8,9+44i,9,44'
        Case 'is refreshed past such an error beside its own parts' 'RI/-2,1,1, #NAME? /9,44,11,90+44i' `
            'RI/-2,1,1,-2+i/9,44,8,9+44i'
        Case 'is refreshed past one word that could be such an error' 'XY/5,0,3,#CHECK!,5,0' 'XY/5,0,3,5,5,0'
        Case 'keeps a note in capitals' 'XY/5,0,3,#1 WRONG - ASK BOB,5,0' 'AmbiguousRow'
        Case 'keeps such a note in Phi' 'RI/1,0,0,1/5,0,#ASK BOB!,5' 'RI/1,0,0,1/AmbiguousRow'
        Case 'is refreshed if both x and Real were corrected' 'XY/9,44,11,90+44i,9,44' 'XY/9,44,8,9+44i,9,44'
        Case 'gets Value back' 'NOV/90,44,11,90,44/1,0,0,1,0' 'NOV,Value/90,44,11,90,44,90+44i/1,0,0,1,0,1'
        Case 'fills in a row of a table without its parts' 'x,y,Phi,Value/9,44,,' 'XY/9,44,8,9+44i,9,44'
        Case 'fills in a row under a lone column' 'p,Phi,Value,Real,Imaginary/5,3,5,5,0/i' `
            'p,Phi,Value,Real,Imaginary/5,3,5,5,0/i,0,i,0,1'
        Case 'follows a correction in two bare columns' 'H1,H2,Phi,Value,Real,Imaginary/9,44,11,90+44i,90,44' `
            'H1,H2,Phi,Value,Real,Imaginary/9,44,8,9+44i,9,44'
        Case 'asks for the names of other columns' 'p,q,Phi,Value,Real,Imaginary/5,0,3,5,5,0/1,1,3,5,5,0/2,2' `
            'p,q,Phi,Value,Real,Imaginary/5,0,3,5,5,0/AmbiguousRow/AmbiguousRow'
        Case 'follows no x and y that agreed by chance' 'p,q,XY/5,0,5,0,3,5,5,0/1,1,7,7,1,1+i,1,1' `
            'p,q,XY/5,0,5,0,3,5,5,0/AmbiguousRow'
        Case "is refreshed past a French spreadsheet's errors" "XY/0,1,0,#NOM ?,0,1/0,1,0,#VALEUR`u{A0}!,0,1" `
            'XY/0,1,0,i,0,1/0,1,0,i,0,1'
        Case 'is refreshed without Value if its columns are named' 'NOV/9,44,11,90,44' 'NOV,Value/9,44,8,9,44,9+44i' `
            '-Refresh -RealColumn x -ImaginaryColumn y'

        Case 'refuses a correction that no Value vouches for' 'NOV/91,44,11,90,44' 'AmbiguousRow'
        Case 'refuses a row in which Real was corrected, and x was not' 'XY/90,44,11,90+44i,9,44' 'AmbiguousRow'
        Case "refuses a bad cell of the user's" 'XY/5,oops,3,5,5,0' 'InvalidGaussianInteger'
        Case 'refuses a correction beside a cleared Phi' 'XY/9,44,,90+44i,90,44' 'AmbiguousRow'
        Case 'follows a correction in both x and Value' 'XY/9,44,11,9+44i,90,44' 'XY/9,44,8,9+44i,9,44'
        Case 'refuses an edit to the one part that was appended' 'Real,Im(z),Phi,Value,Imaginary/5,0,3,5,9' `
            'AmbiguousRow'
        Case 'refuses an edit to Phi alone' 'XY/5,0,4,5,5,0' 'AmbiguousRow'
        Case 'keeps a price and an angle that are integers' 'VPRI/7,9,5,0' 'KEPTV/7,9,5,0,3,5'
        Case 'keeps all results below a first row that is not ours' 'RI/5,0,4,5/0,1,0,i/0,2,2,2i' `
            'KEPTRI/5,0,4,5,3,5/0,1,0,i,0,i/0,2,2,2i,2,2i'
        Case 'refuses a correction after it has gained InputPhi' 'KEPTXY/5,0,4,5,5,0,3,5/7,0,3,5,5,0,3,5' `
            'KEPTXY/5,0,4,5,5,0,3,5/AmbiguousRow'
    ) {
        Invoke-Refresh (Expand-Header $Table) $route $Parameters | Should -BeExactly (Expand-Header $Expected)
    }

    It 'names <Stale> in a corrected row of <Pipeline>, and in no other row' -ForEach @(
        $expansion, $quotient = 'Digits Expression Length Weight', 'Quotient Remainder RemainderPhi Dividend'
        $gcd = 'Gcd LeftCoefficient RightCoefficient Left'
        $details = 'Snowflake Doily J M Max MaxBound Sum SumBound IsSumWithinBound'
        @{ Pipeline = 'Get-GaussianExpansion'; Stale = $expansion }
        @{ Pipeline = 'Get-GaussianPhi | Get-GaussianExpansion'; Stale = $expansion }
        @{ Pipeline = 'Measure-GaussianExpansion'; Stale = 'ExpansionCount' }
        @{ Pipeline = 'Test-GaussianBn -N 9'; Stale = 'IsMember' }
        @{ Pipeline = 'Get-GaussianExpansion | Test-GaussianBn -N 9'; Stale = "$expansion IsMember" }
        @{ Pipeline = 'Get-GaussianPhi | Get-GaussianQuotient -Divisor 7'; Stale = $quotient }
        @{ Pipeline = 'Get-GaussianQuotient -Divisor 7 | Get-GaussianPhi'; Stale = $quotient }
        @{ Pipeline = 'Get-GaussianGcd -Right 6 | Get-GaussianPhi'; Stale = $gcd }
        @{ Pipeline = 'Get-GaussianPhi -Detailed'; Stale = $details }
    ) {
        $run = "$Pipeline -PassThru".Replace(' |', ' -PassThru |')
        $lines = Invoke-Expression "'x,y', '5,0', '90,44' | ConvertFrom-Csv | $run | ConvertTo-Csv"
        $path = New-TextFile (($lines -replace '^"90"', '"9"') + '7,2' -join "`n")
        $parameters = @{ Refresh = $true; ErrorVariable = 'errors'; ErrorAction = 'SilentlyContinue' }
        $rows = $route -eq 'File' ?
            (Get-GaussianPhi -Path $path @parameters) : (Import-Csv $path | Get-GaussianPhi @parameters)
        $rows.Phi | Should -Be 3, 4
        $list = "'" + $Stale.Replace(' ', "', '") + "'"
        "$errors" | Should -BeLike "*does not renew $list. *run the first pipeline again."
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

Describe 'A saved row in a hashtable' {
    BeforeAll {
        $cells = [ordered] @{ x = 9; y = 44; Phi = 11; Value = '90+44i'; Real = 90; Imaginary = 44 }

        # The size of a plain hashtable changes the order of its keys, as a new process does.
        $plain = foreach ($size in 1..300) {
            $row = [hashtable]::new(7 * $size, [StringComparer]::OrdinalIgnoreCase)
            $cells.Keys | ForEach-Object { $row[$_] = $cells[$_] }
            $row
        }
    }

    It 'is refreshed, and else refused, in any order of a plain one' {
        $outcomes = foreach ($row in $plain) { Get-Outcome { $row | Get-GaussianPhi -Refresh; $row | Get-GaussianPhi } }
        $outcomes | Select-Object -Unique | Should -Be '9+44i AmbiguousRow'
    }

    It 'is refreshed in silence if it is ordered, or has no Phi' {
        $fromJson = $cells | ConvertTo-Json | ConvertFrom-Json -AsHashtable
        "$(($cells, $fromJson, @{ x = 9; y = 44 } | Get-GaussianPhi -Refresh *>&1).Value)" |
            Should -Be '9+44i 9+44i 9+44i'
    }
}

Describe 'A saved file' {
    It 'is said to be read from <Read> under <Header> and <Switch>' -ForEach @(
        @{ Header = 'x,y,Phi,Value,Real,Imaginary'; Switch = '-Refresh'; Read = "'x', 'y'" }
        @{ Header = 'Value,Phi,Real,Imaginary'; Switch = '-Refresh'; Read = "'Value'" }
        @{ Header = 'x,y,Real,Imaginary,Phi,Value'; Switch = '-Refresh'; Read = "'Real', 'Imaginary'" }
        @{ Header = 'x,y,Phi,Value,Real,Imaginary'; Switch = '-PassThru'; Read = "'Real', 'Imaginary'" }
    ) {
        $path = New-TextFile "$Header`n$($Header -replace '\w+', '1')"
        $layout = (Invoke-Expression "Get-GaussianPhi -Path `$path $Switch -Verbose 4>&1 2>`$null")[0]
        [regex]::Match($layout, "reading (.*')").Groups[1].Value | Should -Be $Read
    }

    It 'is not told to use -Refresh when it does, for the row <_>' -ForEach 'p,,,3,,,', 'p,,,,,,' {
        $path = New-TextFile "Id,x,y,Phi,Value,Real,Imaginary`nq,5,0,3,5,5,0`n$_"
        $refusal = Get-Errors { Get-GaussianPhi -Path $path -Refresh }
        "$(Get-ErrorId $refusal) $refusal" | Should -BeLike "MissingValue *'x'*"
        "$refusal" | Should -Not -BeLike '*-Refresh*'
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike '*-Refresh*'
    }

    It 'keeps an added row whose label starts with #' {
        Invoke-Refresh 'Id,x,y,Phi,Value,Real,Imaginary/# note,,,,,,/#7,5,0,,,,' File |
            Should -Be 'Id,x,y,Phi,Value,Real,Imaginary/#7,5,0,3,5,5,0'
    }

    It 'gives the error on a # that the unsaved table gives, for <Line> under the labels <Labels>' -ForEach @(
        @{ Labels = 'p', 'q'; Line = '# added on May 3,2024'; Count = 1 }
        @{ Labels = 'p', '"#2"'; Line = '#3,2024'; Count = 1 }
        @{ Labels = '#1', '#2'; Line = '#3,2024'; Count = 0 }
        @{ Labels = '#a', '#b'; Line = '#c,2024'; Count = 0 }
        @{ Labels = '# 1', '# 2'; Line = '# 3,2024'; Count = 0 }
    ) {
        $original = @('Id,z') + $Labels.ForEach{ "$_,5" }
        $saved = Get-GaussianPhi -Path (New-TextFile ($original -join "`n")) -PassThru | ConvertTo-Csv
        $unsaved, $refreshed = foreach ($lines in ($original + $Line), ($saved + "$Line,,,,")) {
            $items = Get-GaussianPhi -Path (New-TextFile ($lines -join "`n")) -Refresh 2>&1
            , @($items.ForEach{ "$_" } -like '*line 4: *starts with a #*' -replace ',,,,')
        }
        $refreshed | Should -HaveCount $Count
        $refreshed | Should -Be $unsaved
    }

    It 'is still refused with one error under the columns <_>' -ForEach 'x,y,z', 'x,y,Value', 'Re,Re,Im' {
        Invoke-Refresh "$_/1,0,1/1,1,1/2,0,2" File | Should -Be 'AmbiguousColumns'
    }

    It 'has its copies compared when it is counted' {
        $path = New-TextFile "Re,Im,Real,Imaginary`n5,0,5,0`n5,0,9,0"
        Get-Outcome { Measure-GaussianPhi -Path $path } Count | Should -Be 'AmbiguousColumns 1'
    }
}

Describe '-Refresh on a record whose columns have the names of results' {
    It 'passes <_> through' -ForEach 'Get-GaussianSet 4', 'Get-GaussianExpansion 5 -Steps' {
        $records = Invoke-Expression $_
        Get-Outcome { $records | Get-GaussianPhi -Refresh -Detailed -KeepZero } | Should -Be "$($records.Value)"
    }
}
