namespace Twin.Pricing.Numerics;

/// <summary>The lower triangle L of a positive definite matrix L Lᵀ.</summary>
internal sealed class Cholesky
{
    // Rounding must not make a matrix singular where two trials lie very close together.
    private const double RelativeFloor = 1e-13;
    private const double AbsoluteFloor = 1e-17;

    private readonly double[][] rows;

    /// <param name="lowerRows">The matrix up to its diagonal. It is overwritten.</param>
    public Cholesky(double[][] lowerRows)
    {
        rows = lowerRows;
        foreach (var row in rows)
        {
            var before = row.AsSpan(..^1);
            var floor = RelativeFloor * row[^1] + AbsoluteFloor;
            Forward(before);
            row[^1] = Math.Sqrt(Math.Max(row[^1] - Vectors.Dot(before, before), 0) + floor);
        }
    }

    public double LogDeterminant => 2 * rows.Total(row => Portable.Log(row[^1]));

    /// <summary>Overwrites b with L⁻¹ b.</summary>
    public void Forward(Span<double> vector)
    {
        for (var at = 0; at < vector.Length; at++)
            vector[at] = (vector[at] - Vectors.Dot(vector[..at], rows[at])) / rows[at][at];
    }

    /// <summary>Overwrites b with L⁻ᵀ b.</summary>
    public void Backward(Span<double> vector)
    {
        for (var at = vector.Length - 1; at >= 0; at--)
        {
            vector[at] /= rows[at][at];
            for (var before = 0; before < at; before++)
                vector[before] -= rows[at][before] * vector[at];
        }
    }
}
