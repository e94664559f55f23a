namespace Twin.Pricing.Measuring.Estimating;

/// <summary>
/// Points out used days that are far from their like. Only the analyst can tell a holiday from a fault, so they stay in.
/// </summary>
internal static class UnusualFlows
{
    private const int FewestDays = 3;
    private const double LeastShareOff = 0.15;
    private const double LeastDeviations = 3;
    private const double LeastPoissonDeviations = 4;

    /// <summary>The standard deviation of a normal distribution, in median absolute deviations.</summary>
    private const double DeviationsPerMedian = 1.4826;

    private const double EntryFactor = 2;
    private const double CollapsedShare = 0.1;
    private const double LeastVehiclesOff = 100;

    public static IEnumerable<Finding> In(CordonEstimate cordon, IEnumerable<int> usedDays) => usedDays
        .Where(day => !cordon.IsExact(day))
        .GroupBy(day => cordon.Counts.Days[day].Kind)
        .Select(like => like.ToList()).Where(like => like.Count >= FewestDays)
        .SelectMany(like => Days(cordon, like)
            .Concat(Enumerable.Range(0, cordon.Entries.Count).SelectMany(entry => Entry(cordon, entry, like))));

    /// <summary>
    /// Entries that kept under a tenth of their flow and of their share in an earlier trial: a toll hits all entries alike.
    /// </summary>
    public static IEnumerable<Finding> Collapsed(CordonEstimate cordon, List<int> usedDays, Measurement earlier)
    {
        if (usedDays.Count == 0 || usedDays.TrueForAll(cordon.IsExact))
            yield break;
        var (counts, hours) = (cordon.Counts, cordon.Counts.Days[usedDays[0]].Hours);
        var kept = Math.Min(1, Median(usedDays.Select(cordon.Flow)) / earlier.Inbound[counts.Name]);
        foreach (var (at, entry) in counts.Entries.Index()
            .Where(entry => usedDays.TrueForAll(day => entry.Item.Quiet[day].Count == 0)))
        {
            var flow = Median(usedDays.Select(day => cordon.EntryFlow(at, day)));
            var usual =
                earlier.ByEntry.FirstOrDefault(before => before.Cordon == counts.Name && before.Site == entry.Site)?.Inbound ?? 0;
            if (flow < CollapsedShare * kept * usual && (usual - flow) * hours >= LeastVehiclesOff)
                yield return Found(FindingKind.UnusualEntry, cordon, entry.Site, usedDays, flow, usual);
        }
    }

    private static IEnumerable<Finding> Days(CordonEstimate cordon, List<int> like)
    {
        var usual = Median(like.Select(cordon.Flow));
        var deviation = DeviationsPerMedian * Median(like.Select(day => Math.Abs(cordon.Flow(day) - usual)));
        return like.Where(day => Math.Abs(cordon.Flow(day) - usual) is var off && off > LeastShareOff * usual
                && off > LeastDeviations * deviation
                && off > LeastPoissonDeviations * Math.Sqrt(usual / cordon.Counts.Days[day].Hours))
            .Select(day => Found(FindingKind.UnusualDay, cordon, null, [day], cordon.Flow(day), usual));
    }

    /// <summary>
    /// An entry at under half or over twice its usual flow, and likewise beside the others: a lane may be dead.
    /// </summary>
    private static IEnumerable<Finding> Entry(CordonEstimate cordon, int entry, List<int> like)
    {
        var counts = cordon.Counts.Entries[entry];
        var usual = Median(like.Select(day => cordon.EntryFlow(entry, day)));
        var suspects = like.FindAll(day => counts.Quiet[day].Count == 0 && AreFarApart(cordon.EntryFlow(entry, day), usual)
            && Math.Abs(cordon.EntryFlow(entry, day) - usual) * cordon.Counts.Days[day].Hours >= LeastVehiclesOff);
        var usualRest = suspects.Count == 0 ? 0 : Median(like.Select(Rest));
        return suspects.Where(day => AreFarApart(cordon.EntryFlow(entry, day) * usualRest, usual * Rest(day)))
            .Select(day => Found(FindingKind.UnusualEntry, cordon, counts.Site, [day], cordon.EntryFlow(entry, day), usual));

        double Rest(int day) => cordon.Flow(day) - cordon.EntryFlow(entry, day);
    }

    private static bool AreFarApart(double left, double right) => left > EntryFactor * right || right > EntryFactor * left;

    private static Finding Found(
        FindingKind kind, CordonEstimate cordon, string? site, List<int> days, double flow, double usual)
    {
        var finding = FindingList.Over(days.ConvertAll(day => cordon.Counts.Days[day]), kind, cordon.Counts.Name, site);
        return finding with { Flow = flow, UsualFlow = usual };
    }

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}
