namespace GaussianPS.IO;

/// <summary>A table that -PassThru wrote has the user's columns, and then the results, from Phi on.</summary>
internal static class SavedTable
{
    public const string Phi = "Phi", Value = "Value", Real = "Real", Imaginary = "Imaginary";

    /// <summary>Phi, and the copies of the value that follow it.</summary>
    public static int[] Appended(IReadOnlyList<string> names)
    {
        var fromPhi = Enumerable.Range(0, names.Count).SkipWhile(column => names[column] != Phi);
        return [.. fromPhi.Where(column => IsResultName(names[column]))];
    }

    /// <summary>A table that was saved from unusual columns looks just like a corrected one.</summary>
    public static string AdviceIfUntouched(IReadOnlyList<string> names)
    {
        var hasParts = names.Contains(Real) && names.Contains(Imaginary);
        var parameters = hasParts ? $"-RealColumn {Real} -ImaginaryColumn {Imaginary}" : $"-ValueColumn {Value}";
        return $"If you have corrected nothing, {parameters} keeps the saved values.";
    }

    public static bool IsResultName(string name) => name is Phi or Value or Real or Imaginary;
}
