# Runs every expression against the loaded module, and gives a table from each to what it gave.
using namespace GaussianPS

$namespaces = 'GaussianPS', 'Newtonsoft.Json', 'System.Management.Automation'
$usings = -join $namespaces.ForEach{ "using namespace $_`n" }

# These say that a release did not have the feature, so it promised nothing.
$absent = 'TypeNotFound', 'CommandNotFoundException', 'MethodNotFound', 'NamedParameterNotFound'

$z = [GaussianInteger]::Parse('90+44i')
$seven = [GaussianInteger]::Parse('7')
$long = [GaussianInteger]::Parse('-123456789012345678901234567890123+7i')
$values = @('10', '100', '9', '9-i').ForEach{ [GaussianInteger]::Parse($_) } + $z
$w = ('GaussianPS.EisensteinInteger' -as [type]) ? [EisensteinInteger]::Parse('90+44w') : $null

function Receive-Value([Parameter(ValueFromPipeline)] [GaussianInteger] $Divisor) { process { $Divisor } }

function Receive-Name([Parameter(ValueFromPipelineByPropertyName)] [GaussianInteger] $Divisor) { process { $Divisor } }

function Receive-Either([Parameter(ValueFromPipeline, ValueFromPipelineByPropertyName)] [GaussianInteger] $Divisor) {
    process { $Divisor }
}

# A slash ends a line.
function Read-Row([string] $Csv) { $Csv.Split('/') | ConvertFrom-Csv }

function Read-File([string] $Text) {
    $path = [IO.Path]::GetTempFileName()
    Set-Content -LiteralPath $path -Value $Text.Split('/')
    try { ConvertTo-GaussianInteger -LiteralPath $path } finally { Remove-Item -LiteralPath $path }
}

function Copy-Through($Serializer, [string] $Write, [string] $Read, $Value) {
    $stream = [IO.MemoryStream]::new()
    $Serializer.$Write($stream, $Value)
    $stream.Position = 0
    $Serializer.$Read($stream)
}

# Our error ids are promised. Those of PowerShell itself are not.
function Format-Failure($Record) {
    $id, $source = $Record.FullyQualifiedErrorId.Split(',')
    if ($id -in $absent) { return 'absent' }
    $source -like 'GaussianPS.*' ? "error $id" : 'error'
}

function Format-Item($Item) {
    if ($null -eq $Item) { return 'null' }
    if ($Item -is [Management.Automation.ErrorRecord]) { return Format-Failure $Item }
    $text = "$Item" -replace '\s*[\r\n]\s*', ' '
    $Item -is [string] ? "'$text'" : "$($Item.GetType().Name) $text"
}

function Invoke-Line([string] $Expression) {
    $ErrorActionPreference = 'Continue'
    $items = @(try { & ([scriptblock]::Create($usings + $Expression)) 2>&1 3>$null } catch { $_ })
    @(foreach ($item in $items) { Format-Item $item }) -join '; '
}

$culture = [cultureinfo]::CurrentCulture
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$outcomes = [Collections.Specialized.OrderedDictionary]::new()
foreach ($expression in & (Join-Path $PSScriptRoot 'Expressions.ps1')) {
    if ($null -eq $w -and $expression -match '\$w\b') { continue }
    $outcome = Invoke-Line $expression
    if ($outcome -ne 'absent') { $outcomes[$expression] = $outcome }
}
[cultureinfo]::CurrentCulture = $culture
$outcomes
