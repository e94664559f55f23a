using Twin.Application.Store;
using Twin.Counts.Sources;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Importing;

/// <summary>What became of one source's readings.</summary>
/// <param name="ForeignSites">The first few.</param>
/// <param name="Conflicts">The first few, in words.</param>
/// <param name="ForClosedTrials">
/// New readings on days up to the end of the last closed trial, whose decision they do not alter.
/// </param>
public sealed record CountReceipt(
    CountSource Source, CountTally Tally, IReadOnlyList<string> ForeignSites, IReadOnlyList<string> Conflicts,
    long ForClosedTrials)
{
    /// <summary>How a file's layout was understood.</summary>
    public IReadOnlyList<Notice> Assumed { get; init; } = [];

    /// <summary>What the reader of a file doubted or set aside.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>With what the reader of the source has to say.</summary>
    internal CountReceipt With(CountReport report) => this with
    {
        Tally = Tally with { SetAside = report.SetAsideCount },
        Assumed = report.Assumed,
        Warnings = [.. report.Doubts],
    };
}

/// <summary>Stores those of an offer's readings that the campaign does not have. Every count takes this way in.</summary>
internal sealed class ReadingIntake(CampaignTransaction transaction, CountOffer offer, IProgress<string>? progress)
{
    private const int ReadingsPerWrite = 50_000;
    private const int MostInOneDay = 200_000;
    private const int MostConflictsNamed = 20;

    private readonly List<string> conflicts = [];
    private long added;
    private long missing;
    private long conflicting;
    private long forClosedTrials;

    public async Task<CountReceipt> StoreAsync(CancellationToken cancellation)
    {
        foreach (var days in Portions())
        {
            var stored = await transaction.ObservedAsync(days.Keys, cancellation);
            var fresh = days.SelectMany(day => Sift(day.Key, day.Value, stored.GetValueOrDefault(day.Key, [])));
            List<Fact> batches = [.. fresh.Chunk(CountsObserved.MostReadings)
                .Select(batch => new CountsObserved(offer.Source, ReadingRun.From(batch)))];
            await transaction.ExecuteAsync(new RecordFacts(batches), cancellation);
            progress?.Report($"Storing {offer.Source.Name}: {added:N0} new readings of {offer.Offered - offer.Foreign:N0}");
        }
        var tally =
            new CountTally(added, offer.Offered - offer.Foreign - added, missing, conflicting, offer.Foreign, SetAside: 0);
        return new CountReceipt(offer.Source, tally, offer.ForeignSites, conflicts, forClosedTrials);
    }

    /// <summary>The offer's distinct readings, in whole days of a series.</summary>
    private IEnumerable<Dictionary<SeriesDay, List<Reading>>> Portions()
    {
        var days = new Dictionary<SeriesDay, List<Reading>>();
        var current = new List<Reading>();
        var size = 0;
        SeriesDay currentDay = default;
        foreach (var reading in offer.Sorted())
        {
            if (SeriesDay.Of(reading) is var day && day != currentDay)
            {
                if (size >= ReadingsPerWrite)
                {
                    yield return days;
                    (days, size) = ([], 0);
                }
                days[currentDay = day] = current = [];
            }
            else if (reading == current[^1])
            {
                continue;
            }
            current.Add(reading);
            size++;
            if (current.Count > MostInOneDay)
            {
                throw new InputException($"{offer.Source.Name} has more than {MostInOneDay:N0} different readings for site "
                    + $"{UserText.Quote(reading.Site)} on one day. Check which columns are read as the site and the time.");
            }
        }
        if (size > 0)
            yield return days;
    }

    private List<Reading> Sift(SeriesDay day, List<Reading> offered, PackedReading[] stored)
    {
        var known = stored.Select(packed => packed.Unpack(day).Reading).ToHashSet();
        var fresh = known.Count == 0 ? offered : offered.FindAll(reading => !known.Contains(reading));
        added += fresh.Count;
        missing += fresh.Count(reading => reading.Count is null);
        if (transaction.Campaign.LastClosed?.Through is { } through)
        {
            var end = transaction.Campaign.StartOf(through.PlusDays(1));
            forClosedTrials += fresh.Count(reading => reading.Start < end);
        }
        if (fresh.Count > 0)
            FindConflicts(known.Count == 0 ? fresh : [.. known.Concat(fresh).OrderBy(reading => reading.Start)], known);
        return fresh;
    }

    /// <summary>Only reports them. They are stored like any others, and the measurement of a trial sets them aside.</summary>
    private void FindConflicts(List<Reading> inOrderOfStart, HashSet<Reading> known)
    {
        Reading? reaching = null;
        var isCounted = false;
        foreach (var reading in inOrderOfStart.Where(reading => reading.Count is not null))
        {
            var overlaps = reading.Start < reaching?.End;
            if (overlaps && reaching is { } other)
            {
                var found = (known.Contains(reading) ? 0 : 1) + (isCounted || known.Contains(other) ? 0 : 1);
                conflicting += found;
                isCounted = true;
                if (found > 0 && conflicts.Count < MostConflictsNamed)
                    conflicts.Add($"site {reading.Site}{(reading.Class == "" ? "" : $", class {reading.Class}")}: "
                        + $"{Describe(other)} against {Describe(reading)}");
            }
            if (reaching is null || reading.End > reaching.Value.End)
                (reaching, isCounted) = (reading, overlaps);
        }
    }

    private string Describe(Reading reading) =>
        $"{reading.Count} in {(reading.End - reading.Start).TotalMinutes:0.##} min from "
        + $"{reading.Start.InZone(transaction.Campaign.Zone).ToOffsetDateTime():G}";
}
