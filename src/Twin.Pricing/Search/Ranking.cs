using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search;

/// <summary>Which of the tolls tried come closest.</summary>
internal static class Ranking
{
    /// <summary>The points at which every cordon would be settled if the counts had no margin, best first.</summary>
    public static IEnumerable<Observation> Promising(Appraisal appraisal)
    {
        var atFaceValue = new Standings(appraisal, atFaceValue: true);
        return ByGap(appraisal).Where(point => atFaceValue.IsUnderCap(point) && !atFaceValue.Unsettled(point).Any());
    }

    /// <summary>The point with the smallest gap, of those under the cap if there are any.</summary>
    public static Observation Best(Appraisal appraisal, Func<Observation, double>? gapOf = null) =>
        ByGap(appraisal, gapOf).OrderByDescending(new Standings(appraisal).IsUnderCap).First();

    private static IEnumerable<Observation> ByGap(Appraisal appraisal, Func<Observation, double>? gapOf = null) =>
        appraisal.Points.Reverse().OrderBy(gapOf ?? appraisal.GapOf);
}
