namespace GaussianPS.IO;

/// <summary>
/// A column that is named as a part, although the value is read from others, as Real is in Real,Imaginery,Value. The
/// row is read only if that column agrees.
/// </summary>
internal readonly record struct UnreadPart(int Column, bool IsSecond)
{
    private static readonly ColumnChoice Firsts = new(KnownWords.AnyReal) { IgnoresSpacing = true };
    private static readonly ColumnChoice Seconds = new(KnownWords.AnyImaginary) { IgnoresSpacing = true };

    public static UnreadPart[] Among(IReadOnlyList<string> names, Field field, Slot read)
    {
        if (!field.HasParts || field.IsNamedByUser || names.Count < 2 || ValueFields.IsPartName(names[read.First]))
        {
            return [];
        }

        var others = Enumerable.Range(0, names.Count).Except(read.Columns);
        return [.. others.SelectMany(column => Of(column, names[column]))];
    }

    public BigInteger In(Parts value) => IsSecond ? value.B : value.A;

    private static UnreadPart[] Of(int column, string name) =>
        Seconds.Knows(name) ? [new(column, true)] : Firsts.Knows(name) ? [new(column, false)] : [];
}
