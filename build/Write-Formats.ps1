# Writes GaussianPS.Format.ps1xml from the views in Views.ps1.
param([string] $Module)

Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'

# Constrained Language Mode forbids the call to ViewText, so there each cell shows its property as it is.
$canCall = '$ExecutionContext.SessionState.LanguageMode -eq ''FullLanguage'''

# The properties that are BigIntegers, which PowerShell is slow to print.
$integers = 'Real', 'Imaginary', 'A', 'B', 'Count', 'ExpansionCount'

function Get-CellScript([string] $Method, [string] $Property, [string] $Arguments) {
    $cell = $Property ? "`$_.$Property" : '$_'
    $all = $Arguments ? "$cell, $Arguments" : $cell
    "if ($canCall) { [GaussianPS.ViewText]::$Method($all) } else { `"`$($cell)`" }"
}

function New-Column([string] $Property, [int] $Width, [switch] $Right, [string] $Label = $Property, [string] $Script) {
    @{ Property = $Property; Width = $Width; Alignment = $Right ? 'Right' : 'Left'; Label = $Label; Script = $Script }
}

# -Rest makes it the last column, and says how much room that has in a window of 80.
function New-ValueColumn([string] $Property, [int] $Width, [int] $Rest) {
    $script = $Rest ? (Get-CellScript Cell $Property $Rest) : (Get-CellScript Wrapped $Property $Width)
    New-Column $Property $Width -Script $script
}

function Get-CellXml([hashtable] $Cell) {
    if (-not $Cell['Script']) { return "<PropertyName>$($Cell.Property)</PropertyName>" }
    "<ScriptBlock>$([Security.SecurityElement]::Escape($Cell.Script))</ScriptBlock>"
}

function New-View([string] $Name, [string] $Type, [string] $Control) {
    "<View><Name>$Name</Name><ViewSelectedBy><TypeName>GaussianPS.$Type</TypeName></ViewSelectedBy>$Control</View>"
}

function New-TableView([string] $Type, [hashtable[]] $Columns) {
    $headers = foreach ($column in $Columns) {
        $width = $column.Width ? "<Width>$($column.Width)</Width>" : ''
        $alignment = "<Alignment>$($column.Alignment)</Alignment>"
        "<TableColumnHeader><Label>$($column.Label)</Label>$width$alignment</TableColumnHeader>"
    }
    $items = foreach ($column in $Columns) { "<TableColumnItem>$(Get-CellXml $column)</TableColumnItem>" }
    $row = "<TableRowEntry><Wrap /><TableColumnItems>$items</TableColumnItems></TableRowEntry>"
    $table = "<TableHeaders>$headers</TableHeaders><TableRowEntries>$row</TableRowEntries>"
    New-View ($Type -replace 'Record$') $Type "<TableControl>$table</TableControl>"
}

# An entry is the name of a property, or a label and a script.
function New-ListView([string] $Type, [object[]] $Entries) {
    $items = foreach ($entry in $Entries) {
        if ($entry -is [string]) {
            $script = $entry -in $integers ? (Get-CellScript Whole $entry) : ''
            $entry = @{ Label = $entry; Property = $entry; Script = $script }
        }
        "<ListItem><Label>$($entry.Label)</Label>$(Get-CellXml $entry)</ListItem>"
    }
    $list = "<ListEntries><ListEntry><ListItems>$items</ListItems></ListEntry></ListEntries>"
    New-View ($Type -replace 'Record$') $Type "<ListControl>$list</ListControl>"
}

# A value prints on a line of its own, as a number does.
function New-LineView([string] $Type) {
    $cell = Get-CellXml @{ Script = Get-CellScript Cell '' 79 }
    $entry = "<CustomEntry><CustomItem><ExpressionBinding>$cell</ExpressionBinding></CustomItem></CustomEntry>"
    New-View Value $Type "<OutOfBand /><CustomControl><CustomEntries>$entry</CustomEntries></CustomControl>"
}

$views = & (Join-Path $PSScriptRoot 'Views.ps1')
$path = Join-Path $Module 'GaussianPS.Format.ps1xml'
[Xml.Linq.XDocument]::Parse("<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>").Save($path)
