using System.Buffers;
using System.Text.Json;
using NodaTime.Text;
using Twin.Audit.Ledger;
using Twin.Files;
using Twin.Pricing;
using Twin.Pricing.Events;

namespace Twin.Audit;

/// <summary>An event as the database or a bundle holds it. This, and not what it is read as, is what the ledger hashes.</summary>
/// <param name="Data">UTF-8 JSON exactly as stored, before any upcasting.</param>
internal sealed record StoredEvent(long Index, string Type, Stamp Stamp, Cause Command, ReadOnlyMemory<byte> Data)
{
    public static StoredEvent From(RecordedEvent recorded) =>
        new(recorded.Index, EventTypes.NameOf(recorded.Data), recorded.Stamp, recorded.Command,
            EventTypes.Serialize(recorded.Data));

    /// <exception cref="DamagedRecordException">The type is unknown, or the data does not have its shape.</exception>
    public RecordedEvent ToRecorded()
    {
        try
        {
            var counts = Type == "counts_observed"
                ? JsonSerializer.Deserialize<CountsObserved>(Data.Span, ReadingRunConverter.Options)
                : null;
            return new RecordedEvent(Index, counts ?? EventTypes.Deserialize(Type, Data.Span), Stamp, Command);
        }
        catch (Exception fault) when (DamagedRecordException.Covers(fault))
        {
            throw new DamagedRecordException(
                Index, $"Event {Index} cannot be read as {UserText.Quote(Type)}: {fault.Message}", fault);
        }
    }

    /// <summary>Writes one object in the shape of <c>twin history</c>.</summary>
    public void WriteTo(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WriteNumber("index", Index);
        writer.WriteString("type", Type);
        writer.WriteString("at", InstantPattern.ExtendedIso.Format(Stamp.At));
        writer.WriteString("actor", Stamp.Actor.Name);
        writer.WriteString("actor_kind", Stamp.Actor.Kind.Word());
        writer.WriteString("software", Stamp.Software);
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
