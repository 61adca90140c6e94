# Records one build's behaviour. It needs a process of its own, since a process can load only one build.
param([string] $Manifest)

$module = Import-Module $Manifest -PassThru -ErrorAction Stop
$outcomes = & (Join-Path $PSScriptRoot 'Get-Behavior.ps1')
$lines = $outcomes.GetEnumerator().ForEach{ "$($_.Key)`t$($_.Value)`n" }
Set-Content -LiteralPath (Join-Path $PSScriptRoot "$($module.Version).tsv") -Value $lines -NoNewline
