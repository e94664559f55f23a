using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Testing;

/// <summary>A response that is hard to search, and how a campaign on it should end.</summary>
internal sealed record HardResponse(string Name, double[] Thresholds, Func<double[], double[]> Inbound, Outcome Outcome)
{
    public static IReadOnlyList<HardResponse> All { get; } =
    [
        new("flat then steep", [1000], tolls => [600 + 800 / (1 + Math.Exp(4 * (tolls[0] - 7.3)))], Outcome.Converged),
        new("step", [1000], tolls => [tolls[0] < 3.337 ? 1300 : 800], Outcome.Converged),
        new("lopsided step", [1000], tolls => [tolls[0] < 7.77 ? 1500 - 5 * tolls[0] : 960 - tolls[0]], Outcome.Converged),
        new("out of reach", [1000], tolls => [1200 + 600 * Math.Exp(-tolls[0] / 2)], Outcome.Infeasible),
        new("substitutes", [1000, 1100], Substitutes, Outcome.Converged),
        new("no response", [1000], _ => [1300], Outcome.Infeasible),
    ];

    public Scheme Scheme(MethodName method, double tolerance) =>
        Rehearsed.SchemeOf(Thresholds) with { Method = new MethodSettings { Name = method, Tolerance = tolerance } };

    /// <summary>Untolled, 99% of these drivers enter one cordon or the other, so one toll alone only moves them across.</summary>
    private static double[] Substitutes(double[] tolls)
    {
        var (first, second) = (Math.Exp(4 - 2 * tolls[0]), Math.Exp(3.5 - 2 * tolls[1]));
        return [100 + 2500 * first / (1 + first + second), 100 + 2500 * second / (1 + first + second)];
    }
}
