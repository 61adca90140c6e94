# The records were made in PowerShell 7.6. Other versions convert and serialise in ways of their own.
Describe 'What the releases did' -Skip:("$($PSVersionTable.PSVersion)" -notlike '7.6.*') {
    BeforeDiscovery {
        $releases = (Get-ChildItem $PSScriptRoot).BaseName -match '^\d' | Sort-Object { [version] $_ }
    }

    BeforeAll {
        function Read-Outcomes([string] $Name) {
            foreach ($line in (Get-Content "$PSScriptRoot/$Name.tsv") -notmatch '^(#|$)') {
                $expression, $outcome = $line -split "`t", 2

                # The netstandard2.0 build has no converter for System.Text.Json.
                $isLeftOut = $env:GAUSSIANPS_FRAMEWORK -ne 'net8.0' -and $expression -like '*Text.Json*'
                if (-not $isLeftOut) { [pscustomobject] @{ Expression = $expression; Outcome = $outcome } }
            }
        }

        $today = & "$PSScriptRoot/Get-Behavior.ps1"
        $corrections = Read-Outcomes corrections
    }

    It 'still holds, or is a listed correction: <Release>' -ForEach @(
        $releases | ForEach-Object { @{ Release = $_; IsLatest = $_ -eq $releases[-1] } }
    ) {
        $recorded = Read-Outcomes $Release
        $recorded.Count | Should -BeGreaterThan 300
        $breaks = foreach ($case in $recorded) {
            # What PowerShell refused under an older release may have become a feature, which the latest records.
            if ($case.Outcome -eq 'error' -and -not $IsLatest) { continue }
            if ($case.Expression -cin $corrections.Expression) { continue }
            $now = $today[$case.Expression]
            if ($now -cne $case.Outcome) { "`n$($case.Expression)`t$now`t(was $($case.Outcome))" }
        }
        $breaks | Should -BeNullOrEmpty
    }

    It 'has each correction as it is listed' {
        $corrections | Where-Object { $today[$_.Expression] -cne $_.Outcome } | Should -BeNullOrEmpty
    }

    It 'lists no correction that corrects nothing' -ForEach @{ Releases = $releases } {
        $recorded = $Releases | ForEach-Object { Read-Outcomes $_ }
        $changed = $recorded | Where-Object { $today[$_.Expression] -cne $_.Outcome }
        $corrections | Where-Object Expression -CNotIn $changed.Expression | Should -BeNullOrEmpty
    }
}
