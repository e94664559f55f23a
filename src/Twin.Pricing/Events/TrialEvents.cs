using NodaTime;
using Twin.Pricing.Measuring;

namespace Twin.Pricing.Events;

public enum TrialRole
{
    Base,
    Prediction,

    /// <summary>Tolls that solve the fitted response.</summary>
    Fit,

    /// <summary>More days at tolls already tried.</summary>
    Repeat,
}

/// <summary>A rule that makes the toll to levy differ from the computed one.</summary>
public enum TollRule
{
    Increment,
    MaxToll,
    MaxChange,

    /// <summary>Rounding left every toll where it was, so this one moved by an increment.</summary>
    LeastMove,

    /// <summary>Counts without noise are already on record for these tolls, so the trial goes to untried ones close by.</summary>
    AlreadyTried,
}

public sealed record TollAdjustment(string Cordon, TollRule Rule, decimal From, decimal To);

/// <param name="BaseTrial">For a prediction, the trial that it moves away from.</param>
/// <param name="Adjustments">In the order in which they lead from the computed tolls to the tolls to levy.</param>
[StoredAs("trial_proposed")]
public sealed record TrialProposed(
    int Trial,
    TrialRole Role,
    int? BaseTrial,
    IReadOnlyDictionary<string, double> Computed,
    IReadOnlyDictionary<string, decimal> Tolls,
    IReadOnlyList<TollAdjustment> Adjustments) : CampaignEvent
{
    public override string Describe() =>
        $"Proposed trial {Trial} ({Role.Word()}): {Figures.ByCordon(Tolls, Figures.Toll)}"
        + (Adjustments.Count == 0
            ? ""
            : $" (computed {Figures.ByCordon(Computed, Figures.Toll)}; "
                + $"{Prose.List(Adjustments.Select(adjustment => adjustment.Rule.Word()).Distinct())})");
}

[StoredAs("trial_approved")]
public sealed record TrialApproved(int Trial, IReadOnlyDictionary<string, decimal> Tolls, string? Reason) : CampaignEvent
{
    public override string Describe() => $"Approved trial {Trial}{(Reason is null ? "" : $": {Reason}")}";
}

[StoredAs("trial_overridden")]
public sealed record TrialOverridden(int Trial, IReadOnlyDictionary<string, decimal> Tolls, string Reason) : CampaignEvent
{
    public override string Describe() => $"Overrode trial {Trial} to {Figures.ByCordon(Tolls, Figures.Toll)}: {Reason}";
}

/// <param name="Announced">The local date of the command; in a simulated campaign, its date on the simulated calendar.</param>
/// <param name="RecordedLate">The trial began before it was recorded, so its notice could not be checked.</param>
[StoredAs("trial_levied")]
public sealed record TrialLevied(
    int Trial, IReadOnlyDictionary<string, decimal> Tolls, LocalDate From, LocalDate Announced, bool RecordedLate) : CampaignEvent
{
    public override string Describe() =>
        $"Levied trial {Trial} "
            + $"from {From.Iso()}: {Figures.ByCordon(Tolls, Figures.Toll)}{(RecordedLate ? " (recorded late)" : "")}";
}

/// <summary>A levied trial has another first day, because the tolls were put off or the date was mistyped.</summary>
/// <param name="Announced">The local date of the command.</param>
/// <param name="RecordedLate">The new first day, or one given earlier, was past when it was recorded.</param>
[StoredAs("trial_rescheduled")]
public sealed record TrialRescheduled(int Trial, LocalDate From, LocalDate Announced, bool RecordedLate, string Reason)
    : CampaignEvent
{
    public override string Describe() =>
        $"Moved the first day of trial {Trial} to {From.Iso()}{(RecordedLate ? " (recorded late)" : "")}: {Reason}";
}

/// <summary>The tolls of a levied trial will not be charged, or never were. It is a proposal again, without approvals.</summary>
/// <param name="Effect">
/// Redirected if the search changed while the trial was levied, so that another proposal replaces it.
/// </param>
[StoredAs("levy_cancelled")]
public sealed record LevyCancelled(int Trial, SearchEffect Effect, string Reason) : CampaignEvent
{
    public override string Describe() => $"Cancelled the levy of trial {Trial}: {Reason}";
}

[StoredAs("trial_closed")]
public sealed record TrialClosed(int Trial, LocalDate Through, Measurement Measurement) : CampaignEvent
{
    public override string Describe() =>
        $"Closed trial {Trial} through {Through.Iso()}: inbound {Figures.ByCordon(Measurement.Inbound, Figures.Flow)} "
        + $"from {Figures.Count(Measurement.Days.Count, Measurement.Exact ? "exact day" : "day")}";
}
