BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe "The manual's line for <Scheduler>" -ForEach @(
    @{ Scheduler = 'Task Scheduler' }
    if (-not $IsWindows) { @{ Scheduler = 'cron' } }
) {
    BeforeAll {
        $manual = Get-Content "$repository/docs/scripts.md"
        $program, $options = (Get-PowerShellCommandLine) -ne '-NoProfile'

        # Runs the line with only its paths changed, and gives its exit code.
        function Invoke-Line([string] $Modules = (Split-Path $env:GAUSSIANPS_MODULE), [string] $Destination) {
            if ($Scheduler -eq 'cron') {
                $line = @($manual -like '0 2 * * * {*')[0].Substring(10).Replace(' /data/out.csv', $Destination)
                $line = $line.Replace('/usr/bin/pwsh', "'$program' $($options.ForEach{ "'$_'" })")
                env -i "HOME=$PWD" "PSModulePath=$Modules" PATH=/usr/bin:/bin /bin/sh -c $line.Replace('/data/', '')
            }
            else {
                $line = @($manual -like '"C:\*pwsh.exe" *')[0].Replace(' D:\data\out.csv', $Destination)
                $null, $null, $switches, $script, $null = $line.Replace('D:\data\', '').Split('"')
                Use-Environment @{ PSModulePath = $Modules } { & $program @($options) @(-split $switches) $script }
            }
            $LASTEXITCODE
        }
    }

    BeforeEach {
        Push-Location (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())")
        Set-Content points.csv 'x,y', '90,44'
        Set-Content phi.log 'last night'
    }

    AfterEach { Pop-Location }

    It 'gives 0 and then 2, and appends the date and the rejects to the log' {
        Invoke-Line -Destination ' out.csv' | Should -Be 0
        Add-Content points.csv 'oops,1'
        Invoke-Line -Destination ' out.csv' | Should -Be 2
        (Import-Csv out.csv).Phi | Should -Be 11
        Get-Content -Raw phi.log | Should -Match '(?s)^last night.*\d:\d\d:\d\d.*\d:\d\d:\d\d.*oops.*Rows rejected: 1'
    }

    It 'gives 1, and says why in the log, if <Fault>' -ForEach @(
        @{ Fault = 'the module is missing'; Given = @{ Modules = 'none'; Destination = ' o' }; Word = 'GaussianPS' }
        @{ Fault = 'a parameter is misspelt'; Given = @{ Destination = ' out.csv -Delimter x' }; Word = 'Delimter' }
        @{ Fault = 'the destination is missing'; Given = @{ Destination = '' }; Word = 'Destination' }
        @{ Fault = 'the job fails'; Given = @{ Destination = ' nowhere/out.csv' }; Word = 'nowhere' }
    ) {
        Invoke-Line @Given | Should -Be 1
        Get-Content -Raw phi.log | Should -Match "(?s)^last night.*$Word"
        Test-Path out.csv, o | Should -Be $false, $false
    }
}
