using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Deterministic;

/// <summary>A solution with its routes, from which another solve can start.</summary>
/// <param name="Share">What the trip table was multiplied by.</param>
internal sealed record RoutedSolution(double[] Flows, double Trips, double Residual, int Loadings, RouteSet[] Sets, double Share)
    : Solution(Flows, Trips, Residual, Loadings);

/// <summary>Drivers who know every cost exactly: at equilibrium, no route in use is dearer than another of its pair.</summary>
internal sealed class WardropChoice(RoadNetwork network, TripTable trips, Congestion congestion) : IRouteChoice
{
    public Solution Solve(Problem problem, Solution? start) =>
        new GradientProjection(network, trips, congestion, problem).Solve((RoutedSolution?)start);

    public Solution Load(Problem problem, double[] times) =>
        new GradientProjection(network, trips, congestion, problem).LoadAllOrNothing(times);

    public double[] PairCosts(double[] linkCosts, CancellationToken cancellation)
    {
        var costs = new double[trips.PairCount];
        var workers = new WorkerPool<ShortestPaths>(() => new ShortestPaths(network));
        workers.Run(trips.Origins.Length, 10L * network.LinkCount, (tree, origin) =>
        {
            tree.Grow(trips.Origins[origin], linkCosts);
            for (var pair = trips.FirstPair[origin]; pair < trips.FirstPair[origin + 1]; pair++)
                costs[pair] = tree.Cost[trips.Destinations[pair]];
        }, cancellation);
        return costs;
    }
}
