BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Copy-Module {
        $copy = Join-Path $TestDrive ([guid]::NewGuid()) GaussianPS
        Copy-Item $env:GAUSSIANPS_MODULE $copy -Recurse
        $copy
    }

    # Runs a script in a new process, and gives what it wrote or the error that ended it.
    function Invoke-Fresh([string] $Script, [string] $Module) {
        $path = New-TextFile -Name fresh.ps1 "`$ErrorActionPreference = 'Stop'; try { $Script } catch { `"`$_`" }"
        "$(Invoke-PowerShell -File $path -ArgumentList $Module)"
    }
}

Describe 'Loading' {
    # Windows PowerShell reads the types file before it loads a root module. So does PowerShell 7, for a script.
    It 'finds the type converter before the root module has loaded' {
        $module = Copy-Module
        $manifest = Get-Content -Raw "$module/GaussianPS.psd1"
        $manifest = $manifest -replace 'RootModule +=[^}]*}[^}]*}', "RootModule = 'Late.psm1'"
        Set-Content "$module/GaussianPS.psd1" $manifest
        Set-Content "$module/Late.psm1" 'Import-Module "$PSScriptRoot/bin/net8.0/GaussianPS.dll"'
        Invoke-Fresh 'Import-Module $args[0]; "$([GaussianPS.GaussianInteger] @{ x = 3; y = 4 })"' $module |
            Should -Be '3+4i'
    }

    It 'works in Constrained Language mode' {
        $script = '$ExecutionContext.SessionState.LanguageMode = "ConstrainedLanguage"; ' +
        "Import-Module '$env:GAUSSIANPS_MODULE'; (Get-GaussianPhi 5).Phi; `$ExecutionContext.SessionState.LanguageMode"
        Invoke-PowerShell -Command $script | Should -Be 3, 'ConstrainedLanguage'
    }

    It 'says to reinstall when <_> is missing' -ForEach 'GaussianPS.Core.dll', 'GaussianPS.IO.dll', 'Hjg.Pngcs.dll' {
        $module = Copy-Module
        Get-ChildItem "$module/bin/net8.0" -Filter $_ -Recurse | Remove-Item
        Invoke-Fresh 'Import-Module $args[0]' $module | Should -BeLike "*damaged*$_*reinstall*"
    }

    It 'says so too if the assembly is imported without its manifest' {
        $module = Copy-Module
        Get-ChildItem "$module/bin/net8.0" -Filter GaussianPS.IO.dll -Recurse | Remove-Item
        Invoke-Fresh 'Import-Module "$($args[0])/bin/net8.0/GaussianPS.dll"; Get-GaussianPhi 5' $module |
            Should -BeLike '*GaussianPS.IO*reinstall*'
    }

    It 'says to restart when another build of the core is loaded' {
        $other = $env:GAUSSIANPS_FRAMEWORK -eq 'net8.0' ? 'netstandard2.0' : 'net8.0'
        $core = Join-Path $repository module/GaussianPS/bin $other GaussianPS.Core.dll
        Invoke-Fresh "Add-Type -LiteralPath '$core'; Import-Module `$args[0]" $env:GAUSSIANPS_MODULE |
            Should -BeLike 'Another build of GaussianPS.Core*Restart PowerShell*'
    }

    It 'accepts the same build of the core from another folder' {
        $core = Join-Path (Copy-Module) bin/net8.0/GaussianPS.Core.dll
        $script = "Add-Type -LiteralPath '$core'; Import-Module `$args[0]; (Get-GaussianPhi 5).Phi"
        Invoke-Fresh $script $env:GAUSSIANPS_MODULE | Should -Be 3
    }
}

Describe 'Replacing an installed folder' {
    BeforeAll { . (Join-Path $repository build/Folders.ps1) }

    BeforeEach {
        $parent = New-Item -ItemType Directory "$TestDrive/$([guid]::NewGuid())"
        $null = 'old/a', 'old/bin/b', 'old/c', 'new/a' | ForEach-Object { New-Item "$parent/$_" -Value $_ -Force }
        function Get-Files { (Get-ChildItem $parent -Recurse -File -Force | Get-Content | Sort-Object) -join ' ' }
    }

    It 'leaves just the new files' {
        Set-Folder "$parent/new" "$parent/old"
        Get-Files | Should -Be 'new/a new/a'
    }

    It 'changes nothing while a file is in use' {
        $held = [IO.File]::Open("$parent/old/bin/b", 'Open', 'Read', 'Read')
        try { { Set-Folder "$parent/new" "$parent/old" } | Should -Throw '*Close*PowerShell*' }
        finally { $held.Dispose() }
        Get-Files | Should -Be 'new/a old/a old/bin/b old/c'
    }

    It 'changes nothing while PowerShell has the module loaded' -Skip:(-not $IsWindows) {
        { Assert-Unused $env:GAUSSIANPS_MODULE } | Should -Throw '*Close*PowerShell*'
    }
}

Describe 'A script for Windows PowerShell 5.1' {
    It 'has only ASCII and its syntax: <_>' -ForEach @(
        'tests/Test-Smoke.ps1', 'module/GaussianPS/Assert-Install.psm1', 'module/GaussianPS/GaussianPS.psd1'
        'module/GaussianPS/Examples/Invoke-NightlyPhi.ps1'
    ) {
        $text, $tokens = (Get-Content -Raw "$repository/$_"), $null
        $null = [Management.Automation.Language.Parser]::ParseInput($text, [ref] $tokens, [ref] $null)
        $tokens.Kind -match '^(Question|AndAnd|OrOr|Clean)' | Should -BeNullOrEmpty
        $text | Should -Not -Match '[^\0-~]'
    }
}
