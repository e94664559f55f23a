using Twin.Counts.Sources;
using Twin.Counts.Times;
using Twin.Files;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Tables;

/// <summary>
/// Reads a table in three steps. A sample of its top shows what each column means. A survey of every row shows what no
/// sample can: intervals, the decimal mark, which sites have two directions, and the clock changes. Then it is read.
/// </summary>
internal sealed class TableSource : IReadingSource, IPlace
{
    private readonly ReadContext context;
    private readonly TableLayout layout;
    private readonly SeriesIndex index;
    private readonly CountCells cells;
    private readonly LocalClock clock;
    private readonly ClockChanges changes;
    private readonly CountChecks checks;
    private readonly int[] ratePeriods;
    private bool stampsEnd;

    /// <param name="unnamedSite">The site if the table names none; by default, the file's name without its ending.</param>
    public TableSource(ReadContext context, TableSample table, TimeLayout? time = null, string? unnamedSite = null)
    {
        this.context = context;
        if (table.LacksHeader)
            throw context.Fault(
                table.Place, "the table has no header. Add a first row that names the columns, such as site,time,count.");
        if (table.Columns is [var only] && only.Name.AsSpan().ContainsAny(";,\t") && table.RowCount == 0)
            throw context.Fault(table.Place, "each row is one cell. Split the rows into columns, or load the original file.");
        if (table.RowCount == 0)
            throw context.Fault("it holds no rows of counts under a header. Check that it is the right file, and saved in full.");
        time ??= new TimeLayout(context, table);
        time.Settle();
        var filter = new RowFilter(context.Options.Where ?? [], table);
        var keys = new KeyColumns(context, table, time);
        var counts = new CountColumns(context, table, time, keys, filter);
        context.Report.Assume("time_columns", time.Describe(), table.Choice(Parameter.Time));
        if (counts.Are != ColumnsAre.Intervals)
            context.Report.Assume("count_columns", $"Count: {Column.Quote(counts.Columns)}.", table.Choice(Parameter.Count));
        layout = new TableLayout(table, time, DateOrders.Settle(context, table, time), filter, keys, counts);
        var unused = table.Columns.Except(time.Columns).Except(keys.All).Except(counts.Columns).Except(filter.Columns).ToList();
        index = new SeriesIndex(context, table, keys, counts);
        cells = new CountCells(context, table, unused);
        clock = new LocalClock(time.Zone.Zone);
        changes = new ClockChanges(context, clock);
        ratePeriods = Rates.Periods(context, table, layout);
        checks = new CountChecks(context, layout);
        Survey(unnamedSite ?? (context.Stem is { Length: > 0 } stem ? stem : "site"));
        checks.SeeColumns(unused);
        if (unused.Exists(column => column.Name.Length > 0))
            context.Report.Assume("unused_columns", $"Not used: {Column.Quote(unused.Where(column => column.Name.Length > 0))}.");
    }

    public string Place => layout.Table.Place;

    public IEnumerable<WrittenReading> Read()
    {
        changes.Restart();
        using var scanner = new TableScanner(context, layout, index);
        while (scanner.Next())
        {
            var (series, time, column) = (scanner.Series, scanner.Time, scanner.Column);
            if (series.IsLeftOut)
                continue;
            var count = cells.Read(scanner.Row, column);
            if (Interval(scanner, time) is not var (start, end))
                continue;
            var written = count;
            var period = ratePeriods[column.Index];
            if (period > 0 && end - start != period)
                count = count * (end - start) / period;
            var reading = context.Reading(series.Site, series.Class, start, end, count, scanner.Row);
            checks.See(series, written, end - start, isRate: period > 0);
            yield return new WrittenReading(reading, time.Offset);
        }
        context.Report.Rows += scanner.Rows;
        checks.Finish(index.All);
    }

    private void Survey(string unnamedSite)
    {
        var times = new HashSet<int>();
        bool hasLocal = false, writesTimes = false;
        var timeChecks = new TimeChecks(context, layout, clock);
        using var scanner = new TableScanner(context, layout, index);
        for (long values = 1; scanner.Next(); values++)
        {
            if (values > CountLimits.Readings)
                throw context.TooManyReadings();
            var (series, time, column) = (scanner.Series, scanner.Time, scanner.Column.Index);
            var isRepeatedHour = time.Offset is null && changes.See(series, time.Local, scanner.Row[column]);
            series.Steps.Add(time.Local - (time.Offset ?? 0), isRepeatedHour, scanner.Row);
            timeChecks.See(scanner);
            cells.See(scanner.Row, column);
            if (layout.Keys.Class is not null && NumberText.TryParse(scanner.Row[column], DecimalMark.Unknown, out var count))
                series.Sum += Math.Max(count, 0);
            times.Add(time.Time ?? 0);
            hasLocal |= time.Offset is null;
            writesTimes |= time.Time is not null;
        }
        if (scanner.Rows == 0)
            throw context.Fault(scanner.RowsFiltered > 0 ? NoRowPasses() : NoRowIsPlaced());
        timeChecks.Finish();
        index.Name(unnamedSite, this);
        cells.Settle();
        changes.FileRepeatsRows = index.All.Exists(series => series.Steps.RepeatsStamps);
        if (!layout.Time.HasLengths)
            IntervalFinder.Assign(
                context, index.All, writesTimes ? HourIfHinted(times) : Lengths.Day, allAtMidnight: times.SetEquals([0]));
        SettleStamps(times);
        layout.Time.Zone.Report(hasLocal);
        if (layout.Counts.Columns.Max(column => ratePeriods[column.Index]) is > 0 and var period)
        {
            var unit = period == Lengths.Hour ? "an hour" : "a minute";
            context.Report.Assume(
                "rates", $"Values are vehicles {unit}, and become vehicles in each interval.", Parameter.NoRates);
        }
        if (scanner.RowsFiltered > 0)
        {
            context.Report.Assume(
                "rows_filtered", $"Rows that do not meet the conditions are left out: {scanner.RowsFiltered:N0}.",
                Parameter.Where);
        }
        if (scanner.SummaryRows > 0)
            context.Report.Assume("totals_left_out", $"Rows of totals are left out: {scanner.SummaryRows:N0}.");
    }

    private Notice NoRowPasses() => new(
        "no_row_meets_conditions", $"no row meets the conditions. {layout.Filter.DescribeValues()}",
        RowFilter.Keep("Give a value that it holds", layout.Filter.Columns));

    private Notice NoRowIsPlaced() => new(
        "no_row_has_site_and_time", "no row has both a site and a time. Check the file.",
        Remedy.Give("If the sites are in another column", layout.Table.Choice(Parameter.Site)),
        Remedy.Give("If the times are in another column", layout.Table.Choice(Parameter.Time)));

    private int? HourIfHinted(HashSet<int> times) =>
        times.All(time => time % Lengths.Hour == 0) && layout.Time is { Minute: null, Stamps: { } stamps }
        && (stamps.HoldsWholeHours || stamps.Column.Words.Contains("hour")
            || layout.Counts.Columns.Exists(column => column.Words.Any(word => word is "hourly" or "horaire")))
            ? Lengths.Hour
            : null;

    /// <param name="times">Every time of day in the table.</param>
    private void SettleStamps(HashSet<int> times)
    {
        if (layout.Time.HasLengths && layout.Time.Duration is null)
            return;
        var reason = context.Options.Stamps is null ? WhyStampsEnd(times) : null;
        stampsEnd = context.Options.Stamps == StampPosition.End || reason is not null;
        context.AssumeStamps(stampsEnd, reason);
    }

    /// <returns>Null if nothing shows that they do.</returns>
    private string? WhyStampsEnd(HashSet<int> times)
    {
        var interval = index.All.Min(series => series.Interval);
        if (layout.Time.Stamps is { NamesAnEnd: true } && layout.Time.Intervals.Count == 0)
            return "as the header says";
        if (layout.Table.Titles.Exists(title => title.Any(SaysEnding)))
            return "as the title says";
        if (times.Contains(Lengths.Day) && times.Contains(interval) && !times.Contains(0) && times.Max() == Lengths.Day)
            return "since each day runs to 24:00 and lacks 00:00";
        if (interval > 0 && times.All(time => ShortOfEnd(time, interval) > 0))
            return "since each is an interval's last minute";
        return null;
    }

    /// <summary>"Hour ending" does, and "Week ending" or "Period ending 14 March" does not.</summary>
    private static bool SaysEnding(string title) =>
        Vocabulary.Words(title) is [.., "hour" or "interval" or "time" or "minute" or "minutes", "ending"];

    /// <summary>The seconds by which a stamp such as 07:14 or 07:59:59 falls short of the end that it stands for.</summary>
    private static int ShortOfEnd(int time, int interval)
    {
        if (interval < 5 * Lengths.Minute)
            return 0;
        if ((time + 1) % interval == 0)
            return 1;
        return (time + Lengths.Minute) % interval == 0 ? Lengths.Minute : 0;
    }

    /// <summary>Unix times, or null if the count was set aside.</summary>
    private (long Start, long End)? Interval(TableScanner scanner, WrittenTime time)
    {
        var length = time.Length ?? scanner.Series.Interval;
        var isEnd = stampsEnd && time.End is null && time.Time is not null;
        var shortfall = isEnd ? ShortOfEnd(time.Time!.Value, length) : 0;
        var placed = time.Local - time.Offset
            ?? changes.Place(scanner.Series, time.Local, isEnd && shortfall == 0, scanner.Row[scanner.Column.Index], scanner.Row);
        if (placed is not { } stamp)
            return null;
        if (time.End is { } written)
        {
            // Inside a repeated hour the wall clock gives the length, unless it was put back during the interval.
            var wall = written - time.Local;
            if (wall is > Lengths.Day - Lengths.Hour and <= Lengths.Day && clock.At(time.Local).IsRepeated)
                wall -= Lengths.Day - Lengths.Hour;
            var end = written - (time.EndOffset ?? time.Offset)
                ?? (wall is > 0 and <= Lengths.Hour && clock.At(time.Local).IsRepeated
                    ? stamp + wall
                    : clock.EndAfter(stamp, written));
            return (stamp, stamp + (end > stamp ? Lengths.Inclusive(end - stamp) : 0));
        }

        // Intervals of several hours follow the wall clock, so that a day has 23 hours in spring.
        var followsWall = length > Lengths.Hour && time.Offset is null && time.Length is null;
        if (isEnd)
            return (followsWall ? clock.First(time.Local + shortfall - length) : stamp + shortfall - length, stamp + shortfall);
        return (stamp, followsWall ? clock.EndAfter(stamp, time.Local + length) : stamp + length);
    }
}
