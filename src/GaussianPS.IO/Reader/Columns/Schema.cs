namespace GaussianPS.IO;

/// <summary>The fields that a command reads from each row, in order.</summary>
internal sealed class Schema(params Field[] fields)
{
    public IReadOnlyList<Field> Fields => fields;

    /// <summary>What to tell a user whose rows belong to the other ring.</summary>
    public string OtherRingAdvice { get; init; } = "";

    public bool IsNamedByUser => fields[0].IsNamedByUser;

    /// <summary>Whether a row holds two values, so that a pair in a list is not the parts of one.</summary>
    public bool HasTwoOperands => fields is [_, var second] && second.Name != Field.N.Name;

    // Only files need these, and every cast makes a schema.
    private ColumnChoice[] Choices => field ??= [.. fields[0].Choices];

    public Schema WithLastResort() =>
        new(Array.ConvertAll(fields, field => field.WithLastResort())) { OtherRingAdvice = OtherRingAdvice };

    /// <summary>Finds every field among the columns of an object.</summary>
    /// <exception cref="GaussianException">A field has no column, or more than one.</exception>
    public ColumnMap Match(IReadOnlyList<string> names) => Match(names, called: names, isFile: false);

    /// <summary>
    /// Finds every field among the columns of a file, where H1, H2 and so on also name them by place.
    /// </summary>
    /// <exception cref="GaussianException">A field has no column, or more than one.</exception>
    public ColumnMap MatchFile(string[] names) => Match(names, WithPlaces(names), isFile: true);

    /// <summary>The map that a row would have without some of its columns, or null if it would be refused.</summary>
    public ColumnMap? MatchWithout(IReadOnlyList<string> names, int[] columns)
    {
        var others = WithPlaces([.. names.Select((name, column) => columns.Contains(column) ? "" : name)]);
        try
        {
            return Match(names, others, isFile: false);
        }
        catch (GaussianException)
        {
            return null;
        }
    }

    /// <summary>Where each field could stand, or null. Unlike matching, it refuses nothing.</summary>
    public Slot?[] FirstSlots(string[] names) =>
        Array.ConvertAll(fields, field => field.Candidates(names) is [var first, ..] ? first : (Slot?)null);

    /// <summary>Where the fields stand in a table without a header, or nulls if there is no telling.</summary>
    public Slot?[] SlotsWithoutHeader(string[] defaultNames)
    {
        var named = FirstSlots(defaultNames);
        if (Array.TrueForAll(named, slot => slot is not null))
        {
            return named;
        }

        var needsHeader = Array.Exists(fields, field => field.NeedsHeader);
        return (needsHeader, fields.Length, defaultNames.Length) switch
        {
            (false, 1, 1) => [new Slot(0)],
            (false, 1, 2) when fields[0].HasParts => [new Slot(0, 1)],
            (false, 2, 2) => [new Slot(0), new Slot(1)],
            _ => new Slot?[fields.Length],
        };
    }

    /// <summary>Whether this is the name of a column of the first field.</summary>
    public bool Knows(string name) => Array.Exists(Choices, choice => choice.Knows(name));

    /// <summary>Whether such a name stands in the text as a word. No other line can be a header.</summary>
    public bool Mentions(string text) => Array.Exists(Choices, choice => choice.IsMentionedIn(text));

    /// <summary>The names, with H2 for the second if the user has asked for it so, and the like.</summary>
    private string[] WithPlaces(string[] names)
    {
        string NameOrPlace(string name, int column)
        {
            var place = ColumnNames.Default(column);
            var isWanted = Array.Exists(fields, field => field.Choices.Any(choice => choice.Knows(place)));
            return isWanted && !Array.Exists(names, other => ColumnNames.Match(other, place)) ? place : name;
        }

        return IsNamedByUser ? [.. names.Select(NameOrPlace)] : names;
    }

    private ColumnMap Match(IReadOnlyList<string> names, IReadOnlyList<string> called, bool isFile) =>
        new(this, names, Array.ConvertAll(fields, field => CopiesOf(field, called, isFile)));

    private Slot[] CopiesOf(Field field, IReadOnlyList<string> names, bool isFile)
    {
        if (field.IsOtherRing(names))
        {
            throw ColumnErrors.OtherRing(field.Ring, names, OtherRingAdvice);
        }

        return field.Candidates(names) switch
        {
            [] when field.LastResort is not null => CopiesOf(field.WithLastResort(), names, isFile),
            [] => throw ColumnErrors.NotFound(field, names, isFile),
            [var only] => [only],
            var several when ValueFields.CouldBeCopies(several, names) => Compared(several, field, names),
            var several => throw ColumnErrors.Ambiguous(field, several, names, isFile, OtherRingAdvice),
        };
    }

    /// <summary>The copies that a row must agree on. Those of a saved table have a judge of their own.</summary>
    private static Slot[] Compared(List<Slot> copies, Field field, IReadOnlyList<string> names) =>
        !field.IsNamedByUser && SavedTable.Appended(names) is [_, _, var real, var imaginary]
            && copies.Contains(new Slot(real, imaginary))
            ? [new Slot(real, imaginary)]
            : [.. copies];
}
