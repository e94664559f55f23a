using Twin.Files;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>What holds for a link in any format.</summary>
internal static class LinkChecks
{
    private const double HighestPower = 50;

    public static Road Checked(SourceFile file, int line, Road road)
    {
        if (road is { Capacity: < 1e-9, FreeTime: > 0, Alpha: > 0, Beta: > 0, Closed: false })
            file.Fault(line, "the link has no capacity. Give it one, or set its alpha (B) to 0 for a constant time.");
        if (road.Beta > HighestPower)
        {
            file.Fault(
                line, $"the power (beta) is {road.Beta}, above the limit of {HighestPower}. Check the order of the columns.");
        }
        return road;
    }

    public static string Unknown(string id, RoadNetwork network) =>
        $"{UserText.Quote(id)} is not a link of the network. "
        + $"Its links are {UserText.Printable(Prose.List(network.LinkById.Keys, SourceFile.MostNamed))}.";

    public static bool IsToll(ReadOnlySpan<char> written) => NumberText.IsNumber(written) && written.ContainsAnyInRange('1', '9');

    public static void WarnOfTolls(SourceFile file, int tolled)
    {
        if (tolled > 0)
        {
            file.Warn("link_tolls_not_used", $"the tolls that it gives on {Figures.Count(tolled, "link")} are not used. " +
                "The twin charges the scheme's cordons only.");
        }
    }
}
