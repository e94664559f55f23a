using System.Globalization;
using Twin.Counts.Rows;
using Twin.Counts.Sources;
using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>When a count was made, as its table writes it. Times are seconds since 1970 on the wall clock.</summary>
/// <param name="Midnight">The start of the written date.</param>
/// <param name="Time">Seconds from then; null if only a date is written.</param>
internal record struct WrittenTime(long Midnight, int? Time, int? Offset, long? End, int? EndOffset, int? Length)
{
    public readonly long Local => Midnight + (Time ?? 0);
}

/// <summary>Reads the time of each row in one pass over a table.</summary>
internal sealed class RowTimes(ReadContext context, TimeLayout layout, DateOrder order)
{
    private Timestamp? titleDate = layout.TitleDate;
    private WrittenTime? previous;

    /// <summary>The cell that made <see cref="TryRead"/> fail.</summary>
    public int Unread { get; private set; }

    public bool TryRead(RowReader row, out WrittenTime written)
    {
        written = default;
        var stamp = default(Timestamp);
        if (layout.Time is { } clock && (!Parse(row, clock, out stamp) || stamp.Time is null || !AddMinutes(row, ref stamp)
            || !AddHalf(row, ref stamp)))
            return false;
        if (layout.Date is { } dates)
        {
            if (Parse(row, dates, out var date) && date.HasDate)
            {
                written.Midnight = Midnight(date, row, dates.Column);
                stamp = layout.Time is null && layout.Intervals.Count == 0 ? date : stamp;
                if (layout.Time is null && !AddHalf(row, ref stamp))
                    return false;
            }
            else if (row[dates.Column.Index].IsEmpty && stamp.Time > previous?.Time)
            {
                context.Report.Assume("date_from_above", "A row with a time but no date has the date of the row above.");
                written.Midnight = previous!.Value.Midnight;
            }
            else
            {
                return false;
            }
        }
        else if (layout.DateParts is not null || titleDate is not null)
        {
            if ((titleDate ?? FromParts(row)) is not { } date)
                return false;
            written.Midnight = Midnight(date, row, null);
        }
        stamp.Offset ??= layout.Zone.OffsetOf(row);
        (written.Time, written.Offset, written.End) = (stamp.Time, stamp.Offset, written.Midnight + stamp.EndTime);
        if (!ReadEnd(row, ref written))
            return false;
        previous = written;
        return true;
    }

    /// <summary>The time of one cell in a table with a column for each interval.</summary>
    public WrittenTime InColumn(WrittenTime row, IntervalColumn column, RowReader at)
    {
        var stamp = column.Timestamp;
        var midnight = stamp.HasDate ? Midnight(stamp, at, null) : row.Midnight;
        return stamp.HasDate && layout.Time is not null
            ? row with { Midnight = midnight, End = row.End - row.Midnight + midnight }
            : new WrittenTime(midnight, stamp.Time, stamp.Offset ?? row.Offset, midnight + stamp.EndTime, null, null);
    }

    /// <summary>Takes a row without counts as the title of the block below it, if it holds a date.</summary>
    public bool TakeTitle(RowReader row)
    {
        if (titleDate is null || TimeLayout.DateInTitle(row.ToArray()) is not { } date)
            return false;
        titleDate = date;
        return true;
    }

    private bool Parse(RowReader row, TimeColumn column, out Timestamp stamp)
    {
        Unread = column.Column.Index;
        return column.TryParse(row[Unread], out stamp) && (stamp.EndTime is null || column.HoldsRanges);
    }

    private bool Whole(RowReader row, Column column, int most, out int value)
    {
        Unread = column.Index;
        var isNumber = NumberText.TryParse(row[Unread], DecimalMark.Unknown, out var number);
        value = (int)number;
        return isNumber && number == value && value >= 0 && value <= most;
    }

    private bool AddMinutes(RowReader row, ref Timestamp stamp)
    {
        var minutes = 0;
        var isRead = layout.Minute is null || Whole(row, layout.Minute, 59, out minutes);
        stamp.Time += minutes * Lengths.Minute;
        return isRead;
    }

    /// <summary>A time from 13:00 on needs no PM, and keeps its value.</summary>
    private bool AddHalf(RowReader row, ref Timestamp stamp)
    {
        const int Noon = 12 * Lengths.Hour;
        if (layout.Half is not { } halves || stamp.Time is not < Noon + Lengths.Hour)
            return true;
        var half = row[Unread = halves.Index];
        var isAfternoon = half.Equals("pm", StringComparison.OrdinalIgnoreCase);
        var shift = (stamp.Time % Noon) + (isAfternoon ? Noon : 0) - stamp.Time;
        (stamp.Time, stamp.EndTime) = (stamp.Time + shift, stamp.Time + shift + ((stamp.EndTime - stamp.Time) % Noon));
        return isAfternoon || half.Equals("am", StringComparison.OrdinalIgnoreCase);
    }

    private Timestamp? FromParts(RowReader row)
    {
        var parts = layout.DateParts!;
        var month = CalendarWords.Month(row[parts[1].Index]);
        return Whole(row, parts[0], 9999, out var year) && (month > 0 || Whole(row, parts[1], 12, out month))
            && Whole(row, parts[2], 31, out var day)
            ? new Timestamp { Year = year < 100 ? 2000 + year : year, Month = month, Day = day }
            : null;
    }

    private bool ReadEnd(RowReader row, ref WrittenTime written)
    {
        if (layout.Duration is var (column, unit))
        {
            var isRead = Whole(row, column, 400 * Lengths.Day / unit, out var length);
            written.Length = length * unit;
            return isRead;
        }
        if (layout.End is not { } ends)
            return true;
        if (!Parse(row, ends, out var end))
            return false;
        var date = end;
        if (layout.EndDate is { } dates && !Parse(row, dates, out date))
            return false;
        var passesMidnight = end.Time + Lengths.Hour <= written.Time;
        var impliedMidnight = written.Midnight + (passesMidnight ? Lengths.Day : 0);
        var midnight = date.HasDate ? Midnight(date, row, (layout.EndDate ?? ends).Column) : impliedMidnight;
        (written.End, written.EndOffset) = (midnight + (end.Time ?? 0), end.Offset);
        return true;
    }

    private long Midnight(Timestamp date, RowReader row, Column? column)
    {
        if (date.Midnight(order) is { } midnight)
            return midnight;
        var numbers = date.Unordered
            ? $"{date.Month:00}/{date.Day:00}/{date.Year}"
            : $"{date.Year}-{date.Month:00}-{date.Day:00}";
        var text = UserText.Quote(column is null ? numbers : row[column.Index]);
        string As(DateOrder assumed) => date.Date(assumed)?.ToString("d MMMM", CultureInfo.InvariantCulture) ?? "no day";
        if (date.IsAmbiguous)
        {
            throw context.Fault(row.Place, new Notice(
                "ambiguous_date_order", $"{text} could be {As(DateOrder.DayFirst)} or {As(DateOrder.MonthFirst)}.",
                CountRemedies.DateOrders));
        }
        if (date.Date(DateOrder.Unknown) is null)
            throw context.Fault(row.Place, $"{text} is not a day of the calendar. Correct it.");
        var isDayFirst = order == DateOrder.DayFirst;
        throw context.Fault(row.Place, new Notice(
            "wrong_date_order",
            $"{text} is not a date with the {(isDayFirst ? "day" : "month")} first. Write every date the same way.",
            isDayFirst ? CountRemedies.MonthFirst : CountRemedies.DayFirst));
    }
}
