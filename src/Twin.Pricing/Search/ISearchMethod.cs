using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search.Fit;

namespace Twin.Pricing.Search;

/// <summary>Where a method wants to go next, before the scheme's rules have their say.</summary>
/// <param name="Origin">The closed trial that the move starts from.</param>
/// <param name="Workings">The events that show how it was computed.</param>
internal sealed record Move(TrialRole Role, double[] Tolls, Trial Origin, IReadOnlyList<CampaignEvent> Workings);

/// <summary>A way to choose tolls from counts alone. Both calls are made with at least one closed trial in the search.</summary>
internal interface ISearchMethod
{
    /// <summary>What the method makes of the trial just closed. It is recorded even if the campaign then ends.</summary>
    IReadOnlyList<CampaignEvent> Assess(Campaign campaign);

    Move NextMove(Appraisal appraisal);

    /// <summary>
    /// Whether more days would do more for a cordon than the method's next toll. All three are shares of the threshold.
    /// </summary>
    bool PrefersMoreDays(double gap, double margin, double tolerance);
}

internal static class SearchMethods
{
    /// <summary>
    /// Covers all decision arithmetic: measuring, time-zone data, methods, rules and endings. A change to any of it is a new
    /// version, and the old one stays for the campaigns that recorded it.
    /// </summary>
    public const int NewestVersion = 1;

    public static ISearchMethod Of(Campaign campaign) => (campaign.Scheme.Method.Name, campaign.MethodVersion) switch
    {
        (MethodName.Pc, 1) => new PredictorCorrector(),
        (MethodName.Fit, 1) => new ResponseFitting(),
        var (name, version) =>
            throw new InputException($"This Twin does not know version {version} of the method {name.Word()}. Upgrade it."),
    };
}
