using Twin.Pricing.Measuring.Collecting;

namespace Twin.Pricing.Measuring.Profiling;

/// <summary>
/// What a cordon's working detectors show to be usual: vehicles = the series' rate in that slot × the day's level × seconds.
/// Rates and levels are fitted in turn, so a series that missed a busy day is not taken for a smaller one.
/// </summary>
internal sealed class Profile
{
    private const double Settled = 1e-12;

    private readonly Dictionary<Series, Row> bySeries = new(ReferenceEqualityComparer.Instance);
    private readonly List<Row> rows = [];
    private readonly double[] levels;
    private readonly double[] exposure;

    /// <param name="isWitness">Which traces have a say.</param>
    /// <param name="rounds">The most times that rates and levels are fitted to each other.</param>
    public Profile(CordonCounts cordon, Func<Trace, bool> isWitness, int rounds)
    {
        var days = cordon.Days.Count;
        levels = [.. Enumerable.Repeat(1.0, days)];
        var slots = cordon.Days.Max(day => day.Slots);
        exposure = new double[slots];
        foreach (var entry in cordon.Entries)
        {
            foreach (var series in entry.Series)
            {
                var seen = Enumerable.Range(0, days).Where(day => isWitness(series.Days[day]))
                    .Select(day => new Seen(day, series.Days[day].Slots, WorkingSeconds(series.Days[day], entry.Quiet[day])));
                rows.Add(bySeries[series] = new Row([.. seen], new double[slots], new bool[slots]));
            }
        }
        FitRates();
        for (var round = 0; round < rounds; round++)
        {
            var change = FitLevels();
            FitRates();
            if (change < Settled)
                break;
        }
    }

    /// <summary>The day's traffic beside that of the average day; 1 where nothing shows it.</summary>
    public double Level(int day) => levels[day];

    public int DaysSeen(Series series) => bySeries[series].Days.Count;

    /// <summary>The vehicles of an average day in a stretch.</summary>
    /// <param name="otherwise">Vehicles a second in a slot that was never seen working.</param>
    public double Usual(Series series, BandDay day, Stretch stretch, double otherwise)
    {
        var (row, vehicles) = (bySeries[series], 0.0);
        for (var slot = stretch.Start / day.SlotSeconds; slot * day.SlotSeconds < stretch.End; slot++)
            vehicles += (row.IsKnown[slot] ? row.Rates[slot] : otherwise) * day.SecondsIn(slot, stretch);
        return vehicles;
    }

    public bool Knows(Series series, BandDay day, Stretch stretch) =>
        !bySeries[series].IsKnown.AsSpan((stretch.Start / day.SlotSeconds)..((stretch.End - 1) / day.SlotSeconds + 1))
            .Contains(false);

    /// <summary>The mean rate of the slots that were seen working; null unless they are at least half of all.</summary>
    public double? MeanRate(Series series)
    {
        var row = bySeries[series];
        var known = row.IsKnown.Count(isKnown => isKnown);
        return 2 * known >= row.IsKnown.Length ? row.Rates.Aggregate(0.0, (sum, rate) => sum + rate) / known : null;
    }

    /// <summary>A slot that was declared quiet says nothing of other days.</summary>
    private static double[] WorkingSeconds(Trace trace, List<Stretch> quiet)
    {
        var seconds = new double[trace.Slots.Length];
        trace.Day.Spread(seconds, trace.Day.Whole, 1);
        foreach (var hole in trace.Holes)
            trace.Day.Spread(seconds, hole, -1);
        for (var slot = 0; slot < seconds.Length && quiet.Count > 0; slot++)
            seconds[slot] = quiet.Exists(trace.Day.Slot(slot).Overlaps) ? 0 : seconds[slot];
        return seconds;
    }

    private void FitRates()
    {
        foreach (var row in rows)
        {
            Array.Clear(exposure);
            Array.Clear(row.Rates);
            foreach (var (day, vehicles, seconds) in row.Days)
            {
                for (var slot = 0; slot < seconds.Length; slot++)
                {
                    row.Rates[slot] += seconds[slot] > 0 ? vehicles[slot] : 0;
                    exposure[slot] += levels[day] * seconds[slot];
                }
            }
            for (var slot = 0; slot < exposure.Length; slot++)
            {
                row.IsKnown[slot] = exposure[slot] > 0;
                row.Rates[slot] = row.IsKnown[slot] ? Math.Max(0, row.Rates[slot]) / exposure[slot] : 0;
            }
        }
    }

    /// <returns>The largest change of a level.</returns>
    private double FitLevels()
    {
        var (counted, usual) = (new double[levels.Length], new double[levels.Length]);
        foreach (var row in rows)
        {
            foreach (var (day, vehicles, seconds) in row.Days)
            {
                for (var slot = 0; slot < seconds.Length; slot++)
                {
                    counted[day] += seconds[slot] > 0 ? vehicles[slot] : 0;
                    usual[day] += row.Rates[slot] * seconds[slot];
                }
            }
        }
        var change = 0.0;
        for (var day = 0; day < levels.Length; day++)
        {
            var level = usual[day] > 0 ? Math.Max(0, counted[day]) / usual[day] : levels[day];
            change = Math.Max(change, Math.Abs(level - levels[day]));
            levels[day] = level;
        }
        return change;
    }

    private sealed record Seen(int Day, double[] Vehicles, double[] Seconds);

    private sealed record Row(List<Seen> Days, double[] Rates, bool[] IsKnown);
}
