using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>Where a table says when each count was made.</summary>
internal sealed class TimeLayout
{
    /// <summary>Spreadsheets export a bare time with a date in or before this year.</summary>
    private const int SpreadsheetEpoch = 1904;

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
            || Intervals.Exists(column => column.Stamp.Time > 0);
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
    public Stamp? TitleDate { get; private set; }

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
        || (Intervals.Count > 0 && Intervals.TrueForAll(column => column.Stamp.EndTime is not null));

    public static Stamp? DateInTitle(IEnumerable<string> cells)
    {
        var title = cells.Take(100).ToList();
        var dates = title.SelectMany(cell => StampParser.DatesIn(cell)).Distinct().ToList();
        return dates.Count == 1 && !title.SelectMany(Vocabulary.Words).Any(Vocabulary.Clerical.Contains) ? dates[0] : null;
    }

    /// <summary>Chooses among the columns, and refuses a table that leaves the choice open.</summary>
    public void Settle()
    {
        var headersHaveTimes = Intervals.Exists(column => column.Stamp.Time > 0);
        var headersHaveDates = Intervals.Exists(column => column.Stamp.HasDate);
        var (date, time) = (Named(context.Options.Date, "--date"), Named(context.Options.Time, "--time"));
        if (date is { HasDate: false })
            throw context.Fault(table.Place, $"{date.Column.Quoted} holds no dates. Name another column with --date.");
        if (time is null && !headersHaveTimes && date is not { HasTimeOfDay: true })
        {
            // Intervals that all start at midnight have a time of day only at their end.
            var onlyEndsHaveTimes = HasTimeOfDay
                && found.TrueForAll(column => column.HasDate && column.HasTimeOfDay == column.NamesAnEnd);
            time = Choose(column => date is null && column.HasDate && (column.HasTimeOfDay || onlyEndsHaveTimes), "--time")
                ?? Choose(column => !column.HasDate, "--time")
                ?? Choose(column => column.HasTimeOfDay, "--time");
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
        var length = End is not null
            ? $", until {End.Column.Quoted}"
            : Duration is { } given ? $", for {given.Column.Quoted}" : "";
        return $"Time: {string.Join(", ", parts)}{length}.";
    }

    private TimeColumn? Named(string? name, string option)
    {
        if (name is null)
            return null;
        var column = table.Named(name, option);
        return TimeColumn.Detect(column, isNamed: true) ?? throw context.Fault(
            table.Place,
            IsMonthly(column) ? $"{column.Quoted} holds months, and a monthly total {Lengths.TooCoarse}"
            : $"{column.Quoted} does not hold dates or times: its first value is "
                + $"{UserText.Quote(column.Values.FirstOrDefault())}. "
            + $"Name another column with {option}, or write times like 2027-01-04 07:00.");
    }

    /// <summary>The finest of the columns. Those that are as fine must say the same, or be told apart by their headers.</summary>
    private TimeColumn? Choose(Func<TimeColumn, bool> fits, string option)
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
        return best ?? (all.TrueForAll(column => column.Sample.SequenceEqual(all[0].Sample))
            ? all[0]
            : throw context.Fault(
                table.Place, $"the time could be in {Column.List(all.Select(column => column.Column))}. Add {option} COLUMN."));
    }

    private void FindDate()
    {
        Date = Choose(column => column.HasDate && column != Time, "--date");
        if (Date is not null)
            return;
        Column? Part(HashSet<string> words) => table.Columns.Find(column => column.IsJust(words, PartFiller)
            && column.Words.First(word => word != "count" && (words.Contains(word) || PartFiller.Contains(word))) is var first
            && words.Contains(first) && (column.IsNumeric || column.Mostly(value => CalendarWords.Month(value) > 0)));
        if ((Part(Vocabulary.Year), Part(Vocabulary.Month), Part(Vocabulary.Day)) is ({ } year, { } month, { } day))
        {
            DateParts = [year, month, day];
            Time ??= Intervals.Count > 0 ? null : Choose(column => !column.HasDate, "--time");
            return;
        }
        if (!HasTimeOfDay)
        {
            throw context.Fault(table.Place, table.Columns.Find(IsMonthly) is { } months
                ? $"{months.Quoted} holds months or years, and a monthly or yearly total {Lengths.TooCoarse}"
                : table.Columns.Find(NamesATime) is { IsEmpty: false } odd
                ? $"{UserText.Quote(odd.Values.First())} in {odd.Quoted} is not a date or a time that Twin can read. "
                + "Write times like 2027-01-04 07:00, or name another column with --time."
                : $"no column holds dates or times that Twin can read. The columns are {Column.List(table.Columns)}. "
                + "Name one with --time, and write times like 2027-01-04 07:00.");
        }
        IEnumerable<IEnumerable<string>> titles =
        [
            table.Columns.Select(column => column.Name), .. Enumerable.Reverse(table.Titles), [table.Sheet ?? ""],
            [Path.GetFileName(context.Name)],
        ];
        var undated = table.Columns.Find(
            column => column.Has(Vocabulary.Date) && column != Time?.Column && DateInTitle([column.Name]) is null);
        TitleDate = context.Start
            ?? (undated is null ? titles.Select(DateInTitle).FirstOrDefault(title => title is not null) : null)
            ?? throw context.Fault(table.Place, undated is null
                ? "the table gives times of day but no date. Add --date COLUMN, or the date itself, as in --start 2027-01-04."
                : $"{undated.Quoted} does not hold dates: its first value is {UserText.Quote(undated.Values.FirstOrDefault())}. "
                + "Write dates like 2027-01-04, or name another column with --date.");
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
            var unit = column.WordsWithUnit.Any(word => word is "min" or "mins" or "minutes") ? Lengths.Minute
                : column.WordsWithUnit.Any(word => word is "s" or "sec" or "secs" or "seconds") ? 1
                : 0;
            if (unit > 0 && column.Words.Length <= 3 && !column.Has(Vocabulary.Count) && column.Distinct <= 10
                && !column.Cells.Contains("0"))
                Duration = (column, unit);
        }
    }

    private static bool NamesATime(Column column) => column.IsJust(Vocabulary.Time) || column.IsJust(Vocabulary.Date);

    private static bool IsMonthly(Column column) =>
        ((column.IsJust(Vocabulary.Month) || column.IsJust(Vocabulary.Year)) && !column.IsEmpty)
        || column.Mostly(value => value.Length >= 6 && !StampParser.TryParse(value, out _)
            && (StampParser.TryParse($"1 {value}", out var stamp) || StampParser.TryParse($"{value}-01", out stamp))
            && stamp.HasDate);
}
