BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Update-GaussianTable' {
    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())") }

    AfterEach { Pop-Location }

    It 'counts what it has done, and gives one error for all rejected rows' {
        Set-Content in.csv 'x,y,Phi,Value,Real,Imaginary', '5,0,3,5,5,0', '9,44,11,90+44i,90,44', 'a,1', '0,0'
        Set-Content out.csv 'mine'
        $run = Update-GaussianTable in.csv out.csv bad.csv -ErrorVariable errors 2>$null 3>$null
        $run | Should -BeOfType GaussianPS.TableUpdateRecord
        $run.Path, $run.Destination, $run.Copies[0] | Should -Be (Get-Item in.csv, out.csv, *.bak).FullName
        $run.Written, $run.Rejected, $run.Changed | Should -Be 2, 2, 1
        $errors.ForEach{ "$(Get-ErrorId $_): $_" } | Should -Be 'RowsRejected: Rows rejected: 2. See bad.csv.'
        $run | Format-Screen -Width 300 | Should -Match '(?s)^Path +: .*Changed +: 1\nCopies +: .*\.bak'
    }

    It 'ends with <Id> on <Text>, and leaves the table' -ForEach @(
        @{ Text = 'x,y/5,0/a,1'; Id = 'RowsRejected' }, @{ Text = 'East,North/5,0'; Id = 'ColumnNotFound' }
    ) {
        Set-Content in.csv $Text.Split('/')
        Get-Outcome { Update-GaussianTable in.csv 3>$null } | Should -Be "stop:$Id"
        Get-Content in.csv | Should -Be $Text.Split('/')
    }

    It 'writes nothing under -WhatIf' {
        Set-Content in.csv 'x,y', '5,0'
        (New-Shell "Update-GaussianTable '$PWD/in.csv' '$PWD/out.csv' -WhatIf").Invoke() | Should -BeNullOrEmpty
        Get-ChildItem -Name | Should -Be in.csv
    }

    It 'shows progress, and leaves the old output and no draft on Ctrl+C' {
        [IO.File]::WriteAllText("$PWD/in.csv", "x,y`n" + "7^3000,1`n" * 3000000)
        Set-Content out.csv 'last night'
        $shell = New-Shell "Update-GaussianTable '$PWD/in.csv' '$PWD/out.csv'"
        $run = $shell.BeginInvoke()
        while (-not $shell.Streams.Progress.Count) { $run.AsyncWaitHandle.WaitOne(10) | Should -BeFalse }
        $shell.Stop()
        Get-ChildItem -Name | Should -Be in.csv, out.csv
        Get-Content out.csv | Should -Be 'last night'
    }

    It 'writes the bytes that 1.6.0 wrote, in the culture <_>' -ForEach 'en-US', 'sv-SE' {
        $null = Use-Culture $_ { Update-GaussianTable "$data/stored/1.6.0-job-input.csv" out.csv -KeepZero }
        (Get-Content -Raw out.csv).Replace("`r`n", "`n") |
            Should -BeExactly (Get-Content -Raw "$data/stored/1.6.0-job-output.csv")
    }

    It 'writes what -Refresh and Export-Csv write for each sample file' {
        $compared = foreach ($file in Get-ChildItem "$data/files", "$data/stored", "$data/tables" -File) {
            Remove-Item *
            $refusals = Get-Errors { Get-GaussianPhi -LiteralPath $file -Refresh 3>$null | Export-Csv piped.csv }
            try { $run = Update-GaussianTable $file out.csv 2>$null 3>$null } catch { continue }
            $run.Rejected | Should -Be @($refusals).Count -Because $file.Name
            Get-Content -Raw out.csv | Should -BeExactly (Get-Content -Raw piped.csv) -Because $file.Name
            $file
        }
        $compared.Count | Should -BeGreaterThan 40
    }
}
