using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Versions;

namespace Twin.Pricing.Decisions;

/// <summary>A campaign that is decided by the usual code and stored nowhere, for replays, what-ifs and rehearsals.</summary>
/// <param name="versions">Null for Twin's own.</param>
public sealed class MemoryCampaign(MethodVersions? versions = null)
{
    /// <summary>Null until it is opened.</summary>
    public Campaign? State { get; private set; }

    public MemoryArchive Archive { get; } = new();

    /// <summary>The command's events, which are not applied.</summary>
    public IReadOnlyList<RecordedEvent> Decide(CampaignCommand command, EventMetadata metadata) =>
        Decider.Decide(State, command, metadata, Archive, versions);

    public IReadOnlyList<RecordedEvent> Execute(CampaignCommand command, EventMetadata metadata)
    {
        var events = Decide(command, metadata);
        foreach (var recorded in events)
            Apply(recorded);
        return events;
    }

    public void Apply(RecordedEvent recorded)
    {
        State = State.Evolve(recorded);
        Archive.Add(recorded);
    }
}
