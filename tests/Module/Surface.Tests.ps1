BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The public surface' {
    It 'is what PublicSurface.txt records' {
        $recorded = Get-Content "$PSScriptRoot/PublicSurface.txt" | Where-Object { $env:GAUSSIANPS_FRAMEWORK -eq 'net8.0' -or $_ -notmatch 'Span' }
        $differences = Compare-Object $recorded (& "$PSScriptRoot/Get-PublicSurface.ps1") -CaseSensitive
        $differences | ForEach-Object { "$($_.SideIndicator -eq '<=' ? 'lost' : 'new'): $($_.InputObject)" } | Should -BeNullOrEmpty
    }

    It 'comes from the build under test' {
        $expected = $env:GAUSSIANPS_FRAMEWORK -eq 'net8.0' ? '.NETCoreApp,Version=v8.0' : '.NETStandard,Version=v2.0'
        foreach ($type in [GaussianPS.PhiRecord], [GaussianPS.GaussianInteger]) {
            $type.Assembly.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false).FrameworkName | Should -Be $expected
        }
    }

    It 'exports every cmdlet that it builds' {
        $built = [GaussianPS.PhiRecord].Assembly.GetTypes() | Where-Object { $_.IsSubclassOf([Management.Automation.Cmdlet]) -and -not $_.IsAbstract }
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

Describe 'What release 1.0.0 stored' {
    It 'opens from <_>' -ForEach 'csv', 'json', 'clixml' {
        $path = "$data/stored/1.0.0-expansions.$_"
        $records = switch ($_) { csv { Import-Csv $path } json { Get-Content -Raw $path | ConvertFrom-Json } clixml { Import-Clixml $path } }
        $values = '90+44i -i 0 -123456789012345678901234567890123+7i'
        Get-Outcome { $records | Get-GaussianExpansion } | Should -Be $values
        Get-Outcome { $records | ConvertFrom-GaussianExpansion } | Should -Be $values
        ($records | Get-GaussianExpansion).Digits | Should -Be $records.Digits
    }
}
