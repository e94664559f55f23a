using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using static Twin.Core.Figures;

namespace Twin.Audit.Explaining;

/// <summary>
/// The method's formulas with their numbers. They speak of the excess over the threshold, which is minus the paper's slack.
/// </summary>
internal static class PredictorCorrectorSentences
{
    public static IEnumerable<string> Predicted(TrialProposed proposed, Campaign before)
    {
        var scheme = before.Scheme;
        var step = before.Solver.StepSize!.Value;
        // A prediction that a rule turned into a new base no longer names the trial that it moved from, but its figures do.
        var from = proposed.BaseTrial is { } number ? before.Trial(number) : before.SearchTrials().Reverse().MinBy(Miss)!;
        return
        [
            $"The prediction (step 1.2) moves each toll of trial {from.Number} by the step size for every vehicle an hour "
                + "above the threshold: toll + step size × (inbound - threshold).",
            .. scheme.Cordons.Select(cordon => Moved(cordon, from, from, step, proposed.Computed[cordon.Name], scheme)),
        ];

        double Miss(Trial trial) => scheme.Cordons.Sum(cordon => Math.Abs(
            Math.Clamp(Unclipped(cordon, trial, trial, step), 0, (double)scheme.Ceiling) - proposed.Computed[cordon.Name]));
    }

    public static IEnumerable<string> Judged(PredictionJudged judged, Campaign before)
    {
        var (from, to) = (before.Trial(judged.BaseTrial), before.Trial(judged.Trial));
        var cordons = before.Scheme.Cordons;
        yield return $"From trial {from.Number} to trial {to.Number} the tolls moved by "
            + $"{Distance(cordons.Select(cordon => TollOf(to, cordon) - TollOf(from, cordon)), judged.TollDistance)}, "
            + "and inbound by "
            + $"{Distance(cordons.Select(cordon => Inbound(to, cordon) - Inbound(from, cordon)), judged.SlackDistance)} "
            + "vehicles an hour.";
        yield return "The ratio (step 1.4) is step size × move of inbound / move of tolls = "
            + $"{Number(judged.StepSize)} × {Number(judged.SlackDistance)} / {Number(judged.TollDistance)} = "
            + $"{Number(judged.Ratio)}.";
        yield return judged is PredictionAccepted
            ? judged.Statement()
            : $"{judged.Statement()} Traffic responded too strongly for this step size.";
    }

    public static string StepSize(StepSizeChanged changed, Campaign before)
    {
        var method = before.Scheme.Method;
        var (from, to) = (Number(changed.From ?? 0), Number(changed.To));
        var ratio = Number(before.Solver.Verdict?.Ratio ?? 0);
        var workings = changed.Reason switch
        {
            StepSizeReason.InitialStep => "The scheme states it, per vehicle an hour (method.initial_step).",
            StepSizeReason.FirstToll => "It is chosen so that the largest move is method.first_toll: "
                + $"{Toll(method.FirstToll)} / {Number((double)method.FirstToll / changed.To)} vehicles an hour = {to}.",
            StepSizeReason.Rejected => $"After a rejection it is 2/3 × {from} × min(1, 1 / {ratio}) = {to}.",
            _ => $"The ratio {ratio} is at most {Number(method.EnlargeRatio)}, so for the next prediction (step 3) "
                + $"it is 1.5 × {from} = {to}.",
        };
        return $"{changed.Statement()} {workings}";
    }

    public static IEnumerable<string> Corrected(TollsCorrected corrected, Campaign before)
    {
        var (from, to) = (before.Trial(corrected.BaseTrial), before.Trial(corrected.Trial));
        var cordons = before.Scheme.Cordons;
        yield return $"The correction (step 2.1) compares trial {from.Number}, the base, with trial {to.Number}, the prediction. "
            + "Its direction is (base toll - predicted toll) + step size × (base inbound - predicted inbound).";
        foreach (var cordon in cordons)
        {
            yield return $"{cordon.Name}: ({Toll(from.Tolls[cordon.Name])} - {Toll(to.Tolls[cordon.Name])}) + "
                + $"{Number(corrected.StepSize)} × ({Number(Inbound(from, cordon))} - {Number(Inbound(to, cordon))}) "
                + $"= {Number(corrected.Direction[cordon.Name])}.";
        }
        var products = cordons.Select(cordon =>
            $"{Term(TollOf(from, cordon) - TollOf(to, cordon))} × {Term(corrected.Direction[cordon.Name])}");
        var squares = Squares(cordons.Select(cordon => corrected.Direction[cordon.Name]));
        yield return $"Toll difference × direction is {string.Join(" + ", products)} = {Number(corrected.Alignment)}, "
            + $"and direction squared is {squares} = {Number(corrected.DirectionSquared)}.";
        yield return $"The correction step is relaxation × step size × the first / the second = {Number(corrected.Relaxation)} × "
            + $"{Number(corrected.StepSize)} × {Term(corrected.Alignment)} / {Number(corrected.DirectionSquared)} = "
            + $"{Number(corrected.CorrectionStep)}.";
        yield return "The corrected toll (step 2.2) is base toll + correction step × (predicted inbound - threshold).";
        foreach (var cordon in cordons)
            yield return Moved(cordon, from, to, corrected.CorrectionStep, corrected.Tolls[cordon.Name], before.Scheme);
        yield return corrected.Statement();
    }

    private static string Moved(Cordon cordon, Trial tolled, Trial counted, double step, double recorded, Scheme scheme)
    {
        var free = Unclipped(cordon, tolled, counted, step);
        var result = Number(recorded);
        if (recorded == 0 && free < 0)
            result = $"{Number(free)}, which becomes 0, since no toll is negative";
        else if (recorded == (double)scheme.Ceiling && free > recorded)
            result = $"{Number(free)}, which is capped at {result} ({scheme.CapSource()})";
        return $"{cordon.Name}: {Toll(tolled.Tolls[cordon.Name])} + {Term(step)} × "
            + $"({Number(Inbound(counted, cordon))} - {Number(cordon.Threshold)}) = {result}.";
    }

    private static double Unclipped(Cordon cordon, Trial tolled, Trial counted, double step) =>
        TollOf(tolled, cordon) + step * (Inbound(counted, cordon) - cordon.Threshold);

    private static string Distance(IEnumerable<double> moves, double recorded) =>
        moves.ToList() is { Count: > 1 } several ? $"√({Squares(several)}) = {Number(recorded)}" : Number(recorded);

    /// <summary>In brackets if negative, for use after an operator.</summary>
    private static string Term(double value) => value < 0 ? $"({Number(value)})" : Number(value);

    private static string Squares(IEnumerable<double> values) => string.Join(" + ", values.Select(value => $"{Term(value)}²"));

    private static double TollOf(Trial trial, Cordon cordon) => (double)trial.Tolls[cordon.Name];

    private static double Inbound(Trial trial, Cordon cordon) => trial.Measurement!.Inbound[cordon.Name];
}
