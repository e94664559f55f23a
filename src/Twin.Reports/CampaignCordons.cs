using Twin.Pricing.Campaigns;

namespace Twin.Reports;

internal static class CampaignCordons
{
    /// <summary>The scheme's cordons in order, then any that an amendment removed.</summary>
    public static IReadOnlyList<string> CordonNames(this Campaign campaign) =>
    [
        .. campaign.Scheme.Cordons.Select(cordon => cordon.Name)
            .Union(campaign.Trials.SelectMany(trial => trial.Tolls.Keys).Order(StringComparer.Ordinal)),
    ];
}
