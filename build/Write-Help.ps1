# Writes the MAML that Get-Help reads. The words come from docs/commands, and the syntax from the built cmdlets.
param([string] $Folder)

Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'

$pages = Join-Path (Split-Path $PSScriptRoot) 'docs/commands'
$module = Import-Module $Folder -PassThru
$commonParameters = [Management.Automation.Cmdlet]::CommonParameters
$namespaces = @{
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
}

# The text under each heading of one level. What comes before the first has the key ''.
function Split-Section([string] $Markdown, [string] $Level) {
    $sections = [ordered] @{}
    $pieces = @(''; $Markdown -split "(?m)^$Level (.+?)\r?$")
    for ($k = 0; $k -lt $pieces.Count; $k += 2) { $sections[$pieces[$k]] = $pieces[$k + 1].Trim() }
    $sections
}

function Read-Page([string] $Name) {
    Split-Section (Get-Content -Raw -LiteralPath (Join-Path $pages "$Name.md")) '##'
}

function Get-Entry([string] $Section) {
    (Split-Section $Section '###').GetEnumerator() | Where-Object Key
}

function New-Element([string] $Name, [object[]] $Content, [Collections.IDictionary] $Attributes = @{}) {
    $prefix, $localName = $Name -split ':'
    $element = [Xml.Linq.XElement]::new([Xml.Linq.XName]::Get($localName, $namespaces[$prefix]))
    foreach ($key in $Attributes.Keys) { $element.SetAttributeValue($key, $Attributes[$key]) }
    foreach ($child in $Content) { $element.Add($child.PSObject.BaseObject) }
    $element
}

function New-Prose([string] $Name, [string] $Markdown) {
    $plain = $Markdown -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`` (.+?) ``|`([^`]+)`', '$1$2'
    $paragraphs = $plain.Trim() -split '(?:\r?\n){2,}' -replace '\s*\n\s*', ' '
    New-Element $Name @($paragraphs | ForEach-Object { New-Element maml:para $_ })
}

function New-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [string] $Text, [switch] $Required) {
    $type = $Parameter.ParameterType
    $isSwitch = $type -eq [switch]
    $typeName = $type.Name -replace '^PSObject', 'Object'
    $choices = @($Parameter.Attributes | Where-Object { $_ -is [ValidateSet] } | ForEach-Object ValidValues)

    $value = @{ required = $true; variableLength = $type.IsArray }
    $default = $Text -match 'The default is `(\w+)`' ? $Matches[1] : 'None'

    # Get-Help shows the aliases attribute in PowerShell 7.6, but not in 7.4.
    if ($Parameter.Aliases) { $Text += " It is also named -$($Parameter.Aliases -join ' or -')." }
    $attributes = [ordered] @{
        required       = $Required -or $Parameter.IsMandatory
        variableLength = $type.IsArray
        globbing       = [bool] ($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
        pipelineInput  = $Parameter.ValueFromPipeline ? 'True (ByValue)' : 'False'
        position       = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
        aliases        = $Parameter.Aliases ? $Parameter.Aliases -join ', ' : 'none'
    }

    New-Element command:parameter -Attributes $attributes @(
        New-Element maml:name $Parameter.Name
        New-Prose maml:description $Text
        if ($choices) {
            $values = $choices | ForEach-Object { New-Element command:parameterValue $_ $value }
            New-Element command:parameterValueGroup @($values)
        }
        elseif (-not $isSwitch) {
            New-Element command:parameterValue $typeName $value
        }
        New-Type $typeName
        New-Element dev:defaultValue ($isSwitch ? 'False' : $default)
    )
}

function New-Type([string] $Name) {
    New-Element dev:type @(New-Element maml:name $Name; New-Element maml:uri '')
}

function New-TypeList([string] $Name, [string] $Section) {
    New-Element "${Name}s" @(
        Get-Entry $Section | ForEach-Object {
            New-Element $Name @(New-Type $_.Key; New-Prose maml:description $_.Value)
        }
    )
}

function New-Example([int] $Number, [string] $Title, [string] $Markdown) {
    $codeBlock, $outputBlock = '```powershell\s+(?<code>.*?)\s*```', '```text\r?\n(?<output>.*?)\s*```'
    $null = $Markdown -match "(?s)^(?<introduction>.*?)$codeBlock(\s*$outputBlock)?"
    $introduction, $code, $output = $Matches['introduction', 'code', 'output']

    # Get-Help puts no gap after an introduction or between examples, so line ends and empty paragraphs make them.
    $prose = New-Prose maml:introduction $introduction
    $prose.LastNode.Add("`n`n")
    New-Element command:example @(
        New-Element maml:title "--- Example ${Number}: $Title ---"
        $prose
        New-Element dev:code "$code`n`n$output".TrimEnd()
        New-Element dev:remarks @(1..2 | ForEach-Object { New-Element maml:para '' })
    )
}

function New-Command([Management.Automation.CmdletInfo] $Cmdlet) {
    $page = Read-Page $Cmdlet.Name
    $texts = @{}
    foreach ($section in @((Read-Page 'shared-parameters').get_Values()) + $page.Parameters) {
        Get-Entry $section | ForEach-Object { $texts[$_.Key.TrimStart('-')] = $_.Value }
    }

    # The set that takes the pipeline is the one that most people want, so it comes first.
    $sets = $Cmdlet.ParameterSets | Sort-Object -Stable { $true -notin $_.Parameters.ValueFromPipeline }
    $parametersOf = { $args[0].Parameters | Where-Object Name -NotIn $commonParameters }
    $number = 0
    New-Element command:command @(
        foreach ($prefix in $namespaces.Keys | Sort-Object) {
            [Xml.Linq.XAttribute]::new([Xml.Linq.XNamespace]::Xmlns.GetName($prefix), $namespaces[$prefix])
        }
        New-Element command:details @(
            New-Element command:name $Cmdlet.Name
            New-Prose maml:description ($page[''] -replace '^# .*')
            New-Element maml:copyright (New-Element maml:para '')
            New-Element command:verb $Cmdlet.Verb
            New-Element command:noun $Cmdlet.Noun
            New-Element dev:version "$($module.Version)"
        )
        New-Prose maml:description $page.Description
        New-Element command:syntax @(
            foreach ($set in $sets) {
                # A parameter that chooses a set is required there, though it is not declared so (see InputCommand).
                $choosers = $set.Name -eq 'Parts' ? ('Real', 'Imaginary', 'A', 'B') : $set.Name
                New-Element command:syntaxItem @(
                    New-Element maml:name $Cmdlet.Name
                    & $parametersOf $set |
                        Sort-Object -Stable { $_.Name -notin $choosers }, { $_.Position -lt 0 ? 99 : $_.Position } |
                        ForEach-Object { New-Parameter $_ $texts[$_.Name] -Required:($_.Name -in $choosers) }
                )
            }
        )
        New-Element command:parameters @(
            $sets | ForEach-Object { & $parametersOf $_ } | Group-Object Name |
                ForEach-Object { New-Parameter $_.Group[0] $texts[$_.Name] }
        )
        New-TypeList command:inputType $page.Inputs
        New-TypeList command:returnValue $page.Outputs
        New-Element command:terminatingErrors
        New-Element command:nonTerminatingErrors
        New-Element command:examples @(
            Get-Entry $page.Examples | ForEach-Object { New-Example (++$number) $_.Key $_.Value }
        )
        New-Element maml:relatedLinks @(
            [regex]::Matches($page.Related, '\[(.+?)\]') | ForEach-Object {
                New-Element maml:navigationLink @(New-Element maml:linkText $_.Groups[1].Value; New-Element maml:uri '')
            }
        )
    )
}

$help = [Xml.Linq.XElement]::Parse('<helpItems schema="maml" xmlns="http://msh" />')
foreach ($cmdlet in $module.ExportedCmdlets.Values) { $help.Add((New-Command $cmdlet).PSObject.BaseObject) }
$help.Save((Join-Path $module.ModuleBase 'en-US/GaussianPS.dll-Help.xml'))
