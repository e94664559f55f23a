using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Versions;

/// <summary>What amending and reopening do to the search. A later method version may derive from it.</summary>
internal class SearchEffects
{
    /// <param name="campaign">Before the amendment, and so perhaps of an older version than these rules.</param>
    public virtual SearchEffect OfAmending(Campaign campaign, Scheme amended)
    {
        if (!campaign.Scheme.MeasuresAs(amended))
            return SearchEffect.Restarted;
        return TwinJson.Same(Sought(campaign.Scheme), Sought(amended)) ? SearchEffect.None : SearchEffect.Redirected;
    }

    public virtual SearchEffect OfReopening(Campaign campaign, bool afresh)
    {
        // With the same aim, the old counts would only end the search again: it is reopened because traffic has changed.
        var isSpent = campaign.Ending?.Outcome is Outcome.Converged or Outcome.Infeasible or Outcome.Stalled
            && !campaign.AmendedSinceEnding;
        return isSpent || afresh ? SearchEffect.Restarted : SearchEffect.None;
    }

    /// <summary>What a proposal depends on, besides the counts.</summary>
    private static object Sought(Scheme scheme) => new
    {
        Thresholds = scheme.Cordons.Select(cordon => cordon.Threshold),
        Method = scheme.Method with { MaxTrials = 0 },
        Rules = scheme.Rules with { Approvals = 0, NoticeDays = 0, LateLevies = default },
    };
}
