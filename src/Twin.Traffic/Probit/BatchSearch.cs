using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>Cheapest routes from one origin at a time, and the flows on them, in all draws of a batch at once.</summary>
/// <remarks>
/// An arc is on a route when the cost at its tail plus its own equals the cost at its head; the first takes the flow.
/// </remarks>
internal sealed unsafe class BatchSearch
{
    private readonly BatchArcs arcs;

    // By node. Between searches, climbed costs are all Unreached and waiting flows all zero.
    private readonly LaneArray<int> climbedCosts;
    private readonly LaneArray<int> leastCosts;
    private readonly LaneArray<float> waiting;

    public BatchSearch(BatchArcs arcs, int nodes)
    {
        (this.arcs, climbedCosts, leastCosts, waiting) = (arcs, new(nodes), new(nodes), new(nodes));
        climbedCosts.Lanes.Fill(BatchArcs.Unreached);
    }

    /// <summary>Finds one origin's least costs. <see cref="Forget"/> must follow before the next search.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Search(int[] climb, int[] descent)
    {
        var cost = arcs.Costs.Start;
        var climbed = climbedCosts.Start;
        var least = leastCosts.Start;
        fixed (UsefulArc* useful = arcs.Useful)
        fixed (int* firstUp = arcs.FirstUp, firstDown = arcs.FirstDown)
        {
            climbed[climb[0]] = Vector512<int>.Zero;
            foreach (nint node in climb)
            {
                var here = climbed[node];
                for (UsefulArc* at = useful + firstUp[node], end = useful + firstUp[node + 1]; at < end; at++)
                {
                    var above = climbed + at->Upper;
                    *above = Vector512.Min(*above, here + cost[at->Arc]);
                }
            }
            for (var position = descent.Length - 1; position >= 0; position--)
            {
                nint node = descent[position];
                var best = climbed[node];
                for (UsefulArc* at = useful + firstDown[node], end = useful + firstDown[node + 1]; at < end; at++)
                    best = Vector512.Min(best, least[at->Upper] + cost[at->Arc]);
                least[node] = best;
            }
        }
    }

    /// <summary>Adds each destination's least cost, summed over the counted lanes, in units of 16.</summary>
    /// <returns>Whether every cost was within range.</returns>
    [MethodImpl(Jit.Optimize)]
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
        return IsWithinRange(highest);
    }

    /// <summary>Sends one origin's trips back from their destinations along the routes just found.</summary>
    /// <returns>Whether every cost was within range.</returns>
    [MethodImpl(Jit.Optimize)]
    public bool Send(int[] climb, int[] descent, ReadOnlySpan<int> destinations, ReadOnlySpan<float> volumes)
    {
        var least = leastCosts.Start;
        var wait = waiting.Start;
        var highest = Vector512<int>.Zero;
        for (var at = 0; at < destinations.Length; at++)
        {
            wait[destinations[at]] = Vector512.Create(volumes[at]);
            highest = Vector512.Max(highest, least[destinations[at]]);
        }
        if (!IsWithinRange(highest))
        {
            waiting.Lanes.Clear();
            return false;
        }
        RetraceDescent(descent);
        RetraceClimb(climb);
        wait[climb[0]] = Vector512<float>.Zero;
        return true;
    }

    [MethodImpl(Jit.Optimize)]
    public void Forget(int[] climb)
    {
        var climbed = climbedCosts.Start;
        foreach (var node in climb)
            climbed[node] = Vector512.Create(BatchArcs.Unreached);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsWithinRange(Vector512<int> costs) => !Vector512.EqualsAny(costs, Vector512.Create(BatchArcs.Unreached));

    [MethodImpl(Jit.Optimize)]
    private void RetraceDescent(int[] descent)
    {
        var cost = arcs.Costs.Start;
        var flow = arcs.Flows.Start;
        var least = leastCosts.Start;
        var wait = waiting.Start;
        fixed (UsefulArc* useful = arcs.Useful)
        fixed (int* first = arcs.FirstDown)
        {
            foreach (nint node in descent)
            {
                var left = wait[node];
                if ((left.GetLower() | left.GetUpper()).AsInt32() == Vector256<int>.Zero)
                    continue;
                var here = least[node];
                for (UsefulArc* at = useful + first[node], end = useful + first[node + 1]; at < end; at++)
                {
                    nint arc = at->Arc, from = at->Upper;
                    var taken = left & Vector512.Equals(least[from] + cost[arc], here).AsSingle();
                    left ^= taken;
                    wait[from] += taken;
                    flow[arc] += taken;
                }
                wait[node] = left;
            }
        }
    }

    /// <summary>What no arc brought down to a node climbed to it.</summary>
    [MethodImpl(Jit.Optimize)]
    private void RetraceClimb(int[] climb)
    {
        var cost = arcs.Costs.Start;
        var flow = arcs.Flows.Start;
        var climbed = climbedCosts.Start;
        var wait = waiting.Start;
        fixed (UsefulArc* useful = arcs.Useful)
        fixed (int* first = arcs.FirstUp)
        {
            for (var position = climb.Length - 1; position >= 0; position--)
            {
                nint node = climb[position];
                var here = climbed[node];
                var gathered = wait[node];
                for (UsefulArc* at = useful + first[node], end = useful + first[node + 1]; at < end; at++)
                {
                    nint arc = at->Arc, to = at->Upper;
                    var left = wait[to];
                    var taken = left & Vector512.Equals(here + cost[arc], climbed[to]).AsSingle();
                    wait[to] = left ^ taken;
                    gathered += taken;
                    flow[arc] += taken;
                }
                wait[node] = gathered;
            }
        }
    }
}
