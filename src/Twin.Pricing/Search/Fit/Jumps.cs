using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search.Fit;

/// <summary>A curve fitted across a jump in flow creeps toward it from one side. Halving the span finds it sooner.</summary>
internal static class Jumps
{
    // A trial that leaves more than this share of the excess seen before on its side has landed on the same plateau.
    private const double Plateau = 0.7;

    /// <summary>The solution with each jumping cordon held to the middle of its span; null if no cordon jumps.</summary>
    public static double[]? Halve(Appraisal appraisal, double[] solution, double[] lowest, double[] highest)
    {
        var middles = solution.Select((toll, cordon) => Middle(appraisal, cordon, toll)).ToArray();
        return Array.TrueForAll(middles, middle => middle is null) ? null : new FittedProblem(
            appraisal.Response,
            [.. middles.Select((middle, at) => middle ?? lowest[at])],
            [.. middles.Select((middle, at) => middle ?? highest[at])]).Solve(solution);
    }

    private static double? Middle(Appraisal appraisal, int cordon, double solution)
    {
        var tolerance = appraisal.Scheme.Method.Tolerance;
        var clear = appraisal.Points.Where(point => Math.Abs(point.Excess[cordon]) > tolerance + 2 * point.Error[cordon]).ToList();
        var last = appraisal.Points[^1];
        var before = clear.Where(point => point != last && point.Excess[cordon] * last.Excess[cordon] > 0)
            .MinBy(point => Math.Abs(point.Tolls[cordon] - last.Tolls[cordon]));
        if (!clear.Contains(last) || before is null || last.Excess[cordon] / before.Excess[cordon] < Plateau)
            return null;
        var tooLow = clear.Where(point => point.Excess[cordon] > 0).Max(point => (double?)point.Tolls[cordon]);
        var tooHigh = clear.Where(point => point.Excess[cordon] < 0).Min(point => (double?)point.Tolls[cordon]);
        // With other cordons about, a span may be out of date, and holds only if the fit agrees with it.
        var holds = appraisal.Thresholds.Length == 1 ? tooLow < tooHigh : tooLow < solution && solution < tooHigh;
        return holds && tooHigh <= appraisal.Scheme.Ceiling.AsDouble() ? (tooLow + tooHigh) / 2 : null;
    }
}
