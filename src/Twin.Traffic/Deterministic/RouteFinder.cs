using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Deterministic;

/// <summary>What one origin's trips of one class pay.</summary>
/// <param name="Least">If each took a cheapest route.</param>
/// <param name="Excess">Above that, plus the cost of the trips by which an elastic demand is missed.</param>
internal readonly record struct Bill(double Least, double Excess);

/// <summary>One thread's search for cheaper routes, an origin at a time.</summary>
internal sealed class RouteFinder(RoadNetwork network, TripTable trips)
{
    // A route must be cheaper than rounding can explain before it counts as new.
    private const double Cheaper = 1 - 1e-14;

    private readonly ShortestPaths tree = new(network);
    private readonly int[] trace = new int[network.NodeCount];
    private readonly int[] uses = new int[network.LinkCount];

    /// <param name="order">The nodes as the last search from this origin reached them, or null.</param>
    public void Search(int origin, double[] costs, ref int[]? order)
    {
        if (order is not null && tree.TryRegrow(order, costs))
            return;
        tree.Grow(trips.Origins[origin], costs);
        order = tree.Order.ToArray();
    }

    /// <summary>Gives each pair of the origin just searched one route, with all its trips.</summary>
    [MethodImpl(Hot.Loop)]
    public void Start(int origin, Route[][] routesByPair, double share)
    {
        for (var pair = trips.FirstPair[origin]; pair < trips.FirstPair[origin + 1]; pair++)
            routesByPair[pair] = [new Route(Trace(origin, pair), share * trips.Volumes[pair])];
    }

    /// <summary>Adds the cheapest route to each pair that lacks it, and drops routes that nobody takes.</summary>
    /// <param name="contested">Receives the pairs that are left with a choice.</param>
    [MethodImpl(Hot.Loop)]
    public Bill Revise(int origin, Route[][] routesByPair, double[] costs, Drivers drivers, ElasticDemand? demand, List<Route[]> contested)
    {
        var (leastPaid, excess) = (0.0, 0.0);
        contested.Clear();
        for (var pair = trips.FirstPair[origin]; pair < trips.FirstPair[origin + 1]; pair++)
        {
            var (routes, least) = (routesByPair[pair], tree.Cost[trips.Destinations[pair]]);
            var (volume, used, isKnown) = (0.0, 0, false);
            foreach (var route in routes)
            {
                if (route.Flow == 0)
                    continue;
                var cost = LinkTraffic.Sum(route.Links, costs);
                (volume, excess, used) = (volume + route.Flow, excess + route.Flow * (cost - least), used + 1);
                isKnown |= cost * Cheaper <= least;
            }
            leastPaid += volume * least;
            if (demand is not null)
                excess += least * Math.Abs(volume - drivers.Share * trips.Volumes[pair] * demand.Factor(pair, least));
            if (!isKnown || used < routes.Length)
                routesByPair[pair] = routes = Renew(routes, used, isKnown ? null : Trace(origin, pair), drivers.FixedCosts);
            if (routes.Length > 1)
                contested.Add(routes);
        }
        return new Bill(leastPaid, excess);
    }

    [MethodImpl(Hot.Loop)]
    private int[] Trace(int origin, int pair)
    {
        var (via, tail, start, count) = (tree.Via, network.Tail, trips.Origins[origin], 0);
        for (var node = trips.Destinations[pair]; node != start; node = tail[via[node]])
            trace[count++] = via[node];
        return trace.AsSpan(0, count).ToArray();
    }

    [MethodImpl(Hot.Loop)]
    private Route[] Renew(Route[] old, int used, int[]? added, double[] fixedCosts)
    {
        var routes = new Route[used + (added is null ? 0 : 1)];
        var count = 0;
        foreach (var route in old)
        {
            if (route.Flow != 0)
                routes[count++] = route;
        }
        if (added is not null)
            routes[count] = new Route(added, 0);
        if (routes.Length > 1)
            FindOwnLinks(routes, fixedCosts);
        return routes;
    }

    [MethodImpl(Hot.Loop)]
    private void FindOwnLinks(Route[] routes, double[] fixedCosts)
    {
        var (counts, own) = (uses, trace);
        foreach (var route in routes)
        {
            foreach (var link in route.Links)
                counts[link]++;
        }
        foreach (var route in routes)
        {
            var count = 0;
            foreach (var link in route.Links)
            {
                own[count] = link;
                count += counts[link] < routes.Length ? 1 : 0;
            }
            route.Own = own.AsSpan(0, count).ToArray();
            route.OwnFixedCost = LinkTraffic.Sum(route.Own, fixedCosts);
        }
        foreach (var route in routes)
        {
            foreach (var link in route.Links)
                counts[link] = 0;
        }
    }
}
