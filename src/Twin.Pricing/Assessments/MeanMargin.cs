using Twin.Pricing.Numerics;

namespace Twin.Pricing.Assessments;

/// <summary>Student's 95% margins for a mean over days, in standard errors; null with one day. No decision reads them.</summary>
public static class MeanMargin
{
    // Below five degrees of freedom, the series is too coarse.
    private static readonly double[] OneSidedFew = [6.314, 2.920, 2.353, 2.132];
    private static readonly double[] TwoSidedFew = [12.706, 4.303, 3.182, 2.776];

    public static double? OneSided(int days) => Point(days - 1, OneSidedFew, StudentT.OneSided95);

    public static double? TwoSided(int days) => Point(days - 1, TwoSidedFew, StudentT.TwoSided95);

    private static double? Point(int freedom, double[] few, Func<double, double> series) =>
        freedom < 1 ? null : freedom <= few.Length ? few[freedom - 1] : series(freedom);
}
