using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using static Twin.Pricing.Search.Vectors;

namespace Twin.Pricing.Search;

/// <summary>What follows a closed trial, whatever the method: an ending, or the next proposal under the scheme's rules.</summary>
internal static class Proposals
{
    public static void Advance(this Decision decision)
    {
        var method = SearchMethods.Of(decision.Campaign);
        decision.Emit(method.Assess(decision.Campaign));
        var appraisal = new Appraisal(decision.Campaign);
        decision.Emit(Endings.Estimate(appraisal));
        if (Endings.Judge(appraisal) is { } ending)
        {
            decision.Emit(ending);
            return;
        }
        var (workings, proposal) = Propose(appraisal, method);
        decision.Emit(new LeastMoves(appraisal).AvoidTried(proposal) is { } worthwhile
            ? [.. workings, worthwhile]
            : [Endings.Unfinished(appraisal, Outcome.Stalled)]);
    }

    /// <summary>A proposal with no new counts to judge: at the opening, or after an amendment or a reopening.</summary>
    /// <param name="start">Where a restarted search begins, if not at the tolls last levied.</param>
    public static void ProposeNext(this Decision decision, IReadOnlyDictionary<string, decimal>? start = null)
    {
        var campaign = decision.Campaign;
        var method = SearchMethods.Of(campaign);
        if (campaign.SearchTrials().Count > 0)
        {
            var (workings, proposal) = Propose(new Appraisal(campaign), method);
            decision.Emit([.. workings, proposal]);
            return;
        }
        // Step 0.
        start ??= campaign.LastLevied?.Tolls ?? campaign.Scheme.Method.Start;
        decision.Emit(UnderRules(campaign, TrialRole.Base,
            [.. campaign.Scheme.Cordons.Select(cordon => start.GetValueOrDefault(cordon.Name).AsDouble())]));
    }

    private static (IReadOnlyList<CampaignEvent> Workings, TrialProposed Proposal) Propose(
        Appraisal appraisal, ISearchMethod method)
    {
        var (campaign, move) = (appraisal.Campaign, Repeats.Choose(appraisal, method) ?? method.NextMove(appraisal));
        var baseTrial = move.Role == TrialRole.Prediction ? move.Origin.Number : (int?)null;
        var proposal = UnderRules(campaign, move.Role, move.Tolls) with { BaseTrial = baseTrial };
        var isUnmoved = move.Role != TrialRole.Repeat
            && (SameTolls(move.Origin.Tolls, proposal.Tolls) || SameTolls(campaign.LastClosed!.Tolls, proposal.Tolls));
        return (move.Workings, isUnmoved ? new LeastMoves(appraisal).MoveOneIncrement(proposal) : proposal);
    }

    private static TrialProposed UnderRules(Campaign campaign, TrialRole role, double[] computed)
    {
        var adjustments = new List<TollAdjustment>();
        var tolls = new TollLimits(campaign).Lawful(computed, adjustments);
        return new TrialProposed(campaign.Trials.Count + 1, role, null, campaign.Scheme.ByCordon(computed), tolls, adjustments);
    }
}
