BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The nightly job' {
    BeforeAll {
        $script = Join-Path $env:GAUSSIANPS_MODULE 'Examples/Invoke-NightlyPhi.ps1'
        function Invoke-Job($From, $To) { & $script $From $To 2>$null 3>$null; $LASTEXITCODE }
    }

    BeforeEach {
        Push-Location (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())")
        Set-Content out.csv 'last night'
        Set-Content good.csv 'Id,Real,Imaginary', 'p,90,44'
        Set-Content bad.csv 'Id,Real,Imaginary', 'p,90,44', '# note', 'q,1,oops', 'r,1,000,5'
        $written = '"Id","Real","Imaginary","Phi","Value"', '"p","90","44","11","90+44i"'
    }

    AfterEach {
        $drafts = Get-ChildItem -Filter *.tmp
        Pop-Location
        $drafts | Should -BeNullOrEmpty
    }

    It 'replaces the output, and clears an old list of rejects' {
        Set-Content out.csv.rejected.csv old
        Invoke-Job good.csv out.csv | Should -Be 0
        Get-Content out.csv | Should -Be $written
        'out.csv.rejected.csv' | Should -Not -Exist
    }

    It 'keeps the last output when the input is <_>' -ForEach @(
        'missing.csv', 'empty.csv', 'all-bad.csv', 'unknown.csv', 'two-tables.csv', 'cut-short.txt'
    ) {
        Set-Content two-tables.csv 'Real,Imaginary', '1,2', 'Im,Re', '3,4'
        Set-Content cut-short.txt '[1, 2, 3, 4'
        Set-Content empty.csv 'Real,Imaginary'
        Set-Content all-bad.csv 'Real,Imaginary', '1,oops'
        Set-Content unknown.csv 'East,North', '1,2'
        Invoke-Job $_ out.csv | Should -Be 1
        Get-Content out.csv | Should -Be 'last night'
    }

    It 'keeps bad rows with their lines, and writes the others' {
        Invoke-Job bad.csv new.csv | Should -Be 2
        Get-Content new.csv | Should -Be $written
        Import-Csv new.csv.rejected.csv | ForEach-Object { "$($_.Line) $($_.ErrorId) $($_.Text)" } |
            Should -Be '4 InvalidGaussianInteger q,1,oops', '5 MalformedRow r,1,000,5'
    }

    It 'replaces its own input only if that loses no row' {
        Invoke-Job good.csv ./good.csv | Should -Be 0
        Get-Content good.csv | Should -Be $written
        Invoke-Job bad.csv ./bad.csv | Should -Be 1
        Get-Content bad.csv | Should -HaveCount 5
    }

    It 'lists a warning with the rejected rows' {
        Set-Content ditto.csv 'Re,Im,Note', '1,2,"', '3,4,"', '5,6,ok'
        Invoke-Job ditto.csv out.csv | Should -Be 2
        Import-Csv out.csv.rejected.csv | ForEach-Object { "$($_.Line) $($_.ErrorId)" } | Should -Be '2 Warning'
    }

    It 'keeps the last output when the list of rejects cannot be replaced, for <_>' -ForEach 'good.csv', 'bad.csv' {
        Set-Content out.csv.rejected.csv old
        $spreadsheet = [IO.File]::Open("$PWD/out.csv.rejected.csv", 'Open', 'ReadWrite', 'None')
        try { Invoke-Job $_ out.csv | Should -Be 1 } finally { $spreadsheet.Dispose() }
        Get-Content out.csv | Should -Be 'last night'
    }

    It 'gains no columns when it is run in place every night' {
        1..3 | ForEach-Object { Invoke-Job good.csv good.csv } | Should -Be 0, 0, 0
        Get-Content good.csv | Should -Be $written
    }

    It 'writes through a link, and keeps the mode' -Skip:$IsWindows {
        (Get-Item out.csv).UnixFileMode = 'UserRead, UserWrite'
        $null = New-Item link.csv -ItemType SymbolicLink -Value out.csv
        Invoke-Job good.csv link.csv | Should -Be 0
        Get-Content out.csv | Should -Be $written
        "$((Get-Item link.csv).LinkTarget) $((Get-Item out.csv).UnixMode)" | Should -Be 'out.csv -rw-------'
    }

    It 'knows its input behind <_>' -Skip:$IsWindows -ForEach 'link.csv', 'here/bad.csv' {
        $null = New-Item link.csv -ItemType SymbolicLink -Value bad.csv
        $null = New-Item here -ItemType SymbolicLink -Value $PWD
        Invoke-Job bad.csv $_ | Should -Be 1
        Invoke-Job $_ bad.csv | Should -Be 1
        & $script bad.csv out.csv $_ 2>$null
        $LASTEXITCODE | Should -Be 1
        Get-Content bad.csv | Should -HaveCount 5
        [IO.File]::Delete("$PWD/here")
    }

    It "sets the process's exit code" {
        $null = Use-Environment @{ PSModulePath = Split-Path $env:GAUSSIANPS_MODULE } {
            Invoke-PowerShell -File $script -ArgumentList "$PWD/bad.csv", "$PWD/out.csv"
        }
        $LASTEXITCODE | Should -Be 2
    }
}
