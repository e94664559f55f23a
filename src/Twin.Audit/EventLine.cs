using System.Text.Json;
using NodaTime.Text;
using Twin.Audit.Ledger;
using Twin.Pricing.Events;

namespace Twin.Audit;

/// <summary>Reads what <see cref="StoredEvent.ToLeaf"/> wrote.</summary>
internal static class EventLine
{
    /// <summary>Of the file of such lines in a bundle.</summary>
    public const string FileName = "events.jsonl";

    private static readonly Dictionary<string, ActorKind> Kinds = Enum.GetValues<ActorKind>().ToDictionary(kind => kind.Word());

    /// <summary>Takes a line that looks canonical at its word, and leaves its data to whoever reads that.</summary>
    /// <inheritdoc cref="Check"/>
    public static StoredEvent Parse(ReadOnlySpan<byte> line, long position)
    {
        try
        {
            return Read(line.ToArray());
        }
        catch (Exception fault) when (IsUnreadable(fault))
        {
            return Check(line, position, out _);
        }
    }

    /// <param name="position">The line's place, from zero.</param>
    /// <exception cref="DamagedRecordException">The line is no event, or could be read in two ways.</exception>
    public static StoredEvent Check(ReadOnlySpan<byte> line, long position, out bool isCanonical)
    {
        try
        {
            var canonical = CanonicalJson.Of(line);
            isCanonical = line.SequenceEqual(canonical);
            return Read(canonical);
        }
        catch (Exception fault) when (IsUnreadable(fault))
        {
            throw DamagedRecordException.Unreadable(
                position, $"Event {position} (line {position + 1} of {FileName}) cannot be read", fault);
        }
    }

    private static bool IsUnreadable(Exception fault) => fault is JsonException or InvalidOperationException or FormatException;

    /// <summary>Canonical JSON has its keys in one order, so the data lies between a short head and a short tail.</summary>
    private static StoredEvent Read(byte[] line)
    {
        var reader = new Utf8JsonReader(line);
        reader.Read();
        var name = Text(ref reader, "actor");
        var kind = Kinds.TryGetValue(Text(ref reader, "actor_kind"), out var known)
            ? known
            : throw new JsonException("Its actor_kind is unknown.");
        var at = InstantPattern.ExtendedIso.Parse(Text(ref reader, "at")).Value;
        Enter(ref reader, "command");
        var first = Number(ref reader, "first_index");
        var command = new Cause(Text(ref reader, "name"), first);
        Leave(ref reader);
        Enter(ref reader, "data");
        var (start, end) = ((int)reader.TokenStartIndex, line.AsSpan().LastIndexOf(",\"index\":"u8));
        var data = end > start ? line.AsMemory(start..end) : throw new JsonException("It lacks the key index.");
        byte[] tail = [(byte)'{', .. line.AsSpan(end + 1)];
        reader = new Utf8JsonReader(tail);
        reader.Read();
        var (index, software, type) = (Number(ref reader, "index"), Text(ref reader, "software"), Text(ref reader, "type"));
        Leave(ref reader);
        return new StoredEvent(index, type, new EventMetadata(new Actor(name, kind), at, software), command, data);
    }

    private static string Text(ref Utf8JsonReader reader, string key)
    {
        Enter(ref reader, key);
        return reader.TokenType == JsonTokenType.String ? reader.GetString()! : throw new JsonException($"Its {key} is no text.");
    }

    private static long Number(ref Utf8JsonReader reader, string key)
    {
        Enter(ref reader, key);
        return reader.TokenType == JsonTokenType.Number && reader.TryGetInt64(out var number)
            ? number
            : throw new JsonException($"Its {key} is no whole number.");
    }

    private static void Enter(ref Utf8JsonReader reader, string key)
    {
        if (!reader.Read() || reader.TokenType != JsonTokenType.PropertyName || !reader.ValueTextEquals(key))
            throw new JsonException($"It lacks the key {key}, or has one that no event has.");
        reader.Read();
    }

    private static void Leave(ref Utf8JsonReader reader)
    {
        if (!reader.Read() || reader.TokenType != JsonTokenType.EndObject)
            throw new JsonException("It has a key that no event has.");
    }
}
