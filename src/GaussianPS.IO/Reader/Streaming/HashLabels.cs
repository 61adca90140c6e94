namespace GaussianPS.IO;

/// <summary>Compares a row that starts with # with the sample's rows, to tell whether it may be a remark.</summary>
internal sealed class HashLabels(TableLayout layout)
{
    private readonly bool _areQuoted = layout.Rows.Exists(row => row.Text.TrimStart() is ['"', '#', not ' ', ..]);
    private readonly bool _areAllDoubled = layout.Rows.TrueForAll(HasSecondHash);
    private readonly List<Line> _spaced = layout.Rows.FindAll(HasSpace);

    /// <summary>What sets the row apart, as part of a sentence, or null if it is labelled as the others are.</summary>
    public string? OddityOf(Line row)
    {
        // Quotes show how a label starts, so beside "#1" a line that starts with "# " may still be a remark.
        if (!layout.HasHashLabels || (_areQuoted && row.Text is ['#', ' ', ..]))
        {
            return "it starts with a # that other rows lack";
        }

        var isSpacedAlone = HasSpace(row) && _spaced.TrueForAll(other => other.Number == row.Number);
        var seemsCommentedOut = HasSecondHash(row) && !_areAllDoubled;
        return isSpacedAlone || seemsCommentedOut ? "it starts with a # and its label is unlike the others" : null;
    }

    private static bool HasSpace(Line row) => row.Cell(0).Trim().Contains(' ');

    private static bool HasSecondHash(Line row) => row.Cell(0).Trim().LastIndexOf('#') > 0;
}
