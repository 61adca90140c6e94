BeforeDiscovery {
    $cases = (Get-Content "$PSScriptRoot/data/expressions.tsv") -notmatch '^(#|$)' | ForEach-Object {
        $expression, $expected = $_ -split "`t"
        @{ Expression = $expression; Expected = $expected }
    }
}

BeforeAll {
    $z, $seven = [GaussianPS.GaussianInteger[]] ('90+44i', 7)
    $w = [GaussianPS.EisensteinInteger] '90+44w'
    $values = [GaussianPS.GaussianInteger[]] (10, 100, 9, '9-i', $z)

    function Receive-Value([Parameter(ValueFromPipeline)] [GaussianPS.GaussianInteger] $Divisor) {
        process { $Divisor }
    }
    function Receive-Name([Parameter(ValueFromPipelineByPropertyName)] [GaussianPS.GaussianInteger] $Divisor) {
        process { $Divisor }
    }
    function Receive-Either {
        param([Parameter(ValueFromPipeline, ValueFromPipelineByPropertyName)] [GaussianPS.GaussianInteger] $Divisor)
        process { $Divisor }
    }

    # A slash ends a line.
    function Read-Row([string] $Csv) { $Csv.Split('/') | ConvertFrom-Csv }

    function Format-Item($Item) {
        if ($null -eq $Item) { return 'null' }
        if ($Item -is [Management.Automation.ErrorRecord]) { return 'error' }
        $Item -is [string] ? "'$Item'" : "$($Item.GetType().Name) $Item"
    }

    function Invoke-Line([string] $Expression) {
        $ErrorActionPreference = 'Continue'
        $code = [scriptblock]::Create("using namespace GaussianPS; using namespace Newtonsoft.Json; $Expression")
        $items = @(try { & $code 2>&1 } catch { $_ })
        @(foreach ($item in $items) { Format-Item $item }) -join '; '
    }
}

Describe 'In a script' {
    It '<Expression> gives <Expected>' -ForEach $cases { Invoke-Line $Expression | Should -BeExactly $Expected }

    It 'the operand <_> is the integer 7' -ForEach '7', '7L', '7.0', '7d', '7n', '[byte] 7', '[ulong] 7', "'7'" {
        "$(Invoke-Expression "`$z + $_; `$z - $_; `$z * $_; `$z / $_; `$w + $_; `$seven -eq $_; `$seven -lt $_")" |
            Should -Be '97+44i 83+44i 630+308i 13+6i 97+44w True False'
    }

    It 'the operand <_> is refused' -ForEach '2.5', '1e20', '$true', '$null' {
        foreach ($start in '$z +', '$z -', '$z *', '$z /', '$w +') { Invoke-Line "$start $_" | Should -Be 'error' }
    }
}
