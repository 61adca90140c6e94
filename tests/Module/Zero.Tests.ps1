BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Format-Rows { ($input | ConvertTo-Csv -UseQuotes Never) -join '/' }
}

Describe 'The row for 0' {
    It 'is kept by <Cmdlet> -KeepZero in <Text>, from a file and from the pipeline' -ForEach @(
        @{ Text = 'x,y/0,0/5,0'; Kept = 'x,y,Phi,Value,Real,Imaginary/0,0,,0,0,0/5,0,3,5,5,0' }
        @{ Text = 'Id,Value/p,5/o,0'; Kept = 'Id,Value,Phi,Real,Imaginary/p,5,3,5,0/o,0,,0,0' }
        @{ Text = 'Real,Imaginary,Phi,Value/0,0,,0/5,0,3,5'; Kept = 'Real,Imaginary,Phi,Value/0,0,,0/5,0,3,5' }
        @{ Text = 'Re,Im,Phi/0,0,45'; Kept = 'Re,Im,InputPhi,Phi,Value,Real,Imaginary/0,0,45,,0,0,0' }
        @{ Text = 'A,B/0,0/1,0'; Kept = 'A,B,Phi,Value/0,0,,0/1,0,0,1'; Cmdlet = 'Get-EisensteinPhi' }
        @{ Text = 'z/1/0'; Kept = 'z,Phi,Value,A,B/1,0,1,1,0/0,,0,0,0'; Cmdlet = 'Get-EisensteinPhi' }
    ).ForEach{ $_.Cmdlet ??= 'Get-GaussianPhi'; $_ } {
        $path = New-TextFile $Text.Replace('/', "`n")
        & $Cmdlet -Path $path -KeepZero *>&1 | Format-Rows | Should -BeExactly $Kept
        Import-Csv $path | & $Cmdlet -KeepZero *>&1 | Format-Rows | Should -BeExactly $Kept
    }

    It 'has the types of any other row in <_>, and no Phi' -ForEach 'Get-GaussianPhi', 'Get-EisensteinPhi' {
        foreach ($items in (0, 5), (@{ z = 0 }, @{ z = 5 })) {
            $zero, $five = $items | & $_ -KeepZero
            $zero.Phi | Should -Be $null
            $types = $zero, $five | ForEach-Object { "$($_.PSObject.Properties.Where{ $_.Name -ne 'Phi' }.ForEach{
                        $_.Name, $_.Value.GetType() })" }
            $types[0] | Should -Be $types[1]
        }
    }

    It 'has an empty working under -Detailed' {
        $zero, $five = @{ z = 0 }, @{ z = 5 } | Get-GaussianPhi -KeepZero -Detailed
        $zero.PSObject.Properties.Name | Should -Be $five.PSObject.Properties.Name
        $zero.PSObject.Properties.Where{ $null -ne $_.Value }.Name | Should -Be z, Value, Real, Imaginary
        (Get-GaussianPhi 0 -KeepZero -Detailed | Format-Screen) -replace '\s+', ' ' |
            Should -Be 'Phi : Value : 0 J : M : Max : Sum : Snowflake : Doily :'
    }

    It 'shares a table with the records of <_>' -ForEach 'Get-GaussianPhi', 'Get-EisensteinPhi' {
        (& $_ 0, 1, 0 -KeepZero | Format-Screen).Split("`n") |
            Should -Be '    Phi Value', '    --- -----', '        0', '      0 1', '        0'
    }

    It 'sorts and groups with the records of <_>' -ForEach @(
        'Get-GaussianPhi', 'Get-GaussianPhi -Detailed', 'Get-EisensteinPhi'
    ) {
        $ErrorActionPreference = 'Stop'
        $records = Invoke-Expression "0, 5, 0, 3, 5, 0 | $_ -KeepZero"
        $records | Group-Object | Sort-Object Count | ForEach-Object { "$($_.Group.Value)" } |
            Should -Be '3', '5 5', '0 0 0'
        "$(($records | Sort-Object).Value)" | Should -Be '0 0 0 3 5 5'
        "$(($records | Sort-Object -Unique).Value)" | Should -Be '0 3 5'
        "$(($records | Select-Object -Unique).Value)" | Should -Be '0 5 3'
        "$((Compare-Object $records[0, 1] $records[2, 3]).InputObject.Value)" | Should -Be '3 5'
    }

    It 'is stored and read again with just its properties by <_>' -ForEach 'CSV', 'JSON', 'CLIXML', 'the pipeline' {
        $route, $zero = $_, (0 | Get-GaussianPhi -KeepZero)
        $again = switch ($route) {
            CSV { $zero | ConvertTo-Csv | ConvertFrom-Csv }
            JSON { $zero | ConvertTo-Json | ConvertFrom-Json }
            CLIXML { $zero | Export-Clixml "$TestDrive/zero.xml"; Import-Clixml "$TestDrive/zero.xml" }
            default { $zero }
        }
        $again.PSObject.Properties.Name | Should -Be Phi, Value, Real, Imaginary
        $again.Phi | Should -BeNullOrEmpty
        if ($route -ne 'JSON' -or $PSVersionTable.PSVersion -ge '7.6') {
            "$($again, $again | ConvertTo-GaussianInteger *>&1)" | Should -Be '0 0'
        }
    }

    It 'gives an error that names the switch in <_>, even with -PassThru' -ForEach @(
        'Get-GaussianPhi', 'Get-EisensteinPhi'
    ) {
        $cmdlet = $_
        $errors = Get-Errors { @{ z = 0 } | & $cmdlet -PassThru }
        "$(Get-ErrorId $errors) $errors" | Should -BeLike 'PhiUndefinedAtZero *-KeepZero*'
    }

    It 'is refreshed from <Row> to <Refreshed> under <Header>' -ForEach @(
        @{ Header = 'x,y,Phi,Value,Real,Imaginary'; Row = '1,0,,0,0,0'; Refreshed = '1,0,0,1,1,0' }
        @{ Header = 'x,y,Phi,Value,Real,Imaginary'; Row = '0,0,3,5,5,0'; Refreshed = '0,0,,0,0,0' }
        @{ Header = 'x,y,Phi,Value,Real,Imaginary'; Row = '0,0,,,,'; Refreshed = '0,0,,0,0,0' }
        @{ Header = 'Real,Imaginary,Phi,Value'; Row = '5,0,,0'; Refreshed = '5,0,3,5' }
        @{ Header = 'Value,Phi,Real,Imaginary'; Row = '5,,0,0'; Refreshed = '5,3,5,0' }
    ) {
        Get-GaussianPhi -Path (New-TextFile "$Header`n$Row") -Refresh -KeepZero *>&1 | Format-Rows |
            Should -BeExactly "$Header/$Refreshed"
    }

    It 'stays in the table of the nightly job, night after night' {
        $job = Join-Path $env:GAUSSIANPS_MODULE 'Examples/Invoke-NightlyPhi.ps1'
        $grid = New-TextFile "x,y`n0,0`n5,0"
        & $job $grid $grid *>$null
        $LASTEXITCODE | Should -Be 1
        1..2 | ForEach-Object { "$(& $job $grid $grid -KeepZero *>&1)$LASTEXITCODE" } | Should -Be 0, 0
        Import-Csv $grid | Format-Rows | Should -Be 'x,y,Phi,Value,Real,Imaginary/0,0,,0,0,0/5,0,3,5,5,0'
    }
}
