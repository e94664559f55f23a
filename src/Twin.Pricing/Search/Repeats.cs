using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search;

/// <summary>When more days at tolls already tried are worth more than new tolls.</summary>
internal static class Repeats
{
    // Counts that contradict each other get this many trials to sort themselves out before days are spent on measuring the noise.
    private const int TrialsBeforeDoubt = 6;

    /// <returns>Null if new tolls are worth more.</returns>
    public static Move? Choose(Appraisal appraisal, ISearchMethod method)
    {
        var limits = appraisal.Limits;
        var point = appraisal.Noise.IsKnown ? NearlySettled(appraisal, method) : ForEstimatingNoise(appraisal);
        return point is not null && !appraisal.IsCertain(point) && limits.AreLawful(point.Sample.Last.Tolls) ? At(point) : null;
    }

    public static Move At(Observation point) => new(TrialRole.Repeat, point.Tolls, point.Sample.Last, []);

    /// <summary>Tolls that only their margins keep from being settled.</summary>
    private static Observation? NearlySettled(Appraisal appraisal, ISearchMethod method)
    {
        var (standings, atFaceValue) = (new Standings(appraisal), new Standings(appraisal, atFaceValue: true));
        var point = Ranking.Promising(appraisal).FirstOrDefault() ?? Ranking.Best(appraisal);
        var tolerance = appraisal.Scheme.Method.Tolerance;
        var unsettled = standings.Unsettled(point).ToList();
        // With every cordon settled, it is their risks together that hold the ending back.
        var doubtful = unsettled.Count > 0
            ? unsettled
            : appraisal.Cordons.Where(cordon => standings.Of(point, cordon) == CordonStanding.WithinTolerance);
        var isWorthIt = doubtful.All(cordon => atFaceValue.Of(point, cordon) == CordonStanding.AboveAtCap
            || method.PrefersMoreDays(appraisal.GapOf(point, cordon), appraisal.Margin(point, cordon) ?? 0, tolerance));
        return isWorthIt ? point : null;
    }

    /// <summary>
    /// Short trials show their noise only when repeated: where the search seems done, or else once noise is misleading it.
    /// </summary>
    private static Observation? ForEstimatingNoise(Appraisal appraisal)
    {
        var points = appraisal.Points;
        var isMisled = appraisal.Campaign.SearchTrials().Count >= TrialsBeforeDoubt
            && points.Any(one => points.Any(other => FlowsRoseWithTolls(one, other)));
        return Ranking.Promising(appraisal).FirstOrDefault() ?? (isMisled ? Ranking.Best(appraisal) : null);

        bool FlowsRoseWithTolls(Observation one, Observation other) => appraisal.Cordons.Total(at =>
            (one.Tolls[at] - other.Tolls[at]) * (one.Excess[at] - other.Excess[at]) * appraisal.Thresholds[at]) > 0;
    }
}
