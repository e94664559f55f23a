using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Decisions;

/// <summary>What an analyst may say about counts. None of it alters a trial that has closed.</summary>
internal static class CountDecisions
{
    private const int MostDaysAtOnce = 32;

    public static void Exclude(this Decision decision, ExcludePeriod command)
    {
        if (IsNew(decision.Campaign, decision.Campaign.Exclusions, command.Period))
            decision.Emit(new PeriodExcluded(command.Period, command.Reason));
    }

    public static void DeclareQuiet(this Decision decision, DeclareQuiet command)
    {
        if (IsNew(decision.Campaign, decision.Campaign.QuietPeriods, command.Period))
            decision.Emit(new QuietDeclared(command.Period, command.Reason));
    }

    public static void Withdraw(this Decision decision, WithdrawPeriod command)
    {
        var marks = decision.Campaign.Exclusions.Concat(decision.Campaign.QuietPeriods).Select(mark => mark.Event)
            .Order().ToList();
        if (!marks.Contains(command.Event))
        {
            throw new RefusalException("withdrawal", $"Event {command.Event} is no exclusion or quiet period that holds. "
                + (marks.Count == 0 ? "There is none." : $"These are: {string.Join(", ", marks)}."));
        }
        decision.Emit(new PeriodWithdrawn(command.Event, command.Reason));
    }

    public static void Correct(this Decision decision, CorrectCounts command, IReadingArchive archive)
    {
        var corrections = new Dictionary<(string, string, Instant, Instant), Correction>();
        foreach (var day in command.Counts.GroupBy(count => SeriesDay.DayOf(count.Start)))
        {
            var span = new Interval(day.Min(count => count.Start), day.Max(count => count.Start) + Duration.FromSeconds(1));
            var stored = decision.Campaign.ReadingsIn(span, archive)
                .ToLookup(other => (other.Reading.Site, other.Reading.Class, other.Reading.Start));
            foreach (var count in day)
            {
                var correction = Correct(decision.Campaign, count, stored[(count.Site, count.Class, count.Start)]);
                var key = (count.Site, count.Class, count.Start, correction.End);
                if (!corrections.TryAdd(key, correction) && corrections[key].New != count.Count)
                    throw new InputException($"Two different corrections are given for {Place(decision.Campaign, count)}.");
            }
        }
        var changes = corrections.Values.Where(change => change.Old is not [var only] || only != change.New)
            .OrderBy(change => change.Site, StringComparer.Ordinal).ThenBy(change => change.Class, StringComparer.Ordinal)
            .ThenBy(change => (change.Start, change.End)).ToList();
        if (changes.Count > 0)
            decision.Emit(new CountsCorrected(changes, command.Reason));
    }

    public static void Discard(this Decision decision, DiscardCounts command, IReadingArchive archive)
    {
        var (campaign, first, last) = (decision.Campaign, command.FirstEvent, command.LastEvent);
        if (first < 0 || last < first || last >= campaign.Events)
            throw new NotFoundException($"{campaign.Name} has no events {first} to {last}; its last is {campaign.Events - 1}.");
        if (campaign.Kind != CampaignKind.Live)
            throw new RefusalException("kind", $"{campaign.Name} is simulated, and its counts follow from its tolls.");
        if (campaign.Discarded.Exists(span => span.Holds(first) && span.Holds(last)))
            return;
        var left = campaign with { Discarded = campaign.Discarded.Add(new EventSpan(first, last)) };
        decision.Emit(new CountsDiscarded(first, last, LatestReading(left, archive), command.Reason));
    }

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

    private static Correction Correct(Campaign campaign, NewCount count, IEnumerable<StoredReading> sameStart)
    {
        var matches = sameStart.Where(stored => (count.End ?? stored.Reading.End) == stored.Reading.End).ToList();
        if (matches.Count == 0)
            throw new NotFoundException(
                $"There is no reading for {Place(campaign, count)}. Check its class, or add it with twin import.");
        if (matches.Exists(stored => stored.Reading.End != matches[0].Reading.End))
            throw new InputException($"Readings of several lengths exist for {Place(campaign, count)}. Say which with --end.");
        var standing = matches.Where(stored => stored.Kind == ReadingKind.Correction).TakeLast(1).ToList();
        var old = (standing.Count > 0 ? standing : matches).Select(stored => stored.Reading.Count).Distinct();
        return new Correction(count.Site, count.Class, count.Start, matches[0].Reading.End, [.. old], count.Count);
    }

    private static string Place(Campaign campaign, NewCount count) =>
        $"site {count.Site}{(count.Class == "" ? "" : $", class {count.Class},")} "
        + $"starting at {count.Start.InZone(campaign.Scheme.Zone).ToOffsetDateTime():G}";

    private static bool IsNew(Campaign campaign, IEnumerable<MarkedPeriod> marks, SitePeriod period)
    {
        var entries = campaign.Scheme.Cordons.SelectMany(cordon => cordon.Entries).Distinct().ToList();
        if (period.Site is { } site && !entries.Contains(site))
            throw new InputException(
                $"\"{site}\" is no entry of this campaign. Its entries are: {string.Join(", ", entries.Take(40))}.");
        return marks.All(mark => mark.Period != period);
    }
}
