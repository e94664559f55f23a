using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using static Twin.Audit.Explaining.Phrases;

namespace Twin.Audit.Explaining;

/// <summary>The steps of response fitting: what went into the fit, what it gave, and how a toll was read from it.</summary>
internal static class FitSentences
{
    public static IEnumerable<string> FirstMove(TrialProposed proposed, Campaign before)
    {
        var (start, move) = (before.LastClosed!, before.Scheme.Method.FirstToll);
        yield return "One set of tolls shows no response to fit. So each toll moves by method.first_toll: "
            + "up where inbound was above the threshold, and down, as far as zero, where it was below.";
        foreach (var cordon in before.Scheme.Cordons)
        {
            var (from, to) = (start.Tolls[cordon.Name], proposed.Computed[cordon.Name]);
            yield return Math.Abs((decimal)to - from) == move
                ? $"{cordon.Name}: {Figures.Toll(from)} {(to > (double)from ? "+" : "-")} {Figures.Toll(move)} = "
                    + $"{Figures.Toll(to)}."
                : $"{cordon.Name}: from {Figures.Toll(from)} the toll can go no further than {Figures.Toll(to)}.";
        }
    }

    public static IEnumerable<string> Of(ResponseFitted fitted)
    {
        yield return $"The response of inbound to the tolls was fitted to these {fitted.Points.Count} sets of tolls "
            + "and their counts.";
        foreach (var point in fitted.Points)
        {
            yield return $"Trial{(point.Trials.Count > 1 ? "s" : "")} {List(point.Trials.Select(number => $"{number}"))}: "
                + string.Join("; ", fitted.Cordons.Select(cordon => Counted(point, cordon.Cordon))) + ".";
        }
        if (fitted.Shapes.MaxBy(shape => shape.Weight) is { } shape)
        {
            yield return $"The shape that explains the counts best, with {Figures.Percent(shape.Weight)} of the weight, "
                + $"is {shape.Bend.Word()}" + (fitted.Cordons.Count == 1 ? "." : shape.Coupling == Coupling.Substitutes
                    ? ", with cordons that substitute for each other."
                    : $", with {shape.Coupling.Word()} effects between cordons.");
        }
        foreach (var cordon in fitted.Cordons)
        {
            yield return Solved(cordon, fitted.Step);
            var others = cordon.Slopes.Where(slope => slope.Key != cordon.Cordon)
                .OrderBy(slope => slope.Key, StringComparer.Ordinal);
            yield return $"{cordon.Cordon}: at {Figure(cordon.Toll)} the fit expects {Figures.Flow(cordon.Inbound)} ± "
                + $"{Figures.Flow(cordon.StandardError)} vehicles an hour, "
                + $"changing by {Figures.Flow(cordon.Slopes[cordon.Cordon])} for each 1.00 more of its own toll"
                + string.Concat(others.Select(slope => $", by {Figures.Flow(slope.Value)} for that of {slope.Key}")) + ".";
        }
    }

    public static string Of(FitSuspended suspended) =>
        $"The fit has stopped narrowing the gap, which stands at {Figures.Percent(suspended.BestGap)} at best. "
            + "Predictor-corrector steps "
        + $"take over until they halve it, with a step size of {Figure(suspended.StepSize)}, set by the steepest response seen.";

    private static string Counted(FittedPoint point, string cordon) =>
        $"{cordon} at {Figures.Toll(point.Tolls[cordon])} counted {Figures.Flow(point.Inbound[cordon])}"
        + (point.StandardError[cordon] > 0 ? $" ± {Figures.Flow(point.StandardError[cordon])}" : "")
        + $", and the fit gives {Figures.Flow(point.Fitted[cordon])}";

    private static string Solved(FittedCordon cordon, FitStep step)
    {
        var (threshold, solution) = (Figures.Flow(cordon.Threshold), Figure(cordon.Solution));
        var finding = cordon.Solution == 0 ? $"the fit holds the threshold of {threshold} with no toll"
            : cordon.Solution <= cordon.Lowest || cordon.Solution >= cordon.Highest
                ? $"the fit does not reach the threshold of {threshold}, and comes nearest at {solution}"
            : $"the fit meets the threshold of {threshold} at a toll of {solution}";
        var instead = cordon.Toll == cordon.Solution ? ""
            : step == FitStep.Halved
                ? " But the flow jumps, so the span between a toll too low and one too high is halved instead, "
                    + $"at {Figure(cordon.Toll)}."
            : step == FitStep.Doubled
                ? " But a flow has levelled off above its threshold, so that cordon's toll is doubled, up to the cap, "
                    + $"and any others are solved for as if it had stayed: here {Figure(cordon.Toll)}."
            : " But the solution rounds to tolls already tried, so untried ones next to them are taken: "
                + $"here {Figure(cordon.Toll)}.";
        return $"{cordon.Cordon}: between {Figure(cordon.Lowest)} and {Figure(cordon.Highest)}, "
            + $"the tolls that this step may choose, {finding}.{instead}";
    }
}
