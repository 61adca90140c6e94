using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace GaussianPS;

/// <summary>
/// Writes a value as its text, since many readers of JSON round a long number. It reads that, a whole number, or an
/// object with the two parts. It is public only because the code that System.Text.Json generates must reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert == typeof(GaussianInteger) || typeToConvert == typeof(EisensteinInteger);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        typeToConvert == typeof(GaussianInteger)
            ? new Converter<GaussianInteger>(parts => new GaussianInteger(parts), "Real", "Imaginary")
            : new Converter<EisensteinInteger>(parts => new EisensteinInteger(parts), "A", "B");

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

    private sealed class Converter<T>(Func<Parts, T> fromParts, string first, string second) : JsonConverter<T>
        where T : struct, IParsable<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var element = JsonElement.ParseValue(ref reader);
            return element.ValueKind == JsonValueKind.Object
                ? Guard(() => fromParts(new Parts(Part(element, first), Part(element, second))))
                : Parse(TextOf(element));
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());

        public override T ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Parse(reader.GetString()!);

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(value.ToString()!);

        private static T Parse(string text) => Guard(() => T.Parse(text, null));

        private static T Guard(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (Exception exception) when (exception is FormatException or ArgumentException)
            {
                throw new JsonException(exception.Message, exception);
            }
        }
    }
}
