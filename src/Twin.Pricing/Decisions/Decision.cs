using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Pricing.Decisions;

/// <summary>
/// The events of one command so far, and the campaign as they leave it, so that each step can build on the last.
/// </summary>
internal sealed class Decision(Campaign? before, Stamp stamp, string commandName)
{
    private readonly Cause cause = new(commandName, before?.Events ?? 0);
    private readonly List<RecordedEvent> events = [];
    private Campaign? campaign = before;

    public bool IsOpened => campaign is not null;

    public Campaign Campaign => campaign ?? throw new InvalidOperationException("The campaign has not been opened.");

    public Stamp Stamp => stamp;

    /// <summary>The date of the command, in the scheme's zone.</summary>
    public LocalDate Today => Campaign.DateOf(stamp.At);

    public IReadOnlyList<RecordedEvent> Events => events;

    public void Emit(params IEnumerable<CampaignEvent> decided)
    {
        foreach (var data in decided)
        {
            events.Add(new RecordedEvent(cause.FirstIndex + events.Count, data, stamp, cause));
            campaign = campaign.Evolve(events[^1]);
        }
    }
}
