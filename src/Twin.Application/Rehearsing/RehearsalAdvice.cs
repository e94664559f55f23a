using Twin.Pricing.Schemes;

namespace Twin.Application.Rehearsing;

/// <summary>What a rehearsal suggests changing before anyone is charged.</summary>
internal static class RehearsalAdvice
{
    /// <summary>The fewest days at one set of tolls from which a campaign estimates its noise.</summary>
    private const int DaysToEstimateNoise = 5;

    private const double OneSided95 = 1.645;
    private const double FewLagging = 0.05;

    public static IEnumerable<Notice> For(Scheme scheme, DaySettings days, IReadOnlyList<RehearsedChoice> results)
    {
        var mostDays = results.Max(result => result.CountedDays);
        if (!days.AreExact && mostDays < DaysToEstimateNoise)
        {
            yield return new Notice(
                "too_few_days_for_noise",
                $"{Figures.Count(mostDays, "counted day")} a trial is too few to estimate the noise from one trial, and no "
                    + $"campaign ends before it has an estimate. {DaysToEstimateNoise} would do.",
                Remedy.Give("To compare", Parameter.CountedDays.Is($"{DaysToEstimateNoise},10,20")));
        }
        foreach (var choices in results.Where(result => result.CountedDays == mostDays).GroupBy(result => result.Tolerance))
        {
            if (choices.All(IsOftenUnfinished) && DaysFor(choices.Key, days) is var needed && needed > mostDays)
            {
                yield return new Notice(
                    "tolerance_hard_to_prove",
                    $"A tolerance of {Figures.StatedPercent(choices.Key)} is hard to prove under this noise: it takes about "
                        + $"{needed:N0} counted days at the final tolls, where a trial has {mostDays}.",
                    Remedy.Give("Count more days, or compare wider ones", Parameter.Tolerance.Is("0.02,0.03,0.05")));
            }
        }
        if (results.Any(result => result.Outcomes.Infeasible > result.Outcomes.Converged))
        {
            yield return new Notice("often_infeasible",
                $"Many runs found a threshold out of reach at the highest toll allowed, {Figures.Toll(scheme.Ceiling)}. "
                + "Raise the threshold or rules.max_toll.");
        }
        if (results.Any(result => result.Outcomes.TooFewDays > 0))
        {
            yield return new Notice("outages_block_trials",
                "In some runs outages kept a trial from ever having enough usable days. A day needs working detectors on "
                + $"{Figures.StatedPercent(scheme.Counting.MinCoverage)} of each cordon's traffic: lower counting.min_coverage, "
                + "or count fewer days.");
        }
        var settling = Math.Ceiling(-days.AdaptationDays * Math.Log2(FewLagging)) - 1;
        if (scheme.Counting.SettlingDays < settling)
        {
            yield return new Notice(
                "too_few_settling_days",
                "Counting starts while drivers are still adapting, so a trial partly measures the tolls before it.",
                Remedy.Give("To wait for 95% of their response", Parameter.Set.Is($"counting.settling_days={settling:0}")));
        }
        if (results.Any(IsOftenWrong))
        {
            yield return new Notice("often_wrong",
                "More than one converged run in twenty was not truly within its tolerance, beyond what chance explains. "
                + "Margins allow for daily noise, but not for drift or for drivers who are still adapting.");
        }
    }

    private static bool IsOftenUnfinished(RehearsedChoice result) =>
        10 * (result.Outcomes.OutOfTrials + result.Outcomes.Stalled) > result.Outcomes.Converged + result.Outcomes.Infeasible;

    private static bool IsOftenWrong(RehearsedChoice result)
    {
        var allowed = 0.05 * result.Outcomes.Converged;
        return result.Outcomes.Converged - result.TrulyConverged > allowed + 2 * Math.Sqrt(allowed);
    }

    /// <summary>The days at which the one-sided 95% margin of their mean takes half the tolerance.</summary>
    private static double DaysFor(double tolerance, DaySettings days) =>
        Math.Ceiling(
            Math.Pow(OneSided95 * (days.Noise ?? 0) / (tolerance / 2), 2) * (1 + days.Correlation) / (1 - days.Correlation));
}
