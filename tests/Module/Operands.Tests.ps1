using namespace GaussianPS

BeforeDiscovery {
    $cmdlets = foreach ($ring in 'Gaussian', 'Eisenstein') {
        $unit = $ring -eq 'Gaussian' ? 'i' : 'w'
        @{ Cmdlet = "Get-${ring}Gcd"; Unit = $unit; First = 'Left'; Second = 'Right' }
        @{ Cmdlet = "Get-${ring}Quotient"; Unit = $unit; First = 'Dividend'; Second = 'Divisor' }
    }
}

BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The operands of <Cmdlet>' -ForEach $cmdlets {
    BeforeAll {
        # A slash ends a line, and a capital U stands for the ring's unit.
        function New-Table([string] $Text) { New-TextFile ($Text -creplace 'U', $Unit -replace '/', "`n") }
        function Format-Operands { @($input | ForEach-Object { "$($_.$First) $($_.$Second)" }) -join '; ' }
        $expected = "11+3$Unit 1+8$Unit; 12 18"
    }

    It 'come from <Text> with the columns <Columns>' -ForEach @(
        @{ Text = 'Id,q,p/r,1+8U,11+3U/s,18,12'; Columns = 'p', 'q' }
        @{ Text = 'Left,Right/1+8U,11+3U/18,12'; Columns = 'Right', 'Left' }
        @{ Text = 'a b c d/11 3 1 8/12 0 18 0'; Columns = 'a', 'b', 'c', 'd' }
        @{ Text = '11 3 1 8/12 0 18 0'; Columns = 'H1', 'H2', 'H3', 'H4' }
        @{ Text = 'Id,p,p/r,11+3U,1+8U/s,12,18'; Columns = 'H2', 'H3' }
        @{ Text = '[[11, 3, 1, 8], [12, 0, 18, 0]]'; Columns = 'H1', 'H2', 'H3', 'H4' }
    ) {
        & $Cmdlet -Path (New-Table $Text) -OperandColumn $Columns -WarningAction Stop | Format-Operands |
            Should -Be $expected
    }

    It 'come from the list <_>' -ForEach @(
        '[[11 + 3*U, 1 + 8*U], [12, 18]]', 'L := {{11 + 3*U, 1 + 8*U},/ {12, 18}};', '[11 + 3*U, 1 + 8*U; 12, 18]'
        '[[(11, 3), (1, 8)], [12, 18]]'
    ) {
        & $Cmdlet -Path (New-Table $_) -WarningAction Stop | Format-Operands | Should -Be $expected
    }

    It 'take a pair in a list for one value when the second operand is given' {
        $fixed = @{ $Second = 5 }
        & $Cmdlet -Path (New-Table '[[11, 3], [7, 0]]') @fixed | Format-Operands | Should -Be "11+3$Unit 5; 7 5"
    }

    It 'are found at the first try by the advice on <_>' -ForEach @(
        'p,q/11+3U,1+8U/12,18', 'a,b/11+3U,1+8U/12,18', 'm,n/11+3U,1+8U/12,18', 'Left,Other/11+3U,1+8U/12,18'
        'Id,first one,second one,Note/r,11+3U,1+8U,x/s,12,18,y', 'a,b,c,d/11,3,1,8/12,0,18,0', '11 3 1 8/12 0 18 0'
        'p,q,Source/11+3U,1+8U,book/12,18,web'
        '1,11,3,1,8/2,12,0,18,0', 'a,b,x,y/11,3,1,8/12,0,18,0', '[[11, 3, 1, 8], [12, 0, 18, 0]]'
    ) {
        $path = New-Table $_
        $advice = [regex]::Match("$(Get-Errors { & $Cmdlet -Path $path })", "-OperandColumn (,?('[^']*'|\w+))+").Value
        Invoke-Expression "$Cmdlet -Path `$path $advice -WarningAction Stop" | Format-Operands | Should -Be $expected
    }

    It 'are found by the advice on a piped row, which keeps its columns' {
        $row = [pscustomobject] @{ Id = 'r'; p = 12; q = 18 }
        "$(Get-Errors { $row | & $Cmdlet })" | Should -BeLike '*-OperandColumn p,q.*'
        $result = $row | & $Cmdlet -OperandColumn p, q -PassThru
        "$($result.Id) $($result.p) $($result | Format-Operands)" | Should -Be 'r 12 12 18'
    }

    It 'are not taken for the parts of one value in the advice' {
        $message = "$(Get-Errors { @{ Id = 1; Value = 5 } | & $Cmdlet })"
        $message | Should -BeLike "*-$Second 3+2$Unit*"
        $message | Should -Not -BeLike '*OperandColumn*'
    }

    It 'cannot be named with <_>' -ForEach 'p', 'p, q, r', 'p, q -ValueColumn p', 'p, q -SECOND 5' {
        $line = "@{ p = 1; q = 2 } | $Cmdlet -OperandColumn $($_.Replace('SECOND', $Second))"
        Get-Outcome ([scriptblock]::Create($line)) | Should -Be 'stop:InvalidParameter'
    }
}

Describe 'Eisenstein division' {
    BeforeAll {
        $serializer = [Management.Automation.PSSerializer]
        filter Copy-ThroughClixml { $serializer::Deserialize($serializer::Serialize($_)) }
    }

    It 'has the parameters and properties of its Gaussian sibling: <_>' -ForEach 'Gcd', 'Quotient' {
        $names = (Get-Command "Get-Gaussian$_").Parameters.Keys -replace '^Real', 'A' -replace '^Imaginary', 'B'
        (Get-Command "Get-Eisenstein$_").Parameters.Keys | Sort-Object | Should -Be ($names | Sort-Object)
        (& "Get-Eisenstein$_" 7 2).PSObject.Properties.Name |
            Should -Be (& "Get-Gaussian$_" 7 2).PSObject.Properties.Name
    }

    It 'has operators, and refuses 0' {
        $z = [EisensteinInteger] '12345+6789w'
        "$($z / '90+44w') $($z % '90+44w')" | Should -Be '143+11w -41-9w'
        Get-Outcome { 5, 'x' | Get-EisensteinQuotient -Divisor 0 } | Should -Be 'DivideByZero InvalidGaussianInteger'
        { $z / [GaussianInteger] 5 } | Should -Throw
    }

    It 'has records that compare by value' {
        Get-EisensteinGcd 7, 7, 14 3+w | Select-Object -Unique | Should -HaveCount 2
        Get-EisensteinQuotient 7, 7, 14 3+w | Select-Object -Unique | Should -HaveCount 2
    }

    It 'reads back its <Kind> records after <Trip>, and the other ring refuses them' -ForEach @(
        foreach ($kind in 'Gcd', 'Quotient') {
            'Write-Output', 'ConvertTo-Csv | ConvertFrom-Csv', 'ConvertTo-Json | ConvertFrom-Json',
            'Copy-ThroughClixml' |
                Where-Object { $_ -notlike '*Json*' -or $PSVersionTable.PSVersion -ge '7.6' } |
                ForEach-Object { @{ Kind = $kind; Trip = $_ } }
        }
    ) {
        $ours = Invoke-Expression "Get-Eisenstein$Kind 11+6w 7+w | $Trip"
        $theirs = Invoke-Expression "Get-Gaussian$Kind 11+6i 7+i | $Trip"
        $ours | & "Get-Eisenstein$Kind" | Should -Be (& "Get-Eisenstein$Kind" 11+6w 7+w)
        "$(Get-Errors { $ours | & "Get-Gaussian$Kind" })" | Should -BeLike "*Use Get-Eisenstein$Kind *"
        "$(Get-Errors { $theirs | & "Get-Eisenstein$Kind" })" | Should -BeLike "*Use Get-Gaussian$Kind *"
    }
}
