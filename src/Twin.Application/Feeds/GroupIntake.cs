using Twin.Application.Importing;
using Twin.Application.Store;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Feeds;

/// <summary>
/// Does for many small offers what <see cref="ReadingIntake"/> does for one large one: one query finds what is known, and one
/// append stores the rest, each sender's readings under that sender's name.
/// </summary>
internal sealed class GroupIntake(CampaignTransaction transaction, bool onlyTally)
{
    private readonly List<Offer> offers = [];

    public void Add(Actor actor, CountOffer offer) => offers.Add(
        new Offer(actor, offer.Source, [.. offer.Sorted()], offer.Foreign, offer.ForeignSites));

    /// <returns>A receipt for each offer, as if they had been stored one after another.</returns>
    public async Task<List<CountReceipt>> StoreAsync(CancellationToken cancellation)
    {
        var known = await KnownAsync(cancellation);
        foreach (var offer in offers)
            offer.Fresh.AddRange(offer.Readings.Where(reading => known[SeriesDay.Of(reading)].Add(reading)));
        if (!onlyTally)
            await transaction.AppendAsync(Decide(), cancellation);

        var conflicting = offers.SelectMany(offer => offer.Fresh).Select(reading => SeriesDay.Of(reading)).Distinct()
            .SelectMany(day => Overlapping(known[day])).ToHashSet();
        var campaign = transaction.Campaign;
        var closedUntil = campaign.LastClosed?.Through is { } through ? campaign.StartOf(through.PlusDays(1)) : Reading.Era.Start;
        return offers.ConvertAll(offer => new CountReceipt(
            offer.Source,
            new CountTally(
                offer.Fresh.Count, offer.Readings.Count - offer.Fresh.Count, offer.Fresh.Count(reading => reading.Count is null),
                conflicting.Count == 0 ? 0 : offer.Fresh.Count(conflicting.Contains), offer.Foreign, SetAside: 0),
            offer.ForeignSites, Conflicts: [], offer.Fresh.Count(reading => reading.Start < closedUntil)));
    }

    /// <summary>Only stored readings that meet the offered ones in time can be repeated or contradicted by them.</summary>
    private async Task<Dictionary<SeriesDay, HashSet<Reading>>> KnownAsync(CancellationToken cancellation)
    {
        var spans = new Dictionary<SeriesDay, (long From, long Until)>();
        foreach (var reading in offers.SelectMany(offer => offer.Readings))
        {
            var day = SeriesDay.Of(reading);
            var from = reading.Start.ToUnixTimeSeconds() - day.FirstSecond;
            var until = reading.End.ToUnixTimeSeconds() - day.FirstSecond;
            spans[day] = spans.TryGetValue(day, out var span)
                ? (Math.Min(span.From, from), Math.Max(span.Until, until))
                : (from, until);
        }

        var stored = spans.Count == 0 ? [] : await transaction.Readings.FindAsync(spans.Keys, cancellation);
        var known = new Dictionary<SeriesDay, HashSet<Reading>>();
        foreach (var (day, (from, until)) in spans)
        {
            var near = known[day] = [];
            foreach (var packed in stored.GetValueOrDefault(day, []))
            {
                if (packed.Second < until && packed.Second + packed.Seconds > from && packed.Kind != ReadingKind.Correction
                    && !transaction.Campaign.HasDiscarded(packed.Event))
                    near.Add(packed.Unpack(day).Reading);
            }
        }
        return known;
    }

    private List<RecordedEvent> Decide()
    {
        var (campaign, events) = (transaction.Campaign, new List<RecordedEvent>());
        foreach (var sender in offers.Where(offer => offer.Fresh.Count > 0).GroupBy(offer => (offer.Actor, offer.Source)))
        {
            // By series, so that readings which follow one another are stored as one run. The sort is stable.
            var readings = sender.SelectMany(offer => offer.Fresh).GroupBy(reading => (reading.Site, reading.Class))
                .SelectMany(series => series.OrderBy(reading => reading.Start));
            List<Fact> facts = [.. readings.Chunk(CountsObserved.MostReadings)
                .Select(batch => new CountsObserved(sender.Key.Source, ReadingRun.From(batch)))];
            var metadata = transaction.Metadata with { Actor = sender.Key.Actor };
            var decided = Decider.Decide(campaign, new RecordFacts(facts), metadata, transaction.Readings);
            campaign = decided.Aggregate(campaign, Evolution.Evolve);
            events.AddRange(decided);
        }
        return events;
    }

    private static IEnumerable<Reading> Overlapping(HashSet<Reading> series)
    {
        Reading? reaching = null;
        foreach (var reading in series.Where(reading => reading.Count is not null).OrderBy(reading => reading.Start))
        {
            if (reaching is { } other && reading.Start < other.End)
            {
                yield return other;
                yield return reading;
            }
            if (!(reading.End <= reaching?.End))
                reaching = reading;
        }
    }

    private sealed record Offer(
        Actor Actor, CountSource Source, List<Reading> Readings, long Foreign, IReadOnlyList<string> ForeignSites)
    {
        public List<Reading> Fresh { get; } = [];
    }
}
