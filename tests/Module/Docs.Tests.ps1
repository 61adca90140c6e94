BeforeDiscovery {
    $root = Split-Path (Split-Path $PSScriptRoot)
    $pages = @(Get-Item "$root/README.md") + (Get-ChildItem "$root/docs" -Filter *.md -Recurse)
    $examples = foreach ($page in $pages) {
        [regex]::Matches((Get-Content -Raw $page), '(?s)```powershell\n(.*?)\n```(?:\n\n```text\n(.*?)\n```)?') |
            ForEach-Object { @{ Page = $page.Name; Line = $_.Groups[1].Value.Split("`n")[0]; Code = $_.Groups[1].Value; Output = $_.Groups[2].Value } }
    }
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # Runs code in a new folder that has the sample table where the pages expect it.
    function Invoke-Example([string] $Code) {
        $folder = New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())/docs" | ForEach-Object { $_.Parent.FullName }
        $folder, "$folder/docs" | ForEach-Object { Copy-Item "$repository/docs/examples.csv" $_ }
        $ErrorActionPreference = 'Stop'
        Push-Location $folder
        try { @{ Screen = & ([scriptblock]::Create($Code)) | Write-Output | Format-Screen; Files = Get-ChildItem -Recurse -File -Exclude examples.csv } }
        finally { Pop-Location }
    }
}

Describe 'The manual' {
    It 'shows real output in <Page>: <Line>' -ForEach $examples {
        $result = Invoke-Example $Code
        if ($Output) { $result.Screen | Should -BeExactly $Output } else { "$($result.Screen)$($result.Files)" | Should -Not -BeNullOrEmpty }
    }

    It 'has the picture that the command in <_> makes' -ForEach 'README.md', 'docs/eisenstein.md' {
        $made = (Invoke-Example ((Get-Content "$repository/$_") -like 'Export-*Plot *')).Files
        Get-Content -Raw $made | Should -BeExactly (Get-Content -Raw "$repository/docs/$($made.Name)")
    }

    It 'has no broken link in <_.Name>' -ForEach $pages {
        $page = $_
        [regex]::Matches((Get-Content -Raw $page), '\]\(([^)#]+)') | ForEach-Object { $_.Groups[1].Value } |
            Where-Object { -not (Test-Path (Join-Path $page.Directory $_)) } | Should -BeNullOrEmpty
    }

    It 'explains every error id' {
        foreach ($id in (Get-Content "$PSScriptRoot/PublicSurface.txt") -like 'error *' -replace 'error ') {
            Get-Content -Raw "$repository/docs/input.md" | Should -Match "\n\| ``$id`` \|"
            Get-Help about_GaussianPS | Out-String | Should -Match "\n +$id  "
        }
    }
}

Describe 'The help of <_.Name>' -ForEach (Get-Command -Module GaussianPS) {
    BeforeAll { $cmdlet = $_; $help = Get-Help $cmdlet.Name -Full }

    It 'describes the cmdlet, its input and its output' {
        $help.Synopsis | Should -Match '^[A-Z][a-z]+s .*\.$'
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.inputTypes.inputType.description.Text | Should -Not -BeNullOrEmpty
        $help.returnValues.returnValue.type.name | Should -Be $cmdlet.OutputType.Name
        Get-Help about_GaussianPS | Out-String | Should -Match $cmdlet.Name
        ($help | Out-String -Width 500 -Stream) -match '## \w|```|\]\(' | Should -BeNullOrEmpty
    }

    It 'describes every parameter' {
        $cmdlet.Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } |
            Where-Object { -not ($help.parameters.parameter | Where-Object name -EQ $_).description.Text } | Should -BeNullOrEmpty
    }

    It 'has the examples of its page, which are run above' {
        $blocks = [regex]::Matches((Get-Content -Raw "$repository/docs/commands/$cmdlet.md"), '(?s)```powershell\n(.*?)\n```')
        $blocks.Count | Should -BeGreaterOrEqual 3
        $help.examples.example.code | ForEach-Object { ($_ -split '\r?\n\r?\n')[0] -replace '\r' } | Should -Be $blocks.ForEach{ $_.Groups[1].Value }
    }
}

Describe 'about_GaussianPS' {
    It 'has examples that run' {
        $lines = (Get-Help about_GaussianPS) -split '\r?\n' -match '^ {8}.*-Gaussian'
        $results = $lines | ForEach-Object { Get-Outcome ([scriptblock]::Create($_)) }
        $results | Should -Be (@('90+44i') * 5 + 'in B_11')
    }
}
