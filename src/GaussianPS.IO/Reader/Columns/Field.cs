namespace GaussianPS.IO;

/// <summary>Something that a command needs from each row, and the columns that can hold it.</summary>
/// <param name="Name">The record property that reports it.</param>
/// <param name="Ranks">The ways to write it. The first rank with a match wins, and must have just one.</param>
/// <param name="Wanted">The columns that were looked for, as part of a sentence.</param>
/// <param name="Advice">What to do when none is there.</param>
internal sealed record Field(string Name, ColumnChoice[][] Ranks, string Wanted, string Advice)
{
    /// <summary>The index of a set.</summary>
    public static Field N { get; } =
        Named(["N"], "Give -N, as in -N 11, or rows with an N column.") with { NeedsHeader = true };

    /// <summary>Whether a cell of a file could be this field. It tells data from titles.</summary>
    public Func<string, bool> CouldBe { get; init; } = NumberLike.CouldBeValue;

    /// <summary>Advice that fits the columns that a row has, or null where <see cref="Advice"/> will do.</summary>
    public Func<IReadOnlyList<string>, string?>? AdviceOn { get; init; }

    /// <summary>Whether it stands only in a column with a name.</summary>
    public bool NeedsHeader { get; init; }

    /// <summary>Whether two columns with no names can be its parts.</summary>
    public bool HasParts { get; init; } = true;

    /// <summary>Whether the user has named its columns.</summary>
    public bool IsNamedByUser { get; init; }

    public Ring Ring { get; init; } = Ring.Gaussian;

    /// <summary>The record properties that report its two parts.</summary>
    public (string First, string Second) PartNames { get; init; } = ("Real", "Imaginary");

    /// <summary>The -Header that names two columns as its parts.</summary>
    public string PartsHeader => $"{PartNames.First},{PartNames.Second}";

    /// <summary>Whether a row with these columns belongs to the other ring, and must be refused.</summary>
    public Func<IReadOnlyList<string>, bool> IsOtherRing { get; init; } = _ => false;

    /// <summary>What advice should name as the way to read a file.</summary>
    public string FileReader { get; init; } = "-Path";

    /// <summary>A looser way to write it, which is tried only where the row would otherwise be refused.</summary>
    public ColumnChoice? LastResort { get; init; }

    public IEnumerable<ColumnChoice> Choices => Ranks.SelectMany(rank => rank);

    public Field WithLastResort() =>
        LastResort is null ? this : this with { Ranks = [.. Ranks, [LastResort]], LastResort = null };

    /// <summary>A field in one column, under the first of these names that the row has.</summary>
    public static Field Named(string[] names, string advice)
    {
        var ranks = Array.ConvertAll(names, name => new[] { new ColumnChoice([name]) });
        return new Field(names[0], ranks, $"a column {names[0]}", advice);
    }

    /// <summary>A column with the first of these names that the row has, or failing that this field.</summary>
    public Field After(string[] names)
    {
        var named = Named(names, Advice);
        var wanted = $"{named.Wanted}, or {Wanted}";
        return this with { Name = named.Name, Ranks = [.. named.Ranks, .. Ranks], Wanted = wanted };
    }

    /// <summary>The parameters that name a slot's columns, as they are typed.</summary>
    public string Naming(Slot slot, IReadOnlyList<string> names) => slot.Second is { } second
        ? $"-{PartNames.First}Column {ColumnNames.Literal(names[slot.First])} "
            + $"-{PartNames.Second}Column {ColumnNames.Literal(names[second])}"
        : $"-ValueColumn {ColumnNames.Literal(names[slot.First])}";

    /// <summary>The slots of the winning rank.</summary>
    public List<Slot> Candidates(IReadOnlyList<string> names)
    {
        List<Slot> slots = [];
        for (var rank = 0; rank < Ranks.Length && slots.Count == 0; rank++)
        {
            foreach (var choice in Ranks[rank])
            {
                choice.AddSlots(names, slots);
            }
        }

        return slots;
    }
}
