# Every sample file, and every shape of argument and of piped item. An input is a line of PowerShell in which COMMAND
# stands for a cmdlet with its switches. The files are written to a folder, which must be current when the lines run.
param([Parameter(Mandatory)] [string] $Folder)

$data = Join-Path (Split-Path $PSScriptRoot) 'data'

# Text is the line and its file, and so has the name of each column.
function New-Input([string] $Line, [string] $File) {
    $body = $Line.Replace('COMMAND', '& $Cmdlet @Parameters')
    @{
        Line = $Line
        Text = $File ? $Line + [IO.File]::ReadAllText("$Folder/$File") : $Line
        Run  = [scriptblock]::Create("param(`$Cmdlet, `$Parameters) $body")
    }
}

function Get-Sample([string] $Pattern) {
    Get-ChildItem -LiteralPath $Folder -Recurse -File | ForEach-Object { "$($_.Directory.Name)/$($_.Name)" } |
        Where-Object { $_ -like $Pattern } | Sort-Object
}

Copy-Item -LiteralPath "$data/files", "$data/stored", "$data/tables" -Destination $Folder -Recurse
Copy-Item -LiteralPath "$PSScriptRoot/../../../docs/examples.csv" -Destination "$Folder/files"

$shapes = (Get-Content -LiteralPath "$PSScriptRoot/shapes.txt") -notmatch '^(#|$)'
$shapes | ForEach-Object { New-Input $_ }

Copy-Item -LiteralPath "$data/input-forms.tsv" -Destination "$Folder/files"
New-Input '(Import-Csv files/input-forms.tsv -Delimiter "`t").Text | COMMAND'

Get-Sample * | ForEach-Object { New-Input "COMMAND -Path $_" $_ }
Get-Sample files/* | ForEach-Object { New-Input "Get-Item $_ | COMMAND" $_ }
Get-Sample stored/*.csv | ForEach-Object { New-Input "Import-Csv $_ | COMMAND" $_ }
Get-Sample stored/*.clixml | ForEach-Object { New-Input "Import-Clixml $_ | COMMAND" $_ }
Get-Sample stored/*.json | ForEach-Object { New-Input "Get-Content -Raw $_ | ConvertFrom-Json | COMMAND" $_ }

# Each of these holds many small files, of which some share a name.
$cases = Get-Sample tables/*.json | ForEach-Object { Get-Content -Raw -LiteralPath "$Folder/$_" | ConvertFrom-Json }
foreach ($group in $cases | Group-Object name) {
    for ($k = 0; $k -lt $group.Count; $k++) {
        $case = $group.Group[$k]
        $file = "cases$($k + 1)/$($case.name)"
        [IO.File]::WriteAllText((New-Item -Force "$Folder/$file").FullName, $case.text)

        # The command has the switches.
        New-Input "COMMAND -Path $file $($case.parameters -replace '-Refresh')".Trim() $file
    }
}
