using System.Buffers;
using System.Text.Json;
using NodaTime.Text;
using Twin.Audit.Ledger;
using Twin.Pricing.Events;

namespace Twin.Audit;

/// <summary>An event as the database or a bundle holds it. This, and not what it is read as, is what the ledger hashes.</summary>
/// <param name="Data">UTF-8 JSON exactly as stored, before any upcasting.</param>
public sealed record StoredEvent(long Index, string Type, EventMetadata Metadata, Cause Command, ReadOnlyMemory<byte> Data)
{
    public static StoredEvent From(RecordedEvent recorded) =>
        new(recorded.Index, EventTypes.NameOf(recorded.Data), recorded.Metadata, recorded.Command,
            EventTypes.Serialize(recorded.Data));

    /// <exception cref="DamagedRecordException">The type is unknown, or the data does not have its shape.</exception>
    public RecordedEvent ToRecorded()
    {
        try
        {
            var counts = Type == "counts_observed"
                ? JsonSerializer.Deserialize<CountsObserved>(Data.Span, ReadingRunConverter.Options)
                : null;
            return new RecordedEvent(Index, counts ?? EventTypes.Deserialize(Type, Data.Span), Metadata, Command);
        }
        catch (Exception fault) when (DamagedRecordException.Covers(fault))
        {
            throw DamagedRecordException.Unreadable(Index, $"Event {Index} cannot be read as {UserText.Quote(Type)}", fault);
        }
    }

    /// <summary>Writes one object in the shape that the history has in JSON.</summary>
    public void WriteTo(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WriteNumber("index", Index);
        writer.WriteString("type", Type);
        writer.WriteString("at", InstantPattern.ExtendedIso.Format(Metadata.At));
        writer.WriteString("actor", Metadata.Actor.Name);
        writer.WriteString("actor_kind", Metadata.Actor.Kind.Word());
        writer.WriteString("software", Metadata.Software);
        writer.WriteStartObject("command");
        writer.WriteString("name", Command.Name);
        writer.WriteNumber("first_index", Command.FirstIndex);
        writer.WriteEndObject();
        writer.WritePropertyName("data");
        writer.WriteRawValue(Data.Span, skipInputValidation: true);
        writer.WriteEndObject();
    }

    /// <summary>The RFC 8785 form of <see cref="WriteTo"/>: a line of a bundle, and a leaf of the ledger.</summary>
    /// <exception cref="JsonException">The data has no canonical form.</exception>
    public byte[] ToLeaf()
    {
        var json = new ArrayBufferWriter<byte>(Data.Length + 512);
        using (var writer = new Utf8JsonWriter(json))
            WriteTo(writer);
        return CanonicalJson.Of(json.WrittenSpan);
    }

    public Hash LeafHash() => Hash.OfLeaf(ToLeaf());
}
