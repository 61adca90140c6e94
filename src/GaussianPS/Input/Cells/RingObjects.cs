namespace GaussianPS.Input;

/// <summary>Tells which ring one of our own objects belongs to, also after a job or CLIXML.</summary>
internal static class RingObjects
{
    /// <summary>The type name of a row of -PassThru. It has no ring, since it is read as any other row is.</summary>
    public const string RowType = "GaussianPS.PassThruRow";

    private const string Deserialized = "Deserialized.";

    /// <summary>The ring and the parts of a value, or null for any other object.</summary>
    public static (Ring Ring, Parts Parts)? AsValue(object? item) => item switch
    {
        GaussianInteger value => (Ring.Gaussian, value.Parts),
        EisensteinInteger value => (Ring.Eisenstein, value.Parts),
        _ => null,
    };

    public static bool IsDeserialized(string typeName) => typeName.StartsWith(Deserialized, StringComparison.Ordinal);


    /// <summary>The ring of a value or a record, or null for an object that is not ours.</summary>
    public static Ring? RingOf(PSObject item)
    {
        var name = Engine.TypeNames(item) is [var first, ..] ? first : "";
        name = IsDeserialized(name) ? name.Substring(Deserialized.Length) : name;
        if (name == RowType || !name.StartsWith("GaussianPS.", StringComparison.Ordinal))
        {
            return null;
        }

        return name.StartsWith("GaussianPS.Eisenstein", StringComparison.Ordinal) ? Ring.Eisenstein : Ring.Gaussian;
    }
}
