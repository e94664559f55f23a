using System.Runtime.CompilerServices;

namespace Twin.Traffic.Solving;

internal static class LeastSquares
{
    /// <summary>The multiples of a few columns whose sum comes closest to a target. A redundant column gets none.</summary>
    [MethodImpl(Hot.Loop)]
    public static double[] Fit(List<double[]> columns, double[] target, double[] weights, double ridge)
    {
        var count = columns.Count;
        var rows = new double[count][];
        var weighted = new double[target.Length];
        for (var row = 0; row < count; row++)
        {
            var column = columns[row];
            for (var at = 0; at < weighted.Length; at++)
                weighted[at] = weights[at] * column[at];
            rows[row] = new double[count + 1];
            for (var other = 0; other <= row; other++)
                rows[row][other] = rows[other][row] = Dot(weighted, columns[other]);
            rows[row][row] *= 1 + ridge;
            rows[row][count] = Dot(weighted, target);
        }

        // The normal equations are positive definite, so elimination needs no pivoting.
        for (var pivot = 0; pivot < count; pivot++)
        {
            for (var row = 0; row < count && rows[pivot][pivot] > 0; row++)
            {
                var factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (var at = pivot; at <= count; at++)
                    rows[row][at] -= factor * rows[pivot][at];
            }
        }
        var multiples = new double[count];
        for (var row = 0; row < count; row++)
            multiples[row] = rows[row][row] > 0 ? rows[row][count] / rows[row][row] : 0;
        return multiples;
    }

    [MethodImpl(Hot.Loop)]
    private static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var at = 0; at < left.Length; at++)
            sum += left[at] * right[at];
        return sum;
    }
}
