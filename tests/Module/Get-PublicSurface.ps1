# Lists all that users can depend on, a line each, from the loaded module. -Record writes the list to PublicSurface.txt.
param([switch] $Record)

$assemblies = [GaussianPS.GaussianInteger].Assembly, [GaussianPS.PhiRecord].Assembly

function Format-Member([type] $Type, $Member) {
    if ($Member -is [Reflection.PropertyInfo]) {
        return "member $Type $Member$($Member.GetSetMethod() ? ' settable' : '')"
    }
    if ($Member -is [Reflection.FieldInfo] -and $Member.IsLiteral) {
        return "member $Type $($Member.Name) = $($Member.GetRawConstantValue())"
    }
    if ($Member -isnot [Reflection.MethodBase] -or $Member.Name -match '^[gs]et_') { return }

    $parameters = $Member.GetParameters().ForEach{
        "$($_.ParameterType.ToString()) $($_.Name)$($_.IsOptional ? '?' : '')"
    }
    $name = $Member.IsConstructor ? 'new' : "$($Member.ReturnType) $($Member.Name)"
    "member $Type $($Member.IsStatic ? 'static ' : '')$name($($parameters -join ', '))"
}

function Format-Type([type] $Type) {
    $interfaces = $Type.GetInterfaces().Where{ $_.IsPublic -and -not $_.IsAssignableFrom($Type.BaseType) }
    $bases = @($Type.BaseType) + $interfaces | ForEach-Object { "$_" } | Sort-Object
    "type $Type : $($bases -join ', ')"
    foreach ($member in $Type.GetMembers('Public, Instance, Static, DeclaredOnly')) { Format-Member $Type $member }
}

# No page shows the classes of the commands, or those that are public only so that PowerShell can reach them.
function Test-Shown([type] $Type) {
    $isHidden = $Type.IsDefined([ComponentModel.EditorBrowsableAttribute], $false)
    -not $isHidden -and -not $Type.IsSubclassOf([Management.Automation.Cmdlet])
}

function Format-Parameter($Cmdlet, $Parameter) {
    $traits = @(
        $Parameter.Aliases.ForEach{ "alias $_" }
        $Parameter.Attributes.Where{ $_ -is [ValidateSet] }.ForEach{ $_.ValidValues -join '|' }
        foreach ($name in $Parameter.ParameterSets.Keys | Sort-Object) {
            $set = $Parameter.ParameterSets[$name]
            $position = $set.Position -ge 0 ? " at $($set.Position)" : ''
            "in $name$($set.IsMandatory ? ' mandatory' : '')$position$($set.ValueFromPipeline ? ' piped' : '')"
        }
    )
    "parameter $Cmdlet -$($Parameter.Name) $($Parameter.ParameterType.Name): $($traits -join ', ')"
}

$lines = @(
    foreach ($type in $assemblies.GetExportedTypes().Where{ Test-Shown $_ }) { Format-Type $type }

    foreach ($cmdlet in (Get-Module GaussianPS).ExportedCmdlets.Values) {
        "cmdlet $cmdlet emits $($cmdlet.OutputType.Name -join ', ')"
        $own = $cmdlet.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)
        foreach ($parameter in $own) { Format-Parameter $cmdlet $parameter }
    }

    # The ids are an internal enum, which any of our errors leads to.
    $refusal = (Get-GaussianPhi 0 -ErrorAction Continue 2>&1).Exception
    $refusal.GetType().GetProperty('Id').PropertyType.GetEnumNames().ForEach{ "error $_" }
)

$file = Join-Path $PSScriptRoot 'PublicSurface.txt'
$sorted = [Collections.Generic.SortedSet[string]]::new([string[]] $lines, [StringComparer]::Ordinal)
if ($Record) { $sorted | Set-Content -LiteralPath $file } else { $sorted }
