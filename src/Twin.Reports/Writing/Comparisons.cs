namespace Twin.Reports.Writing;

/// <summary>One figure against another, in words.</summary>
internal static class Comparisons
{
    /// <summary>Such as <c>2.1% above</c>, to go before what it is compared with.</summary>
    /// <param name="tolerance">The share by which the reader will judge it, if any.</param>
    public static string Beside(double value, double other, double? tolerance = null)
    {
        var share = Math.Abs(value - other) / other;
        var size = tolerance is { } limit ? Figures.PercentAgainst(share, limit) : Figures.Percent(share);
        return size == Figures.Percent(0) ? "level with" : $"{size} {(value > other ? "above" : "below")}";
    }

    public static string Cordons(int some, int all) => some switch
    {
        0 => $"none of the {all} cordons",
        _ when some < all => $"{some} of the {all} cordons",
        2 => "both cordons",
        _ => $"all {all} cordons",
    };
}
