# Runs before the cmdlets load. It is a script, since the faults that it finds keep our own assemblies from running.
if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { return }

$framework = if ($PSEdition -eq 'Core') { 'net8.0' } else { 'netstandard2.0' }
$bin = [IO.Path]::Combine($PSScriptRoot, 'bin', $framework)

foreach ($name in 'GaussianPS.Core', 'GaussianPS.IO', 'Hjg.Pngcs', 'Sylvan.Data.Csv') {
    if (-not [IO.Directory]::GetFiles($bin, "$name.dll", 'AllDirectories')) {
        throw "GaussianPS is damaged: $bin lacks $name.dll. Close each PowerShell that uses it, and reinstall it."
    }
}

# A process keeps the first build that it loads.
foreach ($assembly in [AppDomain]::CurrentDomain.GetAssemblies()) {
    if ($assembly.FullName -notmatch '^(GaussianPS|GaussianPS\.Core),') { continue }
    $ours, $loaded = [IO.Path]::Combine($bin, "$($Matches[1]).dll"), $assembly.Location
    $isSameVersion = [Reflection.AssemblyName]::GetAssemblyName($ours).FullName -eq $assembly.FullName
    $isSameFile = $loaded -eq $ours -or -not [IO.File]::Exists($loaded) -or
        [Linq.Enumerable]::SequenceEqual([IO.File]::ReadAllBytes($ours), [IO.File]::ReadAllBytes($loaded))
    if (-not ($isSameVersion -and $isSameFile)) {
        throw "Another build of $($Matches[1]) is already loaded, from $loaded. Restart PowerShell to use this one."
    }
}
