using System.Globalization;

namespace Twin.Pricing.Numerics;

/// <summary>Figures by cordon, in the scheme's order. Sums run left to right, so that they replay bit for bit.</summary>
public static class Vectors
{
    public static double[] Minus(this double[] left, double[] right) => [.. left.Select((value, at) => value - right[at])];

    public static double[] Plus(this double[] left, double[] right) => [.. left.Select((value, at) => value + right[at])];

    public static double[] Times(this double[] vector, double factor) => [.. vector.Select(value => factor * value)];

    public static double[] With(this double[] vector, int at, double value) => [.. vector[..at], value, .. vector[(at + 1)..]];

    /// <summary>Unlike the library's sum, it promises its order.</summary>
    public static double Total<T>(this IEnumerable<T> items, Func<T, double> term) =>
        items.Aggregate(0.0, (sum, item) => sum + term(item));

    public static double Squared(this double value) => value * value;

    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sum = 0.0;
        for (var at = 0; at < left.Length; at++)
            sum += left[at] * right[at];
        return sum;
    }

    public static double Distance(double[] left, double[] right) => Math.Sqrt(Dot(left.Minus(right), left.Minus(right)));

    // The built-in conversions depend on a decimal's trailing zeros and on the runtime's version; text does not.
    public static double AsDouble(this decimal money) =>
        double.Parse(money.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Fifteen significant digits, which any JSON reader hands back unchanged, and nothing below 1e-12.</summary>
    public static decimal AsMoney(this double toll) => Math.Abs(toll) < 1e-12
        ? 0
        : decimal.Parse(toll.ToString("G15", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);
}
