using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>Where a table has Phi, and the copies of the value that -PassThru appends to the user's columns.</summary>
/// <param name="Phi">The column of Phi.</param>
/// <param name="Value">That of the whole value, if there is one.</param>
/// <param name="Parts">Those of its parts, if there are both.</param>
/// <param name="Appended">Which of those three were appended. The others are the user's own.</param>
internal sealed record SavedColumns(int Phi, Slot? Value, Slot? Parts, int[] Appended)
{
    public bool HasAppendedParts => Parts is { } parts && parts.Columns.Intersect(Appended).Any();

    /// <summary>The columns, or null if the row has no Phi. The prefix is that of an earlier result's names.</summary>
    public static SavedColumns? Of(Row row, string prefix = "")
    {
        var (names, (first, second)) = (row.Map.UniqueNames, ValueFields.Of(row.Ring).PartNames);
        int? Find(string name) => Array.IndexOf(names, name) is >= 0 and var column ? column : null;
        if (Find(prefix + SavedTable.Phi) is not { } phi)
        {
            return null;
        }

        Slot? value = Find(prefix + SavedTable.Value) is { } whole ? new(whole) : null;
        Slot? parts = Find(first) is { } a && Find(second) is { } b ? new(a, b) : null;
        int[] copies = [.. value?.Columns ?? [], .. parts?.Columns ?? []];
        return new(phi, value, parts, [.. copies.Where(column => column > phi || !row.HasOrder)]);
    }

    /// <summary>Whether the row has this value's phi. For 0 that is an empty cell.</summary>
    [MethodImpl(Jit.Hot)]
    public bool PhiFits(Row row, Parts? value) =>
        value is { } parts && (row.PhiOf(parts) is { } phi ? row.Holds(new Slot(Phi), new(phi, 0)) : row.IsBlank(Phi));

    /// <summary>Whether Phi, Value and the parts are results, and not a user's own angle, price and point.</summary>
    /// <param name="row">The row.</param>
    /// <param name="hasOwnColumns">Whether the table is known to have the value in columns of the user's too.</param>
    public bool ShowsRun(Row row, bool hasOwnColumns)
    {
        var value = Value is { } whole ? row.TryRead(whole) : null;
        var isValueAppended = Value is { } slot && Appended.Contains(slot.First);
        if (value is { B.IsZero: false } || (HasAppendedParts && isValueAppended && hasOwnColumns))
        {
            return true;
        }

        bool IsVouchedFor(Parts? own) => own is { IsZero: false } && PhiFits(row, own);
        return HasAppendedParts && row.TryRead(Parts!.Value) is { } copy
            && ((isValueAppended && value == copy) || PhiFits(row, copy) || IsVouchedFor(value));
    }
}
