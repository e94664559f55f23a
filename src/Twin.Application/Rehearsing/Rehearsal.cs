using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Rehearsing;

/// <param name="Days">As rehearsed. Run k has this seed plus k − 1.</param>
/// <param name="NoiseAssumed">The scheme states no noise, so New York's was used.</param>
/// <param name="Equilibria">How many had to be solved.</param>
public sealed record Rehearsal(
    string Name, string? Currency, int Runs, DaySettings Days, bool NoiseAssumed, IReadOnlyList<RehearsedChoice> Results,
    int Equilibria)
{
    /// <summary>What to change.</summary>
    public IReadOnlyList<Notice> Advice { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

/// <summary>
/// How the runs went under one choice of method, counted days and tolerance. Spreads cover all runs, however they ended.
/// </summary>
/// <param name="TrulyConverged">Of the runs that said <c>converged</c>, those that the true flows bear out.</param>
/// <param name="Weeks">From the first announcement to the last counted day.</param>
/// <param name="HighestToll">Of any cordon, in any trial of a run.</param>
/// <param name="TrueGap">At the final tolls, by the twin's equilibrium rather than by its counts.</param>
public sealed record RehearsedChoice(
    MethodName Method,
    int CountedDays,
    double Tolerance,
    OutcomeCounts Outcomes,
    int TrulyConverged,
    Spread Trials,
    Spread Weeks,
    Spread HighestToll,
    Spread TrueGap,
    IReadOnlyDictionary<string, Spread> FinalTolls)
{
    /// <summary>Null if no run said <c>converged</c>.</summary>
    public double? TrulyConvergedShare => Outcomes.Converged == 0 ? null : (double)TrulyConverged / Outcomes.Converged;

    internal static RehearsedChoice Of(Scheme scheme, IReadOnlyList<RunResult> runs)
    {
        return new RehearsedChoice(
            scheme.Method.Name, scheme.Counting.CountedDays, scheme.Method.Tolerance,
            new OutcomeCounts(Ended(Outcome.Converged), Ended(Outcome.Infeasible), Ended(Outcome.Stalled),
                Ended(Outcome.OutOfTrials), Ended(null)),
            runs.Count(run => run is { Outcome: Outcome.Converged, IsTrulySettled: true }),
            Over(run => run.Trials), Over(run => run.Weeks), Over(run => (double)run.HighestToll), Over(run => run.TrueGap),
            scheme.Cordons.ToDictionary(cordon => cordon.Name, cordon => Over(run => (double)run.Tolls[cordon.Name])));

        int Ended(Outcome? outcome) => runs.Count(run => run.Outcome == outcome);

        Spread Over(Func<RunResult, double> figure) => Spread.Of(runs.Select(figure));
    }
}

/// <param name="TooFewDays">Runs in which outages kept a trial from ever closing.</param>
public sealed record OutcomeCounts(int Converged, int Infeasible, int Stalled, int OutOfTrials, int TooFewDays);

/// <param name="P90">The lowest figure that nine runs in ten do not exceed.</param>
public sealed record Spread(double Least, double Median, double Mean, double P90, double Most)
{
    internal static Spread Of(IEnumerable<double> figures)
    {
        var sorted = figures.Order().ToArray();
        var count = sorted.Length;
        return new Spread(sorted[0], (sorted[(count - 1) / 2] + sorted[count / 2]) / 2, sorted.Average(),
            sorted[(9 * count + 9) / 10 - 1], sorted[^1]);
    }
}
