using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>One thread's part of a probit loading: whole batches of draws, each from every origin.</summary>
internal sealed class ProbitWorker(TripTable trips, SearchPlan plan, Draws draws, BatchArcs arcs)
{
    /// <summary>What all trips of one draw add to a link's sum. A million draws fit.</summary>
    public const double WholeShare = 1L << 42;

    private readonly BatchSearch search = new(arcs, plan.Hierarchy.NodeCount);
    private readonly float[] scratch = new float[plan.Hierarchy.ArcOfLink.Length * Draws.PairsPerBatch];

    // All bits set in the lanes that hold one of the draws asked for.
    private readonly int[] counted = new int[Draws.Lanes];
    private CancellationToken cancellation;

    /// <summary>By pair or by link, over the batches since <see cref="ClearSums"/>.</summary>
    public long[] Sums { get; private set; } = [];

    public void ClearSums() => Array.Clear(Sums);

    public void Begin(int batch, Perception perception, int sums, CancellationToken cancel)
    {
        cancellation = cancel;
        if (Sums.Length < sums)
            Sums = new long[sums];
        for (var lane = 0; lane < Draws.Lanes; lane++)
            counted[lane] = Draws.Number(batch, lane) < draws.Count ? -1 : 0;
        perception.Fill(draws.Errors(batch, scratch), arcs.LinkCosts);
        arcs.Price();
    }

    /// <returns>Whether every route's cost was within range.</returns>
    [MethodImpl(Jit.Optimize)]
    public bool AddPairCosts()
    {
        var (withinRange, lanes) = (true, Vector512.Create<int>(counted));
        for (var origin = 0; origin < trips.Origins.Length && withinRange && !cancellation.IsCancellationRequested; origin++)
        {
            var (first, count) = (trips.FirstPair[origin], trips.FirstPair[origin + 1] - trips.FirstPair[origin]);
            search.Search(plan.Climbs[origin], plan.Descents[origin]);
            withinRange = search.AddCosts(plan.Destinations.AsSpan(first, count), lanes, Sums.AsSpan(first, count));
            search.Forget(plan.Climbs[origin]);
        }
        return withinRange;
    }

    /// <param name="shares">Each pair's part of all trips.</param>
    /// <returns>Whether every route's cost was within range.</returns>
    [MethodImpl(Jit.Optimize)]
    public bool AddFlows(float[] shares)
    {
        var withinRange = true;
        for (var origin = 0; origin < trips.Origins.Length && withinRange && !cancellation.IsCancellationRequested; origin++)
        {
            var (first, count) = (trips.FirstPair[origin], trips.FirstPair[origin + 1] - trips.FirstPair[origin]);
            var (climb, descent) = (plan.Climbs[origin], plan.Descents[origin]);
            search.Search(climb, descent);
            withinRange = search.Send(climb, descent, plan.Destinations.AsSpan(first, count), shares.AsSpan(first, count));
            search.Forget(climb);
        }
        arcs.Unpack();
        SumLanes();
        return withinRange;
    }

    /// <summary>The share of all trips that crosses the given links, in each mirrored pair of the batch just loaded.</summary>
    [MethodImpl(Jit.Optimize)]
    public void ReadInbound(int[] entries, Span<double> byPair)
    {
        var flows = arcs.LinkFlows.Lanes;
        for (var lane = 0; lane < Math.Min(Draws.PairsPerBatch, byPair.Length); lane++)
        {
            var sum = 0.0;
            foreach (var link in entries)
                sum += (double)flows[link * Draws.Lanes + lane] + flows[link * Draws.Lanes + lane + Draws.PairsPerBatch];
            byPair[lane] = sum / 2;
        }
    }

    [MethodImpl(Jit.Optimize)]
    private unsafe void SumLanes()
    {
        var (sums, lanes) = (Sums, Vector512.Create<int>(counted).AsSingle());
        var flows = arcs.LinkFlows.Start;
        for (int link = 0, links = plan.Hierarchy.ArcOfLink.Length; link < links; link++)
        {
            // Spelt out, because the order of a library's sum may differ from one machine to the next.
            var flow = flows[link] & lanes;
            var eight = flow.GetLower() + flow.GetUpper();
            var four = eight.GetLower() + eight.GetUpper();
            sums[link] += double.ConvertToIntegerNative<long>(((double)four[0] + four[1] + four[2] + four[3]) * WholeShare);
        }
    }
}
