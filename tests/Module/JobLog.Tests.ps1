BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe "The nightly job's log" {
    BeforeAll {
        $job = Join-Path $env:GAUSSIANPS_MODULE 'Examples/Invoke-NightlyPhi.ps1'

        # A slash ends a line. Gives each line of the log, and then the exit code.
        function Invoke-Night([string] $Text, [string] $Name = 'table.csv', [string] $To = 'out.csv') {
            if ($Text) { Set-Content -LiteralPath "./$Name" $Text.Split('/') }
            (& $job $Name $To @args *>&1).ForEach{ "$_" }
            "$LASTEXITCODE"
        }
    }

    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())") }

    AfterEach { Pop-Location }

    It 'is empty on clean nights that write <_>' -ForEach 'table.csv', 'out.csv' {
        Invoke-Night 'x,y/90,44//5,0' -To $_ | Should -Be '0'
        Invoke-Night -To $_ | Should -Be '0'
    }

    It 'ends with the counts under -Verbose, when it writes <To>' -ForEach @(
        @{ To = 'out.csv'; More = '/q,oops,1/Total,5,0,3,5,5,0'; Counts = '2. Rejected: 2' }
        @{ To = 'table.csv'; More = ''; Counts = '2. Rejected: 0' }
    ) {
        $table = "Id,x,y,Phi,Value,Real,Imaginary/`"two/lines`",5,0,3,5,5,0/p,9,44,11,90+44i,90,44$More"
        (Invoke-Night $table -To $To -Verbose)[-2] | Should -Be "Rows written: $Counts. Changed: 1."
    }

    It 'has the first five rejects with their lines, and then their number' {
        $log = Invoke-Night ('x,y/5,0' + '/oops,1' * 7)
        $log[0..4] -replace '.*table.csv, line (\d+), column .*oops.*', '$1' | Should -Be (3..7)
        $log[5..9] | Should -Be 'Rows rejected: 7. See out.csv.rejected.csv.', '2'
    }

    It 'counts three rows that are labelled Total as three' {
        $log = Invoke-Night 'Id,z/p,5/Total,5/q,7/Total,7/# note/Total,12'
        $log[-2] | Should -BeLike 'Rows rejected: 3.*'
        (Import-Csv out.csv.rejected.csv).Line | Should -Be 3, 5, 7
    }

    It 'has a correction that follows a hundred added rows' {
        $log = Invoke-Night ('x,y,Phi,Value,Real,Imaginary/5,0,3,5,5,0' + '/1,2' * 150 + '/9,44,11,90+44i,90,44')
        $log -like '*line 153: Value changes from 90+44i to 9+44i.' | Should -HaveCount 1
    }

    It 'has the counts under a header that starts with #' {
        (Invoke-Night '# re,im/5,0/7,0' -Verbose)[-2..-1] | Should -Be 'Rows written: 2. Rejected: 0. Changed: 0.', '0'
    }

    It 'names the missing folder of <_>' -ForEach 'the output', 'the rejects' {
        $paths = $_ -eq 'the output' ? @{ To = 'nowhere/out.csv' } : @{ RejectPath = 'nowhere/bad.csv' }
        "$(Invoke-Night 'x,y/5,0/oops,1' @paths)" | Should -BeLike '*The folder *nowhere is missing. Make it* 1'
        Remove-Item *.tmp
    }

    It 'says to leave out <Names> on the second night in place' -ForEach @(
        @{ Text = 'x:y/90:44'; Given = @{ Delimiter = ':' }; Names = '-Delimiter' }
        @{ Text = 'p,90,44'; Given = @{ Header = 'Id,Real,Imaginary' }; Names = '-Header' }
        @{ Text = 'p|90+44i'; Given = @{ Header = 'Id,z'; Delimiter = '|' }; Names = '-Header and -Delimiter' }
    ) {
        (Invoke-Night $Text -To table.csv @Given)[-1] | Should -Be '0'
        "$(Invoke-Night -To table.csv @Given)" | Should -BeLike "*so leave out $Names. 1"
        Invoke-Night -To table.csv | Should -Be '0'
        (Import-Csv table.csv).Value | Should -Be '90+44i'
    }

    It 'gives no such advice for a table that the job has not written' {
        $log = Invoke-Night 'x;y;Phi/90;44;0.45/oops;1;2' -To table.csv -Delimiter ';'
        "$log" | Should -BeLike '*could lose rows. 1'
    }

    It 'is the same for the file <_>' -ForEach @(
        'a, line 3, column b.csv', '$1 [x] (y.csv', "soft`u{AD}hyphen.csv"
        if (-not $IsWindows) { 'a, line 3: b.csv', 'a, line 3: Value changes .csv', "tab`there.csv" }
    ) {
        Invoke-Night 'x,y//5,0' $_ $_ | Should -Be '0'

        $table = 'Id,x,y,Phi,Value,Real,Imaginary/p,5,0,3,5,5,0//Total,5,0,3,5,5,0/q,5,0,4,5,5,0'
        $log = Invoke-Night $table $_
        $log[-1] | Should -Be '2'
        (Import-Csv out.csv.rejected.csv).Line | Should -Be 4, 5
    }
}
