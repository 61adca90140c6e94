# Lists all that users can depend on, a line each, from the loaded module. PublicSurface.txt holds every such line
# of every release, and -Record adds the new ones to it.
param([switch] $Record)

$assemblies = [GaussianPS.GaussianInteger].Assembly, [GaussianPS.PhiRecord].Assembly

$lines = @(
    foreach ($type in $assemblies.GetExportedTypes()) {
        "type $type : $((@($type.BaseType) + $type.GetInterfaces().Where{ -not $_.IsAssignableFrom($type.BaseType) }) -join ', ')"
        foreach ($member in $type.GetMembers('Public, Instance, Static, DeclaredOnly')) {
            switch ($member) {
                { $_ -is [Reflection.PropertyInfo] } { "member $type $_$($_.GetSetMethod() ? ' settable' : '')" }
                { $_ -is [Reflection.FieldInfo] -and $_.IsLiteral } { "member $type $($_.Name) = $($_.GetRawConstantValue())" }
                { $_ -is [Reflection.MethodBase] -and $_.Name -notmatch '^[gs]et_' } {
                    $parameters = $_.GetParameters().ForEach{ "$($_.ParameterType.ToString()) $($_.Name)$($_.IsOptional ? '?' : '')" } -join ', '
                    "member $type $($_.IsStatic ? 'static ' : '')$($_.IsConstructor ? 'new' : "$($_.ReturnType) $($_.Name)")($parameters)"
                }
            }
        }
    }

    foreach ($cmdlet in (Get-Module GaussianPS).ExportedCmdlets.Values) {
        "cmdlet $cmdlet emits $($cmdlet.OutputType.Name -join ', ')"
        foreach ($parameter in $cmdlet.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
            $traits = @(
                $parameter.Aliases.ForEach{ "alias $_" }
                $parameter.Attributes.Where{ $_ -is [ValidateSet] }.ForEach{ $_.ValidValues -join '|' }
                foreach ($name in $parameter.ParameterSets.Keys | Sort-Object) {
                    $set = $parameter.ParameterSets[$name]
                    "in $name$($set.IsMandatory ? ' mandatory' : '')$($set.Position -ge 0 ? " at $($set.Position)" : '')$($set.ValueFromPipeline ? ' piped' : '')"
                }
            )
            "parameter $cmdlet -$($parameter.Name) $($parameter.ParameterType.Name): $($traits -join ', ')"
        }
    }

    # The ids are an internal enum, which any of our errors leads to.
    $refusal = (Get-GaussianPhi 0 -ErrorAction Continue 2>&1).Exception
    $refusal.GetType().GetProperty('Id').PropertyType.GetEnumNames().ForEach{ "error $_" }
)

$file = Join-Path $PSScriptRoot 'PublicSurface.txt'
if ($Record) { $lines += Get-Content -LiteralPath $file }
$sorted = [Collections.Generic.SortedSet[string]]::new([string[]] $lines, [StringComparer]::Ordinal)
if ($Record) { $sorted | Set-Content -LiteralPath $file } else { $sorted }
