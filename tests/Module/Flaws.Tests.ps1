# A flawed table has no peer to ask, so these seeded tables keep the values that they were written from.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Select-One([object[]] $Choices) { $Choices[$random.Next($Choices.Count)] }

    # The labels of a sound table include some that only look like a total's, and some cells have quotes in them.
    function New-Row([int] $Number) {
        $x, $y = 1..2 | ForEach-Object { (1, -1)[$random.Next(2)] * $random.Next(2, 100000) }
        $cells = [ordered] @{
            Id = "p$Number"; Site = Select-One north, south, 'Total Wine', Small; Size = Select-One big, '8" pipe'
            x = $x; y = $y; Weight = $random.Next(2, 99); Address = Select-One Ely, "`"12 High St`nLeeds`""
        }
        @{ Cells = $cells; Value = "$x+${y}i".Replace('+-', '-') }
    }

    # Each of these spoils one row, or puts a total below it.
    $flaws = @{
        'a missing cell' = { param($Row) $Row.Cells.Remove((Select-One Id, Site, Size)) }
        'two dittos'     = { param($Row) $Row.Cells.Site = $Row.Cells.Size = '"' }
        'one ditto'      = { param($Row) $Row.Cells.Site = '"' }
        'dittos below'   = { param($Row, $Next) $Row.Cells.Site = $Next.Cells.Site = '"' }
        'a stray quote'  = { param($Row) $Row.Cells.Site, $Row.Cells.Size = '"open', '7"' }
        'inches below'   = { param($Row, $Next) $Row.Cells.Site, $Next.Cells.Size = '"open', '7"' }
        'a total'        = {
            param($Row, $Next, $Above)
            $Row.Total = [ordered] @{} + $Row.Cells
            $Row.Total.Id = Select-One '', All, 'North Total', Sum
            foreach ($part in 'x', 'y') { $Row.Total[$part] = [long] ($Above.Cells.$part | Measure-Object -Sum).Sum }
        }
    }

    function Read-Table([int] $Seed, [string] $Flaw) {
        $random = [Random]::new($Seed)
        $rows = 1..$random.Next(5, 9) | ForEach-Object { New-Row $_ }
        $place = $random.Next(1, $rows.Count - 1)
        if ($Flaw) { & $flaws[$Flaw] $rows[$place] $rows[$place + 1] $rows[0..$place] }

        $joint, $end = (Select-One ',', ', ', ';', "`t"), (Select-One "`n", "`r`n")
        $lines = @('Id', 'Site', 'Size', 'x', 'y', 'Weight', 'Address' -join $joint)
        $lines += $rows.ForEach{ $_.Cells; if ($_.Total) { $_.Total } }.ForEach{ $_.Values -join $joint }
        $text = $lines -join $end
        $outcome = -split (Get-Outcome { Get-GaussianPhi -Path (New-TextFile $text) })
        @{ Text = $text; Written = $rows.Value; Read = $outcome -match '^-?\d'; Messages = $outcome -notmatch '^-?\d' }
    }

    $seeds = 1..[int] ($env:GAUSSIANPS_TRIALS ?? 60)
}

Describe 'A seeded table' {
    It 'that is sound gives its values and no message' {
        $failures = $seeds.ForEach{ Read-Table $_ }.Where{ $_.Messages -or "$($_.Read)" -ne "$($_.Written)" }
        $failures.ForEach{ "$($_.Text)`ngave $($_.Read) $($_.Messages)" } | Should -BeNullOrEmpty
    }

    It 'with <_> gives no wrong value, and loses none in silence' -ForEach @(
        'a missing cell', 'two dittos', 'one ditto', 'dittos below', 'a stray quote', 'inches below', 'a total'
    ) {
        $flaw = $_
        $failures = foreach ($table in $seeds.ForEach{ Read-Table $_ $flaw }) {
            $wrong = $table.Read.Where{ $_ -notin $table.Written }
            $isLostInSilence = $table.Read.Count -lt $table.Written.Count -and -not $table.Messages
            if ($wrong -or $isLostInSilence -or 'warning' -in $table.Messages) { "$($table.Text)`ngave $wrong" }
        }
        $failures | Select-Object -First 2 | Should -BeNullOrEmpty
    }
}
