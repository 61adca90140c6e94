@{
    ModuleVersion     = '1.0.0'
    RootModule        = 'DoNothing.dll'
    CmdletsToExport   = @('Invoke-Nothing', 'New-Row')
    FunctionsToExport = @()
    AliasesToExport   = @()
}
