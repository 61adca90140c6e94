# Faults live where a switch meets a shape of input, so every command runs on every input.
BeforeDiscovery {
    $cmdlets = & "$PSScriptRoot/Commands.ps1" | Group-Object { $_.Cmdlet.Name } |
        ForEach-Object { @{ Name = $_.Name; Commands = $_.Group } }
}

BeforeAll {
    . "$PSScriptRoot/../Helpers.ps1"
    . "$PSScriptRoot/Calls.ps1"
    $sources = & "$PSScriptRoot/Inputs.ps1" $TestDrive
    Push-Location $TestDrive

    $manual = Get-Content -Raw "$repository/docs/input.md"
    $documented = [regex]::Matches($manual, '(?m)^\| `([A-Za-z]+)` \|').ForEach{ $_.Groups[1].Value }

    function Test-Allowed([Management.Automation.ErrorRecord] $Record) {
        $isBinders = $Record.Exception -is [Management.Automation.ParameterBindingException]
        $isBinders -or (Get-ErrorId $Record) -cin $documented
    }

    # These are the only switches that exclude each other.
    function Test-Valid([hashtable] $Given) {
        -not ($Given.All -and $Given.Sparse) -and -not ($Given.Quiet -and $Given.PassThru)
    }
}

AfterAll { Pop-Location }

Describe 'On every input and with every switch' {
    It '<Name> gives records, and only documented errors' -ForEach $cmdlets {
        $faults = foreach ($command in $Commands) {
            $records = 0
            foreach ($source in $sources) {
                foreach ($item in Invoke-Call $command $source) {
                    if ($item -is [Management.Automation.WarningRecord]) { continue }
                    if ($item -is [IO.FileInfo]) { $item.Delete() }
                    if ($item -isnot [Management.Automation.ErrorRecord]) { $records++ }
                    elseif (-not (Test-Allowed $item)) { "`n$($source.Line.Replace('COMMAND', $command.Text)): $item" }
                }
            }
            if ([bool] $records -ne (Test-Valid $command.Parameters)) { "`n$($command.Text) gave $records records." }
        }
        $faults | Select-Object -First 10 | Should -BeNullOrEmpty
    }
}
