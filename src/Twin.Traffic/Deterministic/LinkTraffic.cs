using System.Runtime.CompilerServices;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Deterministic;

/// <summary>Link flows and times that follow each move of trips from one route to another.</summary>
internal sealed class LinkTraffic(Congestion congestion, int links)
{
    // Within this share of the flow at which a time was last worked out, its slope predicts it well enough.
    private const double StraightWithin = 0.01;

    private readonly double[] anchors = new double[links];
    private readonly int[] marks = new int[links];
    private double[] costs = new double[8];
    private int mark;

    public double[] Flows { get; } = new double[links];

    public double[] Times { get; } = new double[links];

    private double[] Slopes { get; } = new double[links];

    /// <summary>Makes every time exact.</summary>
    [MethodImpl(Hot.Loop)]
    public void Refresh(bool all = false)
    {
        for (var link = 0; link < anchors.Length; link++)
        {
            if (all || anchors[link] != Flows[link])
                Evaluate(link);
        }
    }

    /// <summary>Adds a route's flow, and leaves the times for <see cref="Refresh"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public void Count(Route route)
    {
        var (flows, flow) = (Flows, route.Flow);
        foreach (var link in route.Links)
            flows[link] += flow;
    }

    /// <summary>Moves trips from a pair's dearer routes to its cheapest, by one Newton step each.</summary>
    /// <param name="negligible">An excess that is not worth a move.</param>
    /// <returns>The excess before the moves: what the trips paid above the cheapest route.</returns>
    [MethodImpl(Hot.Loop)]
    public double Balance(Route[] routes, double negligible)
    {
        if (costs.Length < routes.Length)
            costs = new double[2 * routes.Length];
        var cheapest = 0;
        for (var at = 0; at < routes.Length; at++)
        {
            costs[at] = routes[at].OwnFixedCost + Sum(routes[at].Own, Times);
            cheapest = costs[at] < costs[cheapest] ? at : cheapest;
        }
        var (excess, hasMoved, to) = (0.0, false, routes[cheapest]);
        for (var at = 0; at < routes.Length; at++)
        {
            var (from, saving) = (routes[at], costs[at] - costs[cheapest]);
            excess += from.Flow * saving;
            if (from.Flow * saving <= negligible)
                continue;
            if (hasMoved)
                saving = from.OwnFixedCost + Sum(from.Own, Times) - to.OwnFixedCost - Sum(to.Own, Times);
            if (saving > 0)
                Shift(from, to, saving);
            hasMoved = true;
        }
        return excess;
    }

    /// <summary>Brings a pair's trips one Newton step nearer to the demand at the cost of its busiest route.</summary>
    /// <returns>The excess before the step: the trips too many or too few, times their cost.</returns>
    [MethodImpl(Hot.Loop)]
    public double FollowDemand(Route[] routes, double[] fixedCosts, ElasticDemand demand, int pair, double untolledTrips)
    {
        var (busiest, trips) = (routes[0], 0.0);
        foreach (var route in routes)
            (busiest, trips) = (route.Flow > busiest.Flow ? route : busiest, trips + route.Flow);
        var (cost, slope, times, slopes) = (0.0, 0.0, Times, Slopes);
        foreach (var link in busiest.Links)
            (cost, slope) = (cost + times[link] + fixedCosts[link], slope + slopes[link]);
        var wanted = untolledTrips * demand.Factor(pair, cost);
        var change = Math.Max((wanted - trips) / (1 + demand.Sensitivity * Math.Max(wanted, trips) * slope), -busiest.Flow);
        busiest.Flow += change;
        foreach (var link in busiest.Links)
            Add(link, change);
        return Math.Abs(wanted - trips) * cost;
    }

    [MethodImpl(Hot.Inline)]
    public static double Sum(int[] links, double[] values)
    {
        var sum = 0.0;
        foreach (var link in links)
            sum += values[link];
        return sum;
    }

    [MethodImpl(Hot.Loop)]
    private void Shift(Route from, Route to, double saving)
    {
        if (mark > int.MaxValue - 2)
        {
            Array.Clear(marks);
            mark = 0;
        }
        var (gaining, shared, marked, slopes) = (++mark, ++mark, marks, Slopes);
        foreach (var link in to.Own)
            marked[link] = gaining;
        var slope = 0.0;
        foreach (var link in from.Own)
        {
            if (marked[link] == gaining)
                marked[link] = shared;
            else
                slope += slopes[link];
        }
        foreach (var link in to.Own)
            slope += marked[link] == shared ? 0 : slopes[link];

        var moved = saving < from.Flow * slope ? saving / slope : from.Flow;
        from.Flow -= moved;
        to.Flow += moved;
        foreach (var link in from.Own)
        {
            if (marked[link] != shared)
                Add(link, -moved);
        }
        foreach (var link in to.Own)
        {
            if (marked[link] != shared)
                Add(link, moved);
        }
    }

    [MethodImpl(Hot.Inline)]
    private void Add(int link, double change)
    {
        var (flow, anchor) = (Flows[link] += change, anchors[link]);
        if (Math.Abs(flow - anchor) <= StraightWithin * anchor && congestion.Partner[link] < 0)
            Times[link] += Slopes[link] * change;
        else
            Evaluate(link);
    }

    [MethodImpl(Hot.Loop)]
    private void Evaluate(int link)
    {
        (Times[link], anchors[link]) = (congestion.Time(link, Flows, out Slopes[link]), Flows[link]);
        if (congestion.Partner[link] is >= 0 and var partner)
            Times[partner] = congestion.Time(partner, Flows, out Slopes[partner]);
    }
}
