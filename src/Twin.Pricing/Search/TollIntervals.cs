using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search;

/// <summary>
/// Where the optimal tolls lie: between those that would be optimal if every flow were at the bottom, or the top, of its 95%
/// band.
/// </summary>
internal static class TollIntervals
{
    // The band widens away from the trials, so each bound is solved again with the band found there.
    private const int Refinements = 5;

    /// <summary>By cordon. Each interval holds the point's own toll.</summary>
    public static IEnumerable<TollInterval> Around(Appraisal appraisal, Observation point)
    {
        var limits = appraisal.Limits;
        // One set of tolls shows no slope.
        if (appraisal.Points.Count == 1)
        {
            return point.Tolls.Select((toll, at) =>
                new TollInterval(0, point.Excess[at] + Factor(appraisal, at) * point.Error[at] <= 0 ? toll.AsMoney() : null));
        }
        var (low, high) = (Bound(appraisal, point, -1), Bound(appraisal, point, 1));
        return point.Tolls.Select((toll, at) => new TollInterval(
            limits.Round(Math.Min(toll, Math.Min(low[at], high[at])).AsMoney(), MidpointRounding.ToNegativeInfinity),
            high[at] >= appraisal.Scheme.Ceiling.AsDouble()
                ? null
                : limits.Round(Math.Max(toll, Math.Max(low[at], high[at])).AsMoney(), MidpointRounding.ToPositiveInfinity)));
    }

    private static double[] Bound(Appraisal appraisal, Observation point, int side)
    {
        var (response, tolls) = (appraisal.Response, point.Tolls);
        var (lowest, highest) = (new double[tolls.Length], Array.ConvertAll(tolls, _ => appraisal.Scheme.Ceiling.AsDouble()));
        var limit = side < 0 ? lowest : highest;
        for (var refinement = 0; refinement < Refinements; refinement++)
        {
            var shifts = appraisal.Cordons.Select(cordon =>
                side * Factor(appraisal, cordon) * response.StandardError(cordon, tolls)).ToArray();
            if (new FittedProblem(response, lowest, highest, shifts).Solve(tolls) is not { } bound)
                return refinement > 0 ? tolls : limit;
            tolls = bound;
        }
        return tolls;
    }

    private static double Factor(Appraisal appraisal, int cordon) => StudentT.TwoSided95(appraisal.Noise.Freedom(cordon));
}
