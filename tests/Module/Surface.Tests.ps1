BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The public surface' {
    It 'is just what PublicSurface.txt lists' {
        $lists = (Get-Content "$PSScriptRoot/PublicSurface.txt"), (& "$PSScriptRoot/Get-PublicSurface.ps1")
        $recorded, $built = foreach ($lines in $lists) {
            # The netstandard2.0 build lacks the spans, System.Text.Json and the interfaces for generic code.
            $shared = $lines -notmatch 'Span|JsonConverter' -replace '^(type \S+Integer) : .*', '$1'
            , ($env:GAUSSIANPS_FRAMEWORK -eq 'net8.0' ? $lines : $shared)
        }
        Compare-Object $recorded $built -CaseSensitive | ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } |
            Should -BeNullOrEmpty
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
