# Each cmdlet that reads values, with none of its switches, with each one, with each two, and with each choice of a
# parameter such as -Set. The loaded module says which there are, so a new cmdlet or switch needs no line here.
$secondArguments = @{ N = 9; Divisor = 7; Right = 6 }

function Get-Options([Management.Automation.CmdletInfo] $Cmdlet) {
    $common = @([Management.Automation.Cmdlet]::CommonParameters) + 'WhatIf', 'Confirm'
    $own = $Cmdlet.Parameters.Values | Where-Object Name -NotIn $common | Sort-Object Name
    $switches = @($own | Where-Object SwitchParameter | ForEach-Object Name)

    @{}
    foreach ($name in $switches) {
        @{ $name = $true }
        foreach ($other in $switches -gt $name) { @{ $name = $true; $other = $true } }
    }

    foreach ($parameter in $own) {
        $choices = $parameter.Attributes.Where{ $_ -is [ValidateSet] }.ValidValues
        foreach ($choice in $choices) { @{ $parameter.Name = $choice } }
    }
}

function New-Command([Management.Automation.CmdletInfo] $Cmdlet, [hashtable] $Parameters) {
    $words = foreach ($name in $Parameters.Keys | Sort-Object) {
        $Parameters[$name] -is [bool] ? "-$name" : "-$name $($Parameters[$name])"
    }
    @{ Text = "$Cmdlet $words".Trim(); Cmdlet = $Cmdlet; Parameters = $Parameters }
}

$cmdlets = Get-Command -Module GaussianPS -CommandType Cmdlet |
    Where-Object { $_.Parameters.ContainsKey('InputObject') }
foreach ($cmdlet in $cmdlets) {
    foreach ($options in Get-Options $cmdlet) {
        # A cmdlet that draws needs a file to write.
        if ($cmdlet.Verb -eq 'Export') { $options.Path = "plot$($options.Count).svg" }
        New-Command $cmdlet $options

        # The n of a set and the second operand stand in each row, or else they are given once.
        foreach ($name in $secondArguments.Keys.Where{ $cmdlet.Parameters.ContainsKey($_) }) {
            New-Command $cmdlet ($options + @{ $name = $secondArguments[$name] })
        }
    }
}
