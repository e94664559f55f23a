using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using static Twin.Pricing.Search.Vectors;

namespace Twin.Pricing.Search;

/// <summary>What follows a closed trial, whatever the method: an ending, or the next proposal under the scheme's rules.</summary>
internal static class Proposals
{
    // Predictor-corrector steps may pass tolls a second time with another step size, but this many times running is a circle.
    private const int Circle = 4;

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
        decision.Emit(IsNothingNew(appraisal, proposal) ? [Endings.Unfinished(appraisal, Outcome.Stalled)] : [.. workings, proposal]);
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
        decision.Emit(UnderRules(campaign, TrialRole.Base, [.. campaign.Scheme.Cordons.Select(cordon => start.GetValueOrDefault(cordon.Name).AsDouble())]));
    }

    private static (IReadOnlyList<CampaignEvent> Workings, TrialProposed Proposal) Propose(Appraisal appraisal, ISearchMethod method)
    {
        var (campaign, move) = (appraisal.Campaign, Repeats.Choose(appraisal, method) ?? method.NextMove(appraisal));
        var proposal = UnderRules(campaign, move.Role, move.Tolls) with { BaseTrial = move.Role == TrialRole.Prediction ? move.Origin.Number : null };
        var unmoved = new[] { move.Origin, campaign.LastClosed! }.FirstOrDefault(trial => SameTolls(trial.Tolls, proposal.Tolls));
        return (move.Workings, unmoved is null || move.Role == TrialRole.Repeat ? proposal : MoveOneIncrement(appraisal, proposal, unmoved));
    }

    private static TrialProposed UnderRules(Campaign campaign, TrialRole role, double[] computed)
    {
        var adjustments = new List<TollAdjustment>();
        var tolls = new TollLimits(campaign).Lawful(computed, adjustments);
        return new TrialProposed(campaign.Trials.Count + 1, role, null, campaign.Scheme.ByCordon(computed), tolls, adjustments);
    }

    /// <summary>Moves the cordon with the largest breach, of those that the rules let move and that no bracket has settled.</summary>
    private static TrialProposed MoveOneIncrement(Appraisal appraisal, TrialProposed proposal, Trial unmoved)
    {
        var (increment, limits) = (appraisal.Scheme.Rules.Increment, new TollLimits(appraisal.Campaign));
        var (point, standings) = (appraisal.PointAt(unmoved.Tolls)!, new Standings(appraisal));
        var move = appraisal.Cordons
            .Where(cordon => standings.Of(point, cordon) != CordonStanding.Bracketed)
            .OrderByDescending(cordon => appraisal.GapOf(point, cordon))
            .Select(cordon => (appraisal.Scheme.Cordons[cordon].Name, Change: Math.Sign(appraisal.Excess(point, cordon)) * increment))
            .Select(cordon => new TollAdjustment(
                cordon.Name, TollRule.LeastMove, unmoved.Tolls[cordon.Name], unmoved.Tolls[cordon.Name] + cordon.Change))
            .FirstOrDefault(step => step.To != step.From && step.To >= 0 && limits.Lawful(step.Cordon, step.To, []) == step.To);
        return move is null ? proposal : proposal with
        {
            Tolls = new Dictionary<string, decimal>(proposal.Tolls) { [move.Cordon] = move.To },
            Adjustments = [.. proposal.Adjustments, move],
        };
    }

    /// <summary>Counts without noise teach nothing twice: the search stands still, or goes round among tolls that it has tried.</summary>
    private static bool IsNothingNew(Appraisal appraisal, TrialProposed proposal)
    {
        if (appraisal.PointAt(proposal.Tolls) is not { } tried || !appraisal.IsCertain(tried))
            return false;
        var isStill = tried == appraisal.Points[^1] && appraisal.Campaign.Solver.Verdict is not { Accepted: false };
        var lastNews = appraisal.Points.Max(point => point.Sample.Trials[0].Number);
        return isStill || appraisal.Campaign.Trials.Count(trial => trial.Number > lastNews && trial.Proposal.Role != TrialRole.Repeat) >= Circle;
    }
}
