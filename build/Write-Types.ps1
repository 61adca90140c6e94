# Writes GaussianPS.Types.ps1xml, which tells PowerShell how to cast to our values and how to deserialise our objects.
param([string] $Module)

Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'

function Get-ConverterXml([string] $Type, [string] $Converter) {
    "<Type><Name>$Type</Name><TypeConverter><TypeName>$Converter</TypeName></TypeConverter></Type>"
}

# The target is the converter itself, since PowerShell reads this file before it can find a type of the core.
$converter = 'GaussianPS.DeserializationConverter'
function Get-TargetXml([string] $Type) {
    $note = "<NoteProperty><Name>TargetTypeForDeserialization</Name><Value>$converter</Value></NoteProperty>"
    $members = "<MemberSet><Name>PSStandardMembers</Name><Members>$note</Members></MemberSet>"
    "<Type><Name>Deserialized.$Type</Name><Members>$members</Members></Type>"
}

$values = 'GaussianPS.GaussianInteger', 'GaussianPS.EisensteinInteger'
$recordFolder = Join-Path $PSScriptRoot '../src/GaussianPS/Records'
$recordFiles = Get-ChildItem -LiteralPath $recordFolder -Recurse -Filter *Record.cs
$records = $recordFiles.BaseName | Sort-Object | ForEach-Object { "GaussianPS.$_"; "Selected.GaussianPS.$_" }

Set-Content -LiteralPath (Join-Path $Module 'GaussianPS.Types.ps1xml') -Value @(
    '<?xml version="1.0" encoding="utf-8"?>'
    '<Types>'
    $values | ForEach-Object { Get-ConverterXml $_ 'GaussianPS.ValueConverter' }
    Get-ConverterXml $converter $converter
    $values + $records + 'GaussianPS.PassThruRow' | ForEach-Object { Get-TargetXml $_ }
    '</Types>'
)
