namespace GaussianPS.IO;

/// <summary>The columns that can hold the two operands of a division or a gcd.</summary>
internal static class OperandFields
{
    private const string Advice =
        "Check the names in -OperandColumn. In a file, H1, H2 and so on name the columns by their places.";

    /// <summary>The first operand under its usual names, or failing those as any value stands.</summary>
    public static Field First(Field value, string name) =>
        value.IsNamedByUser ? value : value.After([name, .. KnownWords.FirstOperand]);

    /// <summary>Both operands under their usual names.</summary>
    /// <param name="value">A value of the ring, in the usual columns or in those that the user named.</param>
    /// <param name="firstName">The first operand's name.</param>
    /// <param name="secondName">The second operand's name, which is also that of its parameter.</param>
    public static Field[] Usual(Field value, string firstName, string secondName)
    {
        var giveSecond = $"give one second operand for all rows, as in -{secondName} 3+2{value.Ring.Unit}";
        var inPlace = value.IsNamedByUser ? " in place of the other column parameters" : "";
        string AdviceOnFirst(IReadOnlyList<string> names) =>
            ShowForms(names) is { } both ? $"{both}." : $"{value.Advice} Also {giveSecond}.";
        string? AdviceOnSecond(IReadOnlyList<string> names) =>
            ShowForms(names) is { } both ? $"{both}{inPlace}. Or else {giveSecond}." : null;

        var first = First(value, firstName) with { AdviceOn = value.IsNamedByUser ? null : AdviceOnFirst };
        var advice = $"Give a second operand, as in -{secondName} 3+2{value.Ring.Unit}, "
            + $"or rows with a {secondName} column.";
        var second = Field.Named([secondName, .. KnownWords.SecondOperand], advice) with
        {
            Ring = value.Ring,
            CouldBe = value.CouldBe,
            AdviceOn = AdviceOnSecond,
        };
        return [first, second];
    }

    /// <summary>The operands in two columns that the user named, or their parts in four.</summary>
    public static Field[] Named(Ring ring, string[] columns, string firstName, string secondName)
    {
        Field Operand(string name, int index)
        {
            var field = columns.Length == 2
                ? ValueFields.Of(ring, valueColumn: columns[index])
                : ValueFields.Of(ring, columns[2 * index], columns[(2 * index) + 1]);
            return field with { Name = name, Advice = Advice, AdviceOn = _ => Advice };
        }

        return [Operand(firstName, 0), Operand(secondName, 1)];
    }

    /// <summary>
    /// The forms of -OperandColumn, as a sentence without its full stop, or null if the row has no room for two
    /// operands. It chooses no columns, because wrong ones would be pasted and give wrong answers in silence.
    /// </summary>
    private static string? ShowForms(IReadOnlyList<string> names)
    {
        // A letter such as n or k is as likely an operand as a label.
        static bool IsLabel(string name) => name.Length > 1 && KnownWords.Labels.Contains(name) && !IsOperand(name);

        var others = names.Where(name => !IsLabel(name)).ToList();
        if (others.Count < 2 || (others.Count < 4 && others.Exists(ValueFields.IsPartName)))
        {
            return null;
        }

        var repeats = names.Distinct(StringComparer.OrdinalIgnoreCase).Count() < names.Count;
        return (repeats ? "Where names repeat, H1, H2 and so on name the columns by their places. " : "")
            + "Name two columns with -OperandColumn <first>,<second>, or the two parts of each operand with "
            + "-OperandColumn <first1>,<first2>,<second1>,<second2>";
    }

    private static bool IsOperand(string name) =>
        KnownWords.FirstOperand.Concat(KnownWords.SecondOperand).Any(known => ColumnNames.Match(name, known));
}
