using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>Where a table says when each count was made.</summary>
internal sealed class TimeLayout
{
    /// <summary>Spreadsheets export a bare time with a date in or before this year.</summary>
    private const int SpreadsheetEpoch = 1904;

    private const string TimeExample = "Write times like 2027-01-04 07:00.";

    private static readonly HashSet<string> PartFiller = Vocabulary.Set("count month hour day");

    private readonly ReadContext context;
    private readonly TableSample table;
    private readonly List<TimeColumn> found;

    public TimeLayout(ReadContext context, TableSample table)
    {
        (this.context, this.table) = (context, table);
        found = [.. table.Columns.Where(column => !column.Has(Vocabulary.Clerical) && column.Name != context.Options.Site)
            .Select(column => TimeColumn.Detect(column)).OfType<TimeColumn>()];
        var rowsHaveTimes = context.Options.Time is not null || found.Exists(column => column.HasTimeOfDay);
        Intervals = IntervalHeaders.Find(table.Columns, mayBeNumbered: !rowsHaveTimes);
        found.RemoveAll(time => Intervals.Exists(interval => interval.Column == time.Column));
        HasTimeOfDay = found.Exists(column => column.HasTimeOfDay) || (context.Options.Time is { } name && table.Has(name))
            || Intervals.Exists(column => column.Timestamp.Time > 0);
    }

    public bool HasTimeOfDay { get; }

    /// <summary>Whether the table has dates or times at all.</summary>
    public bool HasAny => HasTimeOfDay || found.Count > 0 || Intervals.Count > 0;

    public List<IntervalColumn> Intervals { get; }

    /// <summary>Holds the time of day too, unless there is a <see cref="Time"/> or <see cref="Intervals"/>.</summary>
    public TimeColumn? Date { get; private set; }

    /// <summary>Year, month and day.</summary>
    public Column[]? DateParts { get; private set; }

    /// <summary>The date that a title gives, for rows without one. A title between the rows replaces it.</summary>
    public Timestamp? TitleDate { get; private set; }

    public TimeColumn? Time { get; private set; }

    public Column? Minute { get; private set; }

    /// <summary>A column of AM and PM.</summary>
    public Column? Half { get; private set; }

    /// <summary>Known after <see cref="Settle"/>.</summary>
    public TableZone Zone { get; private set; } = null!;

    public TimeColumn? End { get; private set; }

    /// <summary>The end's date, where it has a column of its own.</summary>
    public TimeColumn? EndDate { get; private set; }

    public (Column Column, int Unit)? Duration { get; private set; }

    /// <summary>Every column about time, used or not. None of them is a count or a site.</summary>
    public HashSet<Column> Columns { get; } = [];

    public TimeColumn? Stamps => Time ?? Date;

    public bool HasLengths => End is not null || Duration is not null || Stamps?.HoldsRanges == true
        || (Intervals.Count > 0 && Intervals.TrueForAll(column => column.Timestamp.EndTime is not null));

    public static Timestamp? DateInTitle(IEnumerable<string> cells)
    {
        var title = cells.Take(100).ToList();
        var dates = title.SelectMany(cell => TimestampParser.DatesIn(cell)).Distinct().ToList();
        return dates.Count == 1 && !title.SelectMany(Vocabulary.Words).Any(Vocabulary.Clerical.Contains) ? dates[0] : null;
    }

    /// <summary>Chooses among the columns, and refuses a table that leaves the choice open.</summary>
    public void Settle()
    {
        var headersHaveTimes = Intervals.Exists(column => column.Timestamp.Time > 0);
        var headersHaveDates = Intervals.Exists(column => column.Timestamp.HasDate);
        var date = Named(context.Options.Date, Parameter.Date);
        var time = Named(context.Options.Time, Parameter.Time);
        if (date is { HasDate: false })
            throw ColumnFault("not_a_date_column", $"{date.Column.Quoted} holds no dates.", "Name another", Parameter.Date);
        if (time is null && !headersHaveTimes && date is not { HasTimeOfDay: true })
        {
            // Intervals that all start at midnight have a time of day only at their end.
            var onlyEndsHaveTimes = HasTimeOfDay
                && found.TrueForAll(column => column.HasDate && column.HasTimeOfDay == column.NamesAnEnd);
            time = Choose(column => date is null && column.HasDate && (column.HasTimeOfDay || onlyEndsHaveTimes), Parameter.Time)
                ?? Choose(column => !column.HasDate, Parameter.Time)
                ?? Choose(column => column.HasTimeOfDay, Parameter.Time);
        }
        if (time is { HasDate: true, HasTimeOfDay: true } && time.Sample.Any(stamp => stamp?.Year > SpreadsheetEpoch))
            date = null;
        (Date, Time) = time is { HasDate: true } && (date is null || date.Column == time.Column) ? (time, null) : (date, time);
        if (Date is null && !headersHaveDates)
            FindDate();
        if (Time is { HoldsWholeHours: true })
            Minute = table.Columns.Find(column => column.IsJust(Vocabulary.Minute, PartFiller) && column.IsNumeric);
        if (Intervals.Count == 0)
            FindEnd();
        if (Intervals.Count == 0 && End is null && Stamps is { HasTimeOfDay: true } stamps
            && stamps.Sample.All(stamp => stamp?.Time is null or (>= Lengths.Hour and < 13 * Lengths.Hour))
            && !stamps.Column.Cells.Any(cell => cell.EndsWith('m') || cell.EndsWith('M')))
        {
            Half = table.Columns.Find(column => column.Mostly(value => value is "AM" or "PM" or "am" or "pm"));
        }
        Zone = new TableZone(context, table, Stamps);
        Columns.UnionWith(table.Columns.Where(TableZone.NamesZones));
        Columns.UnionWith(
            [.. found.Select(column => column.Column), .. Intervals.Select(column => column.Column), .. DateParts ?? []]);
        Columns.UnionWith(new[] { Date?.Column, Time?.Column, Minute, Half, Duration?.Column }.OfType<Column>());
    }

    public string Describe()
    {
        var parts = new List<string>();
        if (TitleDate is not null)
            parts.Add(context.Start is null ? "the date in the title" : "the date given");
        parts.AddRange(
            (DateParts ?? []).Concat(new[] { Date?.Column, Time?.Column, Minute, Half }.OfType<Column>())
                .Select(part => part.Quoted));
        if (Intervals.Count > 0)
            parts.Add($"a column for each interval from {Intervals[0].Column.Quoted} to {Intervals[^1].Column.Quoted}");
        var length = "";
        if (End is not null)
            length = $", until {End.Column.Quoted}";
        else if (Duration is { } given)
            length = $", for {given.Column.Quoted}";
        return $"Time: {string.Join(", ", parts)}{length}.";
    }

    private TimeColumn? Named(string? name, Parameter option)
    {
        if (name is null)
            return null;
        var column = table.Named(name, option);
        if (TimeColumn.Detect(column, isNamed: true) is { } times)
            return times;
        if (IsMonthly(column))
            throw context.Fault(table.Place, $"{column.Quoted} holds months, and a monthly total {Lengths.TooCoarse}");
        throw ColumnFault(
            "not_a_time_column",
            $"{column.Quoted} does not hold dates or times: its first value is {UserText.Quote(column.Values.FirstOrDefault())}. "
            + TimeExample,
            "Or name another column", option);
    }

    private InputException ColumnFault(string code, string text, string purpose, Parameter option) =>
        context.Fault(table.Place, new Notice(code, text, Remedy.Give(purpose, table.Choice(option))));

    /// <summary>The finest of the columns. Those that are as fine must say the same, or be told apart by their headers.</summary>
    private TimeColumn? Choose(Func<TimeColumn, bool> fits, Parameter option)
    {
        var all = found.Where(fits).ToList();
        if (all.Exists(column => !column.NamesAnEnd))
            all.RemoveAll(column => column.NamesAnEnd);
        if (all.Count < 2)
            return all.FirstOrDefault();
        var finest = all.Max(column => column.Column.Distinct);

        // A local column lacks the autumn's second hour, and so may have a few values fewer than its twin in UTC.
        all.RemoveAll(column => column.Column.Distinct < 0.9 * finest);
        var best = all.Find(column => column.HasOffsets) ?? all.Find(column => column.NamesUtc)
            ?? all.Find(column => column.Column.Has(Vocabulary.Starts));
        if (best is not null || all.TrueForAll(column => column.Sample.SequenceEqual(all[0].Sample)))
            return best ?? all[0];
        var columns = all.ConvertAll(column => column.Column);
        throw context.Fault(table.Place, new Notice(
            "ambiguous_time_column", $"the time could be in {Column.Quote(columns, "or")}.",
            Remedy.Give("Name one", Column.Choice(option, columns))));
    }

    private void FindDate()
    {
        Date = Choose(column => column.HasDate && column != Time, Parameter.Date);
        if (Date is not null)
            return;
        Column? Part(HashSet<string> words) => table.Columns.Find(column => column.IsJust(words, PartFiller)
            && column.Words.First(word => word != "count" && (words.Contains(word) || PartFiller.Contains(word))) is var first
            && words.Contains(first) && (column.IsNumeric || column.Mostly(value => CalendarWords.Month(value) > 0)));
        if ((Part(Vocabulary.Year), Part(Vocabulary.Month), Part(Vocabulary.Day)) is ({ } year, { } month, { } day))
        {
            DateParts = [year, month, day];
            Time ??= Intervals.Count > 0 ? null : Choose(column => !column.HasDate, Parameter.Time);
            return;
        }
        if (!HasTimeOfDay)
            throw NoTimes();
        TitleDate = context.Start ?? DateFromTitles();
    }

    private InputException NoTimes()
    {
        if (table.Columns.Find(IsMonthly) is { } months)
        {
            return context.Fault(
                table.Place, $"{months.Quoted} holds months or years, and a monthly or yearly total {Lengths.TooCoarse}");
        }
        if (table.Columns.Find(NamesATime) is { IsEmpty: false } odd)
        {
            return ColumnFault(
                "not_a_time_column",
                $"{UserText.Quote(odd.Values.First())} in {odd.Quoted} is not a date or a time that Twin can read. {TimeExample}",
                "Or name another column", Parameter.Time);
        }
        return ColumnFault(
            "no_time_column",
            $"no column holds dates or times that Twin can read. The columns are {Column.Quote(table.Columns)}. {TimeExample}",
            "Name the column of times", Parameter.Time);
    }

    private Timestamp DateFromTitles()
    {
        var undated = table.Columns.Find(
            column => column.Has(Vocabulary.Date) && column != Time?.Column && DateInTitle([column.Name]) is null);
        if (undated is not null)
        {
            throw ColumnFault(
                "not_a_date_column",
                $"{undated.Quoted} does not hold dates: its first value is {UserText.Quote(undated.Values.FirstOrDefault())}. "
                + "Write dates like 2027-01-04.",
                "Or name another column", Parameter.Date);
        }
        IEnumerable<IEnumerable<string>> titles =
        [
            table.Columns.Select(column => column.Name), .. Enumerable.Reverse(table.Titles), [table.Sheet ?? ""],
            [Path.GetFileName(context.Name)],
        ];
        return titles.Select(DateInTitle).FirstOrDefault(title => title is not null)
            ?? throw context.Fault(table.Place, new Notice(
                "no_date", "the table gives times of day but no date.",
                Remedy.Give("If a column holds it", table.Choice(Parameter.Date)),
                Remedy.Give("Or give the date itself, such as 2027-01-04", Parameter.Start)));
    }

    private void FindEnd()
    {
        if (Stamps is { NamesAnEnd: false } start)
        {
            // The dates between which a sensor was in service do not change from row to row, as an interval's end does.
            bool Follows(TimeColumn end, TimeColumn first) =>
                end.NamesAnEnd && end != first && 2 * end.Column.Distinct >= first.Column.Distinct
                && (end.Column.Distinct > 1 || first.Column.Distinct == 1);
            End = found.Find(end => Follows(end, start) && (end.HasTimeOfDay || Time is null));
            EndDate = End is { HasDate: false } && Date is not null ? found.Find(end => end.HasDate && Follows(end, Date)) : null;
        }
        foreach (var column in table.Columns.Where(column => End is null && column.IsNumeric && column.Has(Vocabulary.Duration)))
        {
            var unit = SecondsPerUnit(column);
            if (unit > 0 && column.Words.Length <= 3 && !column.Has(Vocabulary.Count) && column.Distinct <= 10
                && !column.Cells.Contains("0"))
                Duration = (column, unit);
        }
    }

    /// <returns>0 if the header names no unit of time.</returns>
    private static int SecondsPerUnit(Column column)
    {
        if (column.WordsWithUnit.Any(word => word is "min" or "mins" or "minutes"))
            return Lengths.Minute;
        return column.WordsWithUnit.Any(word => word is "s" or "sec" or "secs" or "seconds") ? 1 : 0;
    }

    private static bool NamesATime(Column column) => column.IsJust(Vocabulary.Time) || column.IsJust(Vocabulary.Date);

    private static bool IsMonthly(Column column) =>
        ((column.IsJust(Vocabulary.Month) || column.IsJust(Vocabulary.Year)) && !column.IsEmpty)
        || column.Mostly(value => value.Length >= 6 && !TimestampParser.TryParse(value, out _)
            && (TimestampParser.TryParse($"1 {value}", out var stamp) || TimestampParser.TryParse($"{value}-01", out stamp))
            && stamp.HasDate);
}
