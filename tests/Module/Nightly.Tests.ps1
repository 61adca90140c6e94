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

    It 'keeps the last output when the input is <_>' -ForEach 'missing.csv', 'empty.csv', 'all-bad.csv', 'unknown.csv' {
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

    It "sets the process's exit code" {
        $before, $env:PSModulePath = $env:PSModulePath, (Split-Path $env:GAUSSIANPS_MODULE)
        try { $null = Invoke-PowerShell -File $script -ArgumentList "$PWD/bad.csv", "$PWD/out.csv" } finally { $env:PSModulePath = $before }
        $LASTEXITCODE | Should -Be 2
    }
}
