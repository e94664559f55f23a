using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Application.Calibrating;

/// <summary>
/// How far a right twin may miss each trial by chance, so that a long or exact trial weighs more than a short one.
/// </summary>
internal sealed class CountDoubt
{
    private const int LeastFreedom = 4;
    private const double MostShared = 0.9;

    // The variance of a mean of days with a day-to-day correlation of 0.3, against that of independent days.
    private const double Inflation = 1.3 / 0.7;

    private readonly IReadOnlyList<Cordon> cordons;
    private readonly double roughness;
    private readonly double daily = DaySettings.NewYorkNoise * DaySettings.NewYorkNoise;
    private readonly double shared;

    public CountDoubt(Scheme scheme, IReadOnlyList<Trial> trials)
    {
        cordons = scheme.Cordons;
        roughness = Math.Max(1e-4, scheme.Twin!.Precision ?? (scheme.Twin.RouteChoice == RouteChoice.Probit ? 1e-3 : 0));
        var noisy = trials.Where(trial => !trial.Measurement!.Exact).ToList();
        var freedom = noisy.Sum(trial => trial.Measurement!.Days.Count - 1);
        if (freedom < LeastFreedom)
            return;
        var days = noisy.SelectMany(trial => trial.Measurement!.Days.Select(day => Misses(trial, day.Inbound))).ToList();
        var (squares, squaredSums) = (days.Sum(day => LeastSquares.Dot(day, day)), days.Sum(day => day.Sum() * day.Sum()));
        daily = squares / cordons.Count / freedom;
        if (cordons.Count > 1 && squares > 0)
            shared = Math.Clamp((squaredSums / squares - 1) / (cordons.Count - 1), 0, MostShared);
    }

    /// <summary>The twin's misses by cordon, made independent and scaled to variance 1.</summary>
    public IEnumerable<double> Residuals(Trial trial, IReadOnlyDictionary<string, double> modelled)
    {
        var (misses, measured) = (Misses(trial, modelled), trial.Measurement!);
        var variance = measured.Exact ? 0 : daily * Math.Min(1, Inflation / measured.Days.Count);
        var own = variance * (1 - shared) + roughness * roughness;

        // A busy day fills all cordons at once, so a miss that they share is likelier than one of a single cordon.
        var excused = misses.Average() * (1 - Math.Sqrt(own / (own + cordons.Count * variance * shared)));
        return misses.Select(miss => (miss - excused) / Math.Sqrt(own));
    }

    /// <summary>As shares of the counted flow. The floor keeps a nearly empty cordon from outweighing the rest.</summary>
    private double[] Misses(Trial trial, IReadOnlyDictionary<string, double> flows) =>
    [
        .. from cordon in cordons
           let counted = trial.Measurement!.Inbound[cordon.Name]
           select (flows[cordon.Name] - counted) / Math.Max(counted, cordon.Threshold / 4),
    ];
}
