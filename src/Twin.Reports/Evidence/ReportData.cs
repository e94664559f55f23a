using NodaTime;
using Twin.Audit;
using Twin.Audit.WhatIfs;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Reports.Evidence;

/// <summary>The part of a campaign's history that belongs to a report's period.</summary>
public sealed class ReportData
{
    public ReportData(CampaignHistory history, DateRange period, WhatIfResult? whatIf)
    {
        (History, Period) = (history, period);
        var lastCounted =
            new[] { Campaign.LatestReading is { } latest ? Campaign.DateOf(latest) : null, Campaign.LastClosed?.Through }.Max();
        var today = new[] { Campaign.DateOf(Campaign.UpdatedAt), lastCounted }.Max()!.Value;
        InForce = Campaign.Trials.FindLast(trial => trial.From <= (period.Through ?? today));

        // A period that ends before the last trial did knows nothing of the proposal, the ending or the amendments that followed.
        IsCurrent = !(period.Through < (Campaign.LastLevied?.Through ?? Campaign.LastLevied?.From));
        Trials = Campaign.Trials.FindAll(trial => trial.From is { } from
            ? period.Overlaps(from, Campaign.Trials.Find(next => next.Number > trial.Number)?.From?.PlusDays(-1))
            : IsCurrent);
        Ending = IsCurrent ? Campaign.Ending : null;
        var lastEvent = InForce switch
        {
            _ when IsCurrent => AsOf,
            null => Campaign.Trials[0].Levied!.Event,
            var trial => trial.Closed?.Event ?? AsOf,
        };
        Amendments =
            [.. history.All<SchemeAmended>().Select(pair => pair.Folded).Where(folded => folded.Recorded.Index <= lastEvent)];
        Scheme = (Amendments is [.., var amended] ? amended : history.Decisions[0]).After.Scheme;

        Stages = [.. TrialStage.In(period, history)];
        Latest = Stages.LastOrDefault(stage => stage.Days.Count > 0);
        ThresholdChecks = [.. Scheme.Cordons.Select(cordon => ThresholdCheck.Of(cordon, this))];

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
        Through = period.Through ?? (From <= lastCounted ? lastCounted : null);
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

    /// <summary>The period reaches to where the campaign now stands.</summary>
    public bool IsCurrent { get; }

    /// <summary>As it stood at the end of the period.</summary>
    public Scheme Scheme { get; }

    public IReadOnlyList<FoldedEvent> Amendments { get; }

    /// <summary>Those whose tolls stood on some day of the period, and any proposal that awaits.</summary>
    public IReadOnlyList<Trial> Trials { get; }

    /// <summary>The trial last begun by the end of the period.</summary>
    public Trial? InForce { get; }

    public CampaignEnded? Ending { get; }

    /// <summary>The final tolls of an ended campaign, and otherwise the tolls in force.</summary>
    public IReadOnlyDictionary<string, decimal>? Tolls => Ending?.Tolls ?? InForce?.Tolls;

    public IReadOnlyList<TrialStage> Stages { get; }

    /// <summary>The closed trials that ran on some day of the period.</summary>
    public IReadOnlyList<Trial> ClosedTrials =>
        [.. Stages.Where(stage => stage.Kind == StageKind.Closed).Select(stage => stage.Trial)];

    /// <summary>The last stage with a counted day in the period.</summary>
    public TrialStage? Latest { get; }

    public IReadOnlyList<ThresholdCheck> ThresholdChecks { get; }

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
}
