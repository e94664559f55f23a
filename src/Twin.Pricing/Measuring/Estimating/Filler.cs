using Twin.Pricing.Measuring.Collecting;
using Twin.Pricing.Measuring.Profiling;

namespace Twin.Pricing.Measuring.Estimating;

/// <summary>A band-day's vehicles at an entry or a cordon, after class weights.</summary>
/// <param name="Vehicles">Counted and filled.</param>
/// <param name="Seen">By working detectors. This and the two below count a class taken off a total as traffic like any
/// other.</param>
/// <param name="IsUnknown">There is a hole that could not be filled.</param>
internal readonly record struct VehicleTotal(
    double Vehicles, double Seen, double Filled, double ProRated, bool HasHoles, bool IsUnknown)
{
    public double Coverage => (Seen + Filled) switch
    {
        > 0 and var all => Seen / all,
        _ => HasHoles ? 0 : 1,
    };

    public double EstimatedShare => Seen + Filled > 0 ? (Filled + ProRated) / (Seen + Filled) : 0;

    public static VehicleTotal Sum(IEnumerable<VehicleTotal> totals) =>
        totals.Aggregate(default(VehicleTotal), (sum, next) => new VehicleTotal(
            sum.Vehicles + next.Vehicles, sum.Seen + next.Seen, sum.Filled + next.Filled, sum.ProRated + next.ProRated,
            sum.HasHoles || next.HasHoles, sum.IsUnknown || next.IsUnknown));
}

/// <summary>Fills holes from the same entry, class and time on other days, scaled by the day's working entries.</summary>
internal sealed class Filler(CordonCounts cordon)
{
    private readonly Profiles profiles =
        new(cordon, trace => trace.Holes.Count == 0 || trace.Holes.Seconds() < trace.Day.Seconds, rounds: 50);

    public VehicleTotal Fill(EntryCounts entry, int day)
    {
        var total = VehicleTotal.Sum(entry.Series.Where(series => series.Days[day].Matters).Select(series => Fill(series, day)));
        return total with { Vehicles = Math.Max(0, total.Vehicles) };
    }

    private VehicleTotal Fill(Series series, int day)
    {
        var trace = series.Days[day];
        var isUnknown = false;
        foreach (var hole in trace.Holes)
        {
            var vehicles = Estimate(series, day, hole);
            trace.Filled += vehicles ?? 0;
            isUnknown |= vehicles is null;
        }
        var size = Math.Abs(trace.Factor);
        return new VehicleTotal(
            trace.Factor * (trace.Vehicles + trace.Filled), size * trace.Vehicles, size * trace.Filled, size * trace.ProRated,
            trace.Holes.Count > 0, isUnknown);
    }

    /// <summary>
    /// Like days under the same tolls come first, then earlier ones, then any day, then the series' other hours.
    /// </summary>
    private double? Estimate(Series series, int day, Stretch hole)
    {
        var band = cordon.Days[day];
        var profile = Knowing(profiles.Like(band)) ?? Knowing(profiles.LikeWithEarlier(band)) ?? profiles.All;
        var otherwise = profile.Knows(series, band, hole) ? 0 : profile.MeanRate(series);
        return otherwise is null ? null : profile.Level(day) * profile.Usual(series, band, hole, otherwise.Value);

        Profile? Knowing(Profile candidate) => candidate.Knows(series, band, hole) ? candidate : null;
    }
}
