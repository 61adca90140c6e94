BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $table = New-TextFile "Real,Imaginary`n$("123456,-654321`n" * 400000)"

    # Returns once the signal shows that the shell is at work.
    function Start-Shell([powershell] $Shell, [scriptblock] $Signal) {
        $none, $output = [Management.Automation.PSDataCollection[psobject]]::new(),
            [Management.Automation.PSDataCollection[psobject]]::new()
        $none.Complete()
        $run = $Shell.BeginInvoke($none, $output)
        while (-not (& $Signal)) { $run.AsyncWaitHandle.WaitOne(10) | Should -BeFalse -Because 'it must not end' }
    }
}

Describe 'Stopping' {
    It 'lets Select-Object -First end <_>, and the script go on' -ForEach @(
        'Get-GaussianSet 200', 'Get-GaussianSet 100000 Level', 'Get-GaussianExpansion ("7" * 500) -All'
        'Get-GaussianPhi -Path $table'
    ) {
        @(& ([scriptblock]::Create("$_ | Select-Object -First 3; 'after'"))).Count | Should -Be 4
        Test-FileClosed $table | Should -BeTrue
    }

    # Each of these would run for minutes or for ever. The waits only keep a failure from hanging the suite.
    It 'stops <_> on Ctrl+C' -ForEach @(
        'Get-GaussianSet 200', 'Get-GaussianExpansion ("7" * 500) -All'
        'Measure-GaussianExpansion (@(5) + @("7" * 10000) * 10000)'
        'Measure-GaussianPhi -Path (@($table) * 100000)'
        'Get-EisensteinExpansion (@("7" * 100000) * 100000)'
    ) {
        $shell = New-Shell "param(`$table) $_"
        Start-Shell $shell.AddArgument($table) { $output.Count -or $Shell.Streams.Progress.Count }
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        $shell.Streams.Error | Should -BeNullOrEmpty
        Test-FileClosed $table | Should -BeTrue
    }

    # One gcd ends by itself within the wait, and the shell then counts as stopped too. So the sign of a real stop is
    # that the module threw a cancellation. No long number is passed to a method, which is very slow under Wine.
    It 'stops one running <Ring> gcd on Ctrl+C' -ForEach @(
        @{ Ring = 'Gaussian'; Unit = 'i' }, @{ Ring = 'Eisenstein'; Unit = 'w' }
    ) {
        # The cmdlet empties this queue when it reads the row's Value, which is the last thing before the gcd.
        $queue = [Collections.Generic.Queue[object]] @([bigint]::Pow(3, 1000000))
        $shell = New-Shell @"
param(`$queue)
`$right = [GaussianPS.${Ring}Integer] [bigint]::Pow(7, 600000) + '2$Unit'
[Lazy[object]]::new([Func[object]] `$queue.Dequeue) | Get-${Ring}Gcd -Right `$right
"@
        Start-Shell $shell.AddArgument($queue) { -not $queue.Count }
        $null = Register-ObjectEvent ([AppDomain]::CurrentDomain) FirstChanceException -SourceIdentifier Thrown
        try {
            $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(600000) | Should -BeTrue

            # Another thread delivers the events, so they may come after the shell has stopped.
            $isFromGcd = $false
            while (-not $isFromGcd -and ($thrown = Wait-Event Thrown -Timeout 30 | Select-Object -First 1)) {
                $thrown | Remove-Event
                $exception = $thrown.SourceEventArgs.Exception
                $isFromGcd = $exception -is [OperationCanceledException] -and $exception.StackTrace -like '*Gcd*'
            }
        }
        finally {
            Unregister-Event Thrown
            Get-Event | Remove-Event
        }
        $isFromGcd | Should -BeTrue
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
    }

    It 'leaves an old picture when a scatter plot is stopped while it draws' {
        $picture = New-TextFile old -Name old.svg
        $shell = New-Shell 'param($path) $z = ConvertTo-GaussianInteger 7^100000; 1..580 | ForEach-Object { $z + $_ } |
            Export-GaussianScatterPlot $path -Force -Verbose'
        Start-Shell $shell.AddArgument($picture) { $Shell.Streams.Verbose.Count }
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        $shell.Streams.Error | Should -BeNullOrEmpty
        Get-Content $picture | Should -Be old
    }

    It 'fails a script under -ErrorAction Stop: <_>' -ForEach '5, "x", 7 | Get-GaussianPhi', 'Test-GaussianBn 5 -N -1' {
        $script = "Import-Module `$env:GAUSSIANPS_MODULE; 'before'; $_ -ErrorAction Stop > `$null; 'after'"
        $output = Invoke-PowerShell -File (New-TextFile $script -Name job.ps1) 2>$null
        $LASTEXITCODE | Should -Be 1
        $output | Should -Be 'before'
    }

    It 'closes the file under -ErrorAction Stop' {
        { Get-GaussianPhi -Path "$data/files/bad-rows.csv" -ErrorAction Stop } |
            Should -Throw -ErrorId 'InvalidGaussianInteger,*'
        Test-FileClosed "$data/files/bad-rows.csv" | Should -BeTrue
    }

    It "does not take a later command's exception for its own" {
        { Get-GaussianPhi -Path $table | ForEach-Object { throw [IO.IOException] 'theirs' } } | Should -Throw 'theirs'
    }
}

Describe 'Long work' {
    It 'shows progress for <_>, and ends it' -ForEach 'Measure-GaussianPhi -Path $args[0]', 'Get-GaussianSet 12' {
        $shell = New-Shell "$_ > `$null"
        $null = $shell.AddArgument($table).Invoke()
        $reports = @($shell.Streams.Progress | Where-Object Activity -Match '^(Reading table.csv|Listing B_12)$')
        $reports[0].PercentComplete | Should -BeIn (1..99)
        $reports[-1].RecordType | Should -Be 'Completed'
    }

    It 'runs in parallel' {
        $counts = 1..4 | ForEach-Object -Parallel {
            Import-Module $env:GAUSSIANPS_MODULE
            (Measure-GaussianPhi -Path $using:table).PSBase.Count
        }
        $counts | Should -Be (@(400000) * 4)
    }
}
