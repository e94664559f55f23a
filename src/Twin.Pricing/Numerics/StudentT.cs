namespace Twin.Pricing.Numerics;

/// <summary>Quantiles of Student's t by Fisher's series in 1 / freedom: within 0.1% from four degrees of freedom up.</summary>
internal static class StudentT
{
    public static double OneSided95(double freedom) => FromNormal(1.6448536269514722, freedom);

    public static double TwoSided95(double freedom) => FromNormal(1.959963984540054, freedom);

    /// <summary>The chance of an error beyond so many one-sided 95% margins, by Lin's approximation of the normal tail.</summary>
    public static double ChanceBeyond(double margins)
    {
        var deviations = 1.6448536269514722 * margins;
        return Portable.Exp(-(0.717 + 0.416 * deviations) * deviations) / 2;
    }

    private static double FromNormal(double normal, double freedom)
    {
        var square = normal * normal;
        var first = (square + 1) / 4;
        var second = ((5 * square + 16) * square + 3) / 96;
        var third = (((3 * square + 19) * square + 17) * square - 15) / 384;
        var fourth = ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160;
        return normal * (1 + (first + (second + (third + fourth / freedom) / freedom) / freedom) / freedom);
    }
}
