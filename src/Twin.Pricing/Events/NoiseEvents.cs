using Twin.Pricing.Schemes;

namespace Twin.Pricing.Events;

/// <param name="Effect">How far the weekday lies above the mean of the counted weekdays, as a share of the flow.</param>
public sealed record WeekdayEffect(Weekday Day, double Effect);

/// <param name="Daily">The standard deviation of one day's flow, less any weekday pattern, as a share of the flow.</param>
/// <param name="DegreesOfFreedom">The counted days, less the means and weekday effects estimated from them.</param>
/// <param name="Weekdays">Empty unless the days show a pattern.</param>
public sealed record CordonNoise(string Cordon, double Daily, int DegreesOfFreedom, IReadOnlyList<WeekdayEffect> Weekdays);

/// <summary>How counts vary between days at the same tolls.</summary>
/// <param name="DayToDay">The correlation of one counted day with the next.</param>
/// <param name="BetweenCordons">The correlation of two cordons on the same day.</param>
public sealed record CountNoise(IReadOnlyList<CordonNoise> Cordons, double DayToDay, double BetweenCordons);

/// <summary>What counts that are not exact can tell so far. It is recorded when each such trial closes.</summary>
/// <param name="Trial">The trial just closed.</param>
/// <param name="Noise">Null until enough days have been counted at the same tolls.</param>
/// <param name="BestTrial">The last trial at the tolls that come closest, which the evidence describes.</param>
/// <param name="Risk">Once every cordon is settled, a bound on the chance that one is beyond the tolerance.</param>
/// <param name="CountedDaysNeeded">The counted days a trial that would do, if this trial had too few for the tolerance.</param>
[StoredAs("noise_estimated")]
public sealed record NoiseEstimated(
    int Trial, CountNoise? Noise, int BestTrial, IReadOnlyList<CordonEvidence> Evidence, double? Risk, int? CountedDaysNeeded)
    : CampaignEvent
{
    /// <summary>The highest risk that an ending may carry: 5% at first, and less as the trials add up.</summary>
    public double RiskLimit { get; init; }

    public override string Describe()
    {
        if (Noise is null)
            return "Too few days at the same tolls to estimate the noise, so these counts cannot end the campaign yet";
        var text = "Estimated the daily noise at "
            + $"{Figures.ByCordon(Noise.Cordons.ToDictionary(of => of.Cordon, of => of.Daily), Figures.Percent)}; "
            + $"trial {BestTrial} comes closest, with a gap of {Figures.Percent(Evidence.Max(cordon => cordon.Gap))}, "
            + $"or {Figures.Percent(Evidence.Max(cordon => cordon.Gap + (cordon.Margin ?? 0)))} with its margin";
        if (Risk is > 0 and var risk)
        {
            var lookAlike = Figures.Percent(risk) == Figures.Percent(RiskLimit);
            Func<double, string> write = lookAlike ? Figures.PrecisePercent : Figures.Percent;
            text += $"; the risk of a gap beyond the tolerance is {write(risk)}, of {write(RiskLimit)} allowed";
        }
        if (CountedDaysNeeded is { } days)
            text += $"; the tolerance calls for {Figures.Count(days, "counted day")} a trial";
        return text;
    }
}
