using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// PowerShell serialises a number of ours as its text, or as a property bag that has that text. This reads it again.
/// </summary>
internal static class Retyping
{
    private static readonly ILookup<string, Type> Records =
        typeof(Retyping).Assembly.GetExportedTypes().ToLookup(StoredName);

    /// <summary>The value that a bag stands for, or else the bag itself with its cells retyped.</summary>
    public static object Of(PSObject bag)
    {
        var types = Engine.TypeNames(bag);
        bool Was(Type type) => types.Contains(StoredName(type));
        if (Array.Find([typeof(GaussianInteger), typeof(EisensteinInteger)], Was) is { } valueType)
        {
            return Read(bag, valueType) is { } value ? WithNotes(value, bag) : bag;
        }

        // A script may have put a type name of its own first.
        var record = types.SelectMany(name => Records[name]).FirstOrDefault();
        foreach (var cell in Engine.Properties(bag))
        {
            var stored = ObjectColumns.ValueOf(cell);
            var type = stored is PSObject number && Cells.IsSerializedNumber(number) ? typeof(BigInteger)
                : cell is PSProperty && Cells.Unwrap(stored) is string ? record?.GetProperty(cell.Name)?.PropertyType
                : null;
            if (Read(stored, type) is { } read)
            {
                cell.Value = read;
            }
        }

        return bag;
    }


    private static string StoredName(Type type) => $"Deserialized.{type.FullName}";

    /// <summary>The number, or null if this is not the type of one. Text that we cannot have written is left.</summary>
    private static object? Read(object? stored, Type? type)
    {
        var ring = type == typeof(EisensteinInteger) ? Ring.Eisenstein : Ring.Gaussian;
        var isNumber = type == typeof(BigInteger) || type == typeof(GaussianInteger) || ring == Ring.Eisenstein;
        if (!isNumber || ValueParser.Read($"{stored}", new TextRules { Ring = ring }, out var parts) is not null)
        {
            return null;
        }

        return type == typeof(BigInteger) ? (parts.B.IsZero ? parts.A : null)
            : ring == Ring.Gaussian ? new GaussianInteger(parts)
            : new EisensteinInteger(parts);
    }

    private static object WithNotes(object value, PSObject bag)
    {
        var notes = Engine.Properties(bag).OfType<PSNoteProperty>().ToList();
        if (notes.Count == 0)
        {
            return value;
        }

        var noted = new PSObject(value);
        notes.ForEach(noted.Properties.Add);
        return noted;
    }
}
