using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Status;

/// <summary>One row of a campaign's trial table.</summary>
public sealed class TrialView
{
    private readonly Campaign campaign;
    private readonly Scheme scheme;
    private readonly Trial trial;

    internal TrialView(Campaign campaign, Trial trial) =>
        (this.campaign, scheme, this.trial) = (campaign, campaign.Scheme, trial);

    public int Number => trial.Number;

    public TrialRole Role => trial.Proposal.Role;

    public IReadOnlyDictionary<string, decimal> Tolls => scheme.InOrder(trial.Tolls);

    /// <summary>Null until it has closed.</summary>
    public IReadOnlyDictionary<string, double>? Inbound => scheme.InOrder(trial.Measurement?.Inbound);

    public IReadOnlyDictionary<string, double?>? StandardError => scheme.InOrder(trial.Measurement?.StandardError);

    /// <summary>What the twin expected it to count; null without a twin, and in a simulated campaign.</summary>
    public IReadOnlyDictionary<string, double>? Forecast => scheme.InOrder(trial.Forecast?.Inbound);

    public double? Gap => Pricing.Assessments.Gap.Of(trial);

    /// <summary>What the method asked for, before the rules and any override.</summary>
    public IReadOnlyDictionary<string, double> ComputedTolls => scheme.InOrder(trial.Proposal.Computed);

    public IReadOnlyList<TollAdjustment> Adjustments => trial.Proposal.Adjustments;

    public bool Overridden => trial.Overrides.Count > 0;

    public IReadOnlyList<string> Approvers => [.. trial.Approvals.Select(approval => approval.Actor.Name)];

    /// <summary>To the tolls that it has now.</summary>
    public IReadOnlyList<Act> Objections => [.. trial.StandingObjections()];

    /// <summary>Why it has these tolls.</summary>
    public TollReason Reason => TollReason.Of(campaign, trial);

    public LocalDate? From => trial.From;

    public LocalDate? Through => trial.Through;

    public bool RecordedLate => trial.RecordedLate;

    public int? DaysUsed => trial.Measurement?.Days.Count;

    public int? DaysLeftOut => trial.Measurement?.LeftOut.Count;

    public Verdict? Verdict => trial.Verdict;

    public bool MissedPrecision => trial.MissedPrecision;
}
