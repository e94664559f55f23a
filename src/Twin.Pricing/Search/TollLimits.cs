using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Search;

/// <summary>The tolls that the scheme's rules allow the next trial to levy. A later method version may derive from it.</summary>
internal class TollLimits(Campaign campaign)
{
    private readonly TollRules rules = campaign.Scheme.Rules;

    /// <summary>The highest multiple of the increment under the cap.</summary>
    public decimal Highest => Round(campaign.Scheme.Ceiling, MidpointRounding.ToNegativeInfinity);

    /// <summary>The nearest lawful toll, and each rule that moved it there. The cap prevails over the largest change.</summary>
    public virtual decimal Lawful(string cordon, decimal toll, List<TollAdjustment> adjustments)
    {
        Adjust(TollRule.Increment, Round(toll, MidpointRounding.AwayFromZero));
        if (rules.MaxChange is { } most && campaign.LastLevied?.Tolls[cordon] is { } last)
        {
            Adjust(TollRule.MaxChange, Math.Min(
                Math.Max(toll, Round(last - most, MidpointRounding.ToPositiveInfinity)),
                Round(last + most, MidpointRounding.ToNegativeInfinity)));
        }
        Adjust(TollRule.MaxToll, Math.Min(toll, Highest));
        return toll;

        void Adjust(TollRule rule, decimal lawful)
        {
            if (lawful != toll)
                adjustments.Add(new TollAdjustment(cordon, rule, toll, lawful));
            toll = lawful;
        }
    }

    /// <summary>The same for the tolls that a method computed.</summary>
    public Dictionary<string, decimal> Lawful(double[] computed, List<TollAdjustment> adjustments) =>
        campaign.Scheme.ByCordon(
            [.. campaign.Scheme.Cordons.Select((cordon, at) => Lawful(cordon.Name, computed[at].AsMoney(), adjustments))]);

    public bool AreLawful(IReadOnlyDictionary<string, decimal> tolls) =>
        tolls.All(pair => Lawful(pair.Key, pair.Value, []) == pair.Value);

    public void RequireLawful(IReadOnlyDictionary<string, decimal> tolls)
    {
        foreach (var cordon in campaign.Scheme.Cordons.Select(cordon => cordon.Name))
        {
            var broken = new List<TollAdjustment>();
            var nearest = Lawful(cordon, tolls[cordon], broken);
            if (nearest == tolls[cordon])
                continue;
            var cause = broken[^1].Rule switch
            {
                TollRule.Increment => $"is no multiple of {rules.Increment}",
                TollRule.MaxChange => $"is more than {rules.MaxChange} from the toll last levied",
                _ => $"is above the cap of {campaign.Scheme.Ceiling}",
            };
            throw new RefusalException($"rules.{broken[^1].Rule.Word()}", new Notice(
                "toll_not_allowed",
                $"{tolls[cordon]} for {cordon} {cause}. The nearest toll allowed is {Figures.Toll(nearest)}."));
        }
    }

    public virtual decimal Round(decimal toll, MidpointRounding way) => rules.Increment == 0
        ? toll.AsDouble().AsMoney()
        : Math.Round(toll / rules.Increment, way) * rules.Increment;
}
