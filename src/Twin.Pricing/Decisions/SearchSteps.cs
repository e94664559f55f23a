using Twin.Pricing.Events;

namespace Twin.Pricing.Decisions;

/// <summary>The order in which a search judges, ends and proposes, whatever its method and version.</summary>
internal static class SearchSteps
{
    /// <summary>What follows a closed trial: an ending, or the next proposal.</summary>
    public static void Advance(this Decision decision)
    {
        var rules = decision.Rules;
        var method = rules.Methods[decision.Campaign.Scheme.Method.Name];
        decision.Emit(method.Assess(decision.Campaign));
        var appraisal = rules.Appraise(decision.Campaign);
        decision.Emit(rules.Endings.Estimate(appraisal));
        if (rules.Endings.Judge(appraisal) is { } ending)
        {
            decision.Emit(ending);
            return;
        }

        var (workings, proposal) = rules.Proposer.Next(appraisal, method);
        if (rules.Proposer.AvoidTried(appraisal, proposal) is { } worthwhile)
            decision.Emit([.. workings, worthwhile]);
        else
            decision.Emit(rules.Endings.Unfinished(appraisal, Outcome.Stalled));
    }

    /// <summary>A proposal with no new counts to judge: at the opening, or after an amendment or a reopening.</summary>
    /// <param name="start">Where a restarted search begins, if not at the tolls last levied.</param>
    public static void ProposeNext(this Decision decision, IReadOnlyDictionary<string, decimal>? start = null)
    {
        var campaign = decision.Campaign;
        var rules = decision.Rules;
        if (campaign.SearchTrials().Count == 0)
        {
            start ??= campaign.LastLevied?.Tolls ?? campaign.Scheme.Method.Start;
            decision.Emit(rules.Proposer.First(campaign, rules.Limits(campaign), start));
            return;
        }

        var (workings, proposal) = rules.Proposer.Next(rules.Appraise(campaign), rules.Methods[campaign.Scheme.Method.Name]);
        decision.Emit([.. workings, proposal]);
    }
}
