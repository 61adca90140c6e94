namespace GaussianPS.IO;

/// <summary>The columns that can hold a value, or the digits of one, in either ring.</summary>
internal static class ValueFields
{
    private const string Name = "Value";

    private static readonly ColumnChoice PlainParts = new(KnownWords.Real, KnownWords.Imaginary);
    private static readonly ColumnChoice GaussianParts = new(KnownWords.AnyReal, KnownWords.AnyImaginary);
    private static readonly ColumnChoice Whole = new(KnownWords.Whole);
    private static readonly ColumnChoice AAndB = new(KnownWords.A, KnownWords.B);

    private static Field Gaussian => field ??= new(
        Name,
        [[PlainParts], [GaussianParts], [Whole, AAndB, new(KnownWords.X, KnownWords.Y)]],
        "columns Real/Imaginary, Value, a/b or x/y",
        "Name the columns with -RealColumn and -ImaginaryColumn, or with -ValueColumn.")
    {
        LastResort = new(KnownWords.AnyReal, KnownWords.AnyImaginary) { IgnoresSpacing = true },
        IsOtherRing = IsEisensteinValue,
    };

    // Real and Imaginary rank first so that they are seen, and then refused.
    private static Field Eisenstein => field ??= new(
        Name,
        [[GaussianParts], [AAndB], [Whole]],
        "columns A/B or Value",
        "Name the columns with -AColumn and -BColumn, or with -ValueColumn.")
    {
        Ring = Ring.Eisenstein,
        PartNames = ("A", "B"),
        CouldBe = NumberLike.CouldBeOfEitherRing,
        IsOtherRing = GaussianParts.IsAmong,
    };

    /// <summary>A value of a ring, in the usual columns or in those that the user named.</summary>
    public static Field Of(
        Ring ring, string? firstColumn = null, string? secondColumn = null, string? valueColumn = null)
    {
        var usual = ring == Ring.Gaussian ? Gaussian : Eisenstein;
        if (firstColumn is null && secondColumn is null && valueColumn is null)
        {
            return usual;
        }

        var (first, second) = (firstColumn ?? usual.PartNames.First, secondColumn ?? usual.PartNames.Second);
        return usual with
        {
            Ranks = valueColumn is null ? NamedParts(ring, firstColumn, secondColumn) : [[new([valueColumn])]],
            Wanted = valueColumn is null
                ? $"columns {Excerpt.Quote(first)} and {Excerpt.Quote(second)}"
                : $"a column {Excerpt.Quote(valueColumn)}",
            Advice = $"Check the names that you gave. {usual.Advice}",
            IsOtherRing = _ => false,
            LastResort = null,
            NeedsHeader = true,
            IsNamedByUser = true,
        };
    }

    /// <summary>
    /// The digits of an expansion. Those that are all 0 and 1 fit both rings, so the other columns must tell.
    /// </summary>
    public static Field Digits(Ring ring, DigitNotation notation, string advice) => Field.Named(["Digits"], advice) with
    {
        Ring = ring,
        CouldBe = text => notation.Read(text, int.MaxValue, out _) is null,
        HasParts = false,
        IsOtherRing = ring == Ring.Gaussian ? IsEisensteinExpansion : GaussianParts.IsAmong,
    };

    /// <summary>Whether a name says real or imaginary part, and nothing else.</summary>
    public static bool IsPartName(string name) => GaussianParts.Knows(name);

    public static bool IsWholeName(string name) => Whole.IsAmong([name]);

    /// <summary>
    /// Whether several slots could hold one value, as -PassThru leaves it: in two names for a part, such as Re and
    /// Real, or in the user's columns and in a Value that was appended.
    /// </summary>
    public static bool CouldBeCopies(List<Slot> slots, IReadOnlyList<string> names)
    {
        var rivals = slots.SelectMany(slot => slot.Columns).Distinct().Select(column => names[column]).ToList();
        var different = rivals.Select(ColumnNames.Unspaced).Distinct(StringComparer.OrdinalIgnoreCase);
        if (different.Count() < rivals.Count || CouldBeEisensteinRecord(names))
        {
            return false;
        }

        var sharesPart = slots[0].Columns.Intersect(slots[1].Columns).Any();
        var hasAppendedValue = SavedTable.Appended(names).Any(column => names[column] == Name);
        return sharesPart || hasAppendedValue;
    }

    /// <summary>a and b are Gaussian parts too, but an Eisenstein record has them in capitals, beside Value.</summary>
    public static bool CouldBeEisensteinRecord(IReadOnlyList<string> names) =>
        names.Contains("A") && names.Contains("B") && names.Contains(Name) && !GaussianParts.IsAmong(names);

    private static bool IsEisensteinValue(IReadOnlyList<string> names) =>
        names.Count == 3 && names.Contains("A") && names.Contains("B") && names.Contains("Text");

    private static bool IsEisensteinExpansion(IReadOnlyList<string> names) =>
        names.SequenceEqual(KnownWords.EisensteinExpansion);

    private static ColumnChoice[][] NamedParts(Ring ring, string? first, string? second)
    {
        ColumnChoice[] Rank(string[] firstNames, string[] secondNames) =>
            [new(first is null ? firstNames : [first], second is null ? secondNames : [second])];

        return ring == Ring.Gaussian
            ? [Rank(KnownWords.Real, KnownWords.Imaginary), Rank(KnownWords.AnyReal, KnownWords.AnyImaginary)]
            : [Rank(KnownWords.A, KnownWords.B)];
    }
}
