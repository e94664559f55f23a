using Twin.Files;

namespace Twin.Traffic.Inputs;

internal static class Listing
{
    private const int MostNamed = 10;

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Of(IEnumerable<string> items)
    {
        var all = items.ToList();
        var named = UserText.Printable(string.Join(", ", all.Take(MostNamed)));
        return all.Count <= MostNamed ? named : $"{named} and {all.Count - MostNamed:N0} more";
    }
}
