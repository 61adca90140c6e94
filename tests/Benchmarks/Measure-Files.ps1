# Times -Path for one build of the module, warm, and prints the median seconds for each table as JSON.
param([string] $Manifest, [string] $Plain, [string] $Quoted)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest

function Measure-Table([string] $Table) {
    $times = foreach ($round in 1..30) { (Measure-Command { Get-GaussianPhi -LiteralPath $Table > $null }).TotalSeconds }
    @($times | Select-Object -Last 15 | Sort-Object)[7]
}

@{ Plain = Measure-Table $Plain; Quoted = Measure-Table $Quoted } | ConvertTo-Json
