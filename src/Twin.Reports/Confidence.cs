using Twin.Pricing.Measuring;

namespace Twin.Reports;

internal static class Confidence
{
    /// <summary>Student's two-sided 95% points for one to four degrees of freedom, where the series below is too coarse.</summary>
    private static readonly double[] FewDays = [12.706, 4.303, 3.182, 2.776];

    /// <summary>Half the width of the 95% interval of a mean over days: zero if exact, null with one day.</summary>
    public static double? Margin(Measurement measurement, string cordon)
    {
        if (measurement.Exact)
            return 0;
        var freedom = measurement.Days.Count - 1;
        if (freedom < 1)
            return null;
        var point = freedom <= FewDays.Length
            ? FewDays[freedom - 1]
            : 1.959964 + (2.372271 + (2.822499 + (2.555850 + 1.589534 / freedom) / freedom) / freedom) / freedom;
        return point * measurement.StandardError.GetValueOrDefault(cordon);
    }
}
