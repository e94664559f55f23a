using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using static Twin.Audit.Explaining.Phrases;

namespace Twin.Audit.Explaining;

/// <summary>
/// The method's formulas with their numbers. They speak of the excess over the threshold, which is minus the paper's slack.
/// </summary>
internal static class PredictorCorrectorSentences
{
    public static IEnumerable<string> Predicted(TrialProposed proposed, Campaign before)
    {
        var (scheme, step) = (before.Scheme, before.Solver.StepSize!.Value);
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
        var (from, to, cordons) = (before.Trial(judged.BaseTrial), before.Trial(judged.Trial), before.Scheme.Cordons);
        yield return $"From trial {from.Number} to trial {to.Number} the tolls moved by "
            + $"{Distance(cordons.Select(cordon => Toll(to, cordon) - Toll(from, cordon)), judged.TollDistance)}, and inbound by "
            + $"{Distance(cordons.Select(cordon => Inbound(to, cordon) - Inbound(from, cordon)), judged.SlackDistance)} "
            + "vehicles an hour.";
        yield return "The ratio (step 1.4) is step size × move of inbound / move of tolls = "
            + $"{Figure(judged.StepSize)} × {Figure(judged.SlackDistance)} / {Figure(judged.TollDistance)} = "
            + $"{Figure(judged.Ratio)}.";
        yield return judged is PredictionAccepted
            ? $"That is within the limit of {Figure(judged.Limit)}, so the prediction was accepted."
            : $"That is above the limit of {Figure(judged.Limit)}: traffic responded too strongly for this step size, "
                + "so the prediction was rejected.";
    }

    public static string StepSize(StepSizeChanged changed, Campaign before)
    {
        var (method, to, ratio) = (before.Scheme.Method, Figure(changed.To), before.Solver.Verdict?.Ratio ?? 0);
        return changed.Reason switch
        {
            StepSizeReason.InitialStep =>
                $"The step size starts at {to} per vehicle an hour, as the scheme states (method.initial_step).",
            StepSizeReason.FirstToll => "The step size is chosen so that the largest move is method.first_toll: "
                + $"{Figures.Toll(method.FirstToll)} / {Figure((double)method.FirstToll / changed.To)} vehicles an hour = {to}.",
            StepSizeReason.Rejected =>
                $"The step size shrinks to 2/3 × {Figure(changed.From ?? 0)} × min(1, 1 / {Figure(ratio)}) = {to}.",
            _ => $"The ratio {Figure(ratio)} is at most {Figure(method.EnlargeRatio)}, so for the next prediction the step size "
                + $"grows (step 3) to 1.5 × {Figure(changed.From ?? 0)} = {to}.",
        };
    }

    public static IEnumerable<string> Corrected(TollsCorrected corrected, Campaign before)
    {
        var (from, to, cordons) = (before.Trial(corrected.BaseTrial), before.Trial(corrected.Trial), before.Scheme.Cordons);
        yield return $"The correction (step 2.1) compares trial {from.Number}, the base, with trial {to.Number}, the prediction. "
            + "Its direction is (base toll - predicted toll) + step size × (base inbound - predicted inbound).";
        foreach (var cordon in cordons)
        {
            yield return $"{cordon.Name}: ({Figures.Toll(from.Tolls[cordon.Name])} - {Figures.Toll(to.Tolls[cordon.Name])}) + "
                + $"{Figure(corrected.StepSize)} × ({Figures.Flow(Inbound(from, cordon))} - {Figures.Flow(Inbound(to, cordon))}) "
                + $"= {Figure(corrected.Direction[cordon.Name])}.";
        }
        var products = cordons.Select(cordon =>
            $"{Term(Toll(from, cordon) - Toll(to, cordon))} × {Term(corrected.Direction[cordon.Name])}");
        var squares = Squares(cordons.Select(cordon => corrected.Direction[cordon.Name]));
        yield return $"Toll difference × direction is {string.Join(" + ", products)} = {Figure(corrected.Alignment)}, "
            + $"and direction squared is {squares} = {Figure(corrected.DirectionSquared)}.";
        yield return $"The correction step is relaxation × step size × the first / the second = {Figure(corrected.Relaxation)} × "
            + $"{Figure(corrected.StepSize)} × {Term(corrected.Alignment)} / {Figure(corrected.DirectionSquared)} = "
            + $"{Figure(corrected.CorrectionStep)}.";
        yield return "The corrected toll (step 2.2) is base toll + correction step × (predicted inbound - threshold).";
        foreach (var cordon in cordons)
            yield return Moved(cordon, from, to, corrected.CorrectionStep, corrected.Tolls[cordon.Name], before.Scheme);
    }

    private static string Moved(Cordon cordon, Trial tolled, Trial counted, double step, double recorded, Scheme scheme)
    {
        var free = Unclipped(cordon, tolled, counted, step);
        var result = recorded == 0 && free < 0 ? $"{Figure(free)}, which becomes 0, since no toll is negative"
            : recorded == (double)scheme.Ceiling && free > recorded
                ? $"{Figure(free)}, which is capped at {Figure(recorded)} ({Phrases.Cap(scheme)})"
            : Figure(recorded);
        return $"{cordon.Name}: {Figures.Toll(tolled.Tolls[cordon.Name])} + {Term(step)} × "
            + $"({Figures.Flow(Inbound(counted, cordon))} - {Figures.Flow(cordon.Threshold)}) = {result}.";
    }

    private static double Unclipped(Cordon cordon, Trial tolled, Trial counted, double step) =>
        Toll(tolled, cordon) + step * (Inbound(counted, cordon) - cordon.Threshold);

    private static string Distance(IEnumerable<double> moves, double recorded) =>
        moves.ToList() is { Count: > 1 } several ? $"√({Squares(several)}) = {Figure(recorded)}" : Figure(recorded);

    private static string Squares(IEnumerable<double> values) => string.Join(" + ", values.Select(value => $"{Term(value)}²"));

    private static double Toll(Trial trial, Cordon cordon) => (double)trial.Tolls[cordon.Name];

    private static double Inbound(Trial trial, Cordon cordon) => trial.Measurement!.Inbound[cordon.Name];
}
