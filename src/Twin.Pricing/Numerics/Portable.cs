namespace Twin.Pricing.Numerics;

/// <summary>
/// Functions whose library versions differ in the last bit between machines. These do not, and are good enough for weights.
/// </summary>
internal static class Portable
{
    private const int Halvings = 24;
    private const double Parts = 1 << Halvings;

    public static double Log(double positive)
    {
        for (var halving = 0; halving < Halvings; halving++)
            positive = Math.Sqrt(positive);
        return Parts * (positive - 1);
    }

    /// <summary>For an exponent of zero or less.</summary>
    public static double Exp(double exponent)
    {
        var power = Math.Max(0, 1 + exponent / Parts);
        for (var halving = 0; halving < Halvings; halving++)
            power *= power;
        return power;
    }
}
