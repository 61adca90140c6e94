namespace GaussianPS.Input;

/// <summary>What -Refresh makes of one row of a saved table.</summary>
/// <param name="Value">The value that the row is read as.</param>
/// <param name="Old">The value that its results were for, or null if they are blank.</param>
/// <param name="MayReplace">Whether the results can be written anew without losing a cell of the user's.</param>
/// <param name="IsInDoubt">Whether its cells disagree in a way that could hide a correction.</param>
internal readonly record struct RowVerdict(Parts Value, Parts? Old, bool MayReplace = true, bool IsInDoubt = false);
