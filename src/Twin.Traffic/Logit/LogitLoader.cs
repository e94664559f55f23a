using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Logit;

/// <summary>Dial's loading: a route's share of its pair's trips is in proportion to exp(-theta × its cost).</summary>
internal sealed class LogitLoader(RoadNetwork network, TripTable trips, int[][] efficientLinks, double theta) : ILoader
{
    // Origins are summed in fixed groups, so that rounding does not depend on the number of threads.
    private const int MostGroups = 32;

    private readonly WorkerPool<DialPass> workers = new(() => new DialPass(network, theta));
    private readonly double[]?[] groupFlows = new double[Math.Min(MostGroups, trips.Origins.Length)][];

    private long StepsPerGroup => (long)network.LinkCount * trips.Origins.Length / groupFlows.Length;

    public double[] PairCosts(double[] linkCosts, CancellationToken cancellation)
    {
        var weights = Weights(linkCosts);
        var costs = new double[trips.PairCount];
        workers.Run(trips.Origins.Length, network.LinkCount, (pass, origin) =>
        {
            pass.Weigh(trips.Origins[origin], efficientLinks[origin], trips.DestinationsOf(origin), linkCosts, weights);
            pass.ReadCosts(trips.DestinationsOf(origin), costs.AsSpan(trips.FirstPair[origin]));
        }, cancellation);
        return costs;
    }

    [MethodImpl(Jit.Optimize)]
    public void Load(double[] linkCosts, double[] volumes, Loading loading, CancellationToken cancellation)
    {
        var weights = Weights(linkCosts);
        workers.Run(groupFlows.Length, StepsPerGroup, (pass, group) =>
        {
            var flows = groupFlows[group] ??= new double[network.LinkCount];
            Array.Clear(flows);
            for (var origin = group; origin < trips.Origins.Length; origin += groupFlows.Length)
            {
                pass.Weigh(trips.Origins[origin], efficientLinks[origin], trips.DestinationsOf(origin), linkCosts, weights);
                pass.Spread(efficientLinks[origin], trips.DestinationsOf(origin), volumes.AsSpan(trips.FirstPair[origin]), flows);
            }
        }, cancellation);
        foreach (var flows in groupFlows)
        {
            for (var link = 0; link < flows!.Length; link++)
                loading.Flows[link] += flows[link];
        }
    }

    private double[] Weights(double[] linkCosts) => Array.ConvertAll(linkCosts, cost => Math.Exp(-theta * cost));
}
