using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>Least-cost routes, and the flows on them, for sixteen draws at once: one draw in each lane of every vector.</summary>
/// <remarks>
/// Costs are whole numbers of at least 1, so sums are exact and no route has a loop. An arc is on a route when the cost at its
/// tail plus its own equals the cost at its head; the first such arc takes the flow. No lane ever sees another, so the width of
/// the machine's vectors cannot matter.
/// </remarks>
internal sealed unsafe class BatchSearch
{
    /// <summary>The cost of no route. Twice this still fits a lane.</summary>
    public const int Unreached = (1 << 30) - 1;

    private readonly Hierarchy hierarchy;
    private readonly LaneArray<int> arcCosts;
    private readonly LaneArray<float> arcFlows;

    // By node. Between searches, climbed costs are all Unreached and waiting flows all zero.
    private readonly LaneArray<int> climbedCosts;
    private readonly LaneArray<int> leastCosts;
    private readonly LaneArray<float> waiting;

    public BatchSearch(Hierarchy hierarchy)
    {
        this.hierarchy = hierarchy;
        (arcCosts, arcFlows) = (new(hierarchy.ArcCount + 1), new(hierarchy.ArcCount + 1));
        (climbedCosts, leastCosts, waiting) = (new(hierarchy.NodeCount), new(hierarchy.NodeCount), new(hierarchy.NodeCount));
        (LinkCosts, LinkFlows) = (new(hierarchy.ArcOfLink.Length), new(hierarchy.ArcOfLink.Length));
        climbedCosts.Lanes.Fill(Unreached);
    }

    /// <summary>To be filled before <see cref="Begin"/>, with costs from 1 to <see cref="Unreached"/>.</summary>
    public LaneArray<int> LinkCosts { get; }

    /// <summary>Filled by <see cref="End"/>.</summary>
    public LaneArray<float> LinkFlows { get; }

    /// <summary>Gives every arc the cost of the cheapest way that it stands for.</summary>
    [MethodImpl(Hot.Loop)]
    public void Begin()
    {
        var (firstDown, firstUp, arcOfLink) = (hierarchy.FirstDown, hierarchy.FirstUp, hierarchy.ArcOfLink);
        var cost = arcCosts.Start;
        var linkCost = LinkCosts.Start;
        arcCosts.Lanes.Fill(Unreached);
        arcFlows.Lanes.Clear();
        for (var link = 0; link < arcOfLink.Length; link++)
        {
            if (arcOfLink[link] >= 0)
                cost[arcOfLink[link]] = Vector512.Min(cost[arcOfLink[link]], linkCost[link]);
        }
        fixed (int* bypasses = hierarchy.Bypasses)
        {
            var bypass = bypasses;
            for (var node = 0; node < hierarchy.NodeCount; node++)
            {
                for (var down = firstDown[node]; down < firstDown[node + 1]; down++)
                {
                    var arriving = cost[down];
                    for (nint up = firstUp[node], end = firstUp[node + 1]; up < end; up++, bypass++)
                    {
                        var across = cost + *bypass;
                        *across = Vector512.Min(*across, arriving + cost[up]);
                    }
                }
            }
        }
    }

    /// <summary>Finds one origin's least costs. <see cref="Forget"/> must follow before the next search.</summary>
    [MethodImpl(Hot.Loop)]
    public void Search(int[] climb, int[] descent)
    {
        var cost = arcCosts.Start;
        var climbed = climbedCosts.Start;
        var least = leastCosts.Start;
        fixed (int* upper = hierarchy.Upper, firstUp = hierarchy.FirstUp, firstDown = hierarchy.FirstDown)
        {
            climbed[climb[0]] = Vector512<int>.Zero;
            foreach (nint node in climb)
            {
                var here = climbed[node];
                for (nint arc = firstUp[node], end = firstUp[node + 1]; arc < end; arc++)
                {
                    var above = climbed + upper[arc];
                    *above = Vector512.Min(*above, here + cost[arc]);
                }
            }
            for (var at = descent.Length - 1; at >= 0; at--)
            {
                nint node = descent[at];
                var best = climbed[node];
                for (nint arc = firstDown[node], end = firstDown[node + 1]; arc < end; arc++)
                    best = Vector512.Min(best, least[upper[arc]] + cost[arc]);
                least[node] = best;
            }
        }
    }

    /// <summary>Adds each destination's least cost, summed over the counted lanes, in units of 16.</summary>
    /// <returns>Whether every cost was within range.</returns>
    [MethodImpl(Hot.Loop)]
    public bool AddCosts(ReadOnlySpan<int> destinations, in Vector512<int> counted, Span<long> sums)
    {
        var least = leastCosts.Start;
        var highest = Vector512<int>.Zero;
        for (var at = 0; at < destinations.Length; at++)
        {
            var cost = least[destinations[at]] & counted;
            highest = Vector512.Max(highest, cost);
            sums[at] += Vector256.Sum((cost.GetLower() >> 4) + (cost.GetUpper() >> 4));
        }
        return !Vector512.EqualsAny(highest, Vector512.Create(Unreached));
    }

    /// <summary>Sends one origin's trips back from their destinations along the routes just found.</summary>
    /// <returns>Whether every cost was within range.</returns>
    [MethodImpl(Hot.Loop)]
    public bool Send(int[] climb, int[] descent, ReadOnlySpan<int> destinations, ReadOnlySpan<float> volumes)
    {
        var cost = arcCosts.Start;
        var flow = arcFlows.Start;
        var climbed = climbedCosts.Start;
        var least = leastCosts.Start;
        var wait = waiting.Start;
        var highest = Vector512<int>.Zero;
        for (var at = 0; at < destinations.Length; at++)
        {
            wait[destinations[at]] = Vector512.Create(volumes[at]);
            highest = Vector512.Max(highest, least[destinations[at]]);
        }
        fixed (int* upper = hierarchy.Upper, firstUp = hierarchy.FirstUp, firstDown = hierarchy.FirstDown)
        {
            foreach (nint node in descent)
            {
                var left = wait[node];
                if (left.AsInt32() == Vector512<int>.Zero)
                    continue;
                var here = least[node];
                for (nint arc = firstDown[node], end = firstDown[node + 1]; arc < end; arc++)
                {
                    nint from = upper[arc];
                    var taken = left & Vector512.Equals(least[from] + cost[arc], here).AsSingle();
                    left ^= taken;
                    wait[from] += taken;
                    flow[arc] += taken;
                }
                wait[node] = left;
            }

            // What no arc brought down to a node climbed to it.
            for (var at = climb.Length - 1; at >= 0; at--)
            {
                nint node = climb[at];
                var here = climbed[node];
                var gathered = wait[node];
                for (nint arc = firstUp[node], end = firstUp[node + 1]; arc < end; arc++)
                {
                    nint to = upper[arc];
                    var left = wait[to];
                    var taken = left & Vector512.Equals(here + cost[arc], climbed[to]).AsSingle();
                    wait[to] = left ^ taken;
                    gathered += taken;
                    flow[arc] += taken;
                }
                wait[node] = gathered;
            }
        }
        wait[climb[0]] = Vector512<float>.Zero;
        if (!Vector512.EqualsAny(highest, Vector512.Create(Unreached)))
            return true;
        waiting.Lanes.Clear();
        return false;
    }

    [MethodImpl(Hot.Loop)]
    public void Forget(int[] climb)
    {
        var climbed = climbedCosts.Start;
        foreach (var node in climb)
            climbed[node] = Vector512.Create(Unreached);
    }

    /// <summary>Hands each arc's flow down to the links that it stands for.</summary>
    [MethodImpl(Hot.Loop)]
    public void End()
    {
        var (firstDown, firstUp, arcOfLink) = (hierarchy.FirstDown, hierarchy.FirstUp, hierarchy.ArcOfLink);
        var cost = arcCosts.Start;
        var flow = arcFlows.Start;
        fixed (int* bypasses = hierarchy.Bypasses)
        {
            var bypass = bypasses + hierarchy.Bypasses.Length - 1;
            for (var node = hierarchy.NodeCount - 1; node >= 0; node--)
            {
                for (var down = firstDown[node + 1] - 1; down >= firstDown[node]; down--)
                {
                    var arriving = cost[down];
                    var gathered = flow[down];
                    for (nint up = firstUp[node + 1] - 1, end = firstUp[node]; up >= end; up--, bypass--)
                    {
                        nint across = *bypass;
                        var left = flow[across];
                        var taken = left & Vector512.Equals(arriving + cost[up], cost[across]).AsSingle();
                        flow[across] = left ^ taken;
                        gathered += taken;
                        flow[up] += taken;
                    }
                    flow[down] = gathered;
                }
            }
        }
        var linkCost = LinkCosts.Start;
        var linkFlow = LinkFlows.Start;
        for (var link = 0; link < arcOfLink.Length; link++)
        {
            var arc = arcOfLink[link];
            if (arc < 0)
                continue;
            var taken = flow[arc] & Vector512.Equals(linkCost[link], cost[arc]).AsSingle();
            flow[arc] ^= taken;
            linkFlow[link] = taken;
        }
    }
}
