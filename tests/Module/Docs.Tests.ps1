BeforeDiscovery {
    $root = Split-Path (Split-Path $PSScriptRoot)
    $pages = @(Get-Item "$root/README.md") + (Get-ChildItem "$root/docs" -Filter *.md -Recurse)
    $examples = foreach ($page in $pages) {
        [regex]::Matches((Get-Content -Raw $page), '(?s)```powershell\n(.*?)\n```(?:\n\n```text\n(.*?)\n```)?') |
            ForEach-Object {
                $code, $output = $_.Groups[1].Value, $_.Groups[2].Value
                @{ Page = $page.Name; Line = $code.Split("`n")[0]; Code = $code; Output = $output }
            }
    }
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # Runs code in a new folder. Help must run in an empty one, but the other pages may use the checkout's docs.
    function Invoke-Example([string] $Code, [switch] $IsHelp) {
        $folder = (New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())").FullName
        if (-not $IsHelp) { Copy-Item "$repository/docs/examples.csv" (New-Item -ItemType Directory "$folder/docs") }
        $ErrorActionPreference = 'Stop'
        Push-Location $folder
        try {
            $screen = & ([scriptblock]::Create($Code)) | Write-Output | Format-Screen
            @{ Screen = $screen; Files = Get-ChildItem -Recurse -File -Exclude examples.csv }
        }
        finally { Pop-Location }
    }
}

Describe 'The manual' {
    It 'shows real output in <Page>: <Line>' -ForEach $examples {
        $result = Invoke-Example $Code -IsHelp:($Page -like '*-*')
        if ($Output) { $result.Screen | Should -BeExactly $Output }
        else { "$($result.Screen)$($result.Files)" | Should -Not -BeNullOrEmpty }
    }

    It 'has the picture that the command in <_> makes' -ForEach @(
        'README.md', 'docs/eisenstein.md', 'docs/commands/Export-GaussianScatterPlot.md'
    ) {
        $made = (Invoke-Example ((Get-Content "$repository/$_") -match '^Export-\w+Plot |Plot powers')).Files
        Get-Content -Raw $made | Should -BeExactly (Get-Content -Raw "$repository/docs/$($made.Name)")
    }

    It 'has no broken link in <_.Name>' -ForEach $pages {
        $page = $_
        [regex]::Matches((Get-Content -Raw $page), '\]\(([^)#]+)') | ForEach-Object { $_.Groups[1].Value } |
            Where-Object { -not (Test-Path (Join-Path $page.Directory $_)) } | Should -BeNullOrEmpty
    }

    # A wrapped line that starts with a sign such as > or + would become a quotation, a list item or a heading.
    It 'loses no sign to Markdown in <_.Name>' -ForEach $pages {
        $paragraphs = (Get-Content -Raw $_) -replace '(?s)```.*?```' -split '\n\s*\n'
        $strays = foreach ($paragraph in $paragraphs) {
            $lines = $paragraph.Split("`n") -replace '^\d+\. ', '1. '
            $opening = [regex]::Match($lines[0], '^(>|- |#+ |1\. )').Value
            $lines -match '^\s*(>|[-+*] |#+ |\d+[.)] )' | Where-Object { -not ($opening -and $_.StartsWith($opening)) }
        }
        $strays | Should -BeNullOrEmpty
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

    It 'names the file of each page that it links to, since Get-Help drops the link' {
        $shown = (Get-Content -Raw "$repository/docs/commands/$cmdlet.md") -replace '(?s)## Related.*'
        [regex]::Matches($shown, '(?<!!)\[([^\]]+)\]\(\.\./([^)#]+)') |
            Where-Object { $_.Groups[1].Value -ne "docs/$($_.Groups[2].Value)" } | Should -BeNullOrEmpty
    }

    It 'describes every parameter' {
        $cmdlet.Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } |
            Where-Object { -not ($help.parameters.parameter | Where-Object name -EQ $_).description.Text } |
            Should -BeNullOrEmpty
    }

    It 'has the examples of its page, which are run above' {
        $page = Get-Content -Raw "$repository/docs/commands/$cmdlet.md"
        $blocks = [regex]::Matches($page, '(?s)```powershell\n(.*?)\n```')
        $blocks.Count | Should -BeGreaterOrEqual 3
        $help.examples.example.code | ForEach-Object { ($_ -split '\r?\n\r?\n')[0] -replace '\r' } |
            Should -Be $blocks.ForEach{ $_.Groups[1].Value }
    }
}

Describe 'The help file' {
    BeforeDiscovery {
        # The schema ships with PowerShell for Windows, which the .NET tool also holds.
        $schemas = "$PSHOME/Schemas/PSMaml", "$PSHOME/../win/Schemas/PSMaml" | Where-Object { Test-Path $_ } |
            Select-Object -First 1
    }

    It "fits PowerShell's MAML schema" -Skip:(-not $schemas) -ForEach @{ Schemas = $schemas } {
        # The files name each other without regard to case.
        foreach ($file in Get-ChildItem $Schemas -Filter *.xsd) {
            $toLower = { $_.Value.ToLower().Replace('schemalocation', 'schemaLocation') }
            (Get-Content -Raw $file) -replace 'schemaLocation="[^"]+"', $toLower |
                Set-Content "$TestDrive/$($file.Name.ToLower())"
        }
        $set = [Xml.Schema.XmlSchemaSet] @{ XmlResolver = [Xml.XmlUrlResolver]::new() }
        $null = $set.Add([NullString]::Value, "$TestDrive/developercommand.xsd")
        $commands = ([xml] (Get-Content -Raw "$env:GAUSSIANPS_MODULE/en-US/GaussianPS.dll-Help.xml")).helpItems.command
        $commands | Should -HaveCount (Get-Command -Module GaussianPS).Count
        $set.Compile()
        $set.GlobalElements.Names.Name | Should -Contain command
        foreach ($command in $commands) {
            # Get-Help shows aliases, though the schema lacks them.
            $document = [xml] ($command.OuterXml -replace ' aliases="[^"]*"')
            $document.Schemas = $set
            $document.Validate($null)
        }
    }

    It 'shows aliases' {
        $help = Get-Help Get-GaussianPhi -Parameter LiteralPath
        $help.aliases | Should -Be 'PSPath, LP'
        $expected = $PSVersionTable.PSVersion -ge '7.6' ? 'Aliases +PSPath, LP' : '-PSPath or -LP'
        $help | Format-Screen -Width 200 | Should -Match $expected
    }

    It "shows an example's introduction before its code" {
        Get-Help Get-GaussianPhi -Examples | Format-Screen |
            Should -Match '(?s)A list gives a record for each value\.\s*\n\s*Get-GaussianPhi 90'
    }
}

Describe 'about_GaussianPS' {
    It 'has examples that run' {
        $lines = (Get-Help about_GaussianPS) -split '\r?\n' -match '^ {8}.*-Gaussian'
        $results = $lines | ForEach-Object { Get-Outcome ([scriptblock]::Create($_)) }
        $results | Should -Be (@('90+44i') * 5 + 'in B_11')
    }
}
