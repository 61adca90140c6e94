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

    It 'are not guessed in <Text>, whose columns the advice lists' -ForEach @(
        @{ Text = 'p,q,Source/11+3U,1+8U,book'; Names = 'p', 'q', 'Source' }
        @{ Text = 'm,n/12,18'; Names = 'm', 'n' }
        @{ Text = 'Left,Other/12,18'; Names = 'Left', 'Other' }
        @{ Text = 'a_re,a_im,b_re,b_im,g_re,g_im/12,0,18,0,6,0'; Names = -split 'a_re a_im b_re b_im g_re g_im' }
        @{ Text = 'a,b,x,y/11,3,1,8'; Names = 'a', 'b', 'x', 'y' }
        @{ Text = '11 3 1 8/12 0 18 0'; Names = 'H1', 'H2', 'H3', 'H4' }
        @{ Text = '[[11, 3, 1, 8], [12, 0, 18, 0]]'; Names = 'H1', 'H2', 'H3', 'H4' }
    ) {
        $message = "$(Get-Errors { & $Cmdlet -Path (New-Table $Text) })"
        $message | Should -BeLike "*'$($Names -join "', '")'*"
        [regex]::Matches($message, '-OperandColumn (\S+>)').ForEach{ $_.Groups[1].Value } |
            Should -Be '<first>,<second>', '<first1>,<first2>,<second1>,<second2>'
        $message | Should -Not -Match '-OperandColumn [^<]|names repeat'
    }

    It 'can be named by their places, as the advice on <_> says' -ForEach 'Id,p,p/r,12,18', 'Id,z,z/r,12,18' {
        "$(Get-Errors { & $Cmdlet -Path (New-Table $_) })" | Should -BeLike '*H1, H2 and so on*-OperandColumn*'
        & $Cmdlet -Path (New-Table $_) -OperandColumn H2, H3 | Format-Operands | Should -Be '12 18'
    }

    It 'are found by the advice on a file that holds one pair in brackets' {
        "$(Get-Errors { & $Cmdlet -Path (New-Table '[12, 18]') })" | Should -BeLike "*Remove the brackets*-$Second."
        & $Cmdlet -Path (New-Table '12, 18') | Format-Operands | Should -Be '12 18'
    }

    It 'are named in a piped row, which keeps its columns' {
        $row = [pscustomobject] @{ Id = 'r'; p = 12; q = 18 }
        "$(Get-Errors { $row | & $Cmdlet })" | Should -BeLike "*'Id', 'p', 'q'*-OperandColumn <first>,<second>*"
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
