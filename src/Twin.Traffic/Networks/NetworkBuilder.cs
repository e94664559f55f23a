namespace Twin.Traffic.Networks;

/// <summary>What the readers have found so far. Nodes are numbered in order of appearance.</summary>
internal sealed class NetworkBuilder
{
    private readonly Dictionary<string, int> nodeById = [];

    public List<string> NodeIds { get; } = [];

    public List<Road> Roads { get; } = [];

    /// <summary>Nodes where routes may start and end, but which they never pass through.</summary>
    public HashSet<int> Centroids { get; } = [];

    public Dictionary<int, Position> Positions { get; } = [];

    /// <summary>The nodes of each zone. Empty where zones are simply the nodes of the same id.</summary>
    public Dictionary<string, List<int>> Zones { get; } = [];

    public int Node(string id)
    {
        if (nodeById.TryAdd(id, NodeIds.Count))
            NodeIds.Add(id);
        return nodeById[id];
    }

    /// <summary>A zone of several nodes gets a centroid of its own, joined to each of them by costless connectors.</summary>
    public RoadNetwork Build()
    {
        List<string> nodeIds = [.. NodeIds];
        List<Road> roads = [.. Roads];
        HashSet<int> centroids = [.. Centroids];
        var zoneNodes = Zones.Count == 0 ? nodeById : [];
        foreach (var (zone, members) in Zones)
        {
            var centroid = zoneNodes[zone] = members.Count == 1 ? members[0] : nodeIds.Count;
            if (members.Count == 1)
                continue;
            nodeIds.Add(zone);
            centroids.Add(centroid);
            foreach (var member in members)
            {
                centroids.Remove(member);
                roads.Add(new Road("", centroid, member, 0, 1, 0, 1, 0));
                roads.Add(new Road("", member, centroid, 0, 1, 0, 1, 0));
            }
        }
        return new RoadNetwork(nodeIds, roads, Roads.Count, centroids)
        {
            NodeById = nodeById,
            NodeByZone = zoneNodes,
            Positions = Positions,
        };
    }
}
