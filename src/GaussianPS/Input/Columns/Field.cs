namespace GaussianPS.Input;

/// <summary>Something that a command needs from each row, and the columns that can hold it.</summary>
/// <param name="Name">The record property that reports it.</param>
/// <param name="Ranks">The ways to write it. The first rank with a match wins, and must have just one.</param>
/// <param name="Wanted">The columns that were looked for, as part of a sentence.</param>
/// <param name="Advice">What to do when none is there.</param>
internal sealed record Field(string Name, ColumnChoice[][] Ranks, string Wanted, string Advice)
{
    private const string ChooseAdvice = "Name the columns with -RealColumn and -ImaginaryColumn, or with -ValueColumn.";

    private static readonly string[] RealNames = ["Real", "Re"];
    private static readonly string[] ImaginaryNames = ["Imaginary", "Im", "Imag"];

    /// <summary>The index of a set.</summary>
    public static Field N => Named(["N"], "Give -N, as in -N 11, or rows with an N column.") with { NeedsHeader = true };

    /// <summary>Whether a cell of a file could be this field. It tells data from titles, and one delimiter from another.</summary>
    public Func<string, bool> CouldBe { get; init; } = NumberLike.CouldBeValue;

    /// <summary>Whether a file without a header can hold it.</summary>
    public bool NeedsHeader { get; init; }

    /// <summary>Whether two columns of such a file can be its real and imaginary parts.</summary>
    public bool HasParts { get; init; } = true;

    /// <summary>A Gaussian integer, in the usual columns or in those that the user named.</summary>
    public static Field Value(string? realColumn = null, string? imaginaryColumn = null, string? valueColumn = null)
    {
        const string Name = "Value";
        const string CheckAdvice = "Check the name that you gave.";
        if (valueColumn is not null)
        {
            return new Field(Name, [[new([valueColumn])]], $"a column {Excerpt.Quote(valueColumn)}", CheckAdvice) { NeedsHeader = true };
        }

        var real = realColumn is null ? RealNames : [realColumn];
        var imaginary = imaginaryColumn is null ? ImaginaryNames : [imaginaryColumn];
        ColumnChoice[] parts = [new(real, imaginary)];
        return realColumn is null && imaginaryColumn is null
            ? new Field(Name, [parts, [new(["Value", "z"]), new(["a"], ["b"]), new(["x"], ["y"])]], "columns Real/Imaginary, Value, a/b or x/y", ChooseAdvice)
            : new Field(Name, [parts], $"columns {Excerpt.Quote(real[0])} and {Excerpt.Quote(imaginary[0])}", ChooseAdvice) { NeedsHeader = true };
    }

    /// <summary>A field in one column, under the first of these names that the row has.</summary>
    public static Field Named(string[] names, string advice) =>
        new(names[0], [.. names.Select(name => new ColumnChoice[] { new([name]) })], $"a column {names[0]}", advice);

    /// <summary>This field, or failing that the other.</summary>
    public Field Or(Field other) => this with { Ranks = [.. Ranks, .. other.Ranks], Wanted = $"{Wanted}, or {other.Wanted}", Advice = other.Advice };

    /// <summary>The slots of the winning rank.</summary>
    public List<Slot> Candidates(IReadOnlyList<string> names) =>
        Ranks.Select(rank => rank.SelectMany(choice => choice.Find(names)).ToList()).FirstOrDefault(slots => slots.Count > 0) ?? [];

    public Slot? Find(IReadOnlyList<string> names) => Candidates(names) switch
    {
        [] => null,
        [var only] => only,
        var several => throw new GaussianException(
            ErrorId.AmbiguousColumns,
            $"{Name} could come from {string.Join(" or ", several.Take(3).Select(slot => Describe(slot, names)))}. {ChoiceAdvice(several, names)}"),
    };

    /// <summary>The names that would change what <see cref="Find"/> gives, were a row to gain one.</summary>
    public IEnumerable<string> Rivals(IReadOnlyList<string> names)
    {
        var winner = Array.FindIndex(Ranks, rank => rank.Any(choice => choice.Find(names).Any()));
        return Ranks.Take(winner + 1).SelectMany(rank => rank).SelectMany(choice => choice.Rivals(names));
    }

    private static string Describe(Slot slot, IReadOnlyList<string> names) =>
        string.Join("/", slot.Columns.Select(column => Excerpt.Quote(names[column])));

    private static string ChoiceAdvice(List<Slot> slots, IReadOnlyList<string> names) =>
        string.Equals(Describe(slots[0], names), Describe(slots[1], names), StringComparison.OrdinalIgnoreCase)
            ? "Rename one of the columns that share a name."
            : ChooseAdvice;
}
