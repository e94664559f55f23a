namespace Twin.Application.Calibrating;

/// <param name="Errors">The standard error of each coordinate; infinite where the residuals do not determine it.</param>
/// <param name="Dispersion">How many times the residuals' variance exceeds what their weights allow for; at least 1.</param>
internal sealed record Minimum(double[] Point, double Squares, double[] Errors, double Dispersion);

/// <summary>Levenberg–Marquardt for a few coordinates and costly residuals, which are scaled to have variance 1.</summary>
internal static class LeastSquares
{
    // Wide enough to see past the roughness of a Monte Carlo equilibrium.
    private const double Probe = 0.01;
    private const double LongestStep = 0.7;
    private const double ShortestStep = 1e-4;
    private const int MostSteps = 25;

    // Keeps the normal equations solvable where a coordinate has no effect. Its error then comes out in the thousands.
    private const double Ridge = 1e-8;

    /// <param name="limit">No coordinate goes further from zero.</param>
    public static Minimum Find(Func<double[], double[]> residualsAt, double[] start, double limit)
    {
        var (point, residuals, damping) = (start, residualsAt(start), 1e-4);
        var slopes = Slopes(residualsAt, point, residuals);
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var step = Solve(slopes, damping, [.. slopes.Select(slope => -Dot(slope, residuals))]);
            var shortening = Math.Min(1, LongestStep / step.Max(Math.Abs));
            double[] next = [.. point.Zip(step, (from, by) => Math.Clamp(from + shortening * by, -limit, limit))];
            if (!(point.Zip(next, (from, to) => Math.Abs(to - from)).Max() >= ShortestStep))
                break;
            var tried = residualsAt(next);
            if (Dot(tried, tried) < Dot(residuals, residuals))
                (point, residuals, damping, slopes) = (next, tried, damping / 10, Slopes(residualsAt, next, tried));
            else
                damping = Math.Max(10 * damping, 1e-2);
        }
        var (squares, freedom) = (Dot(residuals, residuals), residuals.Length - point.Length);
        var dispersion = freedom > 0 ? Math.Max(1, squares / freedom) : 1;
        return new Minimum(point, squares,
            [.. point.Select((_, at) => freedom < 0 ? double.PositiveInfinity : Error(at))], dispersion);

        double Error(int at) =>
            Solve(slopes, 0, [.. point.Select((_, other) => other == at ? 1.0 : 0)])[at] is > 0 and var variance
            ? Math.Sqrt(dispersion * variance)
            : double.PositiveInfinity;
    }

    public static double Dot(double[] left, double[] right) => left.Zip(right, (one, other) => one * other).Sum();

    private static double[][] Slopes(Func<double[], double[]> residualsAt, double[] point, double[] residuals) =>
    [
        .. point.Select((_, moved) => residualsAt([.. point.Select((value, at) => at == moved ? value + Probe : value)])
            .Zip(residuals, (there, here) => (there - here) / Probe).ToArray()),
    ];

    /// <summary>
    /// The damped normal equations, by Gauss–Jordan elimination; they are positive definite, so it needs no pivoting.
    /// </summary>
    private static double[] Solve(double[][] slopes, double damping, double[] right)
    {
        var rows = slopes.Select((slope, row) => slopes
            .Select((other, column) => row == column ? Dot(slope, other) * (1 + damping) + Ridge : Dot(slope, other))
            .Append(right[row]).ToArray()).ToArray();
        for (var pivot = 0; pivot < rows.Length; pivot++)
        {
            var unit = rows[pivot].Select(value => value / rows[pivot][pivot]).ToArray();
            for (var row = 0; row < rows.Length; row++)
                rows[row] = row == pivot ? unit : [.. rows[row].Zip(unit, (value, part) => value - rows[row][pivot] * part)];
        }
        return [.. rows.Select(row => row[^1])];
    }
}
