# Writes GaussianPS.Format.ps1xml from the views in Views.ps1.
param([string] $Module)

Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'

# Constrained Language Mode forbids the call to ViewText, so there each cell shows its property as it is.
$canCall = '$ExecutionContext.SessionState.LanguageMode -eq ''FullLanguage'''

# The properties that are BigIntegers, which PowerShell is slow to print.
$integers = 'Real', 'Imaginary', 'A', 'B', 'Count'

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
    New-Column $Property $Width -Script ($Rest ? (Get-CellScript Cell $Property $Rest) : (Get-CellScript Wrapped $Property $Width))
}

function Get-CellXml([hashtable] $Cell) {
    $Cell['Script'] ? "<ScriptBlock>$([Security.SecurityElement]::Escape($Cell.Script))</ScriptBlock>" : "<PropertyName>$($Cell.Property)</PropertyName>"
}

function New-View([string] $Name, [string] $Type, [string] $Control) {
    "<View><Name>$Name</Name><ViewSelectedBy><TypeName>GaussianPS.$Type</TypeName></ViewSelectedBy>$Control</View>"
}

function New-TableView([string] $Type, [hashtable[]] $Columns) {
    $headers = foreach ($column in $Columns) {
        $width = $column.Width ? "<Width>$($column.Width)</Width>" : ''
        "<TableColumnHeader><Label>$($column.Label)</Label>$width<Alignment>$($column.Alignment)</Alignment></TableColumnHeader>"
    }
    $items = foreach ($column in $Columns) { "<TableColumnItem>$(Get-CellXml $column)</TableColumnItem>" }
    $row = "<TableRowEntry><Wrap /><TableColumnItems>$items</TableColumnItems></TableRowEntry>"
    New-View ($Type -replace 'Record$') $Type "<TableControl><TableHeaders>$headers</TableHeaders><TableRowEntries>$row</TableRowEntries></TableControl>"
}

# An entry is the name of a property, or a label and a script.
function New-ListView([string] $Type, [object[]] $Entries) {
    $items = foreach ($entry in $Entries) {
        if ($entry -is [string]) {
            $entry = @{ Label = $entry; Property = $entry; Script = $entry -in $integers ? (Get-CellScript Whole $entry) : '' }
        }
        "<ListItem><Label>$($entry.Label)</Label>$(Get-CellXml $entry)</ListItem>"
    }
    New-View ($Type -replace 'Record$') $Type "<ListControl><ListEntries><ListEntry><ListItems>$items</ListItems></ListEntry></ListEntries></ListControl>"
}

# A value prints on a line of its own, as a number does.
function New-LineView([string] $Type) {
    $item = "<CustomItem><ExpressionBinding>$(Get-CellXml @{ Script = Get-CellScript Cell '' 79 })</ExpressionBinding></CustomItem>"
    New-View Value $Type "<OutOfBand /><CustomControl><CustomEntries><CustomEntry>$item</CustomEntry></CustomEntries></CustomControl>"
}

$views = & (Join-Path $PSScriptRoot 'Views.ps1')
$path = Join-Path $Module 'GaussianPS.Format.ps1xml'
[Xml.Linq.XDocument]::Parse("<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>").Save($path)
