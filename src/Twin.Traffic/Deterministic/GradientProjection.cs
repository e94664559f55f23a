using System.Runtime.CompilerServices;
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
    private readonly WorkerPool<RouteFinder> workers;
    private readonly long stepsPerSearch;

    // All origins of the first class, then those of the next.
    private readonly RouteSet[] sets;

    public GradientProjection(RoadNetwork network, TripTable trips, Congestion congestion, Problem problem)
    {
        (this.trips, this.problem, stepsPerSearch) = (trips, problem, 5L * network.LinkCount);
        traffic = new LinkTraffic(congestion, network.LinkCount);
        workers = new WorkerPool<RouteFinder>(() => new RouteFinder(network, trips));
        sets = new RouteSet[problem.Classes.Count * Origins];
        for (var set = 0; set < sets.Length; set++)
            sets[set] = new RouteSet();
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
            var totals = Revise();
            var gap = totals.Excess <= 0 ? 0 : totals.Excess / (totals.Least > 0 ? totals.Least : totals.Excess);
            problem.Report?.Invoke(loadings, gap);
            if (gap <= problem.Precision || loadings >= problem.MaxLoadings)
                return Finish(gap, loadings);
            Equilibrate(totals.Excess, Math.Max(Aim * totals.Excess, 0.3 * problem.Precision * totals.Least));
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
        var waves = Math.Min(Waves, sets.Length);
        traffic.Refresh(all: true);
        for (var wave = 0; wave < waves; wave++)
        {
            Start(traffic.Times, wave, waves);
            for (var set = wave; set < sets.Length; set += waves)
                traffic.Count(sets[set]);
            traffic.Refresh();
        }
    }

    private void Start(double[] times, int wave, int waves)
    {
        var costs = Costs(times);
        workers.Run((sets.Length - wave + waves - 1) / waves, stepsPerSearch, (finder, job) =>
        {
            var set = wave + job * waves;
            finder.Start(set % Origins, sets[set], costs[set / Origins], problem.Classes[set / Origins].Share);
        }, problem.Cancellation);
    }

    [MethodImpl(Jit.Optimize)]
    private void StartFrom(RoutedSolution start)
    {
        for (var at = 0; at < sets.Length; at++)
        {
            var (set, drivers) = (sets[at], problem.Classes[at / Origins]);
            set.CopyFrom(start.Sets[at % Origins]);
            set.Order = start.Sets[at % Origins].Order;
            foreach (ref var route in set.All)
                route.Flow *= drivers.Share / start.Share;
            traffic.Count(set);
        }
        traffic.Refresh(all: true);
    }

    private CostTotals Revise()
    {
        var costs = Costs(traffic.Times);
        var totalsBySet = new CostTotals[sets.Length];
        workers.Run(sets.Length, stepsPerSearch, (finder, set) =>
        {
            var drivers = set / Origins;
            totalsBySet[set] = finder.Revise(set % Origins, sets[set], costs[drivers], problem.Classes[drivers], problem.Demand);
        }, problem.Cancellation);
        var (least, excess) = (0.0, 0.0);
        foreach (var totals in totalsBySet)
            (least, excess) = (least + totals.Least, excess + totals.Excess);
        return new CostTotals(least, excess);
    }

    /// <summary>Sweeps all pairs with a choice, and between sweeps revisits the few that hold most of the excess.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Equilibrate(double excess, double target)
    {
        var pairs = 1;
        foreach (var set in sets)
            pairs += set.Contested.Length;
        var (restlessSets, restlessPairs) = (new int[pairs], new int[pairs]);
        for (var sweep = 0; sweep < MostSweeps && excess > target; sweep++)
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            var (negligible, notable, restless) = (0.3 * target / pairs, excess / pairs, 0);
            excess = 0;
            for (var set = 0; set < sets.Length; set++)
            {
                foreach (var pair in sets[set].Contested)
                {
                    var own = traffic.Balance(sets[set], pair, negligible);
                    excess += own;
                    (restlessSets[restless], restlessPairs[restless]) = (set, pair);
                    restless += own > notable ? 1 : 0;
                }
            }
            for (var visit = 0; visit < Revisits; visit++)
            {
                for (var at = 0; at < restless; at++)
                    traffic.Balance(sets[restlessSets[at]], restlessPairs[at], negligible);
            }
            if (problem.Demand is { } demand)
                excess += FollowDemand(demand);
            traffic.Refresh();
        }
    }

    [MethodImpl(Jit.Optimize)]
    private double FollowDemand(ElasticDemand demand)
    {
        var excess = 0.0;
        for (var at = 0; at < sets.Length; at++)
        {
            var (drivers, first) = (problem.Classes[at / Origins], trips.FirstPair[at % Origins]);
            for (var pair = 0; pair < sets[at].PairCount; pair++)
            {
                excess += traffic.FollowDemand(
                    sets[at], pair, drivers.FixedCosts, demand, first + pair, drivers.Share * trips.Volumes[first + pair]);
            }
        }
        return excess;
    }

    /// <summary>Counts the flows afresh, so that a link that all trips have left is exactly empty.</summary>
    private RoutedSolution Finish(double gap, int loadings)
    {
        Array.Clear(traffic.Flows);
        var total = 0.0;
        foreach (var set in sets)
            total += traffic.Count(set);
        return new RoutedSolution(traffic.Flows, total, gap, loadings, sets, problem.Classes[0].Share);
    }

    private double[][] Costs(double[] times)
    {
        var costs = new double[problem.Classes.Count][];
        for (var drivers = 0; drivers < costs.Length; drivers++)
            costs[drivers] = problem.Classes[drivers].Costs(times);
        return costs;
    }
}
