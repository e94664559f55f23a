namespace Twin.Pricing.Events;

public enum Outcome
{
    Converged,
    Infeasible,
    Stalled,
    OutOfTrials,
    Stopped,
}

public enum CordonStanding
{
    WithinTolerance,

    /// <summary>This toll holds the threshold, and one increment less does not.</summary>
    Bracketed,

    /// <summary>At the highest toll allowed, and still above the threshold.</summary>
    AboveAtCap,

    Unsettled,
}

/// <summary>How one cordon stood at the tolls on which an ending rests.</summary>
/// <param name="Inbound">As counted if the counts are exact; otherwise pooled over the trials that bear on these tolls.</param>
/// <param name="Gap">The breach of the optimality conditions, as a share of the threshold.</param>
/// <param name="Margin">The gap's one-sided 95% margin: zero for exact counts, null while their noise is unknown.</param>
/// <param name="BracketTrial">The trial at one increment less, for a bracketed cordon.</param>
public sealed record CordonEvidence(
    string Cordon, decimal Toll, double Inbound, double Threshold,
    double Gap, double? Margin, CordonStanding Standing, int? BracketTrial)
{
    /// <summary>Where the optimal toll lies. Only an ending that rests on counts with a known noise has one.</summary>
    public TollInterval? Interval { get; init; }
}

/// <summary>A 95% interval, rounded outward to the increment.</summary>
/// <param name="High">Null if the counts set no bound under the cap.</param>
public sealed record TollInterval(decimal Low, decimal? High);

/// <param name="Tolls">The final tolls; null if none was ever levied.</param>
/// <param name="BestTrial">The trial that the evidence describes; null if none was closed.</param>
/// <param name="Reason">Why a person stopped the campaign.</param>
[StoredAs("campaign_ended")]
public sealed record CampaignEnded(
    Outcome Outcome,
    IReadOnlyDictionary<string, decimal>? Tolls,
    int? BestTrial,
    IReadOnlyList<CordonEvidence> Evidence,
    string? Reason) : CampaignEvent
{
    /// <summary>The trials whose counts the evidence pools; empty if it rests on the best trial alone.</summary>
    public IReadOnlyList<int> PooledTrials { get; init; } = [];

    /// <summary>Null for exact counts, and for too few days to estimate it.</summary>
    public CountNoise? Noise { get; init; }

    /// <summary>
    /// The counted days a trial that would do, if the campaign did not converge and had too few for the tolerance.
    /// </summary>
    public int? CountedDaysNeeded { get; init; }

    public override string Describe() =>
        $"Ended as {Outcome.Word()}{(Tolls is null ? "" : $" with {Figures.ByCordon(Tolls, Figures.Toll)}")}"
        + (Reason is null ? "" : $": {Reason}");
}

/// <param name="Afresh">The person asked for the closed trials to be set aside.</param>
[StoredAs("campaign_reopened")]
public sealed record CampaignReopened(SearchEffect Effect, string Reason, bool Afresh = false) : CampaignEvent
{
    public override string Describe() =>
        $"Reopened the campaign{(Effect == SearchEffect.None ? "" : $", and the search was {Effect.Word()}")}: {Reason}";
}
