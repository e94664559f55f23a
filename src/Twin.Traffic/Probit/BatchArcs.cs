using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>An arc that is a cheapest way between its ends in some draw of the batch.</summary>
internal readonly record struct UsefulArc(int Arc, int Upper);

/// <summary>The costs and flows of the hierarchy's arcs in sixteen draws: one draw in each lane of every vector.</summary>
/// <remarks>
/// Costs are whole numbers of at least 1, so sums are exact and no cheapest route has a loop. No lane ever sees another, so
/// the width of the machine's vectors cannot matter.
/// </remarks>
internal sealed unsafe class BatchArcs(Hierarchy hierarchy)
{
    /// <summary>The cost of no route. Twice this still fits a lane.</summary>
    public const int Unreached = (1 << 30) - 1;

    /// <summary>To be filled before <see cref="Price"/>, with costs from 1 to <see cref="Unreached"/>.</summary>
    public LaneArray<int> LinkCosts { get; } = new(hierarchy.ArcOfLink.Length);

    /// <summary>Filled by <see cref="Unpack"/>.</summary>
    public LaneArray<float> LinkFlows { get; } = new(hierarchy.ArcOfLink.Length);

    public LaneArray<int> Costs { get; } = new(hierarchy.NoArc + 1);

    public LaneArray<float> Flows { get; } = new(hierarchy.NoArc + 1);

    /// <summary>Grouped by <see cref="FirstDown"/> and <see cref="FirstUp"/>, as in the hierarchy.</summary>
    public UsefulArc[] Useful { get; } = new UsefulArc[hierarchy.ArcCount + 1];

    public int[] FirstDown { get; } = new int[hierarchy.NodeCount + 1];

    public int[] FirstUp { get; } = new int[hierarchy.NodeCount + 1];

    /// <summary>Gives every arc the cost of the cheapest way that it stands for, and no flow.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Price()
    {
        var (firstDown, firstUp, arcOfLink) = (hierarchy.FirstDown, hierarchy.FirstUp, hierarchy.ArcOfLink);
        var cost = Costs.Start;
        var linkCost = LinkCosts.Start;
        Costs.Lanes.Fill(Unreached);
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

        // The flows' memory is idle until the searches begin.
        var shortest = (Vector512<int>*)Flows.Start;
        Costs.Lanes.CopyTo(new Span<int>(shortest, Costs.Lanes.Length));
        TryDetours(shortest);
        ListUseful(shortest, firstUp, FirstUp, ListUseful(shortest, firstDown, FirstDown, 0));
        Flows.Lanes.Clear();
    }

    /// <summary>Hands each arc's flow down to the links that it stands for. Of equally cheap ways, the first takes all.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Unpack()
    {
        var (firstDown, firstUp, arcOfLink) = (hierarchy.FirstDown, hierarchy.FirstUp, hierarchy.ArcOfLink);
        var cost = Costs.Start;
        var flow = Flows.Start;
        fixed (int* bypasses = hierarchy.Bypasses)
        {
            var row = bypasses + hierarchy.Bypasses.Length;
            for (var node = hierarchy.NodeCount - 1; node >= 0; node--)
            {
                // The halves of a cheapest way are cheapest ways too, so only useful arcs can gain flow.
                var width = firstUp[node + 1] - firstUp[node];
                row -= (nint)width * (firstDown[node + 1] - firstDown[node]);
                for (var arrival = FirstDown[node]; arrival < FirstDown[node + 1]; arrival++)
                {
                    var down = Useful[arrival].Arc;
                    var bypass = row + (nint)width * (down - firstDown[node]) - firstUp[node];
                    var (arriving, gathered) = (cost[down], flow[down]);
                    for (int departure = FirstUp[node], end = FirstUp[node + 1]; departure < end; departure++)
                    {
                        nint up = Useful[departure].Arc, across = bypass[up];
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

    /// <summary>From the top down, lowers each arc's entry to the cost of any cheaper way round through a higher node.</summary>
    [MethodImpl(Jit.Optimize)]
    private void TryDetours(Vector512<int>* shortest)
    {
        var (firstDown, firstUp) = (hierarchy.FirstDown, hierarchy.FirstUp);
        fixed (int* bypasses = hierarchy.Bypasses, reverse = hierarchy.Reverse)
        {
            var bypass = bypasses + hierarchy.Bypasses.Length - 1;
            for (var node = hierarchy.NodeCount - 1; node >= 0; node--)
            {
                for (var down = firstDown[node + 1] - 1; down >= firstDown[node]; down--)
                {
                    var best = shortest[down];
                    var back = shortest[reverse[down]];
                    for (nint up = firstUp[node + 1] - 1, end = firstUp[node]; up >= end; up--, bypass--)
                    {
                        var across = shortest[*bypass];
                        best = Vector512.Min(best, across + shortest[reverse[up]]);
                        shortest[up] = Vector512.Min(shortest[up], back + across);
                    }
                    shortest[down] = best;
                }
            }
        }
    }

    [MethodImpl(Jit.Optimize)]
    private int ListUseful(Vector512<int>* shortest, int[] first, int[] firstUseful, int count)
    {
        var (upper, useful) = (hierarchy.Upper, Useful);
        var cost = Costs.Start;
        for (var node = 0; node < hierarchy.NodeCount; node++)
        {
            firstUseful[node] = count;
            for (var arc = first[node]; arc < first[node + 1]; arc++)
            {
                useful[count] = new UsefulArc(arc, upper[arc]);
                count += Vector512.Equals(shortest[arc], cost[arc]).ExtractMostSignificantBits() != 0 ? 1 : 0;
            }
        }
        return firstUseful[hierarchy.NodeCount] = count;
    }
}
