using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Search;

/// <summary>From a method's move to a proposal under the scheme's rules. A later method version may derive from it.</summary>
internal class Proposer
{
    /// <summary>Step 0.</summary>
    public virtual TrialProposed First(Campaign campaign, TollLimits limits, IReadOnlyDictionary<string, decimal> start) =>
        UnderRules(campaign, limits, TrialRole.Base,
            [.. campaign.Scheme.Cordons.Select(cordon => start.GetValueOrDefault(cordon.Name).AsDouble())]);

    /// <returns>The proposal, and the events that show how it was computed.</returns>
    public virtual (IReadOnlyList<CampaignEvent> Workings, TrialProposed Proposal) Next(Appraisal appraisal, ISearchMethod method)
    {
        var campaign = appraisal.Campaign;
        var move = Repeats.Choose(appraisal, method) ?? method.NextMove(appraisal);
        var baseTrial = move.Role == TrialRole.Prediction ? move.Origin.Number : (int?)null;
        var proposal = UnderRules(campaign, appraisal.Limits, move.Role, move.Tolls) with { BaseTrial = baseTrial };
        var isUnmoved = move.Role != TrialRole.Repeat
            && (move.Origin.Tolls.SameAs(proposal.Tolls) || campaign.LastClosed!.Tolls.SameAs(proposal.Tolls));
        return (move.Workings, isUnmoved ? new LeastMoves(appraisal).MoveOneIncrement(proposal) : proposal);
    }

    /// <inheritdoc cref="LeastMoves.AvoidTried"/>
    public virtual TrialProposed? AvoidTried(Appraisal appraisal, TrialProposed proposal) =>
        new LeastMoves(appraisal).AvoidTried(proposal);

    private static TrialProposed UnderRules(Campaign campaign, TollLimits limits, TrialRole role, double[] computed)
    {
        var adjustments = new List<TollAdjustment>();
        var tolls = limits.Lawful(computed, adjustments);
        return new TrialProposed(campaign.Trials.Count + 1, role, null, campaign.Scheme.ByCordon(computed), tolls, adjustments);
    }
}
