BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The advice in an error' {
    It 'puts quotes around a value that PowerShell split in two' {
        $message = "$(Get-Errors { Get-GaussianPhi 3 +4i })"
        $message | Should -BeLike "*quotes*'3 +4i'*"
        Get-Outcome { Get-GaussianPhi '3 +4i' } | Should -Be '3+4i'
        "$(Get-Errors { Get-EisensteinPhi 3 +4w })" | Should -BeLike "*quotes*'3 +4w'*"
        "$(Get-Errors { Get-GaussianPhi 3 4.5 })" | Should -Not -BeLike '*quotes*'
    }

    It 'on <Text> is <Advice>, which works' -ForEach @(
        @{ Text = '1+2i,3+4i/5-i,7+i'; Advice = '-ValueColumn H1'; Values = '1+2i 5-i' }
        @{ Text = 'a,b/1,3+4i/2,7+i'; Advice = '-ValueColumn b'; Values = '3+4i 7+i' }
        @{ Text = 'a) 3+4i/b) 5 - i'; Advice = '-Header n,Value'; Values = '3+4i 5-i' }
        @{ Text = 'Homework/1) 3+4i/2) 7'; Advice = '-Header n,Value'; Values = '3+4i 7' }
        @{ Text = "Name`t`tRe`tIm/Alphabetical`t90`t44/p`t`t-3`t4"; Advice = "-Delimiter ' '"; Values = '90+44i -3+4i' }
        @{ Text = "Sample`t`tRe`tIm`tNote/run`t1`t90`t44"; Advice = '-Delimiter "`t"'; Values = '90+44i' }
        @{ Text = "90`t44/-3`t`t4/5`t0"; Advice = "-Delimiter ' '"; Values = '90+44i -3+4i 5' }
    ) {
        $path = New-TextFile $Text.Replace('/', "`n")
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -Match ([regex]::Escape("give $Advice."))
        Get-Outcome ([scriptblock]::Create("Get-GaussianPhi -Path `$path $Advice -WarningAction Stop")) |
            Should -Be $Values
    }

    It 'gives a command that reads <Text>, whose rows are each in quotes' -ForEach @(
        @{ Text = '"Real,Imaginary"/"90,44"/"-3,4"'; Given = @{} }
        @{ Text = '"Real,Imaginary"/"90,44"/"-3,4"'; Given = @{ Delimiter = ',' } }
        @{ Text = '"Id;Value"/"p;90+44i"/"""q;r"";-3+4i"'; Given = @{} }
        @{ Text = "`"Re`tIm`"/`"90`t44`"/`"-3`t4`""; Given = @{} }
    ) {
        $path = New-TextFile $Text.Replace('/', "`n")
        $refusal = Get-Errors { Get-GaussianPhi -Path $path @Given }
        "$(Get-ErrorId $refusal) $refusal" | Should -BeLike 'ColumnNotFound *one cell in quotes*'
        $source = "$refusal" -replace '.* with: ' -creplace 'FILE', '$path'
        Get-Outcome ([scriptblock]::Create("$source | Get-GaussianPhi")) | Should -Be '90+44i -3+4i'
    }

    It 'on the list <Text> names line <Line>, and says to <Advice>' -ForEach @(
        @{ Text = 'zs = [/2, 3,/5, 7/11, 13/]'; Line = 3; Advice = 'end the line with a comma' }
        @{ Text = 'zs = [/2, 3, #TODO more/5, 7,/]'; Line = 2; Advice = 'put a space after its mark' }
    ) {
        $errors = Get-Errors { Get-GaussianPhi -Path (New-TextFile $Text.Replace('/', "`n")) }
        $errors | Should -HaveCount 1
        "$errors" | Should -BeLike "*, line ${Line}: * $Advice."
    }

    It 'makes a comment of <Remark> among the labels #1 and #2 under <Header>' -ForEach @(
        foreach ($remark in '#2024-05-01 checked', '#3 checked, all fine') {
            @{ Header = 'Id,z'; Row = '5'; Remark = $remark }
            @{ Header = 'Id,Value,Phi,Real,Imaginary'; Row = '5,3,5,0'; Remark = $remark }
        }
    ) {
        $path = New-TextFile "$Header`n#1,$Row`n#2,$Row`n$Remark"
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike '*is a comment, put a space after its #.'
        $path = New-TextFile "$Header`n#1,$Row`n#2,$Row`n$($Remark.Replace('#', '# '))"
        Get-Outcome { Get-GaussianPhi -Path $path -WarningAction Stop } | Should -Be '5 5'
    }

    It 'speaks of the other ring only if the input shows it' {
        "$(Get-Errors { 'a,b,z', '17,-6,17-6i' | ConvertFrom-Csv | Get-GaussianPhi })" | Should -BeLike '*-ValueColumn.'
        "$(Get-Errors { Get-GaussianPhi '1250,000' -Culture en-US })" | Should -BeLike '*groups of three*'
        "$(Get-Errors { Get-EisensteinPhi '1250,000' -Culture en-US })" | Should -BeLike '*groups of three*'
    }

    It 'names a change from <First> to <Second> after <Rows> rows' -ForEach @(
        foreach ($rows in 1, 300) {
            @{ First = 'utf-8'; Second = 'utf-16'; Rows = $rows }
            @{ First = 'utf-16'; Second = 'utf-8'; Rows = $rows }
        }
    ) {
        $path = New-TextFile "Re,Im`r`n$("90,44`r`n" * $Rows)" ([Text.Encoding]::GetEncoding($First))
        [IO.File]::AppendAllText($path, "3,4`r`n5,6`r`n", [Text.Encoding]::GetEncoding($Second))
        "$(@(Get-Errors { Get-GaussianPhi -Path $path })[0])" | Should -BeLike '*change its encoding*'
    }

    It 'does not blame the encoding for a bad row in another script' {
        $path = New-TextFile "Name,Value`n数据,oops"
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike '*such as 3+4i.'
    }
}

Describe "The advice in the error on pandas' header" {
    It 'confirms the row for <_>' -ForEach @(
        'Get-GaussianExpansion', 'Get-EisensteinPhi', 'Get-GaussianQuotient', 'Get-EisensteinGcd'
        'Get-GaussianGcd -Right 6', 'Get-GaussianGcd -OperandColumn H2,H1', 'Test-GaussianBn -N 3'
        'Get-GaussianPhi -RealColumn H2 -ImaginaryColumn H1'
    ) {
        $path = New-TextFile "0,1`n90,44"
        $refusal = Invoke-Expression "$_ -Path `$path 2>&1"
        "$(Get-ErrorId $refusal) $refusal" | Should -BeLike 'AmbiguousColumns *line 1 *pandas*'
        $advice = [regex]::Match($refusal, '-Header [\w,]+').Value
        $records = Invoke-Expression "$_ -Path `$path $advice *>&1"
        $records.ForEach{ $_.GetType().Name } -like '*Record' -ne 'ErrorRecord' | Should -HaveCount 2
    }
}

Describe 'The advice on a guess' {
    It 'about the layout of <Text> is <Advice>, which gives <Values>' -ForEach @(
        @{ Text = '1,5/2,7/3,9'; Advice = '-Header n,Value'; Values = '5 7 9' }
        @{ Text = 'price value/1 90'; Advice = '-ValueColumn value'; Values = '90' }
        @{ Text = 'price value/1 90'; Advice = '-Header Real,Imaginary'; Values = '1+90i' }
        @{ Text = 'a,b/1,90,44/2,-3,4'; Advice = '-Header Row,a,b'; Values = '90+44i -3+4i' }
        @{ Text = 'a,b/1,90,44/2,-3,4'; Advice = '-Header a,b,Other'; Values = '1+90i 2-3i' }
        @{ Text = 'z,,Norm/90,44,10036'; Advice = '-RealColumn z -ImaginaryColumn H2'; Values = '90+44i' }
        @{ Text = 'z,,Norm/90,44,10036'; Advice = '-ValueColumn z'; Values = '90' }
        @{ Text = '- 5/- 7'; Advice = '-Header Value'; Values = '-5 -7' }
        @{ Text = '- 5/- 7'; Advice = '-Header Dash,Value'; Values = '5 7' }
        @{ Text = 'z/- 5/- 7'; Advice = '-ValueColumn z'; Values = '-5 -7' }
        @{ Text = 'Real,Imaginery,Value/90,44,12'; Advice = '-ValueColumn Value'; Values = '12' }
        @{ Text = 'z,im_,re_/1,44,90'; Advice = "-RealColumn 're_' -ImaginaryColumn 'im_'"; Values = '90+44i' }
    ) {
        $path = New-TextFile $Text.Replace('/', "`n")
        Get-Outcome { Get-GaussianPhi -Path $path } | Should -Be 'AmbiguousColumns'
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike "*$Advice*"
        Get-Outcome ([scriptblock]::Create("Get-GaussianPhi -Path `$path $Advice")) | Should -Be $Values
    }

    It 'about a row of <Text> is to <Advice>, which gives <Values>' -ForEach @(
        function Case($Text, $Advice, $Mended, $Values) {
            @{ Text = $Text; Advice = $Advice; Mended = $Mended; Values = $Values }
        }

        Case 'Id,z/a,5/b,7/All,12' 'change its label' 'Id,z/a,5/b,7/c,12' '5 7 12'
        Case 'Id,z/a,5/#b,7' 'put its label in quotes' 'Id,z/a,5/"#b",7' '5 7'
        Case '2024/z/5' 'move it among the rows' 'z/2024/5' '2024 5'
        Case '12/ +3i' 'put a blank line between' '12// +3i' '12 3i'
        Case '12/ +3i' 'write it on one line' '12+3i' '12+3i'
        Case 'Id,G,z,w/a,n,5,1/p,7,2' 'give the row a cell for each column' 'Id,G,z,w/a,n,5,1/p,,7,2' '5 7'
        Case 'G,z,w/",",5' 'write each empty cell at its end as ""' 'G,z,w/",",5,""' '5'
        Case 'z,Note/5,"a/7,b"' "put the row's other cells in quotes" 'z,Note/"5","a/7,b"' '5'
    ) {
        $refusal = Get-Errors { Get-GaussianPhi -Path (New-TextFile $Text.Replace('/', "`n")) }
        "$(Get-ErrorId $refusal) $refusal" | Should -BeLike "AmbiguousRow *$Advice*"
        Get-Outcome { Get-GaussianPhi -Path (New-TextFile $Mended.Replace('/', "`n")) } | Should -Be $Values
    }

    It 'about a total is to use Import-Csv, which keeps it' {
        $path = New-TextFile "Id,z`na,5`nTotal,7"
        "$(Get-Errors { Get-GaussianPhi -Path $path })" | Should -BeLike '*Import-Csv*'
        Get-Outcome { Import-Csv $path | Get-GaussianPhi } | Should -Be '5 7'
    }
}

Describe 'A column that is named as a part, but is not read,' {
    It 'gives <Expected> in <Text>, from the pipeline and far down a file' -ForEach @(
        @{ Text = 'Real,Imaginery,Value/90,44,12'; Expected = 'AmbiguousColumns' }
        @{ Text = 'Raal,Imaginary,Value/90,44,12'; Expected = 'AmbiguousColumns' }
        @{ Text = 'real_part,imag_part,Value/90,44,12'; Expected = 'AmbiguousColumns' }
        @{ Text = 'Real,x,y/2.5,90,44'; Expected = 'AmbiguousColumns' }
        @{ Text = 'Real,Note,Value/90,a,90+44i'; Expected = '90+44i' }
        @{ Text = 'Real,Note,Value/,a,5'; Expected = '5' }
        @{ Text = 'Real estate,Image,Value/1,2,5'; Expected = '5' }
    ) {
        $header, $row = $Text.Split('/')
        Get-Outcome { $header, $row | ConvertFrom-Csv | Get-GaussianPhi } | Should -Be $Expected
        $path = New-TextFile "$header`n$("0,0,0`n" * 300)$row"
        Get-Outcome { Get-GaussianExpansion -Path $path } | Should -Be "$('0 ' * 300)$Expected"
    }

    It 'agrees in a selection from our records' {
        Get-Outcome { Get-GaussianPhi 90+44i, 5 | Select-Object Real, Value | Get-GaussianPhi } | Should -Be '90+44i 5'
    }
}
