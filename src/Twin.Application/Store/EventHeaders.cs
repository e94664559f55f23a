using JasperFx.Events;
using NodaTime;
using Twin.Audit;
using Twin.Pricing.Events;

namespace Twin.Application.Store;

/// <summary>How an event's metadata and cause are kept in Marten's headers, all as text.</summary>
internal static class EventHeaders
{
    private static readonly Dictionary<string, ActorKind> Kinds = Enum.GetValues<ActorKind>().ToDictionary(kind => kind.Word());

    public static void Write(RecordedEvent recorded, IEvent stored)
    {
        stored.Timestamp = recorded.Metadata.At.ToDateTimeOffset();
        stored.SetHeader("actor", recorded.Metadata.Actor.Name);
        stored.SetHeader("actor_kind", recorded.Metadata.Actor.Kind.Word());
        stored.SetHeader("software", recorded.Metadata.Software);
        stored.SetHeader("command", recorded.Command.Name);
        stored.SetHeader("command_first_index", $"{recorded.Command.FirstIndex}");
    }

    /// <exception cref="DamagedRecordException">A header is absent or makes no sense.</exception>
    public static (EventMetadata Metadata, Cause Command) Read(long index, DateTimeOffset at, Func<string, string?> header)
    {
        var kind = Kinds.TryGetValue(Text("actor_kind"), out var known) ? known : throw Damaged("actor_kind");
        var firstIndex = long.TryParse(Text("command_first_index"), out var number)
            ? number
            : throw Damaged("command_first_index");
        return (new EventMetadata(new Actor(Text("actor"), kind), Instant.FromDateTimeOffset(at), Text("software")),
            new Cause(Text("command"), firstIndex));

        string Text(string name) => header(name) ?? throw Damaged(name);

        DamagedRecordException Damaged(string name) => new(index,
            new Notice("damaged_record", $"Event {index} is damaged: its header {name} is missing or unreadable."));
    }
}
