using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Commands;

/// <param name="End">Needed only where readings of several lengths start at that time.</param>
/// <param name="Count">Null declares the reading missing.</param>
public sealed record NewCount(string Site, string Class, Instant Start, Instant? End, double? Count);

/// <summary>Replaces the values of stored readings. Like all that is said of counts, it alters no closed trial.</summary>
public sealed record CorrectCounts(IReadOnlyList<NewCount> Counts, string Reason)
    : CampaignCommand, IRecordedAs<CountsCorrected>
{
    public override CommandScope Scope => CommandScope.Counts;

    public static CampaignCommand FromEvent(CountsCorrected first) =>
        new CorrectCounts(
            [.. first.Corrections.Select(
                change => new NewCount(change.Site, change.Class, change.Start, change.End, change.New))],
            first.Reason);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        var corrections = new Dictionary<(string, string, Instant, Instant), Correction>();
        foreach (var day in Counts.GroupBy(count => SeriesDay.DayOf(count.Start)))
        {
            var span = new Interval(day.Min(count => count.Start), day.Max(count => count.Start) + Duration.FromSeconds(1));
            var stored = campaign.ReadingsIn(span, decision.Archive)
                .ToLookup(other => (other.Reading.Site, other.Reading.Class, other.Reading.Start));
            foreach (var count in day)
            {
                var correction = Correct(campaign, count, stored[(count.Site, count.Class, count.Start)]);
                var key = (count.Site, count.Class, count.Start, correction.End);
                if (!corrections.TryAdd(key, correction) && corrections[key].New != count.Count)
                    throw new InputException($"Two different corrections are given for {Place(campaign, count)}.");
            }
        }

        var changes = corrections.Values.Where(change => change.Old is not [var only] || only != change.New)
            .OrderBy(change => change.Site, StringComparer.Ordinal).ThenBy(change => change.Class, StringComparer.Ordinal)
            .ThenBy(change => (change.Start, change.End)).ToList();
        if (changes.Count > 0)
            decision.Emit(new CountsCorrected(changes, Reason));
    }

    private protected override IEnumerable<Notice?> Check()
    {
        yield return InputChecks.Reason(Reason);
        if (Counts.Count is < 1 or > CountsObserved.MostReadings)
        {
            yield return new Notice("too_many_readings",
                $"One correction covers 1 to {CountsObserved.MostReadings:N0} readings, and this one has {Counts.Count:N0}.");
        }
        foreach (var count in Counts.Where(count => !Reading.IsCount(count.Count)))
            yield return new(
                "bad_count", $"A count must be from 0 to {Reading.LargestCount:N0}, or missing, but is {count.Count}.");
        foreach (var count in Counts.Where(count => !Reading.Era.Contains(count.Start)))
            yield return new("bad_year", $"No reading starts at {count.Start}. Check the year.");
    }

    private static Correction Correct(Campaign campaign, NewCount count, IEnumerable<StoredReading> sameStart)
    {
        var matches = sameStart.Where(stored => (count.End ?? stored.Reading.End) == stored.Reading.End).ToList();
        if (matches.Count == 0)
        {
            throw new NotFoundException($"There is no reading for {Place(campaign, count)}.",
                Remedy.Do("Check its class, or add it", Operation.Import, campaign.Name, Parameter.CountFile));
        }
        if (matches.Exists(stored => stored.Reading.End != matches[0].Reading.End))
        {
            throw new InputException(new Notice("end_needed",
                $"Readings of several lengths exist for {Place(campaign, count)}.", Remedy.Give("Say which", Parameter.End)));
        }

        var lastCorrection = matches.Where(stored => stored.Kind == ReadingKind.Correction).TakeLast(1).ToList();
        var old = (lastCorrection.Count > 0 ? lastCorrection : matches).Select(stored => stored.Reading.Count).Distinct();
        return new Correction(count.Site, count.Class, count.Start, matches[0].Reading.End, [.. old], count.Count);
    }

    private static string Place(Campaign campaign, NewCount count) =>
        $"site {count.Site}{(count.Class == "" ? "" : $", class {count.Class},")} "
        + $"starting at {count.Start.InZone(campaign.Zone).ToOffsetDateTime():G}";
}
