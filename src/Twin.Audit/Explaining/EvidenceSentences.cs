using Twin.Pricing.Assessments;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using static Twin.Core.Figures;

namespace Twin.Audit.Explaining;

/// <summary>Why the counts did or did not end the campaign.</summary>
internal static class EvidenceSentences
{
    public static IEnumerable<string> Of(CampaignEnded ended, FoldedEvent folded)
    {
        yield return ended.Outcome == Outcome.Stopped ? folded.AttributedStatement() : ended.Statement();

        // The headline of a stop holds only its reason, which the statement has given.
        foreach (var advice in EndingAdvice.For(folded.After, ended).Where(advice => advice.Code != Outcome.Stopped.Word()))
            yield return advice.Text;
        if (ended.PooledTrials.Count > 1)
            yield return $"The evidence pools trials {Prose.List(ended.PooledTrials.Select(number => $"{number}"))}.";
        foreach (var cordon in ended.Evidence.Where(cordon => cordon.Standing == CordonStanding.WithinTolerance))
            yield return Judged(cordon, folded.After.Scheme);
    }

    public static IEnumerable<string> Of(NoiseEstimated estimated, Scheme scheme)
    {
        yield return estimated.Statement();
        if (estimated.Noise is not { } noise)
            yield break;
        foreach (var cordon in noise.Cordons)
        {
            var weekdays = cordon.Weekdays.Select(day => $"{day.Day} {WithSign(day.Effect, Percent)}");
            var pattern = cordon.Weekdays.Count == 0 ? "" : $", after a weekday pattern of {Prose.List(weekdays)}";
            yield return $"{cordon.Cordon}: the noise is how inbound varies from day to day at the same tolls "
                + $"({Count(cordon.DegreesOfFreedom, "degree")} of freedom){pattern}.";
        }
        if (noise.DayToDay != 0)
        {
            yield return $"One day's noise carries into the next with a correlation of {Number(noise.DayToDay)}, "
                + "which the margins allow for.";
        }
        yield return $"The flows that follow pool the trials that bear on the tolls of trial {estimated.BestTrial}.";
        foreach (var cordon in estimated.Evidence)
            yield return Judged(cordon, scheme);
    }

    /// <summary>The room under a free cordon's threshold counts toward its margin, so its gap keeps its sign.</summary>
    private static string Judged(CordonEvidence cordon, Scheme scheme)
    {
        var difference = $"{Number(cordon.Inbound)} - {Number(cordon.Threshold)}";
        var formula = cordon.Toll > 0 ? $"gap = |{difference}|" : $"with no toll, excess = ({difference})";
        var gap = cordon.Toll > 0 ? cordon.Gap : cordon.Inbound / cordon.Threshold - 1;
        var withMargin = cordon.Margin is > 0 and var margin
            ? $", or {PrecisePercent(gap + margin)} with its 95% margin for noise of {PrecisePercent(margin)}"
            : "";
        var verdict = cordon.Standing == CordonStanding.WithinTolerance ? "within" : "not within";
        return $"{cordon.Cordon}: {formula} / {Number(cordon.Threshold)} = {PrecisePercent(gap)}{withMargin}. "
            + $"That is {verdict} the tolerance of {StatedPercent(scheme.Method.Tolerance)}.";
    }
}
