# Writes the tables that the jobs read, and lists them in $tables. Dot-source this file.

$work = (New-Item -ItemType Directory -Force (Join-Path $root 'artifacts/bench')).FullName
$env:MANIFEST = Join-Path $root 'module/GaussianPS/GaussianPS.psd1'
$env:DO_NOTHING = Join-Path $root 'artifacts/bin/DoNothing/release/DoNothing.psd1'

function New-Table([string] $Header, [int] $Rows, [string] $Lines = $block) {
    $path = Join-Path $work "$($Header -replace ',')-$Rows.csv"
    [IO.File]::WriteAllText($path, "$Header`n")
    foreach ($copy in 1..($Rows / 100000)) { [IO.File]::AppendAllText($path, $Lines) }
    $path
}

$random = [Random]::new(1)
$block = -join $(foreach ($id in 1..100000) { "p$id,$($random.Next(-1e9, 1e9)),$($random.Next(-1e9, 1e9))`n" })
$operands = -join $(foreach ($id in 1..100000) {
        "{0}+{1}i,{2}+{3}i`n" -f @(foreach ($part in 1..4) { $random.Next(1, 16384) })
    })
$tables = @{
    Short   = New-Table 'Id,Real,Imaginary' 300000
    Million = New-Table 'Id,Real,Imaginary' 1000000
    Long    = New-Table 'Id,Real,Imaginary' 3000000
    Longest = New-Table 'Id,Real,Imaginary' 4000000
    Pairs   = New-Table 'Id,a,b' 300000
    Small   = New-Table 'Dividend,Divisor' 3000000 $operands
    Output  = Join-Path $work 'output.csv'
}
$writeOutput = "Get-GaussianPhi -LiteralPath '$($tables.Million)' -PassThru | Export-Csv '$($tables.Output)'"
Invoke-PowerShell -Command "Import-Module `$env:MANIFEST; $writeOutput"

$writeSaved = "Get-GaussianPhi -LiteralPath '$(New-Table 'Id,x,y' 100000)' -PassThru | ConvertTo-Csv -NoHeader"
$saved = (Invoke-PowerShell -Command "Import-Module `$env:MANIFEST; $writeSaved") + '' -join "`n"
$tables.Saved, $tables.LongSaved = 100000, 1000000 |
    ForEach-Object { New-Table 'Id,x,y,Phi,Value,Real,Imaginary' $_ $saved }

# After one night, these two have the very bytes that the job writes.
$writeNights = $tables.Saved, $tables.LongSaved | ForEach-Object { "`$null = Update-GaussianTable '$_'" }
Invoke-PowerShell -Command "Import-Module `$env:MANIFEST; $($writeNights -join '; ')"

$tables.Sums = New-Table 'Id,Value' 1000000 ($block -replace ',(-?\d+),-?(\d+)', ',$1 + $2i')
$tables.Shortest = New-Table 'Id,Real,Imaginary' 100000
$tables.Semicolons = New-Table 'Id;x;y' 1000000 $block.Replace(',', ';')

# These two were saved from other columns than x and y.
$tables.FromOthers = New-Table 'Id,p,q,x,y,Phi,Value,Real,Imaginary' 1000000 (
    $saved.Replace('"', '') -replace '(?m)^(\w+,[^,]*,[^,]*)', '$1,1,2')
$tables.Wide = Join-Path $work 'wide.csv'
$wideHeader = "x,y,$((1..10000).ForEach{ "c$_" } -join ','),Phi,Value,Real,Imaginary`n"
[IO.File]::WriteAllText($tables.Wide, $wideHeader + "1,2,$('90,' * 9999)44,11,90+44i,90,44`n" * 20)
