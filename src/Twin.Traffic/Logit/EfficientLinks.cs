using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Logit;

/// <summary>
/// Finds the links that logit drivers from one origin consider: those that lead away from it at free-flow cost. Between nodes
/// that are equally far, a costless link counts if it leads to a node that takes more costless links to reach.
/// </summary>
internal sealed class EfficientLinks(RoadNetwork network, double[] costs)
{
    private const double Tie = 1e-9;
    private const int Unseen = int.MaxValue;

    private readonly ShortestPaths tree = new(network);

    // Equally far nodes form a ring; a node's depth is the fewest costless links that reach it within its ring.
    private readonly int[] ring = new int[network.NodeCount];
    private readonly int[] depth = new int[network.NodeCount];
    private readonly int[] queue = new int[network.NodeCount];
    private readonly bool[] useful = new bool[network.NodeCount];
    private readonly int[] found = new int[network.LinkCount];

    /// <summary>
    /// By origin, the links that lie on a route to one of its destinations, each after all links into its tail.
    /// </summary>
    public static int[][] Find(RoadNetwork network, TripTable trips, double[] freeFlowCosts)
    {
        var links = new int[trips.Origins.Length][];
        new WorkerPool<EfficientLinks>(() => new EfficientLinks(network, freeFlowCosts)).Run(
            links.Length, 10L * network.LinkCount,
            (finder, origin) => links[origin] = finder.From(trips.Origins[origin], trips.DestinationsOf(origin)),
            CancellationToken.None);
        return links;
    }

    [MethodImpl(Jit.Optimize)]
    private int[] From(int origin, ReadOnlySpan<int> destinations)
    {
        tree.Grow(origin, costs);
        var order = tree.Order;
        var cost = tree.Cost;
        (ring[origin], depth[origin]) = (0, 0);
        for (var at = 1; at < order.Length; at++)
        {
            var (node, before) = (order[at], order[at - 1]);
            (ring[node], depth[node]) = (ring[before] + (cost[node] - cost[before] > Tie ? 1 : 0), Unseen);
        }

        var count = 0;
        for (var at = 0; at < order.Length;)
        {
            var (queued, current) = (0, ring[order[at]]);
            for (; at < order.Length && ring[order[at]] == current; at++)
            {
                if (depth[order[at]] == 0)
                    queue[queued++] = order[at];
            }
            for (var taken = 0; taken < queued; taken++)
            {
                var node = queue[taken];
                if (network.IsCentroid[node] && node != origin)
                    continue;
                foreach (var link in network.Out.Of(node))
                {
                    var next = network.Head[link];
                    var isShortest = cost[node] + costs[link] <= cost[next] + Tie;
                    if (isShortest && ring[next] > current)
                        depth[next] = 0;
                    else if (isShortest && ring[next] == current && depth[next] == Unseen)
                        (depth[next], queue[queued++]) = (depth[node] + 1, next);
                    if (ring[next] > current || (isShortest && ring[next] == current && depth[next] > depth[node]))
                        found[count++] = link;
                }
            }
        }
        return KeepUseful(count, destinations);
    }

    [MethodImpl(Jit.Optimize)]
    private int[] KeepUseful(int count, ReadOnlySpan<int> destinations)
    {
        Array.Clear(useful);
        foreach (var destination in destinations)
            useful[destination] = true;
        var kept = count;
        for (var at = count - 1; at >= 0; at--)
        {
            var link = found[at];
            if (useful[network.Head[link]])
                (useful[network.Tail[link]], found[--kept]) = (true, link);
        }
        return found[kept..count];
    }
}
