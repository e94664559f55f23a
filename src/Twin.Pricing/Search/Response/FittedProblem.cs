namespace Twin.Pricing.Search.Response;

/// <summary>The toll problem on a fitted response: each excess is zero, or its toll is at the bound that the excess pushes it to.</summary>
/// <param name="shifts">Added to each cordon's excess, to ask what the tolls would be if the flows were that much higher.</param>
internal sealed class FittedProblem(FittedResponse response, double[] lowest, double[] highest, double[]? shifts = null)
{
    private const int MostSweeps = 200;
    private const int MostRefinements = 40;

    // An excess counts as zero once it is this share of the largest at the start.
    private const double Precision = 1e-4;

    /// <summary>
    /// Solves for one toll at a time until none moves. A toll only rises while its flow is too high and falls while it is too low,
    /// so a stretch where the fit slopes the wrong way is passed over, as if the response were monotone.
    /// </summary>
    public double[] Solve(double[] start)
    {
        var tolls = start.Select((toll, at) => Math.Clamp(toll, lowest[at], highest[at])).ToArray();
        var enough = Precision * Residual(tolls);
        for (var (sweep, hasMoved) = (0, true); sweep < MostSweeps && hasMoved; sweep++)
        {
            hasMoved = false;
            for (var cordon = 0; cordon < tolls.Length; cordon++)
            {
                var before = tolls[cordon];
                SolveOne(cordon, tolls, enough);
                hasMoved |= tolls[cordon] != before;
            }
        }
        return tolls;
    }

    /// <summary>The largest excess that a toll could still move against; zero at a solution.</summary>
    public double Residual(double[] tolls) => tolls.Select((_, at) => Math.Abs(Push(at, tolls))).Max();

    private void SolveOne(int cordon, double[] tolls, double enough)
    {
        var near = (Toll: tolls[cordon], Push: Push(cordon, tolls));
        if (Math.Abs(near.Push) <= enough)
            return;

        // Stride out until the excess changes sign, or a bound stops the toll.
        var far = near;
        for (var stride = near.Push / response.Trend.Own[cordon]; Math.Sign(far.Push) == Math.Sign(near.Push); stride *= 2)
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
            return (toll, Push(cordon, tolls));
        }
    }

    /// <summary>The excess, or zero where it pushes the toll against a bound.</summary>
    private double Push(int cordon, double[] tolls)
    {
        var excess = response.Excess(cordon, tolls) + (shifts?[cordon] ?? 0);
        return (excess > 0 ? tolls[cordon] >= highest[cordon] : tolls[cordon] <= lowest[cordon]) ? 0 : excess;
    }
}
