using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;
using static Twin.Core.Figures;

namespace Twin.Audit.Explaining;

/// <summary>How a closed trial's days became its inbound flow, and how that stands against the threshold.</summary>
internal static class CountSentences
{
    private const int MostTerms = 31;

    public static IEnumerable<string> Of(TrialClosed closed, FoldedEvent folded)
    {
        var scheme = folded.After.Scheme;
        var trial = folded.After.Trial(closed.Trial);
        var measured = closed.Measurement;
        yield return folded.AttributedStatement();
        yield return $"It began on {trial.From!.Value.Iso()}, and used {Runs(measured.Days.Select(day => day.Date))}."
            + (measured.Exact ? " The source declared the counts exact." : "");
        foreach (var alike in measured.LeftOut.GroupBy(day => day.Describe()))
            yield return $"It left out {Runs(alike.Select(day => day.Date))}: {alike.Key}.";
        foreach (var finding in measured.Findings)
            yield return finding.Describe();
        if (measured.UnlistedFindings > 0)
            yield return $"{Count(measured.UnlistedFindings, "lesser finding")} went unlisted.";
        foreach (var sentence in scheme.Cordons.SelectMany(cordon => Of(cordon, trial, scheme.Method.Tolerance)))
            yield return sentence;
    }

    private static IEnumerable<string> Of(Cordon cordon, Trial trial, double tolerance)
    {
        var measured = trial.Measurement!;
        var name = cordon.Name;
        var inbound = measured.Inbound[name];
        if (measured.ByEntry.Where(entry => entry.Cordon == name).ToList() is { Count: > 1 and <= MostTerms } entries)
            yield return $"{name}, by entry: {Sum(entries.Select(entry => $"{Number(entry.Inbound)} (site {entry.Site})"))}.";
        var classes = measured.ByClass.Where(flow => flow.Cordon == name).ToList();
        if (classes.Exists(flow => flow.Weight != 1))
            yield return $"{name}, by class and weight: {Sum(classes.Select(Weighted))}.";
        if (measured.Days.Count > 1)
        {
            var flows = measured.Days.Select(day => day.Inbound[name]).ToList();
            var sum = flows.Count <= MostTerms ? $"({Sum(flows.Select(Number))})" : Number(flows.Sum());
            var error = measured.StandardError[name] is > 0 and var size ? $", with a standard error of {Flow(size)}" : "";
            yield return $"{name}: the mean of the days is {sum} / {flows.Count} = {Number(inbound)}{error}.";
        }
        if (measured.EstimatedShare.GetValueOrDefault(name) is > 0 and var share)
            yield return $"{name}: {Percent(share)} of that flow was estimated, not counted.";
        var toll = trial.Tolls[name];
        var excess = inbound - cordon.Threshold;
        var verdict = toll == 0 && excess <= 0
            ? ", so it needed no toll"
            : $": a gap of {PercentAgainst(Gap.Of(toll, inbound, cordon.Threshold), tolerance)}";
        yield return $"{name}: at a toll of {Toll(toll)}, inbound was {Number(inbound)} vehicles an hour, "
            + $"{Number(Math.Abs(excess))} {(excess > 0 ? "above" : "below")} "
            + $"the threshold of {Number(cordon.Threshold)}{verdict}.";
    }

    private static string Weighted(ClassFlow flow) =>
        $"{Number(flow.Vehicles)} ({(flow.Class == "" ? "no class" : flow.Class)}) × {Number(flow.Weight)}";

    private static string Sum(IEnumerable<string> terms) => string.Join(" + ", terms);

    /// <summary>Successive dates as ranges.</summary>
    private static string Runs(IEnumerable<LocalDate> dates) => Prose.List(dates.Index()
        .GroupBy(date => date.Item.PlusDays(-date.Index), date => date.Item)
        .Select(run => run.Count() == 1 ? run.First().Iso() : $"{run.First().Iso()} to {run.Last().Iso()}"));
}
