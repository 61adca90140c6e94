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
}

AfterAll { Pop-Location }

Describe 'On every input and with every switch' {
    It '<Name> gives only documented errors' -ForEach $cmdlets {
        $results = 0
        $faults = foreach ($command in $Commands) {
            foreach ($source in $sources) {
                foreach ($item in Invoke-Call $command $source) {
                    if ($item -isnot [Management.Automation.ErrorRecord]) { $results++ }
                    elseif (-not (Test-Allowed $item)) { "`n$($source.Line.Replace('COMMAND', $command.Text)): $item" }
                }
            }
        }
        $faults | Select-Object -First 10 | Should -BeNullOrEmpty
        $results | Should -BeGreaterThan 10
    }
}
