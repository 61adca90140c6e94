# Child processes for the build, the tests and the benchmarks. Dot-source this file.

# The command line that starts this same PowerShell. As a .NET tool, it runs inside the dotnet host.
function Get-PowerShellCommandLine {
    [Environment]::ProcessPath
    $isTool = [IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet'
    if ($isTool) { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile'
}

function Invoke-PowerShell([string] $File, [string] $Command, [string[]] $ArgumentList = @()) {
    $program, $options = Get-PowerShellCommandLine
    $work = $File ? ('-File', $File) : ('-Command', $Command)
    & $program @($options) @work @ArgumentList
}

function Use-Environment([hashtable] $Variables, [scriptblock] $Command) {
    $before = @{}
    foreach ($name in $Variables.Keys) {
        $before[$name] = [Environment]::GetEnvironmentVariable($name)
        Set-Item "Env:$name" $Variables[$name]
    }
    try { & $Command } finally { foreach ($name in $before.Keys) { Set-Item "Env:$name" $before[$name] } }
}

# Runs a program, and shows its output only if it fails.
function Invoke-Quietly([scriptblock] $Program) {
    $output = & $Program 2>&1
    if ($LASTEXITCODE) {
        $output | Out-String -Width 1000 | Write-Host
        throw "This failed with exit code ${LASTEXITCODE}:$Program"
    }
}

# Builds a commit from the history under artifacts, and gives its module's manifest.
function Build-Commit([string] $Commit) {
    $root = Split-Path $PSScriptRoot
    $folder = Join-Path $root 'artifacts/commits' (git -C $root rev-parse --short $Commit)
    $null = New-Item -ItemType Directory -Force -Path $folder
    Invoke-Quietly { git -C $root archive --format zip --output "$folder.zip" $Commit }
    Expand-Archive -LiteralPath "$folder.zip" -DestinationPath $folder -Force
    Invoke-Quietly { Invoke-PowerShell -File (Join-Path $folder 'build.ps1') }
    Join-Path $folder 'module/GaussianPS/GaussianPS.psd1'
}
