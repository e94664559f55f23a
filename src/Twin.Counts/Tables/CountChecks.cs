using System.Globalization;
using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>Warns of values that read as numbers, but are probably not the vehicles of their interval.</summary>
internal sealed class CountChecks(ReadContext context, TableLayout layout)
{
    private const int RisesOfARunningTotal = 40;

    private static readonly HashSet<string> Running =
        Vocabulary.Set("cumulative cumulated cum accumulated running kumuliert cumul");
    private static readonly HashSet<string> DailyAverage = Vocabulary.Set("aadt aadf adt aawt aawdt awdt dtv tmja tgm imd");
    private static readonly HashSet<string> Outward = Vocabulary.Set("out outbound northbound eastbound nb eb");
    private static readonly HashSet<string> Inward = Vocabulary.Set("in inbound southbound westbound sb wb");
    private static readonly HashSet<string> Coverage = Vocabulary.Set("observed coverage completeness availability uptime");
    private static readonly HashSet<string> OnFoot = Vocabulary.Set("pedestrian pedestrians peds fussganger pietons peatones");

    private readonly List<Column> counts = layout.Counts.Columns;
    private double largest, marker;
    private long lastLength;

    public void SeeColumns(List<Column> unused)
    {
        if (counts.Find(column => column.Has(Running) && column.Has(Vocabulary.Count)) is { } running)
        {
            context.Report.Warn(
                "running_totals",
                $"{running.Quoted} seems to hold running totals, but is read as the vehicles of each interval.");
        }
        if (counts.Find(column => column.Has(DailyAverage)) is { } average)
        {
            context.Report.Warn("daily_averages",
                $"{average.Quoted} names an average day's traffic, but is read as the vehicles of each interval.");
        }
        var ways = unused.FindAll(column =>
            column.IsNumeric && (column.Has(Inward) || column.Has(Outward)) && !column.Has(Vocabulary.NotCount));
        if (ways.Count > 1 && context.Options.Count is null && layout.Counts.Are == ColumnsAre.One)
        {
            context.Report.Warn("both_directions", $"{counts[0].Quoted} may count both directions.",
                Remedy.Give($"To count only {Column.Quote(ways, "or")}", Column.Choice(Parameter.Count, ways)));
        }
        if (unused.Find(column => column.Has(Coverage) && column.IsNumeric && column.Distinct > 1) is { } share)
        {
            context.Report.Warn(
                "coverage_not_used", $"Rows are counted in full whatever {share.Quoted} says.",
                RowFilter.Keep("To keep only some", share));
        }
        if (layout.Table.Separator == ',' && unused.Find(column => column.Index == counts[^1].Index + 1) is { } next
            && HoldsThousands(next))
        {
            context.Report.Warn(
                "split_thousands",
                $"{next.Quoted} seems to hold the last three digits of counts such as 1,234. "
                + "If so, put quotes around those counts.");
        }
    }

    public void See(Series series, double? count, long length, bool isRate)
    {
        if (length != lastLength)
            SeeLength(lastLength = length, isRate);
        if (count is not { } value)
            return;
        if (value is 999 or 9999 or 99_999 or 999_999 or 32_767 or 65_535)
            marker = Math.Max(marker, value);
        else
            largest = Math.Max(largest, value);
        if (value > series.LastCount)
            series.Rises++;
        else if (4 * value < series.LastCount)
            series.Resets++;
        else
            series.HasFallen |= value < series.LastCount;
        series.LastCount = value;
    }

    public void Finish(List<Series> all)
    {
        if (largest > 0 && marker > 5 * largest)
        {
            context.Report.Warn("missing_count_marker",
                $"{marker} is read as vehicles, far above every other count. If it marks a missing count, make it blank.");
        }
        if (all.Find(series =>
            !series.HasFallen && series.Rises >= Math.Max(RisesOfARunningTotal, 20 * series.Resets)) is { } rising)
        {
            context.Report.Warn(
                "counts_never_fall",
                $"The counts of {UserText.Quote(rising.Site)} hardly ever fall. "
                + "If they are running totals, load their differences instead.");
        }
        var classes = all.Select(series => series.Class).Distinct();
        if (classes.FirstOrDefault(name => Vocabulary.Words(name).Any(OnFoot.Contains)) is { } people)
        {
            context.Report.Warn(
                "pedestrians_counted", $"{UserText.Quote(people)} counts as vehicles, unless counting.class_weights gives it 0.");
        }
        foreach (var series in all)
            (series.LastCount, series.Rises, series.Resets, series.HasFallen) = (double.NaN, 0, 0, false);
    }

    private void SeeLength(long length, bool isRate)
    {
        if (length >= Lengths.Day - Lengths.Hour)
        {
            context.Report.Warn(
                "daily_totals", "The file holds daily totals, which are too coarse for a trial that counts part of the day.");
        }
        if (length != Lengths.Hour && context.Options.Rates is null && !isRate && counts.Find(Rates.MayBeOne) is { } flow)
        {
            context.Report.Warn(
                "may_be_rates", $"{flow.Quoted} is read as vehicles.", Remedy.Give("If it is vehicles an hour", Parameter.Rates));
        }
        if (context.Interval is null && !layout.Time.HasLengths
            && layout.Table.Columns.Find(column => StatedMinutes(column) * Lengths.Minute < length) is { } other)
        {
            context.Report.Warn(
                "interval_may_be_shorter",
                $"Each count is read as lasting {Lengths.Describe(length)}, but {other.Quoted} suggests less.",
                Remedy.Give("If so", Parameter.Interval.Is($"{StatedMinutes(other)}m")));
        }
    }

    /// <summary>The 15 of "count_15min", or of a column "duration" that holds nothing else.</summary>
    private int? StatedMinutes(Column column)
    {
        string? minutes = null;
        if (counts.Contains(column))
        {
            minutes = column.Words.Zip(column.Words.Skip(1))
                .FirstOrDefault(pair => pair.Second is "min" or "minute" or "minutes").First;
        }
        else if (column.IsJust(Vocabulary.Duration) && column.Distinct == 1)
        {
            minutes = column.Cells[0];
        }
        return minutes is "5" or "10" or "15" or "20" or "30" ? int.Parse(minutes, CultureInfo.InvariantCulture) : null;
    }

    private bool HoldsThousands(Column next)
    {
        var filled = next.Cells.Zip(counts[^1].Cells).Where(row => row.First.Length > 0).ToList();
        return filled.Count > 0
            && filled.TrueForAll(row => row is { First.Length: 3, Second.Length: 1 or 2 } && row.First.All(char.IsAsciiDigit))
            && (filled.Count < next.Cells.Length || filled.Exists(row => row.First[0] == '0'));
    }
}
