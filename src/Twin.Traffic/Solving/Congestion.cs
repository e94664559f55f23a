using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Solving;

/// <summary>How flows slow the links down, merges included.</summary>
internal sealed class Congestion
{
    // Keeps sums over routes finite, whatever the flows.
    private const double LongestDelay = 1e30;

    private readonly Curve[] curves;
    private readonly double partnerWeight;

    public Congestion(RoadNetwork network, IEnumerable<(int First, int Second)> merges, double weight, double divisor)
    {
        partnerWeight = weight;
        Partner = new int[network.LinkCount];
        Array.Fill(Partner, -1);
        foreach (var (first, second) in merges)
            (Partner[first], Partner[second]) = (second, first);
        curves = new Curve[network.LinkCount];
        for (var link = 0; link < curves.Length; link++)
        {
            var road = network.Roads[link];
            var delay = road.FreeTime * road.Alpha;
            curves[link] = delay == 0 || road.Beta == 0
                ? new Curve(road.FreeTime + delay, 0, 0, 1)
                : new Curve(road.FreeTime, delay, 1 / (road.Capacity * (Partner[link] < 0 ? 1 : divisor)), road.Beta);
        }
    }

    /// <summary>The link that each link merges with, or -1.</summary>
    public int[] Partner { get; }

    public double[] Times(double[] flows)
    {
        var times = new double[flows.Length];
        Evaluate(flows, times, new double[flows.Length]);
        return times;
    }

    [MethodImpl(Jit.Optimize)]
    public void Evaluate(double[] flows, double[] times, double[] slopes)
    {
        for (var link = 0; link < flows.Length; link++)
            times[link] = Time(link, flows, out slopes[link]);
    }

    /// <param name="slope">The rise in time per vehicle an hour on the link itself.</param>
    [MethodImpl(Jit.Optimize)]
    public double Time(int link, double[] flows, out double slope)
    {
        ref readonly var curve = ref curves[link];
        if (curve.Delay == 0)
        {
            slope = 0;
            return curve.Free;
        }
        var partner = Partner[link];
        var load = (partner < 0 ? flows[link] : flows[link] + partnerWeight * flows[partner]) * curve.PerVehicle;
        load = load > 0 ? load : 0;
        var lowerPower = curve.Power switch
        {
            4 => load * load * load,
            1 => 1,
            // Below a power of 1 the curve starts vertically, and no Newton step could leave zero.
            < 1 => Math.Pow(Math.Max(load, 1e-9), curve.Power - 1),
            _ => Math.Pow(load, curve.Power - 1),
        };
        var delayPerLoad = curve.Delay * lowerPower;
        delayPerLoad = delayPerLoad < LongestDelay ? delayPerLoad : LongestDelay;
        slope = delayPerLoad * curve.Power * curve.PerVehicle;
        return curve.Free + delayPerLoad * load;
    }

    private readonly record struct Curve(double Free, double Delay, double PerVehicle, double Power);
}
