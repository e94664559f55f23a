using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>The part of the hierarchy that each origin's trips can touch. Nodes go by rank, and every list rises.</summary>
internal sealed class SearchPlan
{
    public SearchPlan(RoadNetwork network, TripTable trips)
    {
        Hierarchy = new Hierarchy(network);
        Destinations = new int[trips.PairCount];
        for (var pair = 0; pair < Destinations.Length; pair++)
            Destinations[pair] = Hierarchy.ArrivalRank[trips.Destinations[pair]];
        (Climbs, Descents) = (new int[trips.Origins.Length][], new int[trips.Origins.Length][]);
        var (seen, found) = (new bool[Hierarchy.NodeCount], new int[Hierarchy.NodeCount]);
        for (var origin = 0; origin < trips.Origins.Length; origin++)
        {
            var start = Hierarchy.Rank[trips.Origins[origin]];
            var ends = Destinations.AsSpan(trips.FirstPair[origin]..trips.FirstPair[origin + 1]);
            Climbs[origin] = Above([start], Hierarchy.FirstUp, seen, found);
            Descents[origin] = Above(ends, Hierarchy.FirstDown, seen, found);
        }
    }

    public Hierarchy Hierarchy { get; }

    /// <summary>By pair.</summary>
    public int[] Destinations { get; }

    /// <summary>By origin: itself, then the nodes that its routes can climb through.</summary>
    public int[][] Climbs { get; }

    /// <summary>By origin: its destinations and the nodes that its routes can descend through.</summary>
    public int[][] Descents { get; }

    [MethodImpl(Jit.Optimize)]
    private int[] Above(ReadOnlySpan<int> starts, int[] first, bool[] seen, int[] found)
    {
        var (upper, count) = (Hierarchy.Upper, 0);
        foreach (var start in starts)
            seen[start] = true;
        for (var node = 0; node < seen.Length; node++)
        {
            if (!seen[node])
                continue;
            (seen[node], found[count++]) = (false, node);
            for (var arc = first[node]; arc < first[node + 1]; arc++)
                seen[upper[arc]] = true;
        }
        return found.AsSpan(0, count).ToArray();
    }
}
