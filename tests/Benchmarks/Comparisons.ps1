# The tables that compare one ring with the other, and long numbers with PARI/GP.
# Dot-source this file.

# The best time of each ring at each size. The processes take turns.
function Measure-Gcds([hashtable] $Jobs) {
    $best = @{}
    foreach ($round in 1..3) {
        foreach ($name in $Jobs.Keys) {
            foreach ($run in Invoke-Script Measure-Gcd.ps1 $Jobs[$name]) {
                $key = "$name $($run.Bits)"
                $best[$key] = [Math]::Min($best[$key] ?? [double]::MaxValue, $run.Seconds)
            }
        }
    }
    $best
}

function Write-Gcds($PariSeconds) {
    $gcd = Measure-Gcds @{ Gaussian = $env:MANIFEST, 'Gaussian'; Eisenstein = $env:MANIFEST, 'Eisenstein' }

    Write-Heading 'The gcd in a warm process'
    foreach ($bits in 62, 10000, 1000000) {
        $title = 'Eisenstein gcd of {0:N0}-bit parts, against the Gaussian' -f $bits
        Write-Cost $title $gcd["Eisenstein $bits"] $gcd["Gaussian $bits"] -AtMost 2
    }
    $title = 'Gaussian gcd of 1,000,000-bit parts, against 250,000-bit parts. Quadratic time would give 16x'
    Write-Cost $title $gcd['Gaussian 1000000'] $gcd['Gaussian 250000'] -AtMost 12
    $title = 'Gaussian gcd of 10,000-bit parts, against `gcd` in PARI/GP'
    Write-Gain $title $gcd['Gaussian 10000'] $PariSeconds -AtLeast 20
}

function Write-LongNumbers([object[]] $Ours, [object[]] $Pari) {
    Write-Heading 'Long numbers in a warm process' 'Work', 'Ours', 'PARI/GP', 'Ratio', 'Target'
    foreach ($k in 0, 1) {
        $own, $other = $Ours[$k], ${Pari}?[$k]
        if ($other -and $other.Check -ne $own.Check) { throw 'PARI/GP and GaussianPS leave different remainders.' }
        Write-Cost ('Read a value whose parts have {0:N0} digits' -f $own.Digits) $own.Read $other.Read
        Write-Cost 'Print that value' $own.Print $other.Print
        Write-Cost 'Divide it by norm by a value half as long' $own.Divide $other.Divide
    }
}
