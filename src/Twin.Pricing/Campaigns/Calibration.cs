using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Campaigns;

/// <summary>The calibration that forecasts use, with the event that made it.</summary>
public sealed record Calibration(long Event, TwinCalibrated Result)
{
    /// <summary>
    /// It corrects one twin, so it lapses when an amendment changes that twin, its files or the entries that it was held to.
    /// </summary>
    internal static bool Outlasts(Campaign campaign, SchemeAmended amended) =>
        campaign.Inputs.ToHashSet().SetEquals(amended.Inputs)
            && TwinJson.Same(Modelled(campaign.Scheme), Modelled(amended.Scheme));

    private static object Modelled(Scheme scheme) =>
        new
        {
            Twin = scheme.Twin is null ? null : scheme.Twin with { Days = null },
            Cordons = scheme.Cordons.Select(
                cordon => new { Entries = cordon.Entries.Order(StringComparer.Ordinal), Hours = scheme.HoursOf(cordon) }),
        };
}
