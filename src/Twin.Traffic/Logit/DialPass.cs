using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Logit;

/// <summary>The two sweeps of Dial's loading, for one origin at a time.</summary>
internal sealed class DialPass(RoadNetwork network, double theta)
{
    private const double SmallestSafeWeight = 1e-200;

    // By node: the summed weights of the routes to it; and the trips onward from it per unit of that weight.
    private readonly double[] reach = new double[network.NodeCount];
    private readonly double[] onward = new double[network.NodeCount];
    private readonly double[] least = new double[network.NodeCount];
    private readonly double[] rescaledWeights = new double[network.LinkCount];
    private double[] weights = [];

    /// <param name="plainWeights">exp(-theta × cost) by link. They serve every origin whose routes do not underflow.</param>
    [MethodImpl(Jit.Optimize)]
    public void Weigh(int origin, int[] links, ReadOnlySpan<int> destinations, double[] costs, double[] plainWeights)
    {
        Sweep(origin, links, plainWeights);
        foreach (var destination in destinations)
        {
            if (reach[destination] < SmallestSafeWeight)
            {
                Rescale(origin, links, costs);
                Sweep(origin, links, rescaledWeights);
                return;
            }
        }
    }

    [MethodImpl(Jit.Optimize)]
    public void ReadCosts(ReadOnlySpan<int> destinations, Span<double> costs)
    {
        for (var at = 0; at < destinations.Length; at++)
            costs[at] = (weights == rescaledWeights ? least[destinations[at]] : 0) - Math.Log(reach[destinations[at]]) / theta;
    }

    [MethodImpl(Jit.Optimize)]
    public void Spread(int[] links, ReadOnlySpan<int> destinations, ReadOnlySpan<double> volumes, double[] flows)
    {
        var (tail, head, weight, to, from) = (network.Tail, network.Head, weights, reach, onward);
        Array.Clear(from);
        for (var at = 0; at < destinations.Length; at++)
            from[destinations[at]] = volumes[at] / to[destinations[at]];
        for (var at = links.Length - 1; at >= 0; at--)
        {
            var link = links[at];
            var through = weight[link] * from[head[link]];
            from[tail[link]] += through;
            flows[link] += through * to[tail[link]];
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Sweep(int origin, int[] links, double[] linkWeights)
    {
        var (tail, head, to) = (network.Tail, network.Head, reach);
        weights = linkWeights;
        Array.Clear(to);
        to[origin] = 1;
        foreach (var link in links)
            to[head[link]] += to[tail[link]] * linkWeights[link];
    }

    /// <summary>Weighs each link by its cost above the cheapest route, so that the cheapest weighs 1.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Rescale(int origin, int[] links, double[] costs)
    {
        var (tail, head) = (network.Tail, network.Head);
        Array.Fill(least, double.PositiveInfinity);
        least[origin] = 0;
        foreach (var link in links)
            least[head[link]] = Math.Min(least[head[link]], least[tail[link]] + costs[link]);
        foreach (var link in links)
            rescaledWeights[link] = Math.Exp(-theta * (least[tail[link]] + costs[link] - least[head[link]]));
    }
}
