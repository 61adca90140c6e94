# The JSON files in data/tables hold small files with their right values, and a model-labelled mark for each:
#   quiet    just these values, with no error and no warning
#   read     just these values, with no error
#   all      just these values, with any error on a line that holds none
#   careful  these values, or an error and some of them. A - among the values stands for a bad line, which must be
#            reported
BeforeDiscovery {
    $cases = Get-Content -Raw "$PSScriptRoot/data/tables/*.json" |
        ForEach-Object { ConvertFrom-Json $_ -AsHashtable } |
        ForEach-Object { @{} + $_ }
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Read-Case([string] $Text, [string] $Parameters) {
        $path = New-TextFile $Text
        $cmdlet = $Parameters -match '-Refresh' ? 'Get-GaussianPhi' : 'Get-GaussianExpansion'
        $items = Invoke-Expression "$cmdlet -LiteralPath `$path $Parameters 2>&1 3>&1"
        @{
            Values   = "$(@($items | Where-Object { $_.Value -is [GaussianPS.GaussianInteger] }).Value)"
            Errors   = @($items | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
            Warnings = @($items | Where-Object { $_ -is [Management.Automation.WarningRecord] })
        }
    }

    # Each thing that a message tells the user to do, as the text and the parameters that result.
    function Get-Remedy([string] $Message, [string] $Text, [string] $Parameters) {
        $parameter = '-(?:Header|Delimiter|\w+Column) (?:''[^'']*''|"[^"]*"|[\w,])+(?<!,)'
        foreach ($match in [regex]::Matches($Message, "$parameter(?: $parameter)?")) {
            @{ Text = $Text; Parameters = $match.Value }
        }

        # A row that gives an error is the user's to mend or remove.
        if ($Message -match 'line (\d+)(, col|.*saved as|: .*on to line (\d+),|.*(remove (it|the l)|shift|ditto))') {
            $lines = [Collections.Generic.List[string]] $Text.Split("`n")
            $lines.RemoveRange($Matches[1] - 1, ($Matches[3] ?? $Matches[1]) - $Matches[1] + 1)
            @{ Text = $lines -join "`n"; Parameters = $Parameters }
        }

        if ($Message -match 'name your own columns with') {
            $real, $imaginary = $Text -match 'East' ? ('East', 'North') : ('x', 'y')
            @{ Text = $Text; Parameters = "-RealColumn $real -ImaginaryColumn $imaginary" }
        }
        if ($Message -match 'write out what') {
            @{ Text = $Text -replace '(?m)(?<=^|,) *" *(?=,|$)', 'same'; Parameters = $Parameters }
        }
        if ($Message -match 'write out what|remove any stray quote') {
            @{ Text = $Text.Replace('"', ''); Parameters = $Parameters }
        }
        if ($Message -match 'line (\d+): .*(a cell for each column|each empty cell at its end)') {
            $lines = $Text.Split("`n")
            $lines[$Matches[1] - 1] = $lines[$Matches[1] - 1].TrimEnd(',') + ',""'
            @{ Text = $lines -join "`n"; Parameters = $Parameters }
        }
        if ($Message -match 'line (\d+): .*Close the quote') {
            $lines = $Text.Split("`n")
            $lines[$Matches[1] - 1] = $lines[$Matches[1] - 1] -replace '"[^,]*', '$0"'
            @{ Text = $lines -join "`n"; Parameters = $Parameters }
        }
        if ($Message -match 'other cells in quotes') {
            @{ Text = (Import-Csv (New-TextFile $Text) | ConvertTo-Csv) -join "`n"; Parameters = $Parameters }
        }
        if ($Message -match 'line (\d+): .*write it on one line.*put a blank line between') {
            foreach ($between in '', "`n`n") {
                $lines = [Collections.Generic.List[string]] $Text.Split("`n")
                $next = [int] $Matches[1]
                $lines[$next - 1] += $between + $lines[$next].TrimStart()
                $lines.RemoveAt($next)
                @{ Text = $lines -join "`n"; Parameters = $Parameters }
            }
        }

        if ($Message -match 'line (\d+): .*end the line with a comma') {
            $lines = $Text.Split("`n")
            $lines[$Matches[1] - 1] += ','
            @{ Text = $lines -join "`n"; Parameters = $Parameters }
        }

        if ($Message -match 'put a space after its mark') {
            @{ Text = $Text.Replace('#', '# '); Parameters = $Parameters }
        }

        if ($Message -match 'fill it in with Get-GaussianPhi -Refresh') {
            $rows = Get-GaussianPhi -LiteralPath (New-TextFile $Text) -Refresh
            @{ Text = ($rows | ConvertTo-Csv) -join "`n"; Parameters = $Parameters }
        }

        if ($Message -match 'pipe the file in with: (.*)') {
            $path = New-TextFile $Text
            $rows = Invoke-Expression $Matches[1].Replace('FILE', '$path')
            @{ Text = ($rows | ConvertTo-Csv) -join "`n"; Parameters = $Parameters }
        }

        if ($Message -match 'end it with a semicolon') {
            @{ Text = $Text -replace '(?<=\d)\n', ";`n"; Parameters = $Parameters }
        }

        if ($Message -match 'put each on a line of its own') {
            @{ Text = $Text.Replace(',', "`n"); Parameters = $Parameters }
        }
    }

    # Whether following the advice, a few steps at most, ends in the right values and in silence.
    function Test-Advice([string] $Text, [string] $Parameters, [string] $Values, [int] $Steps = 3) {
        $read = Read-Case $Text $Parameters
        $messages = $read.Errors + $read.Warnings
        if (-not $messages -or -not $Steps) { return -not $messages -and " $($read.Values) " -match $Values }
        foreach ($remedy in Get-Remedy "$($messages[0])" $Text $Parameters) {
            if (Test-Advice $remedy.Text $remedy.Parameters $Values ($Steps - 1)) { return $true }
        }
        $false
    }
}

Describe 'The saved tables of the corpus' {
    It 'have <name> <parameters> meet the mark "<must>" through Import-Csv too' -ForEach @(
        Get-Content -Raw "$PSScriptRoot/data/tables/saved-tables.json" | ConvertFrom-Json -AsHashtable |
            ForEach-Object { @{} + $_ }
    ) {
        $path = New-TextFile $text
        $outcome = -split (Get-Outcome { Invoke-Expression "Import-Csv `$path | Get-GaussianPhi $parameters" })
        $expected = -split $values
        $outcome | Should -HaveCount $expected.Count
        $mayDiffer = $must -eq 'careful' ? 'AmbiguousRow' : ''
        0..($expected.Count - 1) | Where-Object { $outcome[$_] -notin $expected[$_], $mayDiffer } |
            Should -BeNullOrEmpty
    }
}

Describe 'The corpus' {
    It 'has <name> <parameters> meet the mark "<must>"' -ForEach $cases {
        $read = Read-Case $text $parameters
        $messages = $read.Errors + $read.Warnings
        $read.Warnings | Should -BeNullOrEmpty
        if ($must -in 'quiet', 'read') { $read.Errors | Should -BeNullOrEmpty }
        if ($must -ne 'careful' -or -not $messages) { $read.Values | Should -Be $values }
        if ($read.Errors) { -split $read.Values | Where-Object { $_ -notin -split $values } | Should -BeNullOrEmpty }

        # A file without Gaussian integers has no advice that leads to them.
        if ($messages -and $values -match '\w') {
            # A bad line is removed, except that a missing comma is added, which gives two values.
            $mended = "$messages" -match 'end the line with a comma' ? '( \S+){2}' : ''
            $pattern = -join (-split $values).ForEach{ $_ -eq '-' ? $mended : " $([regex]::Escape($_))" }
            Test-Advice $text $parameters "^$pattern $" | Should -BeTrue -Because "$messages"
        }
    }
}
