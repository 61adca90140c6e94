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

    /// <summary>For each rank of the usual names, the slots that have them without the appended columns.</summary>
    public static List<Slot>[] UsualSources(Ring ring, string[] names, int[] appended)
    {
        string[] own = [.. names.Select((name, column) => appended.Contains(column) ? "" : name)];
        var field = ValueFields.Of(ring).WithLastResort();
        var ranks = field.Ranks.Select(rank => (field with { Ranks = [rank] }).Candidates(own));

        // These are the names that a file of two bare columns gets. Test-GaussianBn puts its results before Phi.
        var hadNoHeader = names is ["H1", "H2", Phi or "IsMember", ..];
        return [.. ranks, hadNoHeader ? [new Slot(0, 1)] : []];
    }

    public static bool IsResultName(string name) => name is Phi or Value or Real or Imaginary;
}
