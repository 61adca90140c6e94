# Runs Pester against one build of the module, and writes the counts as JSON. -Files is a list with commas.
param($Module, $Framework, $Pester, $PngReader, $Report, $Files = '*', [switch] $WithPackages, $Tag)

$env:GAUSSIANPS_MODULE = $Module
$env:GAUSSIANPS_FRAMEWORK = $Framework

# One build's run takes the public way wherever the module would call an internal member of PowerShell.
[AppContext]::SetSwitch('GaussianPS.PublicOnly', $Framework -ne 'net8.0')

Import-Module $Module, (Join-Path $Pester 'tools/Pester.psd1') -ErrorAction Stop
Add-Type -LiteralPath (Join-Path $PngReader 'lib/netstandard2.0/BigGustave.dll')
$global:ProgressPreference = 'SilentlyContinue'

$configuration = New-PesterConfiguration
$tests = foreach ($name in $Files.Split(',', [StringSplitOptions] 'RemoveEmptyEntries, TrimEntries')) {
    $found = Get-ChildItem -LiteralPath $PSScriptRoot -Recurse -Filter "$name.Tests.ps1"
    if (-not $found) { throw "There is no test file $name.Tests.ps1 in tests/Module. Check the name." }
    $found
}
$configuration.Run.Path = $tests.FullName
$configuration.Run.PassThru = $true

if ($Tag) { $configuration.Filter.Tag = $Tag }
else { $configuration.Filter.ExcludeTag = [string[]] ($WithPackages ? 'Clone' : ('Clone', 'Package')) }

$result = Invoke-Pester -Configuration $configuration

# Pester fills in a name such as <Name> only when it runs the test.
foreach ($test in $result.Skipped) {
    $fill = { $_.Value -eq '<_>' ? $test.Data : $test.Data[$_.Groups[1].Value] }
    Write-Host "Skipped on this system or build: $($test.Path -join ': ' -replace '<(\w+)>', $fill)"
}

$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
@{ Passed = $result.PassedCount; Failed = $failed } | ConvertTo-Json | Set-Content -LiteralPath $Report
exit [int] [bool] $failed
