using Twin.Pricing.Schemes;

namespace Twin.Pricing.Events;

/// <summary>Where a campaign's counts are meant to come from.</summary>
internal enum CampaignKind
{
    Live,
    Twin,
    Simulator,
}

/// <summary>A file that the scheme names. The store keeps its bytes under the hash.</summary>
internal sealed record InputHash(string Path, string Sha256);

/// <summary>The campaign that another was forked from, and the last trial that they share.</summary>
internal sealed record ForkOrigin(string Campaign, int Trial);

[StoredAs("campaign_opened")]
internal sealed record CampaignOpened(
    Scheme Scheme, IReadOnlyList<InputHash> Inputs, CampaignKind Kind, int MethodVersion, ForkOrigin? Parent) : CampaignEvent
{
    public override string Describe() =>
        $"Opened a {Kind.Word()} campaign with method {Scheme.Method.Name.Word()}; thresholds "
        + string.Join(", ", Scheme.Cordons.Select(cordon => $"{cordon.Name} {Figures.Flow(cordon.Threshold)}"))
        + (Parent is null ? "" : $"; forked from {Parent.Campaign} at trial {Parent.Trial}");
}

/// <summary>What an amendment or a reopening does to the search.</summary>
internal enum SearchEffect
{
    /// <summary>The search goes on as it was.</summary>
    None,

    /// <summary>
    /// The aim or the limits changed. Closed trials still count, and the next move starts from the last of them.
    /// </summary>
    Redirected,

    /// <summary>
    /// Closed trials no longer describe what is being measured, and the search starts again from the tolls in force.
    /// </summary>
    Restarted,
}

[StoredAs("scheme_amended")]
internal sealed record SchemeAmended(
    Scheme Scheme, IReadOnlyList<InputHash> Inputs, int MethodVersion, SearchEffect Effect, string Reason) : CampaignEvent
{
    public override string Describe() =>
        $"Amended the scheme{(Effect == SearchEffect.None ? "" : $", and the search was {Effect.Word()}")}: {Reason}";
}
