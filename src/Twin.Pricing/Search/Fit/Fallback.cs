using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search.Fit;

/// <summary>
/// When <c>fit</c> gives way to predictor-corrector steps, which converge on any monotone response, and when it returns.
/// </summary>
internal static class Fallback
{
    // The trials in a row that may bring nothing.
    private const int Patience = 4;

    // A gap or a distance has shrunk when it is at most this share of the least before it.
    private const double Shrunk = 0.8;

    // The ratio of step 1.4 that the steepest slope seen would give.
    private const double FirstRatio = 0.5;

    public static bool IsDue(Appraisal appraisal)
    {
        var (points, since) = (appraisal.Points, appraisal.Campaign.Solver.FittingSince);
        if (points.Count(point => point.Sample.Trials[0].Number > since) < Patience || !CanHelp(appraisal))
            return false;
        return !Enumerable.Range(points.Count - Patience, Patience).Any(at => HasHelped(appraisal, at));
    }

    /// <summary>A first prediction from the best trial.</summary>
    public static Move Begin(Appraisal appraisal)
    {
        var campaign = appraisal.Campaign;
        var best = Best(appraisal);
        var steepest = appraisal.Points.Where(point => !point.Tolls.SequenceEqual(best.Tolls))
            .Select(point => Vectors.Distance(Flows(point), Flows(best)) / Vectors.Distance(point.Tolls, best.Tolls))
            .Concat(appraisal.Response.Trend.Own.Select((slope, at) => slope * appraisal.Thresholds[at])).Max();
        var suspended = new FitSuspended(campaign.LastClosed!.Number, appraisal.OpenGapOf(best), FirstRatio / steepest);
        var move = PredictorCorrector.Predict(
            campaign with { Solver = campaign.Solver with { StepSize = suspended.StepSize } }, best.Sample.Last);
        return move with { Workings = [suspended, .. move.Workings] };

        double[] Flows(Observation point) => [.. point.Excess.Select((excess, at) => excess * appraisal.Thresholds[at])];
    }

    /// <summary>They go on until they have halved the gap.</summary>
    public static bool GoesOn(Appraisal appraisal)
    {
        if (appraisal.Campaign.Solver.SuspendedSince is not { } since || !CanHelp(appraisal))
            return false;
        var before = appraisal.Points.Where(point => point.Sample.Trials[0].Number <= since).Min(appraisal.OpenGapOf);
        return appraisal.Points.Min(appraisal.OpenGapOf) > before / 2;
    }

    /// <summary>
    /// It narrowed the gap, closed in on a jump, or raised a toll beyond all before it in search of a response; or else its
    /// tolls were not the fit's own.
    /// </summary>
    private static bool HasHelped(Appraisal appraisal, int at)
    {
        var (point, earlier) = (appraisal.Points[at], appraisal.Points.Take(at).ToList());
        return at < 2
            || appraisal.OpenGapOf(point) <= Shrunk * earlier.Min(appraisal.OpenGapOf)
            || Span(at) < Shrunk * Math.Min(Span(at - 1), Span(at - 2))
            || Shrunk * point.Tolls.Max() > earlier.Max(other => other.Tolls.Max())
            || !point.Sample.Last.FollowedTheMethod;

        // How far it was to the nearest earlier point on the other side of the threshold, for the cordon now furthest off.
        double Span(int of)
        {
            var (from, worst) = (appraisal.Points[of], appraisal.Cordons.MaxBy(cordon => appraisal.OpenGapOf(point, cordon)));
            return appraisal.Points.Take(of).Where(other => other.Excess[worst] * from.Excess[worst] < 0)
                .Min(other => (double?)Vectors.Distance(other.Tolls, from.Tolls)) ?? double.MaxValue;
        }
    }

    /// <summary>
    /// Where one trial's noise or one increment hides the gap, steps from single trials cannot do better than a fit to all.
    /// </summary>
    public static bool CanHelp(Appraisal appraisal) => appraisal.OpenGapOf(Best(appraisal))
        > 3 * appraisal.Points[^1].Error.Max() + appraisal.Scheme.Rules.Increment.AsDouble() * appraisal.Response.Trend.Own.Max();

    private static Observation Best(Appraisal appraisal) => Ranking.Best(appraisal, appraisal.OpenGapOf);
}
