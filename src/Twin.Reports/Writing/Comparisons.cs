namespace Twin.Reports.Writing;

internal static class Comparisons
{
    /// <summary>Such as <c>2 of the 5 cordons</c>.</summary>
    public static string Cordons(int some, int all) => some switch
    {
        0 => $"none of the {all} cordons",
        _ when some < all => $"{some} of the {all} cordons",
        2 => "both cordons",
        _ => $"all {all} cordons",
    };
}
