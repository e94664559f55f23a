using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Solving;

/// <summary>One tree of least-cost routes at a time. Costs are never negative.</summary>
internal sealed class ShortestPaths(RoadNetwork network)
{
    private readonly double[] heapCosts = new double[network.LinkCount + 2];
    private readonly int[] heapNodes = new int[network.LinkCount + 2];
    private readonly int[] settled = new int[network.NodeCount];
    private int settledCount;

    /// <summary>By node; infinite where there is no route.</summary>
    public double[] Cost { get; } = new double[network.NodeCount];

    /// <summary>The last link of the route to each node reached.</summary>
    public int[] Via { get; } = new int[network.NodeCount];

    /// <summary>The nodes that the last <see cref="Grow"/> reached, nearest first.</summary>
    public ReadOnlySpan<int> Order => settled.AsSpan(0, settledCount);

    /// <summary>Dijkstra's method.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Grow(int origin, double[] linkCosts)
    {
        var (cost, via, first, links, head) = (Cost, Via, network.Out.First, network.Out.Items, network.Head);
        Array.Fill(cost, double.PositiveInfinity);
        settledCount = 0;
        var size = 0;
        Push(size++, cost[origin] = 0, origin);
        while (size > 0)
        {
            var (reached, node) = (heapCosts[0], heapNodes[0]);
            Pop(--size);
            if (reached > cost[node])
                continue;
            settled[settledCount++] = node;
            if (network.IsCentroid[node] && node != origin)
                continue;
            for (var at = first[node]; at < first[node + 1]; at++)
            {
                var link = links[at];
                var (next, further) = (head[link], reached + linkCosts[link]);
                if (further < cost[next])
                {
                    via[next] = link;
                    Push(size++, cost[next] = further, next);
                }
            }
        }
    }

    /// <summary>
    /// Finds the same costs as <see cref="Grow"/>, much sooner, by scanning the nodes in the order of an earlier tree from the
    /// same origin. Gives up, and returns false, when that order has gone stale.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    public bool TryRegrow(int[] order, double[] linkCosts)
    {
        var (cost, via, first, links, head) = (Cost, Via, network.Out.First, network.Out.Items, network.Head);
        var (isCentroid, scanned, again) = (network.IsCentroid, settled, heapNodes);
        Array.Fill(cost, double.PositiveInfinity);
        Array.Clear(scanned);
        settledCount = 0;
        cost[order[0]] = 0;
        var (position, taken, queued) = (0, 0, 0);
        var patience = Math.Min(again.Length, order.Length / 3);
        while (taken < queued || position < order.Length)
        {
            var node = taken < queued ? again[taken++] : order[position++];
            if (isCentroid[node] && position > 1)
                continue;
            scanned[node] = 1;
            var reached = cost[node];
            for (int at = first[node], end = first[node + 1]; at < end; at++)
            {
                var link = links[at];
                var (next, further) = (head[link], reached + linkCosts[link]);

                // Whether a link improves on a node cannot be predicted, so a mask takes the place of a branch.
                var improves = -Unsafe.BitCast<bool, byte>(further < cost[next]);
                cost[next] = double.MinNative(further, cost[next]);
                via[next] ^= (via[next] ^ link) & improves;
                if ((scanned[next] & improves) == 0)
                    continue;
                if (queued >= patience)
                    return false;
                scanned[next] = 0;
                again[queued++] = next;
            }
        }
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private void Push(int hole, double cost, int node)
    {
        var (costs, nodes) = (heapCosts, heapNodes);
        for (int parent; hole > 0 && costs[parent = (hole - 1) >> 1] > cost; hole = parent)
            (costs[hole], nodes[hole]) = (costs[parent], nodes[parent]);
        (costs[hole], nodes[hole]) = (cost, node);
    }

    [MethodImpl(Jit.Inline)]
    private void Pop(int size)
    {
        var (costs, nodes) = (heapCosts, heapNodes);
        var (cost, node, hole) = (costs[size], nodes[size], 0);
        for (int child; (child = 2 * hole + 1) < size; hole = child)
        {
            child += costs[child + 1] < costs[child] ? 1 : 0;
            if (cost <= costs[child])
                break;
            (costs[hole], nodes[hole]) = (costs[child], nodes[child]);
        }
        (costs[hole], nodes[hole]) = (cost, node);
    }
}
