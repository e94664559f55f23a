using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using static Twin.Core.Figures;

namespace Twin.Audit.Explaining;

/// <summary>The steps of response fitting: what went into the fit, what it gave, and how a toll was read from it.</summary>
internal static class FitSentences
{
    public static IEnumerable<string> FirstMove(TrialProposed proposed, Campaign before)
    {
        var start = before.LastClosed!;
        var move = before.Scheme.Method.FirstToll;
        yield return "One set of tolls shows no response to fit. So each toll moves by method.first_toll: "
            + "up where inbound was above the threshold, and down, as far as zero, where it was below.";
        foreach (var cordon in before.Scheme.Cordons)
        {
            var (from, to) = (start.Tolls[cordon.Name], proposed.Computed[cordon.Name]);
            yield return Math.Abs((decimal)to - from) == move
                ? $"{cordon.Name}: {Toll(from)} {(to > (double)from ? "+" : "-")} {Toll(move)} = "
                    + $"{Toll(to)}."
                : $"{cordon.Name}: from {Toll(from)} the toll can go no further than {Toll(to)}.";
        }
    }

    public static IEnumerable<string> Of(ResponseFitted fitted)
    {
        yield return fitted.Statement();
        foreach (var point in fitted.Points)
        {
            yield return $"Trial{(point.Trials.Count > 1 ? "s" : "")} {Prose.List(point.Trials.Select(number => $"{number}"))}: "
                + string.Join("; ", fitted.Cordons.Select(cordon => Counted(point, cordon.Cordon))) + ".";
        }
        if (fitted.Shapes.MaxBy(shape => shape.Weight) is { } shape)
        {
            yield return $"The shape that explains the counts best, with {Percent(shape.Weight)} of the weight, "
                + $"is {shape.Bend.Word()}{(fitted.Cordons.Count == 1 ? "" : Coupled(shape.Coupling))}.";
        }
        foreach (var cordon in fitted.Cordons)
        {
            yield return Solved(cordon, fitted.Step);
            var others = cordon.Slopes.Where(slope => slope.Key != cordon.Cordon)
                .OrderBy(slope => slope.Key, StringComparer.Ordinal);
            yield return $"{cordon.Cordon}: at {Number(cordon.Toll)} the fit expects {Flow(cordon.Inbound)} ± "
                + $"{Flow(cordon.StandardError)} vehicles an hour, "
                + $"changing by {Flow(cordon.Slopes[cordon.Cordon])} for each 1.00 more of its own toll"
                + string.Concat(others.Select(slope => $", by {Flow(slope.Value)} for that of {slope.Key}")) + ".";
        }
    }

    public static string Of(FitSuspended suspended) =>
        $"{suspended.Statement()} That size is set by the steepest response seen, and the steps go on until they halve the gap.";

    private static string Coupled(Coupling coupling) => coupling == Coupling.Substitutes
        ? ", with cordons that substitute for each other"
        : $", with {coupling.Word()} effects between cordons";

    private static string Counted(FittedPoint point, string cordon) =>
        $"{cordon} at {Toll(point.Tolls[cordon])} counted {Flow(point.Inbound[cordon])}"
        + (point.StandardError[cordon] > 0 ? $" ± {Flow(point.StandardError[cordon])}" : "")
        + $", and the fit gives {Flow(point.Fitted[cordon])}";

    private static string Solved(FittedCordon cordon, FitStep step)
    {
        var threshold = Flow(cordon.Threshold);
        var finding = cordon.Solution switch
        {
            0 => $"the fit holds the threshold of {threshold} with no toll",
            var edge when edge <= cordon.Lowest || edge >= cordon.Highest =>
                $"the fit does not reach the threshold of {threshold}, and comes nearest at {Number(edge)}",
            var toll => $"the fit meets the threshold of {threshold} at a toll of {Number(toll)}",
        };
        var solved = $"{cordon.Cordon}: between {Number(cordon.Lowest)} and {Number(cordon.Highest)}, "
            + $"the tolls that this step may choose, {finding}.";
        return cordon.Toll == cordon.Solution ? solved : $"{solved} {Instead(step, Number(cordon.Toll))}";
    }

    private static string Instead(FitStep step, string toll) => step switch
    {
        FitStep.Halved =>
            $"But the flow jumps, so the span between a toll too low and one too high is halved instead, at {toll}.",
        FitStep.Doubled => "But a flow has levelled off above its threshold, so that cordon's toll is doubled, up to the cap, "
            + $"and any others are solved for as if it had stayed: here {toll}.",
        _ => $"But the solution rounds to tolls already tried, so untried ones next to them are taken: here {toll}.",
    };
}
