using NodaTime;
using Twin.Audit;
using Twin.Audit.WhatIfs;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Reports.Evidence;

/// <summary>The part of a campaign's history that belongs to a report's period.</summary>
internal sealed class ReportData
{
    public ReportData(CampaignHistory history, DateRange period, WhatIfResult? whatIf)
    {
        (History, Period) = (history, period);
        var lastCounted =
            new[] { Campaign.LatestReading is { } latest ? Campaign.DateOf(latest) : null, Campaign.LastClosed?.Through }.Max();
        var today = new[] { Campaign.DateOf(Campaign.UpdatedAt), lastCounted }.Max()!.Value;
        ReachesToday = !(period.Through < today);
        Tariff = Tariff.Of(Campaign, period.Through ?? LocalDate.Max(today, period.From ?? today));
        Scheme = Campaign.SchemeAtEndOf(period);
        Verdict = ThresholdVerdict.Of(Campaign, history.Archive, period);
        Latest = Verdict.Period is { } judged ? CutToPeriod(judged) : null;
        Stages = [.. new CountedPeriods(Campaign, history.Archive, period).All()];

        Trials = Campaign.Trials.FindAll(trial =>
            trial.From is { } from ? period.Overlaps(from, Campaign.ChargedThrough(trial)) : Campaign.Reaches(period));
        Turns = [.. Dated(data => data is CampaignEnded or CampaignReopened).Where(turn => !IsAfterPeriod(turn))];
        Ending = Turns is [.., { Data: CampaignEnded ended }] && ReferenceEquals(ended, Campaign.Ending) ? ended : null;
        Amendments = [.. Dated(data => data is SchemeAmended).Where(dated => IsInScheme(dated) || !IsAfterPeriod(dated))];

        var numbers = Trials.Select(trial => trial.Number).ToHashSet();
        Overrides = [.. history.All<TrialOverridden>()
            .Where(pair => Trials.Any(trial => trial.Overrides.Exists(act => act.Event == pair.Folded.Recorded.Index)))];
        LateChanges = history.LateChanges.FindAll(change => change.Trials.Any(numbers.Contains));
        var touched = LateChanges.SelectMany(change => change.Trials).ToHashSet();
        Redecided =
        [
            .. (whatIf?.Decisions ?? []).Where(decision =>
                decision.ClosedTrial is { } trial && numbers.Contains(trial) && (decision.Changed || touched.Contains(trial))),
        ];

        var firstLevied = Campaign.Trials.Find(trial => trial.From is not null)?.From;
        From = period.From ?? (firstLevied > period.Through ? null : firstLevied);
        Through = period.Through ?? (From <= lastCounted ? new[] { lastCounted, Tariff.InForce?.From }.Max() : null);
    }

    public CampaignHistory History { get; }

    public DateRange Period { get; }

    /// <summary>As of the report's event, whatever the period.</summary>
    public Campaign Campaign => History.Campaign;

    public long AsOf => Campaign.Events - 1;

    public bool IsSimulated => Campaign.Kind != CampaignKind.Live || History.HasSimulatedCounts;

    /// <summary>The period's first date or, where that was left open, the campaign's.</summary>
    public LocalDate? From { get; }

    public LocalDate? Through { get; }

    /// <summary>Nothing on record is later than the period, so what is proposed or announced belongs in the report.</summary>
    public bool ReachesToday { get; }

    /// <summary>On the period's last day.</summary>
    public Tariff Tariff { get; }

    /// <summary>Those of <see cref="Tariff"/>, and never final tolls that were not levied.</summary>
    public IReadOnlyDictionary<string, decimal>? Tolls => Tariff.InForce?.Tolls;

    /// <summary>By which the end of the period is judged.</summary>
    public Scheme Scheme { get; }

    public ThresholdVerdict Verdict { get; }

    /// <summary>The days of the verdict, with their entries and classes.</summary>
    public CountedPeriod? Latest { get; }

    /// <summary>The verdict rests on days before the tolls in force began.</summary>
    public bool IsCountedUnderEarlierTolls => Verdict.Period is { } counted && !counted.Tolls.SameAs(Tolls);

    /// <summary>Those up to the end of the period, and any later one that <see cref="Scheme"/> holds.</summary>
    public IReadOnlyList<DatedEvent> Amendments { get; }

    /// <summary>The endings and reopenings up to the end of the period.</summary>
    public IReadOnlyList<DatedEvent> Turns { get; }

    /// <summary>The campaign's present ending, unless it came after the period.</summary>
    public CampaignEnded? Ending { get; }

    /// <summary>Those whose tolls stood on some day of the period, and any proposal that awaits.</summary>
    public IReadOnlyList<Trial> Trials { get; }

    public IReadOnlyList<CountedPeriod> Stages { get; }

    public IReadOnlyList<(FoldedEvent Folded, TrialOverridden Data)> Overrides { get; }

    public IReadOnlyList<LateChange> LateChanges { get; }

    /// <summary>The decisions that late changes touch or would have changed, taken again with those changes known.</summary>
    public IReadOnlyList<WhatIfDecision> Redecided { get; }

    public bool HasOneCordon => Scheme.Cordons.Count == 1;

    /// <summary>No amendment can change them or their order.</summary>
    public IEnumerable<string> CordonNames => Scheme.Cordons.Select(cordon => cordon.Name);

    public string Money(decimal amount) => Figures.Money(amount, Scheme.Currency);

    /// <summary>A column's title with the currency, if the scheme names one.</summary>
    public string InCurrency(string title) => Scheme.Currency is { } currency ? $"{title}, {currency}" : title;

    public LocalDate DateOf(FoldedEvent folded) => Campaign.DateOf(folded.Recorded.Metadata.At);

    public bool IsAfterPeriod(DatedEvent dated) => dated.Date > Period.Through;

    /// <summary>Whether an amendment is one of those that made <see cref="Scheme"/>.</summary>
    public bool IsInScheme(DatedEvent amendment) =>
        !(amendment.Index >= Campaign.PastSchemes.Find(past => ReferenceEquals(past.Scheme, Scheme))?.Until.Event);

    /// <summary>A close records entries and classes for the whole trial only, so part of a trial is measured anew.</summary>
    public CountedPeriod CutToPeriod(CountedPeriod counted)
    {
        if (counted.Days.Count == counted.Measurement.Days.Count)
            return counted;
        var measured = (Campaign with { Scheme = counted.Scheme })
            .Measure(counted.Days[0].Date, counted.Days[^1].Date, History.Archive, settlingDays: 0);
        return counted with { Measurement = measured, Days = measured.Days };
    }

    /// <summary>The days of the verdict against the first trial; null if there are none.</summary>
    public TrafficChange? ChangeIn(string cordon)
    {
        if (Verdict.Period is not { } counted)
            return null;
        var change = TrafficChange.Of(Campaign, counted, cordon);
        return change.IsWhole ? change : TrafficChange.Of(Campaign, Latest!, cordon);
    }

    /// <returns>Null unless the ending's evidence is about the verdict's tolls, and nothing has overtaken it.</returns>
    public CordonEvidence? EvidenceFor(CordonVerdict cordon) =>
        Ending is { Evidence: var evidence } && !Campaign.AmendedSinceEnding && !Verdict.Drifted
            && evidence.All(found => found.Toll == Verdict.Period?.Tolls[found.Cordon])
            ? evidence.FirstOrDefault(found => found.Cordon == cordon.Cordon)
            : null;

    private IEnumerable<DatedEvent> Dated(Func<CampaignEvent, bool> isWanted) =>
        History.Decisions.Where(folded => isWanted(folded.Recorded.Data)).Select(folded => DatedEvent.Of(folded, Campaign));
}
