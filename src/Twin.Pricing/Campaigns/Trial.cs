using System.Collections.Immutable;
using System.Text.Json.Serialization;
using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;

namespace Twin.Pricing.Campaigns;

/// <summary>Who did something to a trial, when, why, and in which event.</summary>
public sealed record Act(long Event, Actor Actor, Instant At, string? Reason = null);

/// <summary>Step 1.4's judgement of a prediction.</summary>
public sealed record Verdict(bool Accepted, double Ratio, double StepSize);

/// <summary>One set of tolls, from its proposal to its counts.</summary>
/// <param name="Tolls">The tolls to levy, after any override.</param>
public sealed record Trial(TrialProposed Proposal, Act Proposed, IReadOnlyDictionary<string, decimal> Tolls)
{
    [JsonIgnore]
    public int Number => Proposal.Trial;

    /// <summary>Neither an override nor <c>rules.max_change</c> came between the method's step and its tolls.</summary>
    [JsonIgnore]
    public bool FollowedTheMethod =>
        Overrides.IsEmpty && Proposal.Adjustments.All(adjustment => adjustment.Rule != TollRule.MaxChange);

    public ImmutableList<Act> Overrides { get; init; } = [];

    /// <summary>An override, an amendment or a cancelled levy voids the approvals given before it.</summary>
    public ImmutableList<Act> Approvals { get; init; } = [];

    public Act? Levied { get; init; }

    public LocalDate? From { get; init; }

    public bool RecordedLate { get; init; }

    /// <summary>The search changed while it was levied, too late to withdraw it.</summary>
    public bool Superseded { get; init; }

    public Act? Closed { get; init; }

    public LocalDate? Through { get; init; }

    public Measurement? Measurement { get; init; }

    /// <summary>The thresholds in force when it closed.</summary>
    public IReadOnlyDictionary<string, double>? Thresholds { get; init; }

    public Verdict? Verdict { get; init; }

    /// <summary>The twin's solve behind its counts stopped short of its precision.</summary>
    public bool MissedPrecision { get; init; }

    /// <summary>The twin's latest forecast for these tolls. No decision reads it.</summary>
    public TrialForecast? Forecast { get; init; }
}
