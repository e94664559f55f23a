using Twin.Pricing.Assessments;
using Twin.Pricing.Measuring;

namespace Twin.Reports.Evidence;

/// <summary>The margins of a mean over days, in vehicles an hour.</summary>
internal static class Confidence
{
    /// <summary>Half the width of the 95% interval: zero if exact, null with one day.</summary>
    public static double? Margin(Measurement measurement, string cordon) =>
        measurement.Exact ? 0 : MeanMargin.TwoSided(measurement.Days.Count) * measurement.StandardError.GetValueOrDefault(cordon);

    /// <summary>The one-sided 95% margin of the mean of some days' flows; null with one day.</summary>
    public static double? OneSidedMargin(IReadOnlyList<double> flows)
    {
        var mean = flows.Average();
        var variance = flows.Sum(flow => (flow - mean) * (flow - mean)) / (flows.Count - 1);
        return MeanMargin.OneSided(flows.Count) * Math.Sqrt(variance / flows.Count);
    }
}
