using Twin.Pricing.Events;
using Twin.Pricing.Numerics;

namespace Twin.Pricing.Search.Response;

/// <summary>
/// The response of all flows to all tolls under one shape, by generalised least squares (a Gaussian process). A point's doubt is
/// its standard error and a bend that grows with distance; points that lie close together share that bend.
/// </summary>
internal sealed class ShapeFit
{
    private const double OwnDoubt = 0.5;

    // The level at the anchor is left to the counts: its doubt is this many times their variance.
    private const double LevelFreedom = 1000;

    private readonly Trend trend;
    private readonly double[][] offsets;
    private readonly double[][] bendsFromAnchor;
    private readonly double[] levelVariance;
    private readonly Cholesky factor;
    private readonly double[] coefficients;

    /// <param name="sharedNoise">The correlation between the errors of two cordons at the same point.</param>
    public ShapeFit(Shape shape, Trend trend, IReadOnlyList<Observation> points, double sharedNoise)
    {
        (Shape, this.trend) = (shape, trend);
        offsets = [.. points.Select(point => trend.Offset(point.Tolls))];
        bendsFromAnchor =
            [.. offsets.Select(offset => offset.Select((_, cordon) => BendBetween(cordon, offset, offsets[^1])).ToArray())];
        levelVariance = [.. points[^1].Error.Select(error => LevelFreedom * error * error)];

        var figures = points.SelectMany((point, at) => point.Excess.Select((_, cordon) => (Point: at, Cordon: cordon))).ToList();
        factor = new Cholesky([.. figures.Select((figure, place) =>
        {
            var row = Covariances(figure.Cordon, offsets[figure.Point], place + 1);
            var errors = points[figure.Point].Error;
            for (var other = 0; other <= figure.Cordon; other++)
            {
                var correlation = other == figure.Cordon ? 1 : sharedNoise;
                row[place - figure.Cordon + other] += errors[figure.Cordon] * errors[other] * correlation;
            }
            return row;
        })]);
        coefficients = [.. figures.Select(figure =>
            points[figure.Point].Excess[figure.Cordon] - trend.Excess(figure.Cordon, offsets[figure.Point]))];
        factor.Forward(coefficients);
        LogWeight = Portable.Log(shape.Prior) - (Vectors.Dot(coefficients, coefficients) + factor.LogDeterminant) / 2;
        factor.Backward(coefficients);
    }

    public Shape Shape { get; }

    /// <summary>The shape's prior times the likelihood of the counts under it, up to a constant.</summary>
    public double LogWeight { get; }

    /// <summary>How far the fitted flow lies above the trend, at tolls given as their offset from the anchor.</summary>
    public double Departure(int cordon, double[] offset) =>
        Vectors.Dot(Covariances(cordon, offset, coefficients.Length), coefficients);

    public double Variance(int cordon, double[] offset)
    {
        var explained = Covariances(cordon, offset, coefficients.Length);
        factor.Forward(explained);
        var before = LinearCovariance(cordon, offset, offset) + 2 * BendBetween(cordon, offset, offsets[^1]);
        return Math.Max(0, before - Vectors.Dot(explained, explained));
    }

    /// <summary>Of one flow at some tolls with the first figures observed, which run by point and then by cordon.</summary>
    private double[] Covariances(int cordon, double[] offset, int count)
    {
        var (row, cordons) = (new double[count], offset.Length);
        var bendFromAnchor = BendBetween(cordon, offset, offsets[^1]);
        var shared = Shape.Coupling == Coupling.Asymmetric ? 0 : trend.PerOther;
        var (cross, exchange) = (shared * Shape.CrossDoubt.Squared(), shared * Shape.ExchangeDoubt.Squared());
        for (var (point, place) = (0, 0); place < count; point++)
        {
            var at = offsets[point];
            for (var other = 0; other < cordons && place < count; other++, place++)
            {
                // Two different flows have in common only the one slope that symmetry gives to both.
                row[place] = other == cordon
                    ? LinearCovariance(cordon, offset, at)
                        + bendFromAnchor + bendsFromAnchor[point][cordon] - BendBetween(cordon, offset, at)
                    : trend.Cross[cordon][other] * trend.Cross[other][cordon]
                        * (cross * offset[other] * at[cordon]
                            + exchange * (offset[other] - offset[cordon]) * (at[cordon] - at[other]));
            }
        }
        return row;
    }

    private double LinearCovariance(int cordon, double[] left, double[] right)
    {
        var (cross, exchange, scales) = (0.0, 0.0, trend.Cross[cordon]);
        for (var other = 0; other < left.Length; other++)
        {
            cross += scales[other].Squared() * left[other] * right[other];
            exchange += scales[other].Squared() * (left[other] - left[cordon]) * (right[other] - right[cordon]);
        }
        return levelVariance[cordon] + (OwnDoubt * trend.Own[cordon]).Squared() * left[cordon] * right[cordon]
            + trend.PerOther * (Shape.CrossDoubt.Squared() * cross + Shape.ExchangeDoubt.Squared() * exchange);
    }

    /// <summary>
    /// Half the variance of the bend between two sets of tolls: it grows as the square of a short distance, then in proportion.
    /// </summary>
    private double BendBetween(int cordon, double[] left, double[] right)
    {
        var (others, scales) = (0.0, trend.Cross[cordon]);
        for (var other = 0; other < left.Length; other++)
            others += (scales[other] * (left[other] - right[other])).Squared();
        var squared = (trend.Own[cordon] * (left[cordon] - right[cordon])).Squared()
            + trend.PerOther * Shape.CrossBend.Squared() * others;
        var length = Shape.BendLength;
        return Shape.BendDoubt.Squared() * length * squared / (Math.Sqrt(length * length + squared) + length);
    }
}
