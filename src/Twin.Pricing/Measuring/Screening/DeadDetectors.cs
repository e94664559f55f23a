using Twin.Pricing.Measuring.Collecting;
using Twin.Pricing.Measuring.Profiling;

namespace Twin.Pricing.Measuring.Screening;

/// <summary>Sets aside zeros where so many vehicles were due that none is no accident. A low count is never a fault.</summary>
internal sealed class DeadDetectors(CordonCounts cordon, bool isLive)
{
    /// <summary>With this many due, freely arriving vehicles all stay away twice in a billion times.</summary>
    private const double TooManyDue = 20;

    /// <summary>On whole days in a row, the vehicles due add up, if each day has this many.</summary>
    private const double DueOnEachDay = 5;

    /// <summary>A red light or a halted queue can stop a busy road for less than this.</summary>
    private const int LeastSeconds = 300;

    /// <summary>
    /// A short closure lets a few vehicles of one class by and none of another, so a brief drop needs more evidence.
    /// </summary>
    private const int BriefSeconds = 1800;

    private const double TooManyDueBriefly = 100;

    /// <summary>The share of earlier days' traffic that is taken as surely due.</summary>
    private const double Caution = 0.5;

    /// <summary>Likewise for days of another kind: a Sunday has few of a Monday's trucks.</summary>
    private const double CautionWithUnlikeDays = 0.05;

    /// <summary>Likewise for the traffic next to a run of zeros, which speaks for an hour of it at most.</summary>
    private const double CautionWithNeighbours = 0.25;

    /// <summary>The least share of its usual traffic that a day is expected to have, however low its other counts.</summary>
    private const double LowestLevel = 0.25;

    private const int DaysNeverAlive = 3;

    /// <summary>A day without a vehicle is the very thing in doubt, so it has no say in what is usual.</summary>
    private readonly Profiles profiles = new(cordon, trace => trace.IsLive, rounds: 2);
    private readonly int[] byDate = cordon.ByDate();

    public void Screen(EntryCounts entry, ClassBreakdown breakdown)
    {
        if (!entry.HasTraffic)
        {
            ScreenNeverAlive(entry);
            return;
        }
        var silentDays = Streaks(day => !entry.On(day).Any(trace => trace.IsPart && trace.IsLive) && entry.On(day).Any(HasZeros));
        for (var day = 0; day < cordon.Days.Count; day++)
            ScreenEntry(entry, day, silentDays[day]);
        foreach (var series in entry.Series.Where(series => entry.Series.Count > 1 && series.Days.Exists(HasZeros)))
        {
            silentDays = Streaks(day => !series.Days[day].IsLive && HasZeros(series.Days[day]));
            for (var day = 0; day < cordon.Days.Count; day++)
            {
                var dropped = series.Days[day].Zeros.FindAll(zeros => HasDropped(series, day, zeros, silentDays[day]));
                if (dropped.Count > 0 && (!series.IsClass || breakdown.IsExpected(series, day)))
                    series.Days[day].Doubt(dropped, series.IsClass ? FindingKind.ClassDropped : FindingKind.Dead);
            }
        }
    }

    private static bool HasZeros(Trace trace) => trace.Zeros.Count > 0;

    private static bool IsTooMany(double due, int silentDays) =>
        due >= TooManyDue || (due >= DueOnEachDay && due * silentDays >= 2 * TooManyDue);

    private bool HasDropped(Series series, int day, Stretch zeros, int silentDays) =>
        zeros.Seconds >= BriefSeconds || zeros.Seconds == cordon.Days[day].Seconds
            ? IsTooMany(Due(series, day, zeros), silentDays)
            : (zeros.Seconds >= LeastSeconds || zeros.Kind == FindingKind.Absent) && Due(series, day, zeros) >= TooManyDueBriefly;

    /// <summary>Judges the stretches in which no class of the entry counted a vehicle.</summary>
    private void ScreenEntry(EntryCounts entry, int day, int silentDays)
    {
        var parts = entry.Series.FindAll(series => series.Days[day].IsPart);
        if (!parts.Exists(series => HasZeros(series.Days[day])))
            return;
        var dead = parts.Select(series => series.Days[day].Zeros.Concat(series.Days[day].Holes).Union())
            .Aggregate((shared, next) => shared.Within(next))
            .FindAll(silent => silent.Seconds >= LeastSeconds && IsTooMany(DueAtEntry(silent), silentDays));
        foreach (var series in parts)
            series.Days[day].Doubt(dead, FindingKind.Dead);

        double DueAtEntry(Stretch silent) => parts
            .SelectMany(series => series.Days[day].Zeros.Within([silent]).Select(zeros => Due(series, day, zeros)))
            .Aggregate(0.0, (sum, due) => sum + due);
    }

    /// <summary>
    /// Nothing shows what such an entry carries. Days of zeros in every interval must be vouched for; less is only pointed out.
    /// </summary>
    private void ScreenNeverAlive(EntryCounts entry)
    {
        var silent = Enumerable.Range(0, cordon.Days.Count).Where(day => isLive && entry.On(day).Any(HasZeros)).ToList();
        var isDead = silent.Count(day => entry.On(day).Any(trace => trace.Readings > 1)) >= DaysNeverAlive;
        foreach (var trace in silent.SelectMany(entry.On))
        {
            if (isDead)
                trace.Doubt(trace.Zeros, FindingKind.Dead);
            else
                trace.Notes.AddRange(trace.Zeros.As(FindingKind.NoTraffic));
        }
    }

    /// <summary>
    /// The vehicles that like days call for; failing those, earlier ones; failing those, any day or the minutes around.
    /// </summary>
    private double Due(Series series, int day, Stretch zeros)
    {
        var trace = series.Days[day];
        var like = profiles.Like(trace.Day);
        var due = DueBy(like);
        var hasOtherDay = like.DaysSeen(series) > (trace.Day.IsMeasured && trace.IsLive ? 1 : 0);
        if (hasOtherDay && due > 0)
            return due;
        if (profiles.LikeWithEarlier(trace.Day) is var earlier && earlier.DaysSeen(series) > like.DaysSeen(series))
            return Math.Max(due, Caution * DueBy(earlier));
        if (hasOtherDay)
            return 0;
        var byNeighbours = CautionWithNeighbours * RateBeside(trace, zeros) * Math.Min(zeros.Seconds, 3600);
        return Math.Max(due, Math.Max(CautionWithUnlikeDays * DueBy(profiles.All), byNeighbours));

        double DueBy(Profile profile) =>
            profile.Usual(series, trace.Day, zeros, otherwise: 0) * Math.Clamp(profile.Level(day), LowestLevel, 1);
    }

    /// <summary>The lower rate of the slots before and after, so that a quiet night is not judged by its day.</summary>
    private static double RateBeside(Trace trace, Stretch zeros)
    {
        int[] beside = [zeros.Start / trace.Day.SlotSeconds - 1, (zeros.End - 1) / trace.Day.SlotSeconds + 1];
        return beside.Where(slot => slot >= 0 && slot < trace.Slots.Length)
            .Select(slot => trace.Slots[slot] / trace.Day.Slot(slot).Seconds).DefaultIfEmpty().Min();
    }

    /// <summary>For each day that meets the condition, how many days in a row do.</summary>
    private int[] Streaks(Func<int, bool> holds)
    {
        var streaks = new int[byDate.Length];
        for (int first = 0, next; first < byDate.Length; first = next + 1)
        {
            next = first;
            while (next < byDate.Length && holds(byDate[next]))
                next++;
            foreach (var day in byDate.AsSpan(first..next))
                streaks[day] = next - first;
        }
        return streaks;
    }
}
