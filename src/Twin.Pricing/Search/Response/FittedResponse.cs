using Twin.Pricing.Events;
using Twin.Pricing.Numerics;

namespace Twin.Pricing.Search.Response;

/// <summary>
/// Each cordon's excess flow at any tolls, as a share of its threshold: the fits of all shapes, weighed by the counts.
/// </summary>
internal sealed class FittedResponse
{
    // The work grows as the cube of points times cordons, which bounds the points in a fit.
    private const int MostFigures = 128;
    private const int LeastPoints = 3;
    private const int MostPoints = 48;

    private const double LeastWeight = 0.02;

    private readonly List<(ShapeFit Fit, double Weight)> fits;

    private FittedResponse(IEnumerable<Observation> points, double[] thresholds, double firstToll, double sharedNoise)
    {
        Points = [.. points.OrderBy(point => point.Sample.Last.Number)];
        Trend = new Trend(Points, thresholds, firstToll);
        var all = Shape.All(thresholds.Length).Select(shape => new ShapeFit(shape, Trend, Points, sharedNoise))
            .Where(fit => double.IsFinite(fit.LogWeight)).ToList();
        var likely = all.Select(fit => (Fit: fit, Weight: Portable.Exp(fit.LogWeight - all.Max(other => other.LogWeight))))
            .Where(weighed => weighed.Weight >= LeastWeight).ToList();
        fits = likely.ConvertAll(weighed => (weighed.Fit, weighed.Weight / likely.Total(other => other.Weight)));
    }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Observation> Points { get; }

    public Trend Trend { get; }

    public IReadOnlyList<WeighedShape> Shapes =>
        [.. fits.Select(of => new WeighedShape(of.Fit.Shape.Bend, of.Fit.Shape.Coupling, of.Weight))];

    /// <summary>The counts jump, so a trial says nothing of other tolls, however near.</summary>
    public bool IsStepped => WeightOf(bend => bend == Bend.Stepped) > 0.5;

    public bool IsSmooth => WeightOf(bend => bend <= Bend.Sharp) > 0.5;

    /// <summary>
    /// Fits as many of the points nearest the last as one smooth response explains, or all if no few of them are smooth.
    /// </summary>
    /// <param name="observed">Oldest first.</param>
    public static FittedResponse Of(
        IReadOnlyList<Observation> observed, double[] thresholds, double firstToll, double sharedNoise)
    {
        var nearest = observed.Reverse().OrderBy(point => Vectors.Distance(point.Tolls, observed[^1].Tolls))
            .Take(Math.Clamp(MostFigures / thresholds.Length, LeastPoints + 1, MostPoints)).ToList();
        var least = thresholds.Length == 1 ? LeastPoints : LeastPoints + 1;
        FittedResponse? widest = null;
        for (var count = nearest.Count; widest is null || count >= least; count -= Math.Max(1, count / 4))
        {
            var response = new FittedResponse(nearest.Take(count), thresholds, firstToll, sharedNoise);
            if (response.IsSmooth)
                return response;
            widest ??= response;
        }
        return widest;
    }

    public double Excess(int cordon, double[] tolls)
    {
        var offset = Trend.Offset(tolls);
        return Trend.Excess(cordon, offset) + Departure(cordon, offset);
    }

    /// <summary>The doubt within each shape and the disagreement between them.</summary>
    public double StandardError(int cordon, double[] tolls)
    {
        var offset = Trend.Offset(tolls);
        var mean = Departure(cordon, offset);
        var variance = fits.Total(of =>
            of.Weight * (of.Fit.Variance(cordon, offset) + (of.Fit.Departure(cordon, offset) - mean).Squared()));
        return Math.Sqrt(variance);
    }

    /// <summary>
    /// Of one cordon's excess against one toll, over a move that the trend says changes a flow by a thousandth.
    /// </summary>
    public double Slope(int cordon, int tolled, double[] tolls)
    {
        var half = 0.0005 / Trend.Own[tolled];
        var (above, below) = (tolls.With(tolled, tolls[tolled] + half), tolls.With(tolled, tolls[tolled] - half));
        return (Excess(cordon, above) - Excess(cordon, below)) / (2 * half);
    }

    private double WeightOf(Func<Bend, bool> bends) => fits.Total(of => bends(of.Fit.Shape.Bend) ? of.Weight : 0);

    private double Departure(int cordon, double[] offset) => fits.Total(of => of.Weight * of.Fit.Departure(cordon, offset));
}
