BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $version = (Get-Module GaussianPS).Version

    function Get-Entries($Package) {
        $archive = [IO.Compression.ZipFile]::OpenRead("$repository/artifacts/$Package.$version.nupkg")
        try { $archive.Entries.FullName -notmatch '/$|^_rels|^package/|^\[Content' } finally { $archive.Dispose() }
    }

    # In a new process and another folder, with no Import-Module. It ends with the folder that the module came from.
    function Invoke-FirstUse([string] $Mode = 'FullLanguage') {
        Copy-Item "$repository/docs/examples.csv" $TestDrive
        $script = New-TextFile -Name first-use.ps1 @'
Set-Location $PSScriptRoot
"$($ExecutionContext.SessionState.LanguageMode)"
"$((Import-Csv examples.csv | Get-GaussianPhi).Phi)"
"$((Get-GaussianExpansion -Path examples.csv).Weight)"
"$(Import-Csv examples.csv | Test-GaussianBn -Quiet)"
(Get-Help Get-GaussianPhi).Synopsis.Substring(0, 8)
(Get-Module GaussianPS).ModuleBase
'@
        $setMode = "`$ExecutionContext.SessionState.LanguageMode = '$Mode'"
        $shownMode, $lines = Invoke-PowerShell -Command "$setMode; & '$script'"
        $shownMode | Should -Be $Mode
        $lines
    }

    # Installs the package from a repository, once, and gives the folder of modules.
    function Save-Package {
        $feed, $modules, $settings = 'feed', 'modules', 'settings' |
            ForEach-Object { (New-Item -ItemType Directory -Force "$TestDrive/$_").FullName }
        if (Test-Path "$modules/GaussianPS") { return $modules }
        Copy-Item "$repository/artifacts/GaussianPS.$version.nupkg" $feed
        Use-Environment @{ XDG_DATA_HOME = $settings; PSModulePath = $modules } {
            Invoke-PowerShell -ArgumentList $feed, $modules -File (New-TextFile -Name save.ps1 @'
Register-PSResourceRepository -Name GaussianPSTest -Uri $args[0] -Trusted
try { Save-PSResource GaussianPS -Repository GaussianPSTest -Path $args[1] -Quiet }
finally { Unregister-PSResourceRepository GaussianPSTest }
'@)
        }
        $modules
    }

    # Runs the installed package's job with one file as its input and its output.
    function Invoke-InPlace([string] $Table) {
        $modules = Save-Package
        $job = Join-Path $modules GaussianPS $version 'Examples/Invoke-NightlyPhi.ps1'
        Use-Environment @{ PSModulePath = $modules } { Invoke-PowerShell -File $job -ArgumentList $Table, $Table }
    }

    # A module that loads an assembly with the CSV library's name, version 0.9, and none of its types.
    function New-RivalModule($Modules) {
        if (Test-Path "$Modules/Rival") { return }
        $folder = New-Item -ItemType Directory "$Modules/Rival"
        Add-Type -AssemblyName Microsoft.CodeAnalysis, Microsoft.CodeAnalysis.CSharp
        $source = '[assembly: System.Reflection.AssemblyVersion("0.9.0.0")]'
        $library = [Microsoft.CodeAnalysis.CSharp.CSharpCompilation]::Create(
            'Sylvan.Data.Csv',
            [Microsoft.CodeAnalysis.SyntaxTree[]] [Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree]::ParseText($source),
            [Microsoft.CodeAnalysis.MetadataReference[]] @(
                [Microsoft.CodeAnalysis.MetadataReference]::CreateFromFile([object].Assembly.Location)
            ),
            [Microsoft.CodeAnalysis.CSharp.CSharpCompilationOptions]::new('DynamicallyLinkedLibrary'))
        $file = [IO.File]::Create("$folder/Sylvan.Data.Csv.dll")
        try { $library.Emit($file).Success | Should -BeTrue } finally { $file.Dispose() }
        New-ModuleManifest "$folder/Rival.psd1" -RequiredAssemblies Sylvan.Data.Csv.dll
    }

    $firstUse = '11 3 0 1 25', '8 4 1 2 19', 'True False True True True', 'Gets phi'
}

Describe 'The packages' -Tag Package {
    It 'hold both builds, help, formats and notices, and nothing else' {
        $assemblies = @(
            'GaussianPS', 'GaussianPS.Core' | ForEach-Object { "bin/net8.0/$_.dll"; "bin/netstandard2.0/$_.dll" }
            'GaussianPS.IO', 'Hjg.Pngcs', 'Sylvan.Data.Csv' |
                ForEach-Object { "bin/net8.0/private/$_.dll"; "bin/netstandard2.0/$_.dll" }
        )
        $others = @(
            'GaussianPS.nuspec', 'GaussianPS.psd1', 'GaussianPS.Format.ps1xml', 'GaussianPS.Types.ps1xml'
            'Assert-Install.psm1', 'THIRD-PARTY-NOTICES.txt', 'Examples/Invoke-NightlyPhi.ps1'
            'en-US/GaussianPS.dll-Help.xml', 'en-US/about_GaussianPS.help.txt'
        )
        Get-Entries GaussianPS | Sort-Object | Should -Be ($assemblies + $others | Sort-Object)
    }

    It 'hold the library with its symbols and XML docs' {
        $files = foreach ($framework in 'net8.0', 'netstandard2.0') {
            'dll', 'pdb', 'xml' | ForEach-Object { "lib/$framework/GaussianPS.Core.$_" }
        }
        (Get-Entries GaussianPS.Core) -like 'lib/*' | Sort-Object | Should -Be $files
    }

    It 'install from a repository, and load on first use in <_>' -ForEach 'FullLanguage', 'ConstrainedLanguage' {
        $modules = Save-Package
        Use-Environment @{ PSModulePath = $modules } { Invoke-FirstUse $_ } |
            Should -Be ($firstUse + (Join-Path $modules GaussianPS $version))
    }

    It 'run the three main cmdlets in one pipeline on the columns Re and Im' {
        $pipeline = "'Re,Im', '90,44' | ConvertFrom-Csv | Get-GaussianPhi -PassThru | " +
        'Get-GaussianExpansion -PassThru | Test-GaussianBn -N 11 -PassThru'
        $script = New-TextFile "($pipeline).PSObject.Properties.Value -join ','" -Name three.ps1
        Use-Environment @{ PSModulePath = Save-Package } { Invoke-PowerShell -File $script } |
            Should -BeLike '90,44,11,90+44i,90,44,12,8,*,True,B,11'
    }

    It 'hold a job that turns a list into a table' {
        $list = New-TextFile '[90 + 44*I, 5]'
        "$(Invoke-InPlace $list) $LASTEXITCODE" | Should -BeLike 'The old file is kept * 0'
        (Get-Content $list) -replace '"' | Should -Be 'Phi,Value,Real,Imaginary', '11,90+44i,90,44', '3,5,5,0'
    }

    It 'hold a job that keeps a short row which was added among labels that start with #' {
        $table = New-TextFile "Id,x,y`n#1,90,44`n#2,5,0`n"
        $null = Invoke-InPlace $table
        Add-Content $table '#3,-3,4'
        "$(Invoke-InPlace $table) $LASTEXITCODE" | Should -Be "$table, line 4: Value changes from nothing to -3+4i. 0"
        (Import-Csv $table).ForEach{ "$($_.Id) $($_.Phi)" } | Should -Be '#1 11', '#2 3', '#3 3'
    }

    It 'hold a job that refreshes a table which a spreadsheet has saved' {
        $table = New-TextFile "Id,x,y,Phi,Value,Real,Imaginary`r`np,-2,1,1,#NAME?,-2,1`r`nq,9,44,11,90+44i,90,44`r`n"
        "$(Invoke-InPlace $table) $LASTEXITCODE" | Should -BeLike '*line 3: Value changes from 90+44i to 9+44i.* 0'
        (Get-Content $table) -replace '"' |
            Should -Be 'Id,x,y,Phi,Value,Real,Imaginary', 'p,-2,1,1,-2+i,-2,1', 'q,9,44,8,9+44i,9,44'
    }

    It 'hold a job that keeps <Kept> in the new file or in its copy' -ForEach @(
        @{ Kept = 'p0,7,8'; Text = 'p0,7,8,,,,/Id,x,y,Phi,Value,Real,Imaginary/p,5,0,3,5,5,0' }
        @{ Kept = '#A3,-3,4'; Text = 'Id,x,y,Phi,Value,Real,Imaginary/"#A1",5,0,3,5,5,0/#A3,-3,4' }
        @{ Kept = '3 rows still to be measured'; Text = 'x,y/5,0/3 rows still to be measured' }
        @{ Kept = "`u{141}`u{F3}d`u{17A}"; Text = "Town,x,y/`u{141}`u{F3}d`u{17A},5,0"; CodePage = 1200 }
        @{ Kept = '2^2+1'; Text = 'Id,Value/p,2^2+1' }
        @{ Kept = 'Lind, Ann'; Text = 'Id, x, y, w, Name/1, 5, 0, 7, "Lind, Ann"' }
        @{ Kept = "`u{FEFF}"; Text = "Name,x,y/Zo`u{EB},5,0" }
    ) {
        $encoding = [Text.Encoding]::GetEncoding($CodePage ?? 65001)
        $table = New-TextFile $Text.Replace('/', "`n") $encoding "$([guid]::NewGuid()).csv"
        $null = Invoke-InPlace $table
        $LASTEXITCODE | Should -Be 0
        $texts = Get-Item "$table*" | ForEach-Object { $encoding.GetString([IO.File]::ReadAllBytes($_)) }
        $texts.Where{ $_.Contains($Kept) } | Should -HaveCount 1
        (Import-Csv $table).Phi | Should -Be 3
    }

    It 'work beside a module with another CSV library, when <_> loads first' -ForEach 'Rival', 'GaussianPS' {
        $modules = Save-Package
        New-RivalModule $modules
        Copy-Item "$repository/docs/examples.csv" $TestDrive
        $script = New-TextFile -Name beside.ps1 @'
$ErrorActionPreference = 'Stop'
Set-Location $PSScriptRoot
$uses = @{
    Rival      = { Import-Module Rival; [Reflection.Assembly]::Load('Sylvan.Data.Csv').GetName().Version.Major }
    GaussianPS = { Import-Csv examples.csv | Export-Csv quoted.csv; (Get-GaussianPhi -Path quoted.csv)[0].Phi }
}
$null = & $uses[$args[0]]
"$(& $uses.Rival) $(& $uses.GaussianPS)"
Import-Module GaussianPS -Force
"$((Get-GaussianPhi -Path examples.csv).Phi)"
"$((Get-GaussianExpansion -Path quoted.csv).Weight)"
"$(Test-GaussianBn -Path quoted.csv -Quiet)"
"$(1..3 | ForEach-Object -Parallel { (Get-GaussianPhi -Path quoted.csv)[0].Phi })"
(Export-GaussianPlot 1 -Path b1.png -Force).Name
'@
        Use-Environment @{ PSModulePath = $modules } { Invoke-PowerShell -File $script -ArgumentList $_ } |
            Should -Be (@('0 11') + $firstUse[0..2] + @('11 11 11', 'b1.png'))
    }
}

# This builds everything a second time, so only Hosts runs it.
Describe 'A clone' -Tag Clone {
    It 'installs with build.ps1' {
        $clone = "$TestDrive/a clone"
        git clone --quiet "file://$repository" $clone 2>$null
        Use-Environment @{ XDG_DATA_HOME = "$TestDrive/home"; PSModulePath = "$TestDrive/none" } {
            $null = New-Item -ItemType Directory "$TestDrive/home"
            Invoke-PowerShell -File "$clone/build.ps1" -ArgumentList Install |
                Should -BeLike 'Installed GaussianPS in *'
            $lines = Invoke-FirstUse
            $lines[0..3] | Should -Be $firstUse
            $lines[4] | Should -BeLike "$TestDrive/home/powershell/Modules/GaussianPS/*"
        }
        git -C $clone status --porcelain | Should -BeNullOrEmpty
    }
}
