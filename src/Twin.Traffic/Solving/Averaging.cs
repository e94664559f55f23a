using System.Runtime.CompilerServices;

namespace Twin.Traffic.Solving;

/// <summary>
/// Flows that were tried, the link times and their slopes at those flows, and the flows that drivers then chose.
/// </summary>
internal sealed record Iterate(double[] Flows, double[] Times, double[] Slopes, double[] Chosen)
{
    public double[] Excess { get; } = Averaging.Add(Flows, -1, Chosen);
}

/// <summary>Chooses the next flows to try, by averaging that limited-memory BFGS accelerates.</summary>
/// <remarks>
/// As a function of link times, the equilibrium minimises a convex objective whose gradient is the excess: flows tried less
/// flows chosen. With no memory, a step is a plain average of the two. The steps are taken in flows, which is the same to first
/// order and also works for links whose time is constant.
/// </remarks>
internal sealed class Averaging
{
    private const int Memory = 30;

    private readonly List<Change> changes = [];
    private Iterate? current;

    // The weight of the chosen flows in a plain average, and the part of a full step to take.
    private double weight = 0.4;
    private double stride = 1;

    [MethodImpl(Jit.Optimize)]
    public static double[] Add(double[] values, double factor, double[] others)
    {
        var sum = new double[values.Length];
        for (var link = 0; link < sum.Length; link++)
            sum[link] = values[link] + factor * others[link];
        return sum;
    }

    [MethodImpl(Jit.Optimize)]
    public double[] Next(Iterate iterate)
    {
        current = current is null || Learn(current, iterate) ? iterate : current;
        var next = Add(current.Flows, -stride, Direction(current));
        for (var link = 0; link < next.Length; link++)
            next[link] = Math.Max(next[link], 0.1 * Math.Min(current.Flows[link], current.Chosen[link]));
        return next;
    }

    [MethodImpl(Jit.Optimize)]
    private static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var link = 0; link < left.Length; link++)
            sum += left[link] * right[link];
        return sum;
    }

    [MethodImpl(Jit.Optimize)]
    private static void AddTo(double[] values, double factor, double[] others)
    {
        for (var link = 0; link < values.Length; link++)
            values[link] += factor * others[link];
    }

    [MethodImpl(Jit.Optimize)]
    private static double[] Times(double[] flows, double[] slopes)
    {
        var times = new double[flows.Length];
        for (var link = 0; link < times.Length; link++)
            times[link] = flows[link] * slopes[link];
        return times;
    }

    /// <summary>Remembers what a step showed, and says whether it lowered the objective, by the trapezoid rule.</summary>
    private bool Learn(Iterate from, Iterate to)
    {
        var (times, excess) = (Add(to.Times, -1, from.Times), Add(to.Excess, -1, from.Excess));
        var curvature = Dot(times, excess);
        if (curvature > 0)
        {
            changes.Add(new Change(Add(to.Flows, -1, from.Flows), times, excess, curvature));
            weight = Math.Min(1, curvature / Dot(excess, Times(excess, to.Slopes)));
        }
        else if (Dot(times, times) == 0)
        {
            weight = 1;
        }
        if (changes.Count > Memory)
            changes.RemoveAt(0);

        var (fallBefore, riseAfter) = (-Dot(from.Excess, times), Dot(to.Excess, times));
        var isBetter = fallBefore <= 0 || riseAfter <= fallBefore;
        stride = isBetter ? Math.Min(1, 2 * stride) : stride * Math.Max(0.2, fallBefore / (fallBefore + riseAfter));
        return isBetter;
    }

    /// <summary>The two-loop recursion, which finds the same step in flows and in times.</summary>
    private double[] Direction(Iterate from)
    {
        var unexplained = (double[])from.Excess.Clone();
        var parts = new double[changes.Count];
        for (var at = changes.Count - 1; at >= 0; at--)
        {
            parts[at] = Dot(changes[at].Times, unexplained) / changes[at].Curvature;
            AddTo(unexplained, -parts[at], changes[at].Excess);
        }
        var flows = Add(new double[unexplained.Length], weight, unexplained);
        var times = Times(flows, from.Slopes);
        for (var at = 0; at < changes.Count; at++)
        {
            var part = parts[at] - Dot(changes[at].Excess, times) / changes[at].Curvature;
            AddTo(flows, part, changes[at].Flows);
            AddTo(times, part, changes[at].Times);
        }
        if (changes.Count == 0 || Dot(Times(flows, from.Slopes), from.Excess) > 0)
            return flows;
        changes.Clear();
        return Direction(from);
    }

    private sealed record Change(double[] Flows, double[] Times, double[] Excess, double Curvature);
}
