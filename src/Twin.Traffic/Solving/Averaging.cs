using System.Runtime.CompilerServices;

namespace Twin.Traffic.Solving;

/// <summary>
/// Chooses the next flows to try: self-regulated averaging (Liu, He and He, 2009) while far from equilibrium, and Anderson
/// acceleration once near it. When acceleration goes astray, averaging resumes from the best flows so far.
/// </summary>
internal sealed class Averaging
{
    private static double Env(string n, double d) => Environment.GetEnvironmentVariable(n) is { } s ? double.Parse(s) : d;
    private static readonly int Memory = (int)Env("MEM", 20);
    private static readonly double Near = Env("NEAR", 0.1), Mix = Env("MIX", 1), Wt = Env("WT", 0), Astray = Env("ASTRAY", 3), Reg = Env("REG", 1e-10);

    private readonly List<(double[] Flows, double[] Excess)> changes = [];
    private Point? last;
    private Point? best;
    private double divisor = 1;
    private double accelerateBelow = Near;
    private bool accelerating;
    private int sinceBest;

    /// <param name="chosen">The loading at the times of <paramref name="flows"/>.</param>
    /// <param name="slopes">Of the link times, at <paramref name="flows"/>.</param>
    public double[] Next(double[] flows, double[] chosen, double[] slopes, double residual)
    {
        var point = new Point(flows, Combine(chosen, -1, flows), residual);
        (best, sinceBest) = best is null || residual < best.Residual ? (point, 0) : (best, sinceBest + 1);
        if (accelerating && (residual > Astray * best.Residual || sinceBest >= 8))
        {
            (point, last, accelerating, accelerateBelow) = (best, null, false, 0.7 * best.Residual);
            divisor *= 1.5;
        }
        else if (!accelerating)
        {
            divisor += last is null || residual >= last.Residual ? 1.5 : 0.1;
            accelerating = residual < accelerateBelow;
        }
        if (!accelerating)
            changes.Clear();
        if (last is not null)
            changes.Add((Combine(point.Flows, -1, last.Flows), Combine(point.Excess, -1, last.Excess)));
        if (changes.Count > Memory)
            changes.RemoveAt(0);
        last = point;
        return accelerating ? Accelerate(point, slopes) : Combine(point.Flows, 1 / divisor, point.Excess);
    }

    [MethodImpl(Hot.Loop)]
    private static double[] Combine(double[] values, double factor, double[] others)
    {
        var sum = new double[values.Length];
        for (var link = 0; link < sum.Length; link++)
            sum[link] = values[link] + factor * others[link];
        return sum;
    }

    /// <summary>Steps from the mixture of the remembered points whose excess is least.</summary>
    [MethodImpl(Hot.Loop)]
    private double[] Accelerate(Point point, double[] slopes)
    {
        var step = Math.Min(1, Mix / divisor);
        var weights = Array.ConvertAll(slopes, s => Math.Pow(s + 1e-12, Wt));
        var mixture = LeastSquares.Fit(changes.ConvertAll(change => change.Excess), point.Excess, weights, Reg);
        var next = Combine(point.Flows, step, point.Excess);
        for (var index = 0; index < mixture.Length; index++)
        {
            var (flows, excess) = changes[index];
            for (var link = 0; link < next.Length; link++)
                next[link] -= mixture[index] * (flows[link] + step * excess[link]);
        }
        for (var link = 0; link < next.Length; link++)
            next[link] = next[link] > 0 ? next[link] : 0;
        return next;
    }

    /// <param name="Excess">The flows chosen, less the flows tried.</param>
    private sealed record Point(double[] Flows, double[] Excess, double Residual);
}
