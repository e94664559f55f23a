using System.Runtime.CompilerServices;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>Quantiles of the size of a standard normal variable.</summary>
internal static class HalfNormal
{
    private const int Steps = 1024;

    // Nearer the tail than this, the curve bends too much for straight lines between the steps.
    private const int LastStraightStep = Steps - 16;

    public static double[] Table { get; } = Tabulate();

    /// <summary>The size that is not exceeded with the given probability, to within 2e-4.</summary>
    [MethodImpl(Jit.Inline)]
    public static double At(double[] table, double probability)
    {
        var position = probability * Steps;
        var step = double.ConvertToIntegerNative<int>(position);
        return step < LastStraightStep ? table[step] + (position - step) * (table[step + 1] - table[step]) : Tail(probability);
    }

    /// <summary>Integrates size' = sqrt(pi / 2) exp(size² / 2) by the classical Runge-Kutta rule.</summary>
    private static double[] Tabulate()
    {
        static double Rise(double size) => Math.Sqrt(Math.PI / 2) * Math.Exp(size * size / 2) / Steps;
        var table = new double[LastStraightStep + 1];
        for (var step = 0; step < LastStraightStep; step++)
        {
            var first = Rise(table[step]);
            var second = Rise(table[step] + first / 2);
            var third = Rise(table[step] + second / 2);
            table[step + 1] = table[step] + (first + 2 * second + 2 * third + Rise(table[step] + third)) / 6;
        }
        return table;
    }

    /// <summary>Newton's method on the logarithm of the tail, with Laplace's continued fraction for Mills' ratio.</summary>
    [MethodImpl(Jit.Optimize)]
    private static double Tail(double probability)
    {
        var target = Math.Log(Math.Max(1 - probability, 1e-16) * Math.Sqrt(Math.PI / 2));
        var size = Math.Sqrt(-2 * target - Math.Log(-2 * target));
        for (var round = 0; round < 2; round++)
        {
            var hazard = size;
            for (var term = 8; term > 0; term--)
                hazard = size + term / hazard;
            size += (-size * size / 2 - Math.Log(hazard) - target) / hazard;
        }
        return size;
    }
}
