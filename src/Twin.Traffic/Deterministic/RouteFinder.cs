using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Deterministic;

/// <summary>What some trips pay.</summary>
/// <param name="Least">If each took a cheapest route.</param>
/// <param name="Excess">Above that, plus the cost of the trips by which an elastic demand is missed.</param>
internal readonly record struct CostTotals(double Least, double Excess);

/// <summary>One thread's search for cheaper routes, an origin at a time.</summary>
internal sealed class RouteFinder(RoadNetwork network, TripTable trips)
{
    // A route must be cheaper than rounding can explain before it counts as new.
    private const double Cheaper = 1 - 1e-14;

    private readonly ShortestPaths tree = new(network);
    private readonly RouteSet draft = new();
    private readonly int[] trace = new int[network.NodeCount];
    private readonly int[] uses = new int[network.LinkCount];

    /// <summary>Gives each pair its cheapest route, with all its trips.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Start(int origin, RouteSet set, double[] costs, double share)
    {
        Search(origin, set, costs);
        for (var pair = trips.FirstPair[origin]; pair < trips.FirstPair[origin + 1]; pair++)
        {
            draft.Add(Trace(origin, pair), share * trips.Volumes[pair]);
            draft.ClosePair();
        }
        set.CopyFrom(draft);
    }

    /// <summary>Adds the cheapest route to each pair that lacks it, and drops routes that nobody takes.</summary>
    [MethodImpl(Jit.Optimize)]
    public CostTotals Revise(int origin, RouteSet set, double[] costs, UserClass drivers, ElasticDemand? demand)
    {
        Search(origin, set, costs);
        var (leastPaid, excess, first) = (0.0, 0.0, trips.FirstPair[origin]);
        for (var pair = first; pair < trips.FirstPair[origin + 1]; pair++)
        {
            var routes = set.Of(pair - first);
            var (least, volume, isKnown) = (tree.Cost[trips.Destinations[pair]], 0.0, false);
            foreach (ref var route in routes)
            {
                if (route.Flow == 0)
                    continue;
                var cost = LinkTraffic.Sum(set.Links(route), costs);
                volume += route.Flow;
                excess += route.Flow * (cost - least);
                isKnown |= cost * Cheaper <= least;
                draft.Add(set.Links(route), route.Flow);
            }
            leastPaid += volume * least;
            if (demand is not null)
                excess += least * Math.Abs(volume - drivers.Share * trips.Volumes[pair] * demand.Factor(pair, least));
            if (!isKnown)
                draft.Add(Trace(origin, pair), 0);
            if (draft.Open.Length > 1)
                FindOwnLinks(drivers.FixedCosts);
            draft.ClosePair();
        }
        set.CopyFrom(draft);
        return new CostTotals(leastPaid, excess);
    }

    private void Search(int origin, RouteSet set, double[] costs)
    {
        draft.Clear();
        if (set.Order is not null && tree.TryRegrow(set.Order, costs))
            return;
        tree.Grow(trips.Origins[origin], costs);
        set.Order = tree.Order.ToArray();
    }

    [MethodImpl(Jit.Optimize)]
    private ReadOnlySpan<int> Trace(int origin, int pair)
    {
        var (via, tail, start, count) = (tree.Via, network.Tail, trips.Origins[origin], 0);
        for (var node = trips.Destinations[pair]; node != start; node = tail[via[node]])
            trace[count++] = via[node];
        return trace.AsSpan(0, count);
    }

    [MethodImpl(Jit.Optimize)]
    private void FindOwnLinks(double[] fixedCosts)
    {
        var (counts, own) = (uses, trace);
        var routes = draft.Open;
        foreach (ref var route in routes)
        {
            foreach (var link in draft.Links(route))
                counts[link]++;
        }
        foreach (ref var route in routes)
        {
            var count = 0;
            foreach (var link in draft.Links(route))
            {
                own[count] = link;
                count += counts[link] < routes.Length ? 1 : 0;
            }
            draft.SetOwn(ref route, own.AsSpan(0, count), LinkTraffic.Sum(own.AsSpan(0, count), fixedCosts));
        }
        foreach (ref var route in routes)
        {
            foreach (var link in draft.Links(route))
                counts[link] = 0;
        }
    }
}
