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
        var campaign = decision.Campaign;
        if (Endings.Judge(campaign) is { } ending)
        {
            decision.Emit(ending);
            return;
        }
        var move = method.NextMove(campaign);
        var proposal = Propose(campaign, move);
        decision.Emit(IsNothingNew(campaign, proposal) ? [Endings.Unfinished(campaign, Outcome.Stalled)] : [.. move.Workings, proposal]);
    }

    /// <summary>A proposal with no new counts to judge: at the opening, or after an amendment or a reopening.</summary>
    /// <param name="start">Where a restarted search begins, if not at the tolls last levied.</param>
    public static void ProposeNext(this Decision decision, IReadOnlyDictionary<string, decimal>? start = null)
    {
        var campaign = decision.Campaign;
        var method = SearchMethods.Of(campaign);
        if (campaign.SearchTrials().Count > 0)
        {
            var move = method.NextMove(campaign);
            decision.Emit([.. move.Workings, Propose(campaign, move)]);
            return;
        }
        // Step 0.
        start ??= campaign.LastLevied?.Tolls ?? campaign.Scheme.Method.Start;
        decision.Emit(UnderRules(campaign, TrialRole.Base, [.. campaign.Scheme.Cordons.Select(cordon => start.GetValueOrDefault(cordon.Name).AsDouble())]));
    }

    private static TrialProposed Propose(Campaign campaign, Move move)
    {
        var proposal = UnderRules(campaign, move.Role, move.Tolls) with { BaseTrial = move.Role == TrialRole.Prediction ? move.Origin.Number : null };
        var unmoved = new[] { move.Origin, campaign.LastClosed! }.FirstOrDefault(trial => SameTolls(trial.Tolls, proposal.Tolls));
        return unmoved is null || move.Role == TrialRole.Repeat ? proposal : MoveOneIncrement(campaign, proposal, unmoved);
    }

    private static TrialProposed UnderRules(Campaign campaign, TrialRole role, double[] computed)
    {
        var (scheme, limits, adjustments) = (campaign.Scheme, new TollLimits(campaign), new List<TollAdjustment>());
        var tolls = scheme.Cordons.Select((cordon, at) => limits.Lawful(cordon.Name, computed[at].AsMoney(), adjustments)).ToList();
        return new TrialProposed(campaign.Trials.Count + 1, role, null, scheme.ByCordon(computed), scheme.ByCordon(tolls), adjustments);
    }

    /// <summary>Moves the cordon with the largest breach, of those that the rules let move.</summary>
    private static TrialProposed MoveOneIncrement(Campaign campaign, TrialProposed proposal, Trial unmoved)
    {
        var (increment, limits) = (campaign.Scheme.Rules.Increment, new TollLimits(campaign));
        var move = campaign.Scheme.Cordons
            .Select(cordon => (cordon.Name, cordon.Threshold, Toll: unmoved.Tolls[cordon.Name], Inbound: unmoved.Measurement!.Inbound[cordon.Name]))
            .Where(cordon => cordon.Inbound != cordon.Threshold)
            .OrderByDescending(cordon => Gap.Of(cordon.Toll, cordon.Inbound, cordon.Threshold))
            .Select(cordon => new TollAdjustment(
                cordon.Name, TollRule.LeastMove, cordon.Toll, cordon.Toll + (cordon.Inbound > cordon.Threshold ? increment : -increment)))
            .FirstOrDefault(step => step.To != step.From && step.To >= 0 && limits.Lawful(step.Cordon, step.To, []) == step.To);
        return move is null ? proposal : proposal with
        {
            Tolls = new Dictionary<string, decimal>(proposal.Tolls) { [move.Cordon] = move.To },
            Adjustments = [.. proposal.Adjustments, move],
        };
    }

    /// <summary>Exact counts teach nothing twice: the search stands still, or has come round to the same tolls a third time.</summary>
    private static bool IsNothingNew(Campaign campaign, TrialProposed proposal)
    {
        var same = campaign.SearchTrials().Where(trial => trial.Measurement!.Exact && SameTolls(trial.Tolls, proposal.Tolls)).ToList();
        return same.Count >= 2 || same.Exists(trial => trial.Number == campaign.Trials.Count);
    }
}
