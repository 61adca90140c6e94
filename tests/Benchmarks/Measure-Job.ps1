# Runs one job once, as a scheduled script would, and prints its seconds without PowerShell's own start.
param([string] $Manifest, [string] $Job, [string] $Table)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest, Microsoft.PowerShell.Utility
$output = "$Table.out"
$jobs = @{
    Copy         = { Import-Csv -LiteralPath $Table | Export-Csv -LiteralPath $output }
    PipedColumns = { Import-Csv -LiteralPath $Table | Get-GaussianPhi -PassThru | Export-Csv -LiteralPath $output }
    PathColumns  = { Get-GaussianPhi -LiteralPath $Table -PassThru | Export-Csv -LiteralPath $output }
    Piped        = { Import-Csv -LiteralPath $Table | Get-GaussianPhi > $null }
    Path         = { Get-GaussianPhi -LiteralPath $Table > $null }
    Measure      = { Measure-GaussianPhi -LiteralPath $Table > $null }
}
if ($Job -like '*Eisenstein') {
    $random = [Random]::new(1)
    $a, $b = 1..2 | ForEach-Object { [string]::new($random.GetItems([char[]] '123456789', ($Job -eq 'Eisenstein' ? 1000000 : 100000))) }
    $jobs[$Job] = { (Get-EisensteinExpansion $a $b).Digits > $null }
}
(Measure-Command $jobs[$Job]).TotalSeconds
Remove-Item -LiteralPath $output -ErrorAction Ignore
