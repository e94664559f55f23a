using System.Text.Json.Serialization;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Events;

/// <summary>Where a campaign's counts are meant to come from.</summary>
public enum CampaignKind
{
    Live,
    Twin,
    Simulator,
}

/// <summary>A file that the scheme names. The store keeps its bytes under the hash.</summary>
public sealed record InputHash(string Path, string Sha256);

/// <summary>The campaign that another was forked from, and the last trial that they share.</summary>
public sealed record ForkOrigin(string Campaign, int Trial);

[StoredAs("campaign_opened")]
public sealed record CampaignOpened(
    Scheme Scheme, IReadOnlyList<InputHash> Inputs, CampaignKind Kind, int MethodVersion, ForkOrigin? Parent) : CampaignEvent
{
    /// <summary>Absent under method version 1.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ZoneRules? ZoneRules { get; init; }

    public override string Describe() =>
        $"Opened a {Kind.Word()} campaign with method {Scheme.Method.Name.Word()}; thresholds "
        + Prose.List(Scheme.Cordons.Select(cordon => $"{cordon.Name} {Figures.Flow(cordon.Threshold)}"))
        + (Parent is null ? "" : $"; forked from {Parent.Campaign} at trial {Parent.Trial}");
}

/// <summary>What an amendment or a reopening does to the search.</summary>
public enum SearchEffect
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

/// <summary>An amendment moved its campaign to a newer method version.</summary>
/// <param name="NeededFor">The keys that the old version lacks; none if the upgrade was only asked for.</param>
public sealed record VersionUpgrade(int From, IReadOnlyList<string> NeededFor);

/// <param name="MethodVersion">The version from here on.</param>
[StoredAs("scheme_amended")]
public sealed record SchemeAmended(
    Scheme Scheme, IReadOnlyList<InputHash> Inputs, int MethodVersion, SearchEffect Effect, string Reason) : CampaignEvent
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public VersionUpgrade? Upgrade { get; init; }

    /// <summary>The rules from here on; absent where those on record stand.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ZoneRules? ZoneRules { get; init; }

    public override string Describe() => $"{Prose.List(Changes())}: {Reason}";

    private IEnumerable<string> Changes()
    {
        yield return "Amended the scheme";
        if (Upgrade is { } upgrade)
        {
            yield return $"moved from method version {upgrade.From} to {MethodVersion}"
                + (upgrade.NeededFor.Count == 0 ? "" : $" (needed for {Prose.List(upgrade.NeededFor)})");
        }
        if (ZoneRules is { } rules)
            yield return $"recorded the zone rules of tz {rules.Release}";
        if (Effect != SearchEffect.None)
            yield return $"{Effect.Word()} the search";
    }
}
