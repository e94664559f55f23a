using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Campaigns;

/// <summary>A campaign that is decided by the usual code and stored nowhere, for replays, what-ifs and rehearsals.</summary>
internal sealed class MemoryCampaign
{
    /// <summary>Null until it is opened.</summary>
    public Campaign? State { get; private set; }

    public MemoryArchive Archive { get; } = new();

    public IReadOnlyList<RecordedEvent> Execute(CampaignCommand command, Stamp stamp)
    {
        var events = Decider.Decide(State, command, stamp, Archive);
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
