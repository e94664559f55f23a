using System.Runtime.CompilerServices;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Deterministic;

/// <summary>Link flows and times that follow each move of trips from one route to another.</summary>
internal sealed class LinkTraffic(Congestion congestion, int links)
{
    // Within this share of the flow at which a time was last worked out, its slope predicts it well enough.
    private const double StraightWithin = 0.01;

    private readonly double[] anchors = new double[links];
    private readonly long[] marks = new long[links];
    private double[] costs = new double[8];
    private long mark;

    public double[] Flows { get; } = new double[links];

    public double[] Times { get; } = new double[links];

    private double[] Slopes { get; } = new double[links];

    /// <summary>Makes every time exact.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Refresh(bool all = false)
    {
        for (var link = 0; link < anchors.Length; link++)
        {
            if (all || anchors[link] != Flows[link])
                Evaluate(link);
        }
    }

    /// <summary>Adds the flows of some routes, and leaves the times for <see cref="Refresh"/>.</summary>
    /// <returns>Their trips.</returns>
    [MethodImpl(Jit.Optimize)]
    public double Count(RouteSet set)
    {
        var (flows, trips) = (Flows, 0.0);
        foreach (var route in set.All)
        {
            trips += route.Flow;
            foreach (var link in set.Links(route))
                flows[link] += route.Flow;
        }
        return trips;
    }

    /// <summary>Moves trips from a pair's dearer routes to its cheapest, by one Newton step each.</summary>
    /// <param name="negligible">An excess that is not worth a move.</param>
    /// <returns>The excess before the moves: what the trips paid above the cheapest route.</returns>
    [MethodImpl(Jit.Optimize)]
    public double Balance(RouteSet set, int pair, double negligible)
    {
        var routes = set.Of(pair);
        if (costs.Length < routes.Length)
            costs = new double[2 * routes.Length];
        var cheapest = 0;
        for (var at = 0; at < routes.Length; at++)
        {
            costs[at] = OwnCost(set, routes[at]);
            cheapest = costs[at] < costs[cheapest] ? at : cheapest;
        }
        var (excess, hasMoved) = (0.0, false);
        for (var at = 0; at < routes.Length; at++)
        {
            var saving = costs[at] - costs[cheapest];
            excess += routes[at].Flow * saving;
            if (routes[at].Flow * saving <= negligible)
                continue;
            if (hasMoved)
                saving = OwnCost(set, routes[at]) - OwnCost(set, routes[cheapest]);
            if (saving > 0)
                Shift(set, ref routes[at], ref routes[cheapest], saving);
            hasMoved = true;
        }
        return excess;
    }

    /// <summary>Brings a pair's trips one Newton step nearer to the demand at the cost of its busiest route.</summary>
    /// <param name="pairInTable">The pair's number in the trip table.</param>
    /// <returns>The excess before the step: the trips too many or too few, times their cost.</returns>
    [MethodImpl(Jit.Optimize)]
    public double FollowDemand(
        RouteSet set, int pair, double[] fixedCosts, ElasticDemand demand, int pairInTable, double untolledTrips)
    {
        var routes = set.Of(pair);
        ref var busiest = ref routes[0];
        var trips = 0.0;
        foreach (ref var route in routes)
        {
            trips += route.Flow;
            busiest = ref route.Flow > busiest.Flow ? ref route : ref busiest;
        }
        var (cost, slope, times, slopes) = (0.0, 0.0, Times, Slopes);
        foreach (var link in set.Links(busiest))
            (cost, slope) = (cost + (times[link] + fixedCosts[link]), slope + slopes[link]);
        var wanted = untolledTrips * demand.Factor(pairInTable, cost);
        var change = Math.Max((wanted - trips) / (1 + demand.Sensitivity * Math.Max(wanted, trips) * slope), -busiest.Flow);
        busiest.Flow += change;
        foreach (var link in set.Links(busiest))
            Add(link, change);
        return Math.Abs(wanted - trips) * cost;
    }

    [MethodImpl(Jit.Inline)]
    public static double Sum(ReadOnlySpan<int> links, double[] values)
    {
        var sum = 0.0;
        foreach (var link in links)
            sum += values[link];
        return sum;
    }

    [MethodImpl(Jit.Inline)]
    private double OwnCost(RouteSet set, in Route route) => route.OwnFixedCost + Sum(set.Own(route), Times);

    [MethodImpl(Jit.Optimize)]
    private void Shift(RouteSet set, ref Route from, ref Route to, double saving)
    {
        var (gaining, shared, marked, slopes) = (++mark, ++mark, marks, Slopes);
        foreach (var link in set.Own(to))
            marked[link] = gaining;
        var slope = 0.0;
        foreach (var link in set.Own(from))
        {
            if (marked[link] == gaining)
                marked[link] = shared;
            else
                slope += slopes[link];
        }
        foreach (var link in set.Own(to))
            slope += marked[link] == shared ? 0 : slopes[link];

        var moved = saving < from.Flow * slope ? saving / slope : from.Flow;
        from.Flow -= moved;
        to.Flow += moved;
        foreach (var link in set.Own(from))
        {
            if (marked[link] != shared)
                Add(link, -moved);
        }
        foreach (var link in set.Own(to))
        {
            if (marked[link] != shared)
                Add(link, moved);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Add(int link, double change)
    {
        var (flow, anchor) = (Flows[link] += change, anchors[link]);
        if (Math.Abs(flow - anchor) <= StraightWithin * anchor && congestion.Partner[link] < 0)
            Times[link] += Slopes[link] * change;
        else
            Evaluate(link);
    }

    [MethodImpl(Jit.Optimize)]
    private void Evaluate(int link)
    {
        (Times[link], anchors[link]) = (congestion.Time(link, Flows, out Slopes[link]), Flows[link]);
        if (congestion.Partner[link] is >= 0 and var partner)
            Times[partner] = congestion.Time(partner, Flows, out Slopes[partner]);
    }
}
