using NodaTime;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Screening;

/// <summary>Points out used days that are far from their like. Only the analyst can tell a holiday from a fault, so they stay in.</summary>
internal static class UnusualFlows
{
    private const int FewestDays = 3;
    private const double LeastShareOff = 0.15;
    private const double LeastDeviations = 4;

    /// <summary>The standard deviation of a normal distribution, in median absolute deviations.</summary>
    private const double DeviationsPerMedian = 1.4826;

    private const double EntryFactor = 2;
    private const double LeastVehiclesOff = 100;

    public static IEnumerable<Finding> In(CordonEstimate cordon, IEnumerable<int> usedDays) => usedDays
        .Where(day => !cordon.IsExact(day))
        .GroupBy(day => Math.Max((int)cordon.Counts.Days[day].Date.DayOfWeek, (int)IsoDayOfWeek.Friday))
        .Select(like => like.ToList()).Where(like => like.Count >= FewestDays)
        .SelectMany(like => Days(cordon, like).Concat(Enumerable.Range(0, cordon.Entries.Count).SelectMany(entry => Entry(cordon, entry, like))));

    private static IEnumerable<Finding> Days(CordonEstimate cordon, List<int> like)
    {
        var usual = Median(like.Select(cordon.Flow));
        var deviation = DeviationsPerMedian * Median(like.Select(day => Math.Abs(cordon.Flow(day) - usual)));
        return like.Where(day => Math.Abs(cordon.Flow(day) - usual) is var off && off > LeastShareOff * usual
                && off > LeastDeviations * Math.Max(deviation, Math.Sqrt(usual / cordon.Counts.Days[day].Hours)))
            .Select(day => Found(FindingKind.UnusualDay, cordon, null, day, cordon.Flow(day), usual));
    }

    /// <summary>An entry at under half or over twice its usual flow, and likewise beside the others: a lane may be dead.</summary>
    private static IEnumerable<Finding> Entry(CordonEstimate cordon, int entry, List<int> like)
    {
        var counts = cordon.Counts.Entries[entry];
        var usual = Median(like.Select(day => cordon.Flow(entry, day)));
        var suspects = like.FindAll(day => counts.Quiet[day].Count == 0 && AreFarApart(cordon.Flow(entry, day), usual)
            && Math.Abs(cordon.Flow(entry, day) - usual) * cordon.Counts.Days[day].Hours >= LeastVehiclesOff);
        var usualRest = suspects.Count == 0 ? 0 : Median(like.Select(Rest));
        return suspects.Where(day => AreFarApart(cordon.Flow(entry, day) * usualRest, usual * Rest(day)))
            .Select(day => Found(FindingKind.UnusualEntry, cordon, counts.Site, day, cordon.Flow(entry, day), usual));

        double Rest(int day) => cordon.Flow(day) - cordon.Flow(entry, day);
    }

    private static bool AreFarApart(double left, double right) => left > EntryFactor * right || right > EntryFactor * left;

    private static Finding Found(FindingKind kind, CordonEstimate cordon, string? site, int day, double flow, double usual)
    {
        var band = cordon.Counts.Days[day];
        return new Finding(kind, cordon.Counts.Name, SitePeriod.Days(site, band.Date, band.Date), 1, band.Seconds) { Flow = flow, UsualFlow = usual };
    }

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}
