# Runs before the cmdlets load, since PowerShell cannot even list them without the right core.
if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { return }

$fault = [GaussianPS.InstallCheck]::FindFault()
if ($fault) { throw $fault }
