# Users have copies of older jobs, which match phrases in the module's messages. The history has each of those jobs.
BeforeDiscovery {
    $releases = [ordered] @{
        '1.1.0' = 'a069b2d'; '1.2.0' = 'b9cc022'; '1.3.0' = '7c768c8'; '1.4.0' = 'be5d0a4'
        '1.4.1' = 'e8168b6'; '1.4.2' = 'c4213e8'; '1.5.0' = '904a8e5'
    }
    $jobs = $releases.Keys | ForEach-Object { @{ Release = [version] $_; Commit = $releases[$_] } }
    $hasHistory = (Get-Command git -ErrorAction Ignore) -and (git -C $PSScriptRoot cat-file -t a069b2d 2>$null)
}

BeforeAll { . "$PSScriptRoot/../Helpers.ps1" }

Describe 'The job of <Release>' -ForEach $jobs -Skip:(-not $hasHistory) {
    BeforeAll {
        $job = "$TestDrive/job.ps1"
        git -C $repository show "${Commit}:module/GaussianPS/Examples/Invoke-NightlyPhi.ps1" | Set-Content $job

        function Invoke-Night([string] $Text, [string] $To = 'out.csv') {
            Set-Content table.csv $Text.Split('/')
            "$(& $job table.csv $To @args *>&1) $LASTEXITCODE".Trim()
        }
    }

    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())") }

    AfterEach { Pop-Location }

    It 'is quiet on a clean night' {
        Invoke-Night 'x,y//90,44' | Should -Be '0'
        (Import-Csv out.csv).Phi | Should -Be 11
    }

    It 'lists a bad row with its line' {
        Invoke-Night 'x,y/90,44/oops,1' | Should -BeLike '* 2'
        Import-Csv out.csv.rejected.csv | ForEach-Object { "$($_.Line) $($_.ErrorId)" } |
            Should -Be '3 InvalidGaussianInteger'
    }

    if ($Release -ge '1.2.0') {
        It 'lists a guess with its line' {
            Invoke-Night 'Id,z/p,5/Total,5' | Should -BeLike '* 2'
            (Import-Csv out.csv.rejected.csv).Line | Should -Be 3
        }
    }

    if ($Release -ge '1.4.0') {
        It 'accepts a guess, but no stale result' {
            Invoke-Night 'Id,z/p,5/Total,5' -WarningAction Ignore | Should -Be '0'
            Invoke-Night 'x,y,Phi,Value,Real,Imaginary/5,0,4,5,5,0' -WarningAction Ignore | Should -BeLike '* 2'
            (Import-Csv out.csv.rejected.csv).Line | Should -Be 2
        }

        It 'prints a row that changes' {
            Invoke-Night 'x,y,Phi,Value,Real,Imaginary/9,44,11,90+44i,90,44' table.csv |
                Should -BeLike '*line 2: Value changes from 90+44i to 9+44i. 0'
        }
    }

    if ($Release -ge '1.5.0') {
        It 'keeps a copy for a comment, and none for a header or a blank line' {
            Invoke-Night 'x,y//5,0' table.csv | Should -Be '0'
            Invoke-Night 'x,y/5,0/# by Ann' table.csv | Should -BeLike '*.bak*line 3: skipped *# by Ann 0'
        }
    }
}
