using NodaTime;
using Twin.Audit;
using Twin.Audit.Explaining;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Reports.Evidence;

/// <summary>Something that reached the record after a trial that it bears on had closed.</summary>
/// <param name="Readings">How many readings it brought or changed; null for an exclusion and the like.</param>
internal sealed record LateChange(
    long Event, EventMetadata Metadata, string Statement, string Reason, IReadOnlyList<int> Trials, int? Readings)
{
    /// <summary>Of late readings; null for what a person did.</summary>
    public string? Source { get; init; }

    /// <summary>Later events of that source and day, which are counted with this one.</summary>
    public int MoreBatches { get; init; }
}

/// <summary>A campaign's events, read once.</summary>
internal sealed class CampaignHistory
{
    private readonly Dictionary<long, Campaign> afterDecision = [];
    private readonly List<(long Event, Instant First, Instant Last)> batches = [];

    public Campaign Campaign { get; private set; } = null!;

    public MemoryArchive Archive { get; } = new();

    /// <summary>Every event that is not a fact, such as counts.</summary>
    public List<FoldedEvent> Decisions { get; } = [];

    public List<LateChange> LateChanges { get; } = [];

    /// <summary>Some counts came from a simulation, whatever the campaign was opened as.</summary>
    public bool HasSimulatedCounts { get; private set; }

    public static async Task<CampaignHistory> ReadAsync(IAsyncEnumerable<StoredEvent> events, CancellationToken cancellation)
    {
        var history = new CampaignHistory();
        await foreach (var folded in FoldedEvent.ReadAsync(events, cancellation))
            history.Add(folded);
        return history;
    }

    /// <summary>The campaign as a step of one of its trials left it.</summary>
    public Campaign After(Act act) => afterDecision[act.Event];

    public IEnumerable<(FoldedEvent Folded, T Data)> All<T>() where T : CampaignEvent =>
        Decisions.Where(folded => folded.Recorded.Data is T).Select(folded => (folded, (T)folded.Recorded.Data));

    /// <summary>The dates that each of the discarded batches spans.</summary>
    public IEnumerable<DateInterval> DatesOf(CountsDiscarded discarded) => batches
        .Where(batch => batch.Event >= discarded.FirstEvent && batch.Event <= discarded.LastEvent)
        .Select(batch => new DateInterval(Campaign.DateOf(batch.First), Campaign.DateOf(batch.Last)));

    private void Add(FoldedEvent folded)
    {
        var recorded = folded.Recorded;
        Campaign = folded.After;
        Archive.Add(recorded);
        if (recorded.Data is not Fact)
        {
            Decisions.Add(folded);
            afterDecision[recorded.Index] = Campaign;
        }
        switch (recorded.Data)
        {
            case CountsObserved observed:
                HasSimulatedCounts |= observed.Source.Kind is SourceKind.Twin or SourceKind.Simulator;
                NoteReadings(recorded, $"From {observed.Source.Name}",
                    observed.Runs.SelectMany(run => Enumerable.Range(0, run.Counts.Length).Select(at => run.StartOf(at))));
                if (observed.Runs is [_, ..] runs)
                    batches.Add((recorded.Index, runs.Min(run => run.Start), runs.Max(LastStart)));
                break;
            case CountsDiscarded discarded:
                var touched = DatesOf(discarded).SelectMany(dates => ClosedBetween(dates.Start, dates.End)).Distinct().Order();
                if (touched.ToList() is [_, ..] trials)
                    LateChanges.Add(Late(recorded, discarded.Reason, trials));
                break;
            case CountsCorrected corrected:
                NoteReadings(recorded, corrected.Reason, corrected.Corrections.Select(change => change.Start));
                break;
            case PeriodExcluded excluded:
                NotePeriod(recorded, excluded.Period, excluded.Reason);
                break;
            case QuietDeclared quiet:
                NotePeriod(recorded, quiet.Period, quiet.Reason);
                break;
            case PeriodWithdrawn withdrawn:
                var marks = folded.Before!.Exclusions.Concat(folded.Before.QuietPeriods);
                foreach (var mark in marks.Where(mark => mark.Event == withdrawn.Event))
                    NotePeriod(recorded, mark.Period, withdrawn.Reason);
                break;
        }
    }

    private void NotePeriod(RecordedEvent recorded, SitePeriod period, string reason)
    {
        if (ClosedBetween(period.Start.Date, period.End.PlusSeconds(-1).Date).ToList() is { Count: > 0 } trials)
            LateChanges.Add(Late(recorded, reason, trials));
    }

    private void NoteReadings(RecordedEvent recorded, string reason, IEnumerable<Instant> starts)
    {
        if (Campaign.LastClosed is not { Through: { } last })
            return;
        var end = Campaign.StartOf(last.PlusDays(1));
        var days = starts.Where(start => start < end).CountBy(Campaign.DateOf)
            .Where(day => ClosedBetween(day.Key, day.Key).Any()).ToList();
        if (days.Count == 0)
            return;
        var trials = days.SelectMany(day => ClosedBetween(day.Key, day.Key)).Distinct().Order();
        var change = Late(recorded, reason, [.. trials]) with
        {
            Readings = days.Sum(day => day.Value),
            Source = (recorded.Data as CountsObserved)?.Source.Name,
        };

        // One file comes in many batches, and one feed in many messages.
        if (change.Source is not null && LateChanges is [.., var before] && before.Source == change.Source
            && Campaign.DateOf(before.Metadata.At) == Campaign.DateOf(recorded.Metadata.At))
        {
            LateChanges[^1] = before with
            {
                Trials = [.. before.Trials.Union(change.Trials).Order()],
                Readings = before.Readings + change.Readings,
                MoreBatches = before.MoreBatches + 1,
            };
        }
        else
        {
            LateChanges.Add(change);
        }
    }

    private static LateChange Late(RecordedEvent recorded, string reason, IReadOnlyList<int> trials) =>
        new(recorded.Index, recorded.Metadata, recorded.Data.Statement(), reason, trials, null);

    private static Instant LastStart(ReadingRun run) => run.StartOf(run.Counts.Length - 1);

    private IEnumerable<int> ClosedBetween(LocalDate from, LocalDate through) =>
        Campaign.Trials.Where(trial => trial.From <= through && trial.Through >= from).Select(trial => trial.Number);
}
