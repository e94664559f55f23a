using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Deterministic;

/// <summary>
/// One solve by a route-based method. Each round searches from all origins in parallel at fixed times, which gives the gap and
/// any cheaper routes; then one thread moves trips among the known routes until little is left to gain from them.
/// </summary>
internal sealed class GradientProjection
{
    private const int Waves = 8;
    private const int MostSweeps = 30;
    private const int Revisits = 10;

    // Moving trips stops once this share of the round's excess is left; new routes would by then bring more.
    private const double Aim = 0.02;

    private readonly TripTable trips;
    private readonly Problem problem;
    private readonly LinkTraffic traffic;
    private readonly Crew<RouteFinder> crew;
    private readonly long stepsPerSearch;

    // By class, then by pair.
    private readonly Route[][][] routes;

    // By search: all origins of the first class, then those of the next.
    private readonly int[]?[] orders;
    private readonly List<Route[]>[] contested;
    private readonly List<Route[]> restless = [];

    public GradientProjection(RoadNetwork network, TripTable trips, Congestion congestion, Problem problem)
    {
        (this.trips, this.problem, stepsPerSearch) = (trips, problem, 5L * network.LinkCount);
        traffic = new LinkTraffic(congestion, network.LinkCount);
        crew = new Crew<RouteFinder>(() => new RouteFinder(network, trips));
        routes = new Route[problem.Classes.Count][][];
        for (var drivers = 0; drivers < routes.Length; drivers++)
            routes[drivers] = new Route[trips.PairCount][];
        orders = new int[routes.Length * Origins][];
        contested = new List<Route[]>[orders.Length];
        for (var search = 0; search < contested.Length; search++)
            contested[search] = [];
    }

    private int Origins => trips.Origins.Length;

    public Solution Solve(RoutedSolution? start)
    {
        if (start is null)
            StartCold();
        else
            StartFrom(start);
        for (var loadings = start is null ? 2 : 1; ; loadings++)
        {
            var bill = Revise();
            var gap = bill.Excess <= 0 ? 0 : bill.Excess / (bill.Least > 0 ? bill.Least : bill.Excess);
            problem.Report?.Invoke(loadings, gap);
            if (gap <= problem.Precision || loadings >= problem.MaxLoadings)
                return Finish(gap, loadings);
            Equilibrate(bill.Excess, Math.Max(Aim * bill.Excess, 0.3 * problem.Precision * bill.Least));
        }
    }

    public Solution LoadAllOrNothing(double[] times)
    {
        Start(times, 0, 1);
        return Finish(0, 1);
    }

    /// <summary>Loads the origins in waves, each of which avoids the queues of those before.</summary>
    private void StartCold()
    {
        var waves = Math.Min(Waves, orders.Length);
        traffic.Refresh(all: true);
        for (var wave = 0; wave < waves; wave++)
        {
            Start(traffic.Times, wave, waves);
            for (var search = wave; search < orders.Length; search += waves)
                Count(search);
            traffic.Refresh();
        }
    }

    private void Start(double[] times, int wave, int waves)
    {
        var costs = Costs(times);
        crew.Run((orders.Length - wave + waves - 1) / waves, stepsPerSearch, (finder, job) =>
        {
            var search = wave + job * waves;
            var (drivers, origin) = Math.DivRem(search, Origins);
            finder.Search(origin, costs[drivers], ref orders[search]);
            finder.Start(origin, routes[drivers], problem.Classes[drivers].Share);
        }, problem.Cancellation);
    }

    [MethodImpl(Hot.Loop)]
    private void StartFrom(RoutedSolution start)
    {
        for (var drivers = 0; drivers < routes.Length; drivers++)
        {
            var (share, fixedCosts) = problem.Classes[drivers];
            start.Orders.CopyTo(orders, drivers * Origins);
            for (var pair = 0; pair < trips.PairCount; pair++)
            {
                var (old, volume) = (start.Routes[pair], 0.0);
                foreach (var route in old)
                    volume += route.Flow;
                var copies = routes[drivers][pair] = new Route[old.Length];
                for (var at = 0; at < old.Length; at++)
                {
                    copies[at] = new Route(old[at].Links, volume > 0 ? old[at].Flow / volume * share * trips.Volumes[pair] : 0)
                    {
                        Own = old[at].Own,
                        OwnFixedCost = LinkTraffic.Sum(old[at].Own, fixedCosts),
                    };
                    traffic.Count(copies[at]);
                }
            }
        }
        traffic.Refresh(all: true);
    }

    private Bill Revise()
    {
        var costs = Costs(traffic.Times);
        var bills = new Bill[orders.Length];
        crew.Run(orders.Length, stepsPerSearch, (finder, search) =>
        {
            var (drivers, origin) = Math.DivRem(search, Origins);
            finder.Search(origin, costs[drivers], ref orders[search]);
            bills[search] =
                finder.Revise(origin, routes[drivers], costs[drivers], problem.Classes[drivers], problem.Demand, contested[search]);
        }, problem.Cancellation);
        var (least, excess) = (0.0, 0.0);
        foreach (var bill in bills)
            (least, excess) = (least + bill.Least, excess + bill.Excess);
        return new Bill(least, excess);
    }

    /// <summary>Sweeps all pairs with a choice, and between sweeps revisits the few that hold most of the excess.</summary>
    [MethodImpl(Hot.Loop)]
    private void Equilibrate(double excess, double target)
    {
        var pairs = 1;
        foreach (var choices in contested)
            pairs += choices.Count;
        for (var sweep = 0; sweep < MostSweeps && excess > target; sweep++)
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            var (negligible, notable) = (0.3 * target / pairs, excess / pairs);
            excess = 0;
            restless.Clear();
            foreach (var choices in contested)
            {
                foreach (var choice in CollectionsMarshal.AsSpan(choices))
                {
                    var own = traffic.Balance(choice, negligible);
                    excess += own;
                    if (own > notable)
                        restless.Add(choice);
                }
            }
            for (var visit = 0; visit < Revisits; visit++)
            {
                foreach (var choice in CollectionsMarshal.AsSpan(restless))
                    traffic.Balance(choice, negligible);
            }
            if (problem.Demand is { } demand)
                excess += FollowDemand(demand);
            traffic.Refresh();
        }
    }

    [MethodImpl(Hot.Loop)]
    private double FollowDemand(ElasticDemand demand)
    {
        var excess = 0.0;
        for (var drivers = 0; drivers < routes.Length; drivers++)
        {
            var (share, fixedCosts) = problem.Classes[drivers];
            for (var pair = 0; pair < trips.PairCount; pair++)
                excess += traffic.FollowDemand(routes[drivers][pair], fixedCosts, demand, pair, share * trips.Volumes[pair]);
        }
        return excess;
    }

    /// <summary>Counts the flows afresh, so that a link that all trips have left is exactly empty.</summary>
    private RoutedSolution Finish(double gap, int loadings)
    {
        Array.Clear(traffic.Flows);
        var total = 0.0;
        for (var search = 0; search < orders.Length; search++)
            total += Count(search);
        return new RoutedSolution(traffic.Flows, total, gap, loadings, routes[0], orders[..Origins]);
    }

    [MethodImpl(Hot.Loop)]
    private double Count(int search)
    {
        var (drivers, origin) = Math.DivRem(search, Origins);
        var total = 0.0;
        for (var pair = trips.FirstPair[origin]; pair < trips.FirstPair[origin + 1]; pair++)
        {
            foreach (var route in routes[drivers][pair])
            {
                traffic.Count(route);
                total += route.Flow;
            }
        }
        return total;
    }

    private double[][] Costs(double[] times)
    {
        var costs = new double[routes.Length][];
        for (var drivers = 0; drivers < costs.Length; drivers++)
            costs[drivers] = problem.Classes[drivers].Costs(times);
        return costs;
    }
}
