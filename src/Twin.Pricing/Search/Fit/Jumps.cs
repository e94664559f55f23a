using Twin.Pricing.Numerics;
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
        return Array.TrueForAll(middles, middle => middle is null) ? WithinCuts(appraisal, solution) : new FittedProblem(
            appraisal.Response,
            [.. middles.Select((middle, at) => middle ?? lowest[at])],
            [.. middles.Select((middle, at) => middle ?? highest[at])]).Solve(solution);
    }

    /// <summary>
    /// On a monotone response the optimum lies on one side of a plane through each trial: the side that its excess points to.
    /// A move that would cross such a plane goes half way to it.
    /// </summary>
    private static double[]? WithinCuts(Appraisal appraisal, double[] solution)
    {
        var from = appraisal.Points[^1].Tolls;
        var share = appraisal.Points.Except(appraisal.Response.Points)
            .Select(point => (Here: Side(point, from), There: Side(point, solution)))
            .Where(side => side.Here > 0 && side.There < 0).Min(side => (double?)(side.Here / (side.Here - side.There)));
        return share is null ? null : from.Plus(solution.Minus(from).Times(share.Value / 2));

        // Noise, and the tolerance, count in the tolls' favour.
        double Side(Observation point, double[] tolls) => appraisal.Cordons.Total(at => appraisal.Thresholds[at] * (
            point.Excess[at] * (tolls[at] - point.Tolls[at])
                + appraisal.Doubt(point, at) * Math.Abs(tolls[at] - point.Tolls[at])));
    }

    private static double? Middle(Appraisal appraisal, int cordon, double solution)
    {
        var clear = appraisal.Points.Where(point => Math.Abs(point.Excess[cordon]) > appraisal.Doubt(point, cordon)).ToList();
        var last = appraisal.Points[^1];
        var before = clear.Where(point => point != last && point.Excess[cordon] * last.Excess[cordon] > 0)
            .MinBy(point => Math.Abs(point.Tolls[cordon] - last.Tolls[cordon]));
        if (!clear.Contains(last) || before is null || last.Excess[cordon] / before.Excess[cordon] < Plateau)
            return null;
        var tooLow = clear.Where(point => point.Excess[cordon] > 0).Max(point => (double?)point.Tolls[cordon]);
        var tooHigh = clear.Where(point => point.Excess[cordon] < 0).Min(point => (double?)point.Tolls[cordon]);
        // Other tolls can feign a plateau and put a span out of date, so then the fit must agree with both.
        var holds = appraisal.Thresholds.Length == 1
            ? tooLow < tooHigh
            : !appraisal.Response.IsSmooth && tooLow < solution && solution < tooHigh;
        return holds && tooHigh <= appraisal.Scheme.Ceiling.AsDouble() ? (tooLow + tooHigh) / 2 : null;
    }
}
