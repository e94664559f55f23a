using Twin.Pricing.Measuring.Collecting;

namespace Twin.Pricing.Measuring.Screening;

/// <summary>
/// How an entry's classes make up its traffic: which are expected, and which series to add so that no vehicle counts twice.
/// </summary>
internal sealed class ClassBreakdown(EntryCounts entry, CordonCounts cordon)
{
    /// <summary>Classes that leave more of the all-vehicles count unexplained are only a part of it.</summary>
    private const double MostUnclassified = 0.005;

    /// <summary>
    /// Where only non-zero counts are listed, a pause that should have held fewer vehicles than this is no outage.
    /// </summary>
    private const double FewVehicles = 10;

    private readonly int[] byDate = cordon.ByDate();

    public void Settle(Func<string, double> weightOf)
    {
        if (entry.Series.Count == 1)
        {
            foreach (var trace in entry.AllVehicles.Days)
                (trace.IsPart, trace.Factor) = (true, 1);
            return;
        }
        ReadUnlistedAsZero();
        var isListed = entry.Series.Exists(IsListedInMeasuredDays);
        var hasClasses = !isListed || entry.Classes.Any(IsListedInMeasuredDays);
        var isComplete = hasClasses && IsComplete();
        for (var day = 0; day < cordon.Days.Count; day++)
        {
            var all = entry.AllVehicles.Days[day];
            var classes = entry.On(day).Skip(1).ToList();
            var byClass = isComplete && (all.Readings == 0
                ? !all.IsListed || classes.Exists(trace => trace.IsListed)
                : classes.Exists(trace => trace.Readings > 0)
                    && classes.Max(trace => trace.Holes.Seconds()) <= all.Holes.Seconds());
            (all.IsPart, all.Factor) = (!byClass, byClass ? 0 : 1);
            // Beside an all-vehicles count, a class adds only what its weight has beyond 1.
            foreach (var series in entry.Classes)
                (series.Days[day].IsPart, series.Days[day].Factor) =
                    (byClass, hasClasses ? weightOf(series.Class) - all.Factor : 0);
        }
    }

    /// <summary>Whether a class should have been there: it is no one-off, and has not come under another name.</summary>
    public bool IsExpected(Series series, int day)
    {
        var live = series.Days.FindAll(trace => trace.IsLive);
        var reportingDays = byDate.Count(other => entry.Classes.Any(any => any.Days[other].IsLive));
        var isRegular = 2 * live.Count >= reportingDays
            || (live.Count >= 2 && (series.Days[day].IsListed || live.Exists(trace => trace.Day.Date < cordon.Days[day].Date)));
        if (live.Count == 0 || !isRegular)
            return false;
        var usual = live.Aggregate(0.0, (sum, trace) => sum + trace.Vehicles) / live.Count;
        return series.Days[day].IsLive || !entry.Classes.Any(other =>
            2 * other.Days[day].Vehicles >= usual && !byDate.Any(both => other.Days[both].IsLive && series.Days[both].IsLive));
    }

    private static bool IsListedInMeasuredDays(Series series) =>
        series.Days.Exists(trace => trace.IsListed && trace.Day.IsMeasured);

    /// <summary>
    /// Many publishers list a class only when it has vehicles. Such gaps become zeros, which are screened like any others.
    /// </summary>
    private void ReadUnlistedAsZero()
    {
        var sparseDays = new List<int>();
        for (var day = 0; day < cordon.Days.Count; day++)
        {
            var traces = entry.On(day).Skip(1).ToList();
            var outage = traces.Aggregate(traces[0].Holes, (shared, trace) => shared.Within(trace.Holes));
            var listsZeros = traces.Exists(trace => trace.Zeros.Count > 0);
            foreach (var series in entry.Classes.Where(series => series.Days[day].Holes.Count > 0))
            {
                var unlisted = series.Days[day].Holes.Of(FindingKind.Absent).Except(outage);
                if (unlisted.Count == 0 || (listsZeros && IsExpected(series, day)))
                    continue;
                ReadAsZero(series.Days[day], unlisted, traces.Exists(trace => trace.IsExact));
                if (!listsZeros && !sparseDays.Contains(day))
                    sparseDays.Add(day);
            }
        }
        foreach (var day in sparseDays)
        {
            var traces = entry.On(day).Skip(1).ToList();
            var vehicles = traces.Aggregate(0.0, (sum, trace) => sum + trace.Vehicles);
            var pauses = traces.Aggregate(
                traces[0].Holes.Of(FindingKind.Absent), (shared, trace) => shared.Within(trace.Holes.Of(FindingKind.Absent)))
                .FindAll(pause => vehicles * pause.Seconds < FewVehicles * (cordon.Days[day].Seconds - pause.Seconds));
            foreach (var trace in traces)
                ReadAsZero(trace, pauses, traces.Exists(other => other.IsExact));
        }
    }

    private static void ReadAsZero(Trace trace, List<Stretch> unlisted, bool isExact)
    {
        trace.Holes = trace.Holes.Except(unlisted);
        if (!isExact)
            trace.Zeros = trace.Zeros.With(unlisted);
    }

    /// <summary>Whether the classes add up to the all-vehicles count, wherever the measured days have both.</summary>
    private bool IsComplete()
    {
        var (all, unexplained) = (0.0, 0.0);
        foreach (var day in Enumerable.Range(0, cordon.MeasuredDays).Where(day => entry.AllVehicles.Days[day].Readings > 0))
        {
            var traces = entry.On(day).ToList();
            var holes = traces.SelectMany(trace => trace.Holes).Union();
            var rest = 0.0;
            foreach (var slot in Enumerable.Range(0, cordon.Days[day].Slots)
                .Where(slot => !holes.Exists(cordon.Days[day].Slot(slot).Overlaps)))
            {
                all += traces[0].Slots[slot];
                rest += traces.Skip(1).Aggregate(traces[0].Slots[slot], (left, trace) => left - trace.Slots[slot]);
            }
            // Classes that exceed the total overlap one another, and cannot be added either. A dead total proves nothing.
            unexplained += traces[0].Zeros.Count > 0 ? Math.Max(rest, 0) : Math.Abs(rest);
        }
        return unexplained <= MostUnclassified * all;
    }
}
