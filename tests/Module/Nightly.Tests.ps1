BeforeDiscovery {
    $isRoot = -not $IsWindows -and (id -u) -eq 0
    $canMount = $IsLinux -and $isRoot -and (sh -c 'unshare --mount mount -t tmpfs none /mnt && echo yes' 2>$null)
    $canDropRights = $IsLinux -and $isRoot -and (sh -c 'setpriv --bounding-set -chown echo yes' 2>$null)
}

BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The nightly job' {
    BeforeAll {
        $script = Join-Path $env:GAUSSIANPS_MODULE 'Examples/Invoke-NightlyPhi.ps1'
        function Invoke-Job($From, $To) { & $script $From $To @args 2>$null 3>$null 6>$null; $LASTEXITCODE }

        function Set-Age($Path, $Hours) {
            Get-Item $Path | ForEach-Object { $_.LastWriteTime = (Get-Date).AddHours(-$Hours) }
        }

        # Runs the job in a new process, after the words of another program that starts it.
        function Invoke-Process([string[]] $Arguments, [string[]] $Through = @()) {
            $program, $options = $Through + (Get-PowerShellCommandLine) + '-File', $script + $Arguments
            Use-Environment @{ PSModulePath = Split-Path $env:GAUSSIANPS_MODULE } { & $program @options 2>&1 }
        }
    }

    BeforeEach {
        Push-Location (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())")
        $lastNight = 'Id,Real,Imaginary,Phi,Value'
        Set-Content out.csv $lastNight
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
        Set-Content out.csv.rejected.csv 'Line,ErrorId,Message,Text'
        Invoke-Job good.csv out.csv | Should -Be 0
        Get-Content out.csv | Should -Be $written
        Get-ChildItem -Name out.csv* | Should -Be 'out.csv'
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
        Get-Content out.csv | Should -Be $lastNight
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

    It 'rejects a row that has two readings' {
        Set-Content ditto.csv 'Re,Im,Note', '1,2,"', '3,4,"', '5,6,ok'
        Invoke-Job ditto.csv out.csv | Should -Be 2
        Import-Csv out.csv.rejected.csv | ForEach-Object { "$($_.Line) $($_.ErrorId)" } | Should -Be '2 AmbiguousRow'
    }

    It 'gives <Code> for <In> while a spreadsheet holds the old list of rejects' -ForEach @(
        @{ In = 'good.csv'; Code = 0; Log = '*out.csv.rejected.csv is out of date*' }
        @{ In = 'bad.csv'; Code = 1; Log = '* out.csv was left as it was*' }
    ) {
        Set-Content out.csv.rejected.csv 'Line,ErrorId,Message,Text'
        $spreadsheet = [IO.File]::Open("$PWD/out.csv.rejected.csv", 'Open', 'ReadWrite', 'None')
        try { "$(& $script $In out.csv *>&1) $LASTEXITCODE" | Should -BeLike "$Log $Code" }
        finally { $spreadsheet.Dispose() }
        Get-Content out.csv | Should -Be ($Code ? $lastNight : $written)
        Get-Content out.csv.rejected.csv | Should -Be 'Line,ErrorId,Message,Text'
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

    It "sets the process's exit code, and takes a list and a tab from the command line" {
        Set-Content tabs.txt "1`t90`t44", "2`t5`toops"
        $null = Invoke-Process "$PWD/tabs.txt", "$PWD/out.csv", '-Header', 'n,Re,Im', '-Delimiter', '`t'
        $LASTEXITCODE | Should -Be 2
        (Import-Csv out.csv).Value | Should -Be '90+44i'
    }

    It 'clears the drafts of dead runs, and no other file' {
        $others = 'out.csv.old.tmp', 'other.csv.7.tmp'
        $others + "out.csv.$PID.tmp" | ForEach-Object { Set-Content $_ left }
        Set-Age *.tmp -Hours 25
        Set-Content out.csv.1.tmp left
        Set-Age out.csv.1.tmp -Hours 23
        Invoke-Job good.csv out.csv | Should -Be 0
        Remove-Item ($others + 'out.csv.1.tmp') -ErrorAction Stop
    }

    It 'does not take its own input for a draft, and runs in strict mode' {
        Set-StrictMode -Version 3
        Copy-Item good.csv new.csv.7.tmp
        Set-Age new.csv.7.tmp -Hours 25
        Invoke-Job new.csv.7.tmp new.csv | Should -Be 0
        Remove-Item new.csv.7.tmp -ErrorAction Stop
    }

    It 'leaves a run in progress alone, and recovers from its being killed' {
        [IO.File]::WriteAllText("$PWD/long.csv", "Real,Imaginary`n" + "1,2`n" * 10000000)
        $program, $options = (Get-PowerShellCommandLine) + '-File', $script, "$PWD/long.csv", "$PWD/out.csv"
        $run = Use-Environment @{ PSModulePath = Split-Path $env:GAUSSIANPS_MODULE } {
            [Diagnostics.Process]::Start($program, [string[]] $options)
        }
        try {
            while (-not $run.HasExited -and @(Get-ChildItem *.tmp).Count -lt 2) { Start-Sleep -Milliseconds 50 }
            Start-Sleep -Milliseconds 300
            Invoke-Job good.csv out.csv | Should -Be 0
            Get-ChildItem *.tmp | Should -HaveCount 2
        }
        finally { $run.Kill(); $run.WaitForExit() }
        Get-Content out.csv | Should -Be $written
        Set-Age *.tmp -Hours 25
        Invoke-Job good.csv out.csv | Should -Be 0
    }

    It 'keeps and names the finished draft while the output is missing' {
        $null = New-Item folder -ItemType Directory
        $message = "$(& $script bad.csv new.csv -RejectPath folder 2>&1 3>$null) $LASTEXITCODE"
        $draft = Get-Item *.tmp
        $message | Should -BeLike "new.csv is missing, *$($draft.Name)* 1"
        Set-Age $draft -Hours 25
        Invoke-Job new.csv new.csv | Should -Be 1
        Get-Content $draft | Should -Be $written
        Invoke-Job good.csv new.csv | Should -Be 0
    }

    It "is not stopped on <In> by another account's list of rejects" -Skip:(-not $canDropRights) -ForEach @(
        @{ In = 'good.csv'; Code = 0; Lines = '' }, @{ In = 'bad.csv'; Code = 2; Lines = '4 5' }
    ) {
        Set-Content out.csv.rejected.csv 'Line,ErrorId,Message,Text'
        chown 1234:5678 out.csv.rejected.csv
        chmod 644 out.csv.rejected.csv
        $null = Invoke-Process $In, 'out.csv' -Through 'setpriv', '--bounding-set', '-dac_override'
        $LASTEXITCODE | Should -Be $Code
        "$((Get-Item *.rejected.csv | Import-Csv).Line)" | Should -Be $Lines
        Get-Content out.csv | Should -Be $written
    }

    It 'does the same after <_>' -ForEach @(
        '$PSDefaultParameterValues = @{ "Export-Csv:Delimiter" = ";"; "Import-Csv:Delimiter" = ";" }'
        '$PSDefaultParameterValues = @{ "Export-Csv:NoHeader" = $true; "Export-Csv:UseQuotes" = "Never" }'
        '$PSDefaultParameterValues = @{ "Get-GaussianPhi:Detailed" = $true; "Remove-Item:WhatIf" = $true }'
        'Set-StrictMode -Version Latest', '$ConfirmPreference = "Low"'
    ) {
        $shell = New-Shell "Set-Location '$PWD'; $_; & '$script' bad.csv new.csv; `$LASTEXITCODE"
        $shell.Invoke() | Should -Be 2
        Get-Content new.csv | Should -Be $written
        (Import-Csv new.csv.rejected.csv).Line | Should -Be 4, 5
    }

    It 'writes nothing under $WhatIfPreference, and says so' {
        $before = Get-ChildItem | Get-FileHash
        $log = & { $WhatIfPreference = $true; & $script good.csv out.csv *>&1 }
        "$log $LASTEXITCODE" | Should -BeLike 'What if: *out.csv. Nothing was written. 0'
        (Get-ChildItem | Get-FileHash).Hash | Should -Be $before.Hash
    }

    It "has help, and requires this module's version" {
        (Get-Help $script).Synopsis | Should -BeLike 'Adds phi to a table*'
        "$((Get-Help $script -Examples).Examples | Out-String)" | Should -Not -BeLike '*Requires*'
        $required = (Get-Command $script).ScriptBlock.Ast.ScriptRequirements.RequiredModules
        "$($required.Name) $($required.Version)" | Should -Be "GaussianPS $((Get-Module GaussianPS).Version)"
    }

    It 'keeps the output and leaves no draft on a full disk, where root can mount one' -Skip:(-not $canMount) {
        Set-Content many.csv (@('Real,Imaginary') + @('90,44') * 3000)
        $null = New-Item small -ItemType Directory
        $inside = 'mount -t tmpfs -o size=32k none small; cp out.csv small; "$@" 2>errors; echo $?; cat small/*'
        Invoke-Process 'many.csv', 'small/out.csv' -Through 'unshare', '--mount', 'sh', '-c', $inside, 'sh' |
            Should -Be '1', $lastNight
    }

    It 'discards the rejects in a null device, where root can make one' -Skip:(-not $canMount) {
        mknod null c 1 3
        'good.csv', 'bad.csv' | ForEach-Object { Invoke-Job $_ out.csv -RejectPath null } | Should -Be 0, 2
        (Get-Item null).UnixStat.ItemType | Should -Be 'CharacterDevice'
        Get-Content out.csv | Should -Be $written
    }

    It 'discards the rejects in NUL, and refuses it as the output, on Windows' -Skip:(-not $IsWindows) {
        'good.csv', 'bad.csv' | ForEach-Object { Invoke-Job $_ out.csv -RejectPath NUL } | Should -Be 0, 2
        Invoke-Job good.csv NUL | Should -Be 1
    }

    It 'refuses a folder as the output' {
        $null = New-Item folder -ItemType Directory
        "$(& $script good.csv folder 2>&1)" | Should -BeLike '*not a regular file*'
    }

    It 'refuses a pipe or a loop of links as the output' -Skip:$IsWindows {
        mkfifo pipe
        ln -s there here
        ln -s here there
        "$(& $script good.csv pipe 2>&1) $LASTEXITCODE" | Should -BeLike '*not a regular file* 1'
        "$(& $script good.csv here 2>&1) $LASTEXITCODE" | Should -BeLike '*form a loop* 1'
        rm pipe here there
    }

    It 'follows a link that leaves a linked folder, as the system does' -Skip:$IsWindows {
        $null = New-Item real/deep -ItemType Directory
        ln -s real/deep short
        ln -s short/../out.csv link.csv
        Invoke-Job good.csv link.csv | Should -Be 0
        Get-Content real/out.csv | Should -Be $written
        Get-Content out.csv | Should -Be $lastNight
        rm short link.csv
    }

    It 'keeps the owner, group and mode <_>, where root can give a file away' -Skip:(-not $isRoot) -ForEach 640, 644 {
        Set-Content out.csv.rejected.csv 'Line,ErrorId,Message,Text'
        chown 1234:5678 out.csv out.csv.rejected.csv
        chmod $_ out.csv out.csv.rejected.csv
        Invoke-Job bad.csv out.csv | Should -Be 2
        foreach ($status in (Get-Item out.csv, out.csv.rejected.csv).UnixStat) {
            "$($status.UserId):$($status.GroupId) $([Convert]::ToString($status.Mode -band 511, 8))" |
                Should -Be "1234:5678 $_"
        }
    }

    It 'says so if it cannot keep the owner, where root can drop that right' -Skip:(-not $canDropRights) {
        chown 1234:5678 out.csv
        $messages = Invoke-Process 'good.csv', 'out.csv' -Through 'setpriv', '--bounding-set', '-chown'
        "$messages $LASTEXITCODE" | Should -BeLike '*cannot keep the owner and group* 0'
        Get-Content out.csv | Should -Be $written
    }

    It 'keeps the owner with no program on the path, where root can give a file away' -Skip:(-not $isRoot) {
        chown 1234:5678 out.csv
        Use-Environment @{ PATH = "$PWD" } { Invoke-Job good.csv out.csv } | Should -Be 0
        (Get-Item out.csv).UnixStat.UserId | Should -Be 1234
    }

    It 'brings row <Row> up to date in place, after <Name> was corrected' -ForEach @(
        foreach ($row in 0, 1) { 'Real', 'Re' | ForEach-Object { @{ Row = $row; Name = $_ } } }
    ) {
        Set-Content table.csv "$Name,Im", '90,44', '90,44'
        $names = @{ RealColumn = $Name; ImaginaryColumn = 'Im' }
        Invoke-Job table.csv table.csv @names | Should -Be 0
        $before = Import-Csv table.csv
        $before[$Row].$Name = '5'
        $before | Export-Csv table.csv
        Invoke-Job table.csv table.csv @names | Should -Be 0
        $after = Import-Csv table.csv
        "$($after[$Row].Value) $($after[$Row].Phi) $($after[1 - $Row].Value)" | Should -Be '5+44i 8 90+44i'
        $after[0].PSObject.Properties.Name | Should -Be $before[0].PSObject.Properties.Name
    }

    It 'prints each row that it changes, and then its copy' {
        Set-Content table.csv '', 'x,y,Phi,Value,Real,Imaginary', '5,0,3,5,5,0', '9,44,11,90+44i,90,44'
        $log = Invoke-Process "$PWD/table.csv", "$PWD/table.csv"
        "$($log[0]) $LASTEXITCODE" | Should -BeLike '*table.csv, line 4: Value changes from 90+44i to 9+44i. 0'
        $log[1] | Should -BeLike 'The old file is kept as *'
        (Import-Csv table.csv).Phi | Should -Be 3, 8
    }

    It 'prints <Printed> of <Rows> changed rows, and then <Total> <Given.Keys>' -ForEach @(
        @{ Rows = 100; Printed = 100; Total = @(); Given = @{} }
        @{ Rows = 101; Printed = 100; Total = '101 in all'; Given = @{} }
        @{ Rows = 150; Printed = 150; Total = @(); Given = @{ Verbose = $true } }
    ) {
        Set-Content table.csv (@('x,y,Phi,Value,Real,Imaginary', '5,0,3,5,5,0') + @('9,44,11,90+44i,90,44') * $Rows)
        $log = (& $script table.csv new.csv @Given 6>&1 4>$null).ForEach{ "$_" }
        $LASTEXITCODE | Should -Be 0
        $log[0..($Printed - 1)] -replace '.*line (\d+): Value changes .*', '$1' | Should -Be (3..($Printed + 2))
        "$(($log | Select-Object -Skip $Printed) -replace '.*: |\..*')" | Should -Be "$Total"
    }

    It "keeps a rejected row's text from becoming a formula, and changes no other text" {
        $bad = '=1+1,oops', '+A1,oops', '-3,oops', '@SUM(A1),oops', ' =1,oops'
        Set-Content table.csv (@('Id,Value', '=2+2,-i') + $bad + 'a=b,oops')
        Invoke-Job table.csv out.csv | Should -Be 2
        (Import-Csv out.csv.rejected.csv).Text | Should -BeExactly ($bad.ForEach{ "'$_" } + 'a=b,oops')
        Import-Csv out.csv | ForEach-Object { "$($_.Id) $($_.Value)" } | Should -Be '=2+2 -i'
        (Get-Errors { Get-GaussianPhi -Path table.csv })[0].Exception.Data['Text'] | Should -Be $bad[0]
    }

    It 'gives the line of <Row> under <Header>, with advice that brings it up to date' -ForEach @(
        @{ Header = 'Real,Imaginary,Phi,Value'; First = '5,0,3,5'; Row = '9,44,,90+44i' }
        @{ Header = 'Real,Imaginary,Phi,Value'; First = '5,0,3,5'; Row = '9,44,11,9+44i' }
        @{ Header = 'x,y,Phi,Value,Real,Imaginary'; First = '5,0,3,5,5,0'; Row = '9,44,,90+44i,90,44' }
        @{ Header = 'Re,Im,Phi,Value,Real,Imaginary'; First = '5,0,3,5,5,0'; Row = '9,44,,90+44i,90,44' }
        @{ Header = 'Value,Phi,Real,Imaginary'; First = '5,3,5,0'; Row = '9+44i,,90,44' }
    ) {
        Set-Content table.csv $Header, $First, $Row
        Invoke-Job table.csv table.csv | Should -Be 1
        $reject = Import-Csv table.csv.rejected.csv
        $reject.Line | Should -Be 3
        $rows = Import-Csv table.csv
        $named = [regex]::Match($reject.Message, "empty ('\w+'(, )?)+").Value
        [regex]::Matches($named, "(?<=')\w+") | ForEach-Object { $rows[1].($_.Value) = '' }
        $rows | Export-Csv table.csv
        Invoke-Job table.csv table.csv | Should -Be 0
        (Import-Csv table.csv).Phi | Should -Be 3, 8
    }

    It "never overwrites a Phi and a Value of the user's own, even if warnings are ignored" {
        $lines = 'Real,Imaginary,Phi,Value', '90,44,11,90+44i', '5,0,45,7'
        Set-Content table.csv $lines
        Invoke-Job table.csv table.csv -WarningAction Ignore | Should -Be 1
        Get-Content table.csv | Should -Be $lines
    }

    It 'rejects the last row of <_>, even if warnings are ignored' -ForEach @(
        'Id,Value/p,5/Total,5', 'x,y,Phi,Value,Real,Imaginary/5,0,3,5,5,0/5,0,4,5,5,0'
        'Phi,Value,Real,Imaginary/3,5,5,0/45,7,5,0'
    ) {
        Set-Content table.csv $_.Split('/')
        Invoke-Job table.csv out.csv -WarningAction Ignore | Should -Be 2
        (Import-Csv out.csv.rejected.csv).Message | Should -BeLike '*table.csv, line 3*'
        (Import-Csv out.csv).Value | Should -Be '5'
    }

    It 'reads <Text> in silence only with <Parameters.Keys>' -ForEach @(
        @{ Text = '1,5/2,7/3,9'; Parameters = @{ Header = 'n', 'Value' } }
        @{ Text = 'Id,Number/p,5'; Parameters = @{ ValueColumn = 'Number' } }
        @{ Text = 'East,North/5,0'; Parameters = @{ RealColumn = 'East'; ImaginaryColumn = 'North' } }
        @{ Text = 'Id;Value/p;5.000'; Parameters = @{ Culture = 'en-US' } }
        @{ Text = 'Re:Im/5:0'; Parameters = @{ Delimiter = ':' } }
    ) {
        Set-Content table.csv $Text.Split('/')
        Invoke-Job table.csv out.csv | Should -Not -Be 0
        Invoke-Job table.csv out.csv @Parameters | Should -Be 0
        @(Import-Csv out.csv)[0].Value | Should -Be '5'
    }

    It 'passes on -Encoding' {
        [IO.File]::WriteAllText("$PWD/table.csv", "Id,Value`n`u{416},5", [Text.Encoding]::GetEncoding(1251))
        Invoke-Job table.csv out.csv -Encoding 1251 | Should -Be 0
        (Import-Csv out.csv).Id | Should -Be "`u{416}"
    }

    It 'works as a copy outside the module, and is short' {
        Copy-Item $script copy.ps1
        $script = "$PWD/copy.ps1"
        $null = Invoke-Process 'bad.csv', 'out.csv'
        $LASTEXITCODE | Should -Be 2
        Get-Content out.csv | Should -Be $written
        (Get-Content copy.ps1).Count | Should -BeLessThan 100
    }

    It 'has each parameter of the cmdlet that says how to read a file' {
        $others = 'InputObject', 'Real', 'Imaginary', 'LiteralPath', 'Detailed', 'PassThru', 'Refresh'
        $own = (Get-Command $script).Parameters.Keys
        (Get-Command Get-GaussianPhi).Parameters.Keys | Where-Object { $_ -notin $own + $others } |
            Should -BeNullOrEmpty
    }
}
