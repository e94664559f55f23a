using System.Collections.Immutable;
using System.Text.Json.Serialization;
using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Campaigns;

/// <summary>Who did something to a trial, when, why, and in which event.</summary>
public sealed record Act(long Event, Actor Actor, Instant At, string? Reason = null);

/// <summary>Step 1.4's judgement of a prediction.</summary>
public sealed record Verdict(bool Accepted, double Ratio, double StepSize);

/// <summary>An approver's no to some tolls.</summary>
public sealed record Objection(Act Act, IReadOnlyDictionary<string, decimal> Tolls);

/// <summary>The step of the search that computed a trial's tolls.</summary>
public enum TollCause
{
    /// <summary>The scheme's starting tolls.</summary>
    Start,

    /// <summary>A search that began again measures known tolls first.</summary>
    Restart,

    /// <summary>One set of tolls shows no response, so the move is as large as the scheme's first toll.</summary>
    FirstMove,
    Prediction,

    /// <summary>The same move again, shorter, since traffic reacted too strongly.</summary>
    SmallerPrediction,
    Correction,
    Fit,

    /// <summary>A cordon's flow jumps, and the span in which it does so is halved.</summary>
    Halving,

    /// <summary>A cordon's flow has levelled off above its threshold.</summary>
    Doubling,

    /// <summary>The computed tolls had been tried, so untried ones next to them were taken.</summary>
    Neighbour,
    Repeat,
}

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

    /// <summary>The last of each person who has not approved since. No override or amendment clears them.</summary>
    public ImmutableList<Objection> Objections { get; init; } = [];

    public TollCause Cause { get; init; }

    public Act? Levied { get; init; }

    public LocalDate? From { get; init; }

    public bool RecordedLate { get; init; }

    /// <summary>The search changed while it was levied, too late to withdraw it.</summary>
    public bool Superseded { get; init; }

    public Act? Closed { get; init; }

    public LocalDate? Through { get; init; }

    public Measurement? Measurement { get; init; }

    /// <summary>Readings or edits came after its close that may touch its days.</summary>
    public bool CountsChangedSince { get; init; }

    /// <summary>The thresholds in force when it closed.</summary>
    public IReadOnlyDictionary<string, double>? Thresholds { get; init; }

    public Verdict? Verdict { get; init; }

    /// <summary>The twin's solve behind its counts stopped short of its precision.</summary>
    public bool MissedPrecision { get; init; }

    /// <summary>The twin's latest forecast for these tolls. No decision reads it.</summary>
    public TrialForecast? Forecast { get; init; }

    /// <summary>The objections to the tolls that it has now.</summary>
    public IEnumerable<Act> StandingObjections() =>
        Objections.Where(objection => objection.Tolls.SameAs(Tolls)).Select(objection => objection.Act);
}
