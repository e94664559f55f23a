using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime;
using Twin.Pricing.Readings;

namespace Twin.Audit;

/// <summary>
/// Reads runs several times as fast as the serializer does by itself, which matters for a live feed: it stores one run for
/// each reading. A run with anything unusual in it is left to the serializer.
/// </summary>
internal sealed class ReadingRunConverter : JsonConverter<ReadingRun>
{
    private const int PlainTimeLength = 20;

    [ThreadStatic]
    private static List<double?>? counts;

    public static JsonSerializerOptions Options { get; } = new(TwinJson.Options) { Converters = { new ReadingRunConverter() } };

    public override ReadingRun? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var start = reader;
        if (reader.TokenType == JsonTokenType.StartObject && ReadPlain(ref reader) is { } run)
            return run;
        reader = start;
        return JsonSerializer.Deserialize<ReadingRun>(ref reader, TwinJson.Options);
    }

    public override void Write(Utf8JsonWriter writer, ReadingRun value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, TwinJson.Options);

    private static ReadingRun? ReadPlain(ref Utf8JsonReader reader)
    {
        (string? site, string? kind, Instant? start, int? seconds, double?[]? values) = (null, null, null, null, null);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = reader.ValueSpan;
            reader.Read();
            var token = reader.TokenType;
            if (token == JsonTokenType.String && key.SequenceEqual("site"u8))
                site = reader.GetString();
            else if (token == JsonTokenType.String && key.SequenceEqual("class"u8))
                kind = reader.GetString();
            else if (token == JsonTokenType.String && key.SequenceEqual("start"u8) && IsPlainTime(reader.ValueSpan)
                && reader.TryGetDateTime(out var time))
                start = Instant.FromDateTimeUtc(time);
            else if (token == JsonTokenType.Number && key.SequenceEqual("seconds"u8) && reader.TryGetInt32(out var length))
                seconds = length;
            else if (token != JsonTokenType.StartArray || !key.SequenceEqual("counts"u8)
                || (values = ReadCounts(ref reader)) is null)
                return null;
        }
        return site is null || kind is null || start is null || seconds is null || values is null
            ? null
            : new ReadingRun(site, kind, start.Value, seconds.Value, values);
    }

    private static bool IsPlainTime(ReadOnlySpan<byte> text) => text is { Length: PlainTimeLength } and [.., (byte)'Z'];

    private static double?[]? ReadCounts(ref Utf8JsonReader reader)
    {
        var read = counts ??= [];
        read.Clear();
        while (reader.Read() && reader.TokenType is JsonTokenType.Number or JsonTokenType.Null)
        {
            if (reader.TokenType == JsonTokenType.Null)
                read.Add(null);
            else
                read.Add(reader.TryGetInt32(out var whole) && whole > 0 ? whole : reader.GetDouble());
        }
        return reader.TokenType == JsonTokenType.EndArray ? [.. read] : null;
    }
}
