using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>
/// Link costs as drivers perceive them, in whole units. A cost below zero counts as the least there is, one unit.
/// </summary>
internal sealed class Perception
{
    private readonly float[] means;
    private readonly float[] spreads;

    [MethodImpl(Jit.Optimize)]
    public Perception(double[] costs, double[] deviations, double unit)
    {
        (Unit, means, spreads) = (unit, new float[costs.Length], new float[costs.Length]);
        for (var link = 0; link < costs.Length; link++)
        {
            (means[link], spreads[link]) =
                ((float)Math.Min(costs[link] / unit, 1e30), (float)Math.Min(deviations[link] / unit, 1e30));
        }
    }

    /// <summary>In time units.</summary>
    public double Unit { get; }

    /// <param name="errors">One batch of <see cref="Draws"/>.</param>
    [MethodImpl(Jit.Optimize)]
    public unsafe void Fill(float[] errors, LaneArray<int> perceived)
    {
        var half = (Vector256<int>*)perceived.Start;
        for (var link = 0; link < means.Length; link++)
        {
            var mean = Vector256.Create(means[link]);
            var error = Vector256.Create(errors, link * Draws.PairsPerBatch) * spreads[link];
            *half++ = Whole(mean + error);
            *half++ = Whole(mean - error);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Vector256<int> Whole(Vector256<float> cost) => Vector256.Min(
        Vector256.ConvertToInt32Native(
            Vector256.MinNative(Vector256.MaxNative(cost, Vector256<float>.One), Vector256.Create(2e9f))),
        Vector256.Create(BatchArcs.Unreached));
}
