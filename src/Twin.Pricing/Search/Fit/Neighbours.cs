using Twin.Pricing.Numerics;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search.Fit;

/// <summary>
/// The last increments, where the solution rounds to tolls that have been tried and did not settle every cordon.
/// </summary>
internal static class Neighbours
{
    /// <summary>The first tolls on the walk that have not been tried; null if it stops or comes round.</summary>
    public static double[]? Untried(Appraisal appraisal, Observation start) => Walk(appraisal, start).Untried;

    /// <summary>The point on the walk with the fewest days, so that both sides of a bracket get their turn.</summary>
    public static Observation ToRepeat(Appraisal appraisal, Observation start) =>
        Walk(appraisal, start).Tried.MinBy(point => point.Sample.Days.Count)!;

    /// <summary>
    /// Raises the cordons that are clearly above their thresholds; once none is, lowers those clearly below, to bracket them.
    /// </summary>
    private static (List<Observation> Tried, double[]? Untried) Walk(Appraisal appraisal, Observation start)
    {
        var (standings, limits) = (new Standings(appraisal), appraisal.Limits);
        var increment = appraisal.Scheme.Rules.Increment.AsDouble();
        for (List<Observation> tried = [start]; ;)
        {
            var point = tried[^1];
            var off = standings.Unsettled(point)
                .Where(cordon => appraisal.GapOf(point, cordon) > (appraisal.Margin(point, cordon) ?? 0)).ToList();
            var above = off.FindAll(cordon => appraisal.Excess(point, cordon) > 0);
            var (moving, change) = above.Count > 0 ? (above, increment) : (off, -increment);
            var tolls = point.Tolls.Select((toll, at) => moving.Contains(at) ? Math.Max(0, toll + change) : toll).ToArray();
            if (appraisal.PointAt(limits.Lawful(tolls, [])) is not { } next)
                return (tried, tolls);
            if (tried.Contains(next))
                return (tried, null);
            tried.Add(next);
        }
    }
}
