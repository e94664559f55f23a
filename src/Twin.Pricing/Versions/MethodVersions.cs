using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Measuring.Screening;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;
using Twin.Pricing.Search.Fit;
using Twin.Pricing.Search.Noise;

namespace Twin.Pricing.Versions;

/// <summary>Every method version that can be decided or replayed. Nothing else chooses by a version's number.</summary>
public sealed class MethodVersions
{
    private readonly IReadOnlyList<DecisionRules> all;

    /// <param name="all">Oldest first, numbered from 1.</param>
    internal MethodVersions(IReadOnlyList<DecisionRules> all) => this.all = all;

    /// <summary>Released. No result of any part named here may ever change.</summary>
    internal static DecisionRules One { get; } = new()
    {
        Version = 1,
        NewKeys = [],
        RecordsZoneRules = false,
        Measurer = new Measurer(new Screener()),
        Noise = (campaign, samples) => new NoiseModel(campaign.Scheme, samples),
        Methods = new Dictionary<MethodName, ISearchMethod>
        {
            [MethodName.Pc] = new PredictorCorrector(),
            [MethodName.Fit] = new ResponseFitting(),
        },
        Limits = campaign => new TollLimits(campaign),
        Proposer = new Proposer(),
        Endings = new Endings(),
        Authority = new AuthorityRules(),
        Effects = new SearchEffects(),
    };

    internal static DecisionRules Two { get; } = One with
    {
        Version = 2,
        NewKeys = [new("rules.late_levies", scheme => scheme.Rules.LateLevies != LateLevies.Accept)],
        RecordsZoneRules = true,
        Authority = new StrictAuthorityRules(),
    };

    public static MethodVersions Standard { get; } = new([One, Two]);

    public int Newest => all.Count;

    /// <exception cref="InputException">A newer Twin recorded it.</exception>
    internal DecisionRules this[int version] => version >= 1 && version <= Newest
        ? all[version - 1]
        : throw new InputException(new Notice(
            "unknown_method_version", $"This Twin knows method versions 1 to {Newest}, and not {version}. Upgrade Twin."));

    internal DecisionRules For(Campaign campaign) => this[campaign.MethodVersion];

    /// <summary>What a version lacks for a scheme, and the oldest version from it on that lacks nothing.</summary>
    /// <param name="withZoneRules">Zone rules are to be recorded too.</param>
    internal (DecisionRules Rules, IReadOnlyList<string> Lacked) Sufficient(int version, Scheme scheme, bool withZoneRules)
    {
        var rules = this[version];
        var lacked = new List<string>();
        foreach (var newer in all.Skip(version))
        {
            var gained = newer.NewKeys.Where(key => key.IsUsedBy(scheme)).Select(key => key.Name).ToList();
            if (withZoneRules && newer.RecordsZoneRules && !rules.RecordsZoneRules)
                gained.Add("zone_rules");
            if (gained.Count > 0)
                rules = newer;
            lacked.AddRange(gained);
        }
        return (rules, lacked);
    }
}
