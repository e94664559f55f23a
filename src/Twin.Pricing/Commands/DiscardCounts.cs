using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Commands;

/// <summary>Stops counting the readings that some events brought, both ends included.</summary>
public sealed record DiscardCounts(long FirstEvent, long LastEvent, string Reason)
    : CampaignCommand, IRecordedAs<CountsDiscarded>
{
    private const int MostDaysAtOnce = 32;

    public override CommandScope Scope => CommandScope.Counts;

    public static CampaignCommand FromEvent(CountsDiscarded first) =>
        new DiscardCounts(first.FirstEvent, first.LastEvent, first.Reason);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        if (FirstEvent < 0 || LastEvent < FirstEvent || LastEvent >= campaign.Events)
        {
            throw new NotFoundException(
                $"{campaign.Name} has no events {FirstEvent} to {LastEvent}; its last is {campaign.Events - 1}.");
        }
        if (!decision.Archive.HasObservations(FirstEvent, LastEvent))
        {
            throw new NotFoundException($"Events {FirstEvent} to {LastEvent} hold no readings.",
                Remedy.Do("To see which do", Operation.History, campaign.Name));
        }
        if (!campaign.IsLive)
        {
            throw new RefusalException(
                "kind", new Notice("not_live", $"{campaign.Name} is simulated, and its counts follow from its tolls."));
        }
        if (campaign.Discarded.Exists(span => span.Holds(FirstEvent) && span.Holds(LastEvent)))
            return;

        var left = campaign with { Discarded = campaign.Discarded.Add(new EventSpan(FirstEvent, LastEvent)) };
        decision.Emit(new CountsDiscarded(FirstEvent, LastEvent, LatestReading(left, decision.Archive), Reason));
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason)];

    /// <summary>Looks back from the latest reading before the discard, in steps that grow while they find none.</summary>
    private static Instant? LatestReading(Campaign campaign, IReadingArchive archive)
    {
        var end = campaign.LatestReading + Duration.FromSeconds(1) ?? Reading.Era.Start;
        for (var days = 1; end > Reading.Era.Start; days = Math.Min(2 * days, MostDaysAtOnce))
        {
            var span = new Interval(end - Duration.FromDays(days), end);
            var starts = campaign.ReadingsIn(span, archive).Where(stored => stored.Kind != ReadingKind.Correction)
                .Select(stored => stored.Reading.Start).Where(span.Contains);
            if (starts.Max(Instant? (start) => start) is { } latest)
                return latest;
            end = span.Start;
        }
        return null;
    }
}
