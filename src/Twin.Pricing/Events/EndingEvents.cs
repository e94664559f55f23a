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
/// <param name="Gap">The breach of the optimality conditions, as a share of the threshold.</param>
/// <param name="Margin">The gap's one-sided 95% margin: zero for exact counts, null while their noise is unknown.</param>
/// <param name="BracketTrial">The trial at one increment less, for a bracketed cordon.</param>
public sealed record CordonEvidence(
    string Cordon, decimal Toll, double Inbound, double Threshold, double Gap, double? Margin, CordonStanding Standing, int? BracketTrial);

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
    public override string Describe() =>
        $"Ended as {Outcome.Word()}{(Tolls is null ? "" : $" with {Figures.ByCordon(Tolls, Figures.Toll)}")}"
        + (Reason is null ? "" : $": {Reason}");
}

[StoredAs("campaign_reopened")]
public sealed record CampaignReopened(SearchEffect Effect, string Reason) : CampaignEvent
{
    public override string Describe() =>
        $"Reopened the campaign{(Effect == SearchEffect.None ? "" : $", and the search was {Effect.Word()}")}: {Reason}";
}
