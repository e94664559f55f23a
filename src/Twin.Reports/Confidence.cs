using Twin.Pricing.Measuring;

namespace Twin.Reports;

/// <summary>
/// Student's margins for a mean over days. Up to four degrees of freedom come from a table, and more from Fisher's series.
/// </summary>
internal static class Confidence
{
    private static readonly double[] TwoSidedFew = [12.706, 4.303, 3.182, 2.776];
    private static readonly double[] OneSidedFew = [6.314, 2.920, 2.353, 2.132];

    /// <summary>Half the width of the 95% interval: zero if exact, null with one day.</summary>
    public static double? Margin(Measurement measurement, string cordon) =>
        measurement.Exact ? 0 : (measurement.Days.Count - 1) switch
        {
            < 1 => null,
            <= 4 and var freedom => TwoSidedFew[freedom - 1],
            var freedom => 1.959964 + (2.372271 + (2.822499 + (2.555850 + 1.589534 / freedom) / freedom) / freedom) / freedom,
        } * measurement.StandardError.GetValueOrDefault(cordon);

    /// <summary>The one-sided 95% margin of the mean of some days' flows; null with one day.</summary>
    public static double? OneSidedMargin(IReadOnlyList<double> flows)
    {
        var (mean, freedom) = (flows.Average(), flows.Count - 1);
        if (freedom < 1)
            return null;
        var point = freedom <= 4
            ? OneSidedFew[freedom - 1]
            : 1.644854 + (1.523769 + (1.420203 + (0.983002 + 0.433876 / freedom) / freedom) / freedom) / freedom;
        return point * Math.Sqrt(flows.Sum(flow => (flow - mean) * (flow - mean)) / freedom / flows.Count);
    }
}
