namespace Twin.Traffic.Networks;

/// <summary>The graph that the solvers work on. Nodes and links are indexes; the file's links come first, in its order.</summary>
public sealed class RoadNetwork
{
    public RoadNetwork(IReadOnlyList<string> nodeIds, IReadOnlyList<Road> roads, int listedLinks, IReadOnlySet<int> centroids)
    {
        (NodeIds, Roads, ListedLinks) = (nodeIds, roads, listedLinks);
        Tail = [.. roads.Select(road => road.Tail)];
        Head = [.. roads.Select(road => road.Head)];
        IsCentroid = [.. Enumerable.Range(0, nodeIds.Count).Select(centroids.Contains)];
        Out = new Adjacency(nodeIds.Count, [.. roads.Select(road => road.Closed || road.Tail == road.Head ? -1 : road.Tail)]);
        LinkById = Enumerable.Range(0, listedLinks).ToDictionary(link => roads[link].Id);
    }

    public IReadOnlyList<string> NodeIds { get; }

    public IReadOnlyList<Road> Roads { get; }

    /// <summary>How many links the file lists. The others are connectors made for zones of several nodes.</summary>
    public int ListedLinks { get; }

    public int NodeCount => IsCentroid.Length;

    public int LinkCount => Tail.Length;

    public int[] Tail { get; }

    public int[] Head { get; }

    /// <summary>No route passes through a centroid.</summary>
    public bool[] IsCentroid { get; }

    /// <summary>The usable links that leave each node.</summary>
    public Adjacency Out { get; }

    public IReadOnlyDictionary<string, int> LinkById { get; }

    public required IReadOnlyDictionary<string, int> NodeById { get; init; }

    public required IReadOnlyDictionary<string, int> NodeByZone { get; init; }

    public required IReadOnlyDictionary<int, Position> Positions { get; init; }

    /// <summary>Generalised cost without congestion or tolls.</summary>
    public double[] FreeFlowCosts(double distanceWeight)
    {
        var costs = new double[LinkCount];
        for (var link = 0; link < costs.Length; link++)
            costs[link] = Roads[link].FreeTime + distanceWeight * Roads[link].Length;
        return costs;
    }
}
