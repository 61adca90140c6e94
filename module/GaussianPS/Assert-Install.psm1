# Runs before the cmdlets load, since PowerShell cannot even list them without the right core.
# It is a module, because Constrained Language mode refuses a nested script before any line of it runs.
if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { return }

$fault = [GaussianPS.InstallCheck]::FindFault()
if ($fault) { throw $fault }
