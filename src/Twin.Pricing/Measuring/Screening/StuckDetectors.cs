using Twin.Pricing.Measuring.Collecting;

namespace Twin.Pricing.Measuring.Screening;

/// <summary>Sets aside runs of one count that chance cannot explain, where other counts show that real ones vary.</summary>
internal static class StuckDetectors
{
    /// <summary>
    /// A run that fills whole bands is one of few that could have, so a greater chance already tells against it.
    /// </summary>
    private const double UnlikelyForWholeBands = 1e-3;

    /// <summary>A count that wavers by a vehicle or two for so long is no made-up figure, and needs no other witness.</summary>
    private const int SelfEvidentSeconds = 6 * 3600;

    public static void Screen(CordonCounts cordon)
    {
        if (!cordon.Traces().Any(trace => trace.Flats.Count > 0))
            return;
        var byDate = cordon.ByDate();
        var mostVary = Enumerable.Range(0, cordon.Days.Count).Select(day => MostEntriesVary(cordon, day)).ToArray();
        foreach (var series in cordon.Entries.SelectMany(entry => entry.Series))
        {
            var varies = series.Days.Exists(trace => trace.Varies);
            var repeats = Repeats([.. byDate.Select(day => series.Days[day])]);
            foreach (var (day, readings) in byDate.Zip(repeats))
            {
                var trace = series.Days[day];
                foreach (var run in trace.Flats.Where(
                    run => run.IsImplausible || (readings >= 3 && run.ChanceOf(readings) < UnlikelyForWholeBands)))
                {
                    if (varies || mostVary[day] || run is { Jitters: true, Seconds: >= SelfEvidentSeconds })
                        SetAside(trace, run);
                    else
                        trace.Notes.Add(run.Time with { Kind = FindingKind.Unvarying });
                }
            }
        }
    }

    /// <summary>
    /// For each day filled by one count, how many readings of it there are on that day and on like days next to it.
    /// </summary>
    private static int[] Repeats(List<Trace> traces)
    {
        var repeats = new int[traces.Count];
        for (int first = 0, next; first < traces.Count; first = next)
        {
            next = first + 1;
            if (OnlyCount(traces[first]) is not { } count)
                continue;
            while (next < traces.Count && OnlyCount(traces[next]) == count)
                next++;
            Array.Fill(repeats, traces[first..next].Sum(trace => trace.Readings), first, next - first);
        }
        return repeats;
    }

    private static double? OnlyCount(Trace trace) =>
        trace is { Readings: > 1, Flats: [{ Jitters: false } run] } && run.Time == trace.Day.Whole ? run.Count : null;

    private static bool MostEntriesVary(CordonCounts cordon, int day)
    {
        var varying = cordon.Entries.Count(entry => entry.On(day).Any(trace => trace.Varies));
        return varying > 0
            && 2 * varying >= cordon.Entries.Count(entry => entry.On(day).Any(trace => trace.Varies || trace.Flats.Count > 0));
    }

    private static void SetAside(Trace trace, FlatRun run)
    {
        trace.Holes = trace.Holes.With([run.Time with { Kind = FindingKind.Stuck }]);
        trace.Vehicles = Math.Max(0, trace.Vehicles - run.Vehicles);
        trace.ProRated = Math.Min(trace.ProRated, trace.Vehicles);
        trace.Day.Spread(trace.Slots, run.Time, -run.Vehicles / run.Time.Seconds);
    }
}
