using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;

namespace Twin.Audit.Explaining;

/// <summary>Why the counts did or did not end the campaign.</summary>
internal static class EvidenceSentences
{
    public static IEnumerable<string> Of(CampaignEnded ended, Stamp stamp, Campaign campaign)
    {
        if (ended.Outcome == Outcome.Stopped)
            yield return $"The campaign was stopped {Phrases.By(stamp, campaign.Scheme)}.";
        foreach (var sentence in EndingAdvice.For(campaign, ended))
            yield return sentence;
        if (ended.PooledTrials.Count > 1)
            yield return $"The evidence pools trials {Phrases.List(ended.PooledTrials.Select(number => $"{number}"))}.";
        foreach (var cordon in ended.Evidence.Where(cordon => cordon.Standing == CordonStanding.WithinTolerance))
            yield return Judged(cordon, campaign.Scheme);
    }

    public static IEnumerable<string> Of(NoiseEstimated estimated, Scheme scheme)
    {
        if (estimated.Noise is not { } noise)
        {
            yield return "Too few days have been counted at the same tolls to tell how noisy the counts are, "
                + "so they cannot end the campaign yet.";
            yield break;
        }
        foreach (var cordon in noise.Cordons)
        {
            var weekdays = cordon.Weekdays.Select(day => $"{day.Day} {(day.Effect < 0 ? "" : "+")}{Figures.Percent(day.Effect)}");
            yield return $"{cordon.Cordon}: at the same tolls, inbound varies by {Figures.Percent(cordon.Daily)} from day to day "
                + $"({Figures.Count(cordon.DegreesOfFreedom, "degree")} of freedom)"
                + (cordon.Weekdays.Count == 0 ? "." : $", after a weekday pattern of {Phrases.List(weekdays)}.");
        }
        if (noise.DayToDay != 0)
        {
            yield return $"One day's noise carries into the next with a correlation of {Figures.Number(noise.DayToDay)}, "
                + "which the margins allow for.";
        }
        yield return $"With the trials that bear on them pooled, the tolls of trial {estimated.BestTrial} come closest so far.";
        foreach (var cordon in estimated.Evidence)
            yield return Judged(cordon, scheme);
        if (estimated.Risk is > 0 and var risk)
        {
            yield return $"The chance that some cordon is really beyond the tolerance is at most {Figures.Percent(risk)}; "
                + $"an ending needs {Figures.Percent(estimated.RiskLimit)} or less.";
        }
        if (estimated.CountedDaysNeeded is { } days)
            yield return $"For counts this noisy, the tolerance calls for {Figures.Count(days, "counted day")} a trial.";
    }

    /// <summary>The room under a free cordon's threshold counts toward its margin, so its gap keeps its sign.</summary>
    private static string Judged(CordonEvidence cordon, Scheme scheme)
    {
        var difference = $"{Figures.Flow(cordon.Inbound)} - {Figures.Flow(cordon.Threshold)}";
        var (formula, gap) = cordon.Toll > 0
            ? ($"|{difference}|", cordon.Gap)
            : ($"({difference})", cordon.Inbound / cordon.Threshold - 1);
        return $"{cordon.Cordon}: {(cordon.Toll > 0 ? "gap" : "with no toll, excess")} = {formula} / "
            + $"{Figures.Flow(cordon.Threshold)} = {Figures.Percent(gap)}" + (cordon.Margin is > 0 and var margin
                ? $", or {Figures.Percent(gap + margin)} with its 95% margin for noise of {Figures.Percent(margin)}"
                : "")
            + $". That is {(cordon.Standing == CordonStanding.WithinTolerance ? "within" : "not within")} the tolerance of "
            + $"{Figures.Percent(scheme.Method.Tolerance)}.";
    }
}
