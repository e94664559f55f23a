using Twin.Pricing.Numerics;

namespace Twin.Pricing.Search.Response;

/// <summary>
/// The toll problem on a fitted response: each excess is zero, or its toll is at the bound that the excess pushes it to.
/// </summary>
/// <param name="shifts">Added to each cordon's excess, to ask what the tolls would be if the flows were that much higher.</param>
internal sealed class FittedProblem(FittedResponse response, double[] lowest, double[] highest, double[]? shifts = null)
{
    private const int MostSweeps = 200;
    private const int MostRefinements = 40;

    // An excess counts as zero once it is this share of the largest at the start.
    private const double Precision = 1e-4;
    private const double Negligible = 1e-11;

    // Ratios of one sweep's move to the last, and the squared cosine between them.
    private const double Creeping = 0.9;
    private const double Slowest = 0.99;
    private const double Parallel = 0.999;

    // Where cross slopes are far from symmetric, plain sweeps spiral outward. A drag on each toll's move brings them in.
    private static readonly double[] Drags = [0, 4, 30];

    /// <summary>
    /// Solves for one toll at a time until none moves. A toll only rises while its flow is too high and falls while it is too
    /// low, so a stretch where the fit slopes the wrong way is passed over, as if the response were monotone.
    /// </summary>
    /// <returns>Null if no way of sweeping so much as halves the largest excess.</returns>
    public double[]? Solve(double[] start)
    {
        var tolls = Clamp(start);
        var residual = Residual(tolls);
        var enough = Math.Max(Precision * residual, Negligible);
        return Drags.Select(drag => Sweep([.. tolls], drag, enough))
            .FirstOrDefault(found => Residual(found) <= Math.Max(residual / 2, enough));
    }

    private double[] Sweep(double[] tolls, double drag, double enough)
    {
        var lastMove = new double[tolls.Length];
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            double[] before = [.. tolls];
            for (var cordon = 0; cordon < tolls.Length; cordon++)
                SolveOne(cordon, tolls, drag, enough);
            if (tolls.SequenceEqual(before))
                break;
            var move = tolls.Minus(before);
            (tolls, lastMove) = drag == 0 && Leap(move, lastMove) is { } leap
                ? (Clamp(tolls.Plus(move.Times(leap))), new double[tolls.Length])
                : (tolls, move);
        }
        return tolls;
    }

    /// <summary>
    /// Between close substitutes, each sweep all but repeats the last. This is how many such moves are still to come.
    /// </summary>
    private static double? Leap(double[] move, double[] lastMove)
    {
        var (product, lastSquared) = (Vectors.Dot(move, lastMove), Vectors.Dot(lastMove, lastMove));
        if (product <= Creeping * lastSquared || product.Squared() <= Parallel * lastSquared * Vectors.Dot(move, move))
            return null;
        var ratio = Math.Min(product / lastSquared, Slowest);
        return ratio / (1 - ratio);
    }

    private double[] Clamp(double[] tolls) => [.. tolls.Select((toll, at) => Math.Clamp(toll, lowest[at], highest[at]))];

    /// <summary>The largest excess that a toll could still move against; zero at a solution.</summary>
    private double Residual(double[] tolls) => tolls.Select((_, at) => Math.Abs(Push(at, tolls))).Max();

    private void SolveOne(int cordon, double[] tolls, double drag, double enough)
    {
        var (from, slope) = (tolls[cordon], response.Trend.Own[cordon]);
        var near = (Toll: from, Push: Push(cordon, tolls));
        if (Math.Abs(near.Push) <= enough)
            return;

        // Stride out until the excess changes sign, or a bound stops the toll.
        var far = near;
        for (var stride = near.Push / (slope * (1 + drag)); Math.Sign(far.Push) == Math.Sign(near.Push); stride *= 2)
        {
            near = far;
            far = MoveTo(Math.Clamp(near.Toll + stride, lowest[cordon], highest[cordon]));
            if (Math.Abs(far.Push) <= enough || far.Toll == near.Toll)
                return;
        }

        // False position, with the Illinois rule against an end that never moves.
        for (var refinement = 0; refinement < MostRefinements && Math.Abs(far.Push) > enough; refinement++)
        {
            var next = MoveTo(far.Toll + (near.Toll - far.Toll) * (far.Push / (far.Push - near.Push)));
            near = Math.Sign(next.Push) == Math.Sign(far.Push) ? (near.Toll, near.Push / 2) : far;
            far = next;
        }

        (double Toll, double Push) MoveTo(double toll)
        {
            tolls[cordon] = toll;
            return (toll, Push(cordon, tolls, drag * slope * (toll - from)));
        }
    }

    /// <summary>The excess, or zero where it pushes the toll against a bound.</summary>
    private double Push(int cordon, double[] tolls, double heldBack = 0)
    {
        var excess = response.Excess(cordon, tolls) + (shifts?[cordon] ?? 0) - heldBack;
        return (excess > 0 ? tolls[cordon] >= highest[cordon] : tolls[cordon] <= lowest[cordon]) ? 0 : excess;
    }
}
