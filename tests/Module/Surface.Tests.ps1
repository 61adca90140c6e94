BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The public surface' {
    BeforeAll {
        $recorded = Get-Content "$PSScriptRoot/PublicSurface.txt"
        if ($env:GAUSSIANPS_FRAMEWORK -ne 'net8.0') { $recorded = $recorded -notmatch 'Span|JsonConverter|IParsable' }
        $built = & "$PSScriptRoot/Get-PublicSurface.ps1"

        # A type may gain an interface, and a parameter a choice or a position. Nothing may go, or become mandatory.
        function Test-Widened([string] $Old, [string] $New) {
            $oldHead, $oldTraits = $Old -split ': ', 2
            $newHead, $newTraits = $New -split ': ', 2
            $separators = ', |\|| (?=at \d)'
            $lost = $oldTraits -split $separators | Where-Object { $_ -cnotin ($newTraits -split $separators) }
            $oldTraits -and $oldHead -ceq $newHead -and -not $lost
        }
    }

    It 'is all in PublicSurface.txt' {
        $built | Where-Object { $_ -cnotin $recorded } | Should -BeNullOrEmpty
    }

    It 'has lost nothing that PublicSurface.txt records' {
        foreach ($line in $recorded | Where-Object { $_ -cnotin $built }) {
            # A cmdlet's only parameter set gets a name once it has a second, and stays the default.
            $set = $line -like 'parameter *' ? (Get-Command $line.Split(' ')[1]).DefaultParameterSet : ''
            $named = $line.Replace('__AllParameterSets', $set)
            $successors = $built | Where-Object { (Test-Widened $line $_) -or (Test-Widened $named $_) }
            $successors | Should -Not -BeNullOrEmpty -Because "this was promised: $line"
        }
    }

    It 'tells a widened line from a narrowed one' {
        Test-Widened 'parameter -Set String: B|S, in All' 'parameter -Set String: B|S|D, in All at 1' | Should -BeTrue
        Test-Widened 'parameter -Set String: B|S, in All' 'parameter -Set String: B, in All' | Should -BeFalse
        Test-Widened 'parameter -Set String: B|S, in All' 'parameter -Set String: B|S, in All mandatory' |
            Should -BeFalse
    }

    It 'comes from the build under test' {
        $expected = $env:GAUSSIANPS_FRAMEWORK -eq 'net8.0' ? '.NETCoreApp,Version=v8.0' : '.NETStandard,Version=v2.0'
        foreach ($type in [GaussianPS.PhiRecord], [GaussianPS.GaussianInteger]) {
            $type.Assembly.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false).FrameworkName |
                Should -Be $expected
        }
    }

    It 'exports every cmdlet that it builds' {
        $built = [GaussianPS.PhiRecord].Assembly.GetTypes() |
            Where-Object { $_.IsSubclassOf([Management.Automation.Cmdlet]) -and -not $_.IsAbstract }
        (Get-Command -Module GaussianPS).ImplementingType.Name | Sort-Object | Should -Be ($built.Name | Sort-Object)
    }

    It 'completes <Expected> after <Line>' -ForEach @(
        @{ Line = 'Get-GaussianExpansion 5 | Select-Object Wei'; Expected = 'Weight' }
        @{ Line = '(Get-GaussianGcd 4 6).LeftC'; Expected = 'LeftCoefficient' }
        @{ Line = 'Test-GaussianBn 5 -N 1 | Where-Object { $_.IsM'; Expected = 'IsMember' }
        @{ Line = 'Get-GaussianSet 1 -Set L'; Expected = 'Level' }
        @{ Line = 'Get-GaussianPhi -Encoding win'; Expected = 'windows-1252' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Contain $Expected
    }
}
