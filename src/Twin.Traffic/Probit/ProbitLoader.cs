using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>Monte Carlo loading: in each draw, every trip takes the route that it perceives as cheapest.</summary>
/// <param name="deviations">The standard deviation of each link's error.</param>
/// <param name="cordons">The entry links of each cordon.</param>
/// <remarks>Sums over batches are whole numbers, so they do not depend on which thread took which batch.</remarks>
internal sealed class ProbitLoader(
    RoadNetwork network, TripTable trips, SearchPlan plan, Draws draws, double[] deviations, int[][] cordons) : ILoader
{
    private readonly WorkerPool<ProbitWorker> workers =
        new(() => new ProbitWorker(trips, plan, draws, new BatchArcs(plan.Hierarchy)));
    private readonly ShortestPaths tree = new(network);

    public double[] PairCosts(double[] linkCosts, CancellationToken cancellation)
    {
        var perception = RunBatches(linkCosts, trips.PairCount, (worker, _) => worker.AddPairCosts(), cancellation);
        return Total(new double[trips.PairCount], 16 * perception.Unit / draws.Count);
    }

    public void Load(double[] linkCosts, double[] volumes, Loading loading, CancellationToken cancellation)
    {
        // The kernels carry shares of all trips, which suit single precision however large the demand.
        var (shares, total) = Shares(volumes);
        var inbound = Array.ConvertAll(cordons, _ => new double[draws.Pairs]);
        RunBatches(linkCosts, network.LinkCount, (worker, batch) =>
        {
            var withinRange = worker.AddFlows(shares);
            for (var cordon = 0; cordon < cordons.Length; cordon++)
                worker.ReadInbound(cordons[cordon], inbound[cordon].AsSpan(batch * Draws.PairsPerBatch));
            return withinRange;
        }, cancellation);
        Total(loading.Flows, total / ProbitWorker.WholeShare / draws.Count);
        loading.InboundSamples ??= Array.ConvertAll(cordons, _ => new double[draws.Pairs]);
        for (var cordon = 0; cordon < cordons.Length; cordon++)
        {
            for (var pair = 0; pair < draws.Pairs; pair++)
                loading.InboundSamples[cordon][pair] += total * inbound[cordon][pair];
        }
    }

    [MethodImpl(Jit.Optimize)]
    private static (float[] Shares, double Total) Shares(double[] volumes)
    {
        var total = 0.0;
        foreach (var volume in volumes)
            total += volume;
        var shares = new float[volumes.Length];
        for (var pair = 0; pair < shares.Length; pair++)
            shares[pair] = volumes[pair] > 1e-30 * total ? (float)(volumes[pair] / total) : 0;
        return (shares, total);
    }

    /// <summary>Runs every batch, and again with a coarser unit of cost if some route was too dear to count.</summary>
    private Perception RunBatches(double[] linkCosts, int sums, Func<ProbitWorker, int, bool> run, CancellationToken cancellation)
    {
        for (var unit = FirstUnit(linkCosts); ; unit *= 64)
        {
            var perception = new Perception(linkCosts, deviations, unit);
            var withinRange = true;
            foreach (var worker in workers.Workspaces)
                worker.ClearSums();
            workers.Run(draws.Batches, (long)plan.Hierarchy.ArcCount * (trips.Origins.Length + 20), (worker, batch) =>
            {
                if (!withinRange)
                    return;
                worker.Begin(batch, perception, sums, cancellation);
                if (!run(worker, batch))
                    withinRange = false;
            }, cancellation);
            if (withinRange)
                return perception;
        }
    }

    /// <summary>A power of two that leaves room for routes 16 times as dear as the dearest from the first origin.</summary>
    private double FirstUnit(double[] linkCosts)
    {
        var cautious = new double[linkCosts.Length];
        for (var link = 0; link < cautious.Length; link++)
            cautious[link] = linkCosts[link] + deviations[link];
        tree.Grow(trips.Origins[0], cautious);
        var dearest = 1e-6;
        foreach (var destination in trips.DestinationsOf(0))
            dearest = Math.Max(dearest, tree.Cost[destination]);
        return Math.ScaleB(1, Math.ILogB(dearest) + 5 - 30);
    }

    [MethodImpl(Jit.Optimize)]
    private double[] Total(double[] totals, double scale)
    {
        var sums = new long[totals.Length];
        foreach (var worker in workers.Workspaces)
        {
            for (var at = 0; at < Math.Min(sums.Length, worker.Sums.Length); at++)
                sums[at] += worker.Sums[at];
        }
        for (var at = 0; at < sums.Length; at++)
            totals[at] += sums[at] * scale;
        return totals;
    }
}
