using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Search;

/// <summary>Step 4, for every method: judges tolls that were really levied by their counts, never by the size of the step.</summary>
internal static class Endings
{
    private const double OneSided95 = 1.645;

    /// <returns>Null while the search should go on.</returns>
    public static CampaignEnded? Judge(Campaign campaign)
    {
        var settled = campaign.SearchTrials().Reverse().Select(trial => (Trial: trial, Evidence: Evidence(campaign, trial)))
            .Where(judged => judged.Evidence.All(cordon => cordon.Standing != CordonStanding.Unsettled))
            .Select(judged => new CampaignEnded(
                judged.Evidence.Any(cordon => cordon.Standing == CordonStanding.AboveAtCap) ? Outcome.Infeasible : Outcome.Converged,
                judged.Trial.Tolls, judged.Trial.Number, judged.Evidence, null));
        return settled.OrderBy(ending => ending.Outcome).FirstOrDefault()
            ?? (campaign.Trials.Count >= campaign.Scheme.Method.MaxTrials ? Unfinished(campaign, Outcome.OutOfTrials) : null);
    }

    /// <summary>An ending that rests on the trial with the smallest gap.</summary>
    public static CampaignEnded Unfinished(Campaign campaign, Outcome outcome)
    {
        var best = campaign.SearchTrials().MinBy(trial => campaign.Scheme.Cordons.Max(cordon => GapOf(trial, cordon)));
        return new CampaignEnded(outcome, best?.Tolls, best?.Number, best is null ? [] : Evidence(campaign, best), null);
    }

    private static List<CordonEvidence> Evidence(Campaign campaign, Trial trial) => [.. campaign.Scheme.Cordons.Select(cordon =>
    {
        var (toll, inbound, margin) = (trial.Tolls[cordon.Name], trial.Measurement!.Inbound[cordon.Name], MarginOf(trial, cordon));
        var isWithin = IsWithinTolerance(campaign, trial, cordon);
        var below = isWithin ? null : BracketBelow(campaign, trial, cordon);
        var standing = isWithin ? CordonStanding.WithinTolerance
            : below is not null ? CordonStanding.Bracketed
            : toll >= new TollLimits(campaign).Highest && Excess(trial, cordon) > margin ? CordonStanding.AboveAtCap
            : CordonStanding.Unsettled;
        return new CordonEvidence(cordon.Name, toll, inbound, cordon.Threshold, GapOf(trial, cordon), margin, standing, below?.Number);
    })];

    /// <summary>A trial at one increment less that broke the threshold which this trial holds, with the other cordons settled.</summary>
    private static Trial? BracketBelow(Campaign campaign, Trial trial, Cordon cordon)
    {
        var increment = campaign.Scheme.Rules.Increment;
        if (increment == 0 || !(-Excess(trial, cordon) >= MarginOf(trial, cordon)))
            return null;
        return campaign.SearchTrials().LastOrDefault(lower => lower.Tolls[cordon.Name] == trial.Tolls[cordon.Name] - increment
            && Excess(lower, cordon) > MarginOf(lower, cordon)
            && campaign.Scheme.Cordons.All(other =>
                other.Name == cordon.Name || lower.Tolls[other.Name] == trial.Tolls[other.Name] || IsWithinTolerance(campaign, lower, other)));
    }

    private static bool IsWithinTolerance(Campaign campaign, Trial trial, Cordon cordon)
    {
        var breach = trial.Tolls[cordon.Name] > 0 ? Math.Abs(Excess(trial, cordon)) : Excess(trial, cordon);
        return breach + MarginOf(trial, cordon) <= campaign.Scheme.Method.Tolerance;
    }

    private static double Excess(Trial trial, Cordon cordon) => (trial.Measurement!.Inbound[cordon.Name] - cordon.Threshold) / cordon.Threshold;

    private static double GapOf(Trial trial, Cordon cordon) =>
        Gap.Of(trial.Tolls[cordon.Name], trial.Measurement!.Inbound[cordon.Name], cordon.Threshold);

    private static double? MarginOf(Trial trial, Cordon cordon) => OneSided95 * trial.Measurement!.StandardError[cordon.Name] / cordon.Threshold;
}
