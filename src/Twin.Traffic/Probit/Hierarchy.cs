using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>
/// A customisable contraction hierarchy (Dibbelt, Strasser and Wagner, 2016). Nodes are ranked, and taken out from the lowest
/// up; an arc stands in for every way through a node taken out. Whatever the link costs, a least-cost route then climbs in rank
/// and descends, so one fixed sequence of additions and comparisons finds it, and many draws can share that sequence.
/// </summary>
/// <remarks>
/// Nodes go by rank here. The arcs that descend to node v are numbered <c>FirstDown[v]..FirstDown[v + 1]</c>, and those that
/// climb from it <c>FirstUp[v]..FirstUp[v + 1]</c>.
/// </remarks>
internal sealed class Hierarchy
{
    private const long MostBypasses = 200_000_000;

    [MethodImpl(Jit.Optimize)]
    public Hierarchy(RoadNetwork network)
    {
        // Routes reach a centroid at a copy of it that no link leaves, so none can pass through.
        var nodes = network.NodeCount;
        var arrivals = new int[nodes];
        for (var node = 0; node < arrivals.Length; node++)
            arrivals[node] = network.IsCentroid[node] ? nodes++ : node;
        var links = network.Out.Items;
        var (tails, heads) = (new int[links.Length], new int[links.Length]);
        for (var at = 0; at < links.Length; at++)
            (tails[at], heads[at]) = (network.Tail[links[at]], arrivals[network.Head[links[at]]]);
        var elimination = new Elimination(nodes, tails, heads, MostBypasses);
        if (!elimination.IsComplete)
        {
            throw new InputException(
                $"twin.route_choice: a network of {network.NodeCount:N0} nodes this closely meshed is too large for probit. " +
                "Use logit or deterministic route choice, or a smaller study area.");
        }
        Rank = elimination.Rank;
        (FirstDown, FirstUp) = (new int[nodes + 1], new int[nodes + 1]);
        var upper = new List<int>();
        List(elimination.Order, elimination.Sources, FirstDown, upper);
        List(elimination.Order, elimination.Targets, FirstUp, upper);
        Upper = [.. upper];
        ArrivalRank = new int[arrivals.Length];
        for (var node = 0; node < arrivals.Length; node++)
            ArrivalRank[node] = Rank[arrivals[node]];

        ArcOfLink = new int[network.LinkCount];
        Array.Fill(ArcOfLink, -1);
        foreach (var link in links)
            ArcOfLink[link] = Arc(Rank[network.Tail[link]], ArrivalRank[network.Head[link]]);

        Reverse = new int[ArcCount];
        Array.Fill(Reverse, NoArc);
        Bypasses = new int[elimination.Bypasses];
        var count = 0;
        for (var node = 0; node < nodes; node++)
        {
            for (var down = FirstDown[node]; down < FirstDown[node + 1]; down++)
            {
                for (var up = FirstUp[node]; up < FirstUp[node + 1]; up++)
                {
                    Bypasses[count++] = Upper[down] == Upper[up] ? ArcCount : Arc(Upper[down], Upper[up]);
                    if (Upper[down] == Upper[up])
                        (Reverse[down], Reverse[up]) = (up, down);
                }
            }
        }
    }

    /// <summary>By node of the network: where routes leave it.</summary>
    public int[] Rank { get; }

    /// <summary>By node of the network: where routes reach it.</summary>
    public int[] ArrivalRank { get; }

    public int[] FirstDown { get; }

    public int[] FirstUp { get; }

    /// <summary>The higher end of each arc.</summary>
    public int[] Upper { get; }

    /// <summary>-1 for a link that no route may use.</summary>
    public int[] ArcOfLink { get; }

    /// <summary>
    /// For each node, each arc down to it and each arc up from it: the arc that joins their upper ends, or
    /// <see cref="ArcCount"/> where they are the same node.
    /// </summary>
    public int[] Bypasses { get; }

    /// <summary>The arc between the same nodes in the other direction, or <see cref="NoArc"/>.</summary>
    public int[] Reverse { get; }

    public int NodeCount => Rank.Length;

    public int ArcCount => Upper.Length;

    /// <summary>A place after the arcs, whose cost is never lowered.</summary>
    public int NoArc => ArcCount + 1;

    [MethodImpl(Jit.Optimize)]
    private void List(int[] order, List<int>[] neighbours, int[] first, List<int> upper)
    {
        for (var rank = 0; rank < order.Length; rank++)
        {
            first[rank] = upper.Count;
            foreach (var neighbour in neighbours[order[rank]])
                upper.Add(Rank[neighbour]);
            CollectionsMarshal.AsSpan(upper)[first[rank]..].Sort();
        }
        first[order.Length] = upper.Count;
    }

    [MethodImpl(Jit.Optimize)]
    private int Arc(int from, int to)
    {
        var (first, lower, upper) = from < to ? (FirstUp, from, to) : (FirstDown, to, from);
        var (low, high) = (first[lower], first[lower + 1] - 1);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = Upper[middle] < upper ? (middle + 1, high) : (low, middle);
        }
        return low;
    }
}
