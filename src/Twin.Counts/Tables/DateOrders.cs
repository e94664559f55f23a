using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>Decides whether 03/04/2025 is in March or in April.</summary>
internal static class DateOrders
{
    /// <returns>Unknown if the file does not settle it, which is a fault only once a date needs it.</returns>
    public static DateOrder Settle(ReadContext context, TableSample table, TimeLayout time)
    {
        if (context.Options.DayFirst == true || context.Options.MonthFirst == true)
            return context.Options.DayFirst == true ? DateOrder.DayFirst : DateOrder.MonthFirst;
        List<Timestamp?> sample =
            [.. time.Date?.Sample ?? [], .. time.Intervals.Select(column => column.Timestamp), time.TitleDate];
        if (!sample.Exists(stamp => stamp is { Unordered: true }))
            return DateOrder.Unknown;
        var order = sample.Select(stamp => stamp?.Proves ?? default).FirstOrDefault(IsKnown);
        var reason = "their spelling shows";
        if (order == DateOrder.Unknown)
            order = ProvenAnywhere(table, time);
        if (order == DateOrder.Unknown && time.Date is { } dates)
            (order, reason) = (ByWeekdays(table, dates), "its weekdays show");
        if (order == DateOrder.DayFirst)
            context.Report.Assume("date_order", $"Dates put the day first, as {reason}.", Parameter.MonthFirst);
        else if (order == DateOrder.MonthFirst)
            context.Report.Assume("date_order", $"Dates put the month first, as {reason}.", Parameter.DayFirst);
        return order;
    }

    private static bool IsKnown(DateOrder order) => order != DateOrder.Unknown;

    private static DateOrder ProvenAnywhere(TableSample table, TimeLayout time)
    {
        using var rows = table.Open();
        for (var row = 0; rows.Read(); row++)
        {
            Timestamp? stamp = null;
            if (time.Date is null)
                stamp = TimeLayout.DateInTitle(rows.ToArray());
            else if (row > table.Titles.Count && time.Date.TryParse(rows[time.Date.Column.Index], out var cell))
                stamp = cell;
            if (IsKnown(stamp?.Proves ?? default))
                return stamp!.Value.Proves;
        }
        return DateOrder.Unknown;
    }

    private static DateOrder ByWeekdays(TableSample table, TimeColumn dates)
    {
        var weekdays = table.Columns.Find(column => column.Mostly(value => CalendarWords.Weekday(value) is not null));
        bool Fits(DateOrder order) => dates.Sample.Zip(weekdays.Cells).All(row =>
            row.First is null || CalendarWords.Weekday(row.Second) is not { } named
                || row.First.Value.Date(order)?.DayOfWeek == named);
        if (weekdays is null || Fits(DateOrder.DayFirst) == Fits(DateOrder.MonthFirst))
            return DateOrder.Unknown;
        return Fits(DateOrder.DayFirst) ? DateOrder.DayFirst : DateOrder.MonthFirst;
    }
}
