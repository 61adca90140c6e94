#if NET
using System.Text.Json;
using System.Text.Json.Serialization;

namespace GaussianPS;

/// <summary>
/// Writes a value as its text, since many readers of JSON round a long number. It reads that, a whole number, or an
/// object with the two parts.
/// </summary>
internal abstract class ValueJsonConverter<T>(
    Func<string, T> parse, Func<Parts, T> fromParts, string first, string second)
    : JsonConverter<T>
    where T : struct
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var element = JsonElement.ParseValue(ref reader);
        try
        {
            return element.ValueKind == JsonValueKind.Object
                ? fromParts(new Parts(Part(element, first), Part(element, second)))
                : parse(TextOf(element));
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException)
        {
            throw new JsonException(exception.Message, exception);
        }
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    public override T ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        parse(reader.GetString()!);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString()!);

    private static BigInteger Part(JsonElement value, string name)
    {
        var matches = value.EnumerateObject()
            .Where(property => name.Equals(property.Name, StringComparison.OrdinalIgnoreCase));
        return matches.ToList() is [var only]
            ? Untyped.ToInteger(TextOf(only.Value))
            : throw new JsonException($"The object must have one property named {name}.");
    }

    private static string TextOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => element.GetString()!,
        JsonValueKind.Number => element.GetRawText(),
        _ => throw new JsonException($"Expected a number or its text, but found {element.ValueKind}."),
    };
}

internal sealed class GaussianJsonConverter() : ValueJsonConverter<GaussianInteger>(
    GaussianInteger.Parse,
    parts => new GaussianInteger(parts),
    nameof(GaussianInteger.Real),
    nameof(GaussianInteger.Imaginary));
#endif
