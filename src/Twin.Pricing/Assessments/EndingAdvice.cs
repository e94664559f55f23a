using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search.Noise;

namespace Twin.Pricing.Assessments;

/// <summary>An ending in plain sentences: why it came, which trial was best, and what to try next.</summary>
public static class EndingAdvice
{
    public static IReadOnlyList<Notice> For(Campaign campaign, CampaignEnded ending)
    {
        List<Notice> lines = [new(ending.Outcome.Word(), Headline(campaign, ending))];
        if (ending is { Outcome: not Outcome.Converged, BestTrial: { } best })
        {
            var gap = ending.Evidence.Max(cordon => cordon.Gap);
            lines.Add(new("best_trial", $"The best was trial {best}, with a gap of {Figures.Percent(gap)}."));
        }
        lines.AddRange(ending.Evidence.Select(cordon => new Notice(cordon.Standing.Word(), Describe(cordon))));
        lines.AddRange(DescribeNoise(campaign, ending).Select(sentence => new Notice("noise", sentence)));
        if (NeverTriedLower(campaign, ending) is [_, ..] untested)
        {
            lines.Add(new("no_lower_toll_tried",
                $"No lower toll was tried for {Prose.List(untested)}, so the counts do not show that this is the lowest that "
                    + "would do."));
        }
        if (FinalTollsNotLevied(campaign) is { } notLevied)
            lines.Add(notLevied);
        if (WhatToTry(ending) is { } advice)
            lines.Add(new("what_to_try", advice));
        if (ending.Outcome == Outcome.Stopped)
        {
            lines.Add(new("can_reopen", "The search can be taken up again.",
                Remedy.Do("To go on", Operation.Reopen, campaign.Name, Parameter.Reason)));
        }
        return lines;
    }

    /// <summary>The cordons whose final toll converged without any trial of the search having charged less.</summary>
    public static List<string> NeverTriedLower(Campaign campaign, CampaignEnded ending)
    {
        // An amendment since the ending may have restarted the search beyond all its trials.
        var searched = campaign.SearchTrials() is [_, ..] present ? present : campaign.Trials;
        return ending.Outcome != Outcome.Converged ? [] :
        [
            .. ending.Evidence.Where(
                cordon => cordon.Toll > 0 && searched.All(trial => trial.Tolls[cordon.Cordon] >= cordon.Toll))
                .Select(cordon => cordon.Cordon),
        ];
    }

    /// <returns>Null unless the search ended on other tolls than those that go on being charged.</returns>
    public static Notice? FinalTollsNotLevied(Campaign campaign) =>
        campaign is { Ending.Tolls: { } final, LastLevied: { } last } && !final.SameAs(last.Tolls)
            ? new Notice("not_last_levied",
                $"The final tolls are not being charged. Those of trial {last.Number}, "
                    + $"{Figures.ByCordon(last.Tolls, Figures.Toll)}, "
                + "hold until the next levy.")
            : null;

    private static string Headline(Campaign campaign, CampaignEnded ending) => ending.Outcome switch
    {
        Outcome.Converged => $"Converged on the tolls of trial {ending.BestTrial}.",
        Outcome.Infeasible => "Infeasible: even the highest toll allowed does not bring the inbound flow down to the threshold.",
        Outcome.Stalled => "Stalled: the method can propose nothing new.",
        Outcome.OutOfTrials => $"Out of trials: none of the {campaign.Trials.Count} met the tolerance.",
        _ => $"Stopped: {ending.Reason}",
    };

    private static string Describe(CordonEvidence cordon) =>
        $"{cordon.Cordon}: toll {Figures.Toll(cordon.Toll)}, inbound {Figures.Flow(cordon.Inbound)} against a threshold of "
        + Figures.Flow(cordon.Threshold) + cordon.Standing switch
        {
            CordonStanding.WithinTolerance => cordon.Toll == 0 ? "; it needs no toll." : $"; {GapOf(cordon)}.",
            CordonStanding.Bracketed =>
                $"; one increment less broke the threshold in trial {cordon.BracketTrial}, so this toll stands.",
            CordonStanding.AboveAtCap => $"; {Figures.Percent(cordon.Gap)} above it at the cap.",
            _ => $"; not settled, with {GapOf(cordon)}.",
        } + cordon.Interval switch
        {
            null or { High: 0 } or { Low: 0, High: null } => "",
            { High: { } high } interval =>
                $" The optimal toll is between {Figures.Toll(interval.Low)} and {Figures.Toll(high)} (95% interval).",
            var interval => $" The optimal toll is {Figures.Toll(interval.Low)} or more (95% interval).",
        };

    private static string GapOf(CordonEvidence cordon) =>
        $"a gap of {Figures.Percent(cordon.Gap)}"
            + (cordon.Margin is > 0 and var margin ? $" and a margin of {Figures.Percent(margin)}" : "");

    private static IEnumerable<string> DescribeNoise(Campaign campaign, CampaignEnded ending)
    {
        if (ending.Noise?.Cordons.Max(cordon => cordon.Daily) is > 0 and var daily)
        {
            yield return $"Counts vary by {(ending.Evidence.Count > 1 ? "up to " : "")}{Figures.Percent(daily)} from day to day"
                + (ending.PooledTrials.Count > 1
                    ? $", so the flows above pool {ending.PooledTrials.Count} trials, the nearest counting most."
                    : ".");
        }
        if (ending.Evidence.Any(cordon => cordon.Margin is null))
        {
            yield return "Too few days were counted at the same tolls to estimate the noise. "
                + $"Set counting.counted_days to {NoiseModel.LeastFreedom + 1} or more.";
        }
        if (ending.CountedDaysNeeded is { } days)
        {
            yield return "The counts are too noisy for a tolerance of "
                + $"{Figures.StatedPercent(campaign.Scheme.Method.Tolerance)}: "
                + $"{Figures.Count(days, "counted day")} a trial would do (counting.counted_days).";
        }
    }

    private static string? WhatToTry(CampaignEnded ending) => ending.Outcome switch
    {
        Outcome.Stalled or Outcome.OutOfTrials when ending.Evidence.Any(of => of.Standing == CordonStanding.AboveAtCap) =>
            "More trials are unlikely to help a cordon that is above its threshold at the cap. "
            + "Try a higher threshold for it, or a higher rules.max_toll if its flow was still falling.",
        Outcome.Infeasible => "Try a higher threshold, or a higher rules.max_toll if the flow was still falling: "
            + "some trips have no other way to go.",
        Outcome.Stalled => "Try a wider method.tolerance, a finer rules.increment, or the other method.",
        Outcome.OutOfTrials =>
            "Try a higher method.max_trials, a wider method.tolerance, or a method.start at the best trial's tolls.",
        _ => null,
    };
}
