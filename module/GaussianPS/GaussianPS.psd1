@{
    ModuleVersion          = '2.0.0'
    GUID                   = 'dd59c515-4396-45e6-8015-b75eddc503bb'
    Author                 = 'GaussianPS maintainers'
    Description            = 'The minimal Euclidean function on the Gaussian integers: phi, minimal base-(1+i) expansions, the sets B_n, division and gcd, exact up to a million digits. Also phi, expansions, division and gcd on the Eisenstein integers.'

    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    CompatiblePSEditions   = 'Core', 'Desktop'
    RootModule             = if ($PSEdition -eq 'Core') { 'bin/net8.0/GaussianPS.dll' }
                             else { 'bin/netstandard2.0/GaussianPS.dll' }

    # The types file names a class of ours, and is read before the root module.
    RequiredAssemblies     = if ($PSEdition -eq 'Core') { 'bin/net8.0/GaussianPS.dll' }
                             else { 'bin/netstandard2.0/GaussianPS.dll' }
    NestedModules          = 'Assert-Install.psm1'
    TypesToProcess         = 'GaussianPS.Types.ps1xml'
    FormatsToProcess       = 'GaussianPS.Format.ps1xml'

    CmdletsToExport        = @(
        'ConvertFrom-EisensteinExpansion'
        'ConvertFrom-GaussianExpansion'
        'ConvertTo-GaussianInteger'
        'Export-EisensteinPlot'
        'Export-GaussianPlot'
        'Export-GaussianScatterPlot'
        'Get-EisensteinExpansion'
        'Get-EisensteinGcd'
        'Get-EisensteinPhi'
        'Get-EisensteinQuotient'
        'Get-GaussianExpansion'
        'Get-GaussianGcd'
        'Get-GaussianPhi'
        'Get-GaussianQuotient'
        'Get-GaussianSet'
        'Measure-GaussianExpansion'
        'Measure-GaussianPhi'
        'Measure-GaussianSet'
        'Show-GaussianSet'
        'Test-EisensteinBn'
        'Test-GaussianBn'
        'Update-GaussianTable'
    )
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()

    PrivateData            = @{
        PSData = @{
            Tags = 'Mathematics', 'NumberTheory', 'GaussianIntegers', 'EisensteinIntegers',
                'PSEdition_Core', 'PSEdition_Desktop'
        }
    }
}
