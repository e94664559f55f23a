using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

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
