using Twin.Pricing.Schemes;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>Finds each cordon's entries in the network, from its list of links, its inside nodes or its polygon.</summary>
internal sealed class CordonResolver(RoadNetwork network, Func<string, SourceFile> open)
{
    private readonly List<string> faults = [];

    public List<Cordon> Resolve(Scheme scheme)
    {
        List<Cordon> cordons = [.. scheme.Cordons.Select(cordon => cordon with { Entries = Entries(cordon) })];
        return faults.Count == 0 ? cordons : throw new InputException(faults);
    }

    private static string Extent(IEnumerable<Position> points) =>
        $"x {points.Min(at => at.X):G7} to {points.Max(at => at.X):G7}, " +
        $"y {points.Min(at => at.Y):G7} to {points.Max(at => at.Y):G7}";

    private IReadOnlyList<string> Entries(Cordon cordon)
    {
        if (cordon.Inside is null && cordon.Polygon is null)
        {
            foreach (var entry in cordon.Entries.Where(entry => !network.LinkById.ContainsKey(entry)))
                Fault(cordon, $"entry {LinkChecks.Unknown(entry, network)}");
            return cordon.Entries;
        }
        if ((cordon.Polygon is { } polygon ? Covered(cordon, polygon) : Listed(cordon, cordon.Inside!)) is not { } inside)
            return [];
        List<string> entries =
        [
            .. network.Roads.Take(network.ListedLinks)
                .Where(road => !road.Closed && inside.Contains(road.Head) && !inside.Contains(road.Tail)).Select(road => road.Id),
        ];
        if (entries.Count == 0)
            Fault(cordon, "no link leads into it from outside. Leave part of the network outside it.");
        return entries;
    }

    private HashSet<int>? Listed(Cordon cordon, IReadOnlyList<string> inside)
    {
        if (inside.Where(node => !network.NodeById.ContainsKey(node)).ToList() is [_, ..] unknown)
        {
            var named = Prose.List(unknown, SourceFile.MostNamed);
            return Fault(cordon, $"inside lists nodes that the network lacks: {named}. Correct or remove them.");
        }
        return [.. inside.Select(node => network.NodeById[node])];
    }

    private HashSet<int>? Covered(Cordon cordon, string polygon)
    {
        if (network.Positions.Count == 0)
            return Fault(cordon, "a polygon needs the coordinates of the nodes. Name their file in twin.nodes.");
        var unplaced = network.Roads.Take(network.ListedLinks).SelectMany(road => new[] { road.Tail, road.Head }).Distinct()
            .Where(node => !network.Positions.ContainsKey(node)).Select(node => network.NodeIds[node]).ToList();
        if (unplaced.Count > 0)
        {
            var named = Prose.List(unplaced, SourceFile.MostNamed);
            return Fault(cordon, $"a polygon needs coordinates for every node. Add to twin.nodes: {named}.");
        }
        var area = new Area(open(polygon));
        HashSet<int> inside = [.. network.Positions.Where(node => area.Covers(node.Value)).Select(node => node.Key)];
        return inside.Count > 0 ? inside : Fault(cordon,
            $"{UserText.Printable(polygon)} covers no node. It spans {Extent(area.Corners)}, and the nodes " +
            $"{Extent(network.Positions.Values)}. Use the same coordinates for both, longitude first.");
    }

    private HashSet<int>? Fault(Cordon cordon, string message)
    {
        faults.Add($"cordon {UserText.Quote(cordon.Name)}: {UserText.Printable(message)}");
        return null;
    }
}
