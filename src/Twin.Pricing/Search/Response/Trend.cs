using Twin.Pricing.Numerics;
using static Twin.Pricing.Numerics.Vectors;

namespace Twin.Pricing.Search.Response;

/// <summary>
/// The straight-line response that a fit starts from, and the scale of its doubts: own slopes negative and alike, cross slopes
/// small and symmetric. Slopes are shares of the threshold per unit of money.
/// </summary>
internal sealed class Trend
{
    // Of what a toll drives out of its cordon, the share expected to enter the others.
    private const double Diverted = 0.2;

    // How hard each cordon's slope is drawn to the common one, and how far it may stray.
    private const double Likeness = 0.15;
    private const double MostUnlike = 3;

    // Where the counts show no response, the threshold is taken to lie this many times the span of the tolls away.
    private const double FarthestThreshold = 30;

    private readonly Observation anchor;

    /// <param name="points">The last is the anchor, through which the line passes.</param>
    /// <param name="firstToll">Stands in for the span of the tolls while there is only one point.</param>
    public Trend(IReadOnlyList<Observation> points, double[] thresholds, double firstToll)
    {
        anchor = points[^1];
        var pairs = points.SelectMany((point, at) => points.Take(at)
            .Select(earlier => (Tolls: point.Tolls.Minus(earlier.Tolls), Flows: point.Excess.Minus(earlier.Excess)))).ToList();
        var moved = thresholds.Select((_, at) => pairs.Total(pair => pair.Tolls[at].Squared())).ToArray();
        var fell = thresholds.Select((_, at) => -pairs.Total(pair => pair.Tolls[at] * pair.Flows[at])).ToArray();
        var allMoved = moved.Total(square => square);

        var span = allMoved > 0 ? pairs.Max(pair => pair.Tolls.Max(Math.Abs)) : firstToll;
        var breach = points.Max(point =>
            point.Excess.Select((excess, at) => point.Tolls[at] > 0 ? Math.Abs(excess) : excess).Max());
        var least = Math.Max(breach, 0.001) / (FarthestThreshold * span);
        var common = allMoved > 0 ? Math.Max(fell.Total(product => product) / allMoved, least) : least;
        var pull = allMoved > 0 ? Likeness * moved.Max() : 1;
        Own = [.. fell.Select((product, at) =>
            Math.Clamp((product + pull * common) / (moved[at] + pull), common / MostUnlike, common * MostUnlike))];

        // In vehicles, the harmonic mean of the two own slopes, so that a small cordon cannot take more than it could lose.
        var vehicles = Own.Select((slope, at) => slope * thresholds[at]).ToArray();
        Cross = [.. vehicles.Select((own, at) =>
            vehicles.Select((other, of) => of == at ? 0 : 2 * own * other / (own + other) / thresholds[at]).ToArray())];
    }

    /// <summary>How fast each cordon's flow falls with its own toll.</summary>
    public double[] Own { get; }

    /// <summary>By flow and toll, the scale of a cross slope; zero on the diagonal.</summary>
    public double[][] Cross { get; }

    /// <summary>Each other cordon's part, if all of them together count as one.</summary>
    public double PerOther => 1.0 / Math.Max(1, Own.Length - 1);

    public double[] Offset(double[] tolls) => tolls.Minus(anchor.Tolls);

    public double Excess(int cordon, double[] offset)
    {
        var drawnIn = 0.0;
        for (var other = 0; other < offset.Length; other++)
            drawnIn += Cross[cordon][other] * (offset[other] - offset[cordon]);
        return anchor.Excess[cordon] - Own[cordon] * offset[cordon] + Diverted * PerOther * drawnIn;
    }
}
