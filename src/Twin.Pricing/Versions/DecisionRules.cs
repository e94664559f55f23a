using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;
using Twin.Pricing.Search.Noise;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Versions;

/// <summary>A key of the scheme that earlier method versions do not know.</summary>
internal sealed record SchemeKey(string Name, Func<Scheme, bool> IsUsedBy);

/// <summary>All that a decision depends on, besides the record. A campaign's method version chooses one.</summary>
internal sealed record DecisionRules
{
    public required int Version { get; init; }

    /// <summary>The keys that came with this version. A scheme that uses one needs it.</summary>
    public required IReadOnlyList<SchemeKey> NewKeys { get; init; }

    /// <summary>False reads every date by <see cref="ZoneData.Pinned"/>.</summary>
    public required bool RecordsZoneRules { get; init; }

    /// <summary>From readings to flows, screening included.</summary>
    public required Measurer Measurer { get; init; }

    public required Func<Campaign, IReadOnlyList<Sample>, NoiseModel> Noise { get; init; }

    public required IReadOnlyDictionary<MethodName, ISearchMethod> Methods { get; init; }

    /// <summary>Rounding, the cap and the largest change.</summary>
    public required Func<Campaign, TollLimits> Limits { get; init; }

    public required Proposer Proposer { get; init; }

    public required Endings Endings { get; init; }

    public required AuthorityRules Authority { get; init; }

    public required SearchEffects Effects { get; init; }

    public Appraisal Appraise(Campaign campaign) => new(campaign, Limits(campaign), Noise);
}
