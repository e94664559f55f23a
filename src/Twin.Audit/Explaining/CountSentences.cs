using NodaTime;
using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;

namespace Twin.Audit.Explaining;

/// <summary>How a closed trial's days became its inbound flow, and how that stands against the threshold.</summary>
internal static class CountSentences
{
    private const int MostDaysAdded = 31;

    public static IEnumerable<string> Of(Trial trial, Scheme scheme, Stamp stamp)
    {
        var measured = trial.Measurement!;
        yield return $"Trial {trial.Number} ran from {trial.From!.Value.Iso()} through {trial.Through!.Value.Iso()}, "
            + $"and was closed {Phrases.By(stamp, scheme)}.";
        yield return $"It used {Figures.Count(measured.Days.Count, "day")}: {Dates(measured.Days.Select(day => day.Date))}."
            + (measured.Exact ? " The source declared the counts exact." : "");
        foreach (var alike in measured.LeftOut.GroupBy(day => day.Describe()))
            yield return $"It left out {Dates(alike.Select(day => day.Date))}: {alike.Key}.";
        foreach (var finding in measured.Findings)
            yield return finding.Describe();
        if (measured.UnlistedFindings > 0)
            yield return $"{Figures.Count(measured.UnlistedFindings, "lesser finding")} went unlisted.";
        foreach (var sentence in scheme.Cordons.SelectMany(cordon => Of(cordon, trial)))
            yield return sentence;
    }

    private static IEnumerable<string> Of(Cordon cordon, Trial trial)
    {
        var (measured, name) = (trial.Measurement!, cordon.Name);
        var inbound = measured.Inbound[name];
        if (measured.ByEntry.Where(entry => entry.Cordon == name).ToList() is { Count: > 1 and <= MostDaysAdded } entries)
        {
            yield return $"{name}, by entry: "
                + $"{string.Join(" + ", entries.Select(entry => $"{Figures.Flow(entry.Inbound)} (site {entry.Site})"))}.";
        }
        if (measured.ByClass.Where(flow => flow.Cordon == name).ToList() is var classes
            && classes.Exists(flow => flow.Weight != 1))
        {
            yield return $"{name}, by class and weight: " + string.Join(" + ", classes.Select(flow =>
                $"{Figures.Flow(flow.Vehicles)} ({(flow.Class == "" ? "no class" : flow.Class)}) × "
                    + $"{Phrases.Figure(flow.Weight)}")) + ".";
        }
        if (measured.Days.Count > 1)
        {
            var sum = measured.Days.Count <= MostDaysAdded
                ? $"({string.Join(" + ", measured.Days.Select(day => Figures.Flow(day.Inbound[name])))})"
                : Figures.Flow(measured.Days.Sum(day => day.Inbound[name]));
            yield return $"{name}: the mean of the days is {sum} / {measured.Days.Count} = {Figures.Flow(inbound)}"
                + (measured.StandardError[name] is > 0 and var error
                    ? $", with a standard error of {Figures.Flow(error)}."
                    : ".");
        }
        if (measured.EstimatedShare.GetValueOrDefault(name) is > 0 and var share)
            yield return $"{name}: {Figures.Percent(share)} of that flow was estimated, not counted.";
        var (toll, excess) = (trial.Tolls[name], inbound - cordon.Threshold);
        yield return $"{name}: at a toll of {Figures.Toll(toll)}, inbound was {Figures.Flow(inbound)} vehicles an hour, "
            + $"{Figures.Flow(Math.Abs(excess))} {(excess > 0 ? "above" : "below")} the threshold of "
            + $"{Figures.Flow(cordon.Threshold)}" + (toll == 0 && excess <= 0
                ? ", so it needed no toll."
                : $": a gap of {Figures.Percent(Gap.Of(toll, inbound, cordon.Threshold))}.");
    }

    /// <summary>Successive dates as ranges.</summary>
    private static string Dates(IEnumerable<LocalDate> dates) => Phrases.List(dates.Index()
        .GroupBy(date => date.Item.PlusDays(-date.Index), date => date.Item)
        .Select(run => run.Count() == 1 ? run.First().Iso() : $"{run.First().Iso()} to {run.Last().Iso()}"));
}
