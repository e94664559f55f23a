using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Versions;

namespace Twin.Pricing.Decisions;

/// <summary>
/// The events of one command so far, and the campaign as they leave it, so that each step can build on the last.
/// </summary>
internal sealed class Decision(
    Campaign? before, EventMetadata metadata, string commandName, IReadingArchive archive, MethodVersions versions)
{
    private readonly Cause cause = new(commandName, before?.Events ?? 0);
    private readonly List<RecordedEvent> events = [];
    private Campaign? campaign = before;

    public bool IsOpened => campaign is not null;

    public Campaign Campaign => campaign ?? throw new InvalidOperationException("The campaign has not been opened.");

    /// <summary>Those of the campaign's version, as the events so far leave it.</summary>
    public DecisionRules Rules => versions.For(Campaign);

    /// <summary>For the commands that set a campaign's version.</summary>
    public MethodVersions Versions => versions;

    public IReadingArchive Archive => archive;

    public Actor Actor => metadata.Actor;

    /// <summary>The date of the command, in the scheme's zone.</summary>
    public LocalDate Today => Campaign.DateOf(metadata.At);

    public IReadOnlyList<RecordedEvent> Events => events;

    public void Emit(params IEnumerable<CampaignEvent> decided)
    {
        foreach (var data in decided)
        {
            events.Add(new RecordedEvent(cause.FirstIndex + events.Count, data, metadata, cause));
            campaign = campaign.Evolve(events[^1]);
        }
    }
}
