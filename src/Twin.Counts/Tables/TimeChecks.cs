using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>Finds times that each look right, but that together show how they were garbled.</summary>
internal sealed class TimeChecks(ReadContext context, TableLayout layout, LocalClock clock)
{
    private readonly TimeColumn? dates = layout.Time.Date;
    private readonly bool namesZones = layout.Time.Stamps is { AbbreviatesZones: true };
    private readonly HashSet<(DateOnly Date, bool IsText)> days = [];
    private long lastMidnight = -1;
    private int lastHour, firstHour = 24, latestHour;
    private string? placeAfterNoon;
    private (Series Series, string Place)? pastMidnight;
    private bool hasFullYears, hasWarnedOfZones;

    public void See(TableScanner scanner)
    {
        var time = scanner.Time;
        var hour = (time.Time ?? 0) / Lengths.Hour;
        if (lastHour == 12 && hour == 1 && time.Midnight == lastMidnight)
            placeAfterNoon ??= scanner.Row.Place;
        if (time.Midnight != lastMidnight && dates is not null && days.Count < 2000
            && dates.TryParse(scanner.Row[dates.Column.Index], out var stamp) && stamp.Date(layout.Order) is { } date)
        {
            days.Add((date, stamp.Unordered));
            hasFullYears = hasFullYears || scanner.Row[dates.Column.Index].Contains($"{date.Year}", StringComparison.Ordinal);
        }
        var (first, last) = scanner.Series.Day;
        var isSameDate = last >= time.Midnight && last < time.Midnight + Lengths.Day;
        if (isSameDate && hour == 0 && time.Local < first && last >= time.Midnight + (23 * Lengths.Hour))
            pastMidnight ??= (scanner.Series, scanner.Row.Place);
        scanner.Series.Day = (isSameDate ? first : time.Local, time.Local);
        (lastMidnight, lastHour) = (time.Midnight, hour);
        firstHour = Math.Min(firstHour, hour);
        latestHour = Math.Max(latestHour, hour);
        if (!hasWarnedOfZones && namesZones && time.Offset is { } offset && clock.At(time.Local) is var zone
            && offset != zone.Before && offset != zone.After)
        {
            hasWarnedOfZones = true;
            context.Report.Warn(
                "fixed_offset",
                $"A zone such as CET or EST is read as one fixed offset, and some times here are not those of {clock.Zone.Id}. "
                + "If the file writes the same letters in summer and winter, remove them.",
                Remedy.Give("Then name the zone", Parameter.TimeZone));
        }
    }

    public void Finish()
    {
        if (placeAfterNoon is not null && firstHour >= 1 && latestHour == 12)
            throw context.Fault(
                placeAfterNoon, "1 o'clock follows 12 with no AM or PM. Write the times with them, or from 00:00 to 23:59.");
        if (pastMidnight is { Series.Steps: { IsOrdered: true, RunsBackward: false }, Place: var place })
        {
            context.Report.Warn(
                "times_pass_midnight",
                $"At {place} the times pass midnight, but the date stays the same. They are read as the early "
                + "hours of that date. If they belong to the next, correct their dates, or write 24:00.");
        }
        var years = days.DistinctBy(day => day.Date.Year).Count();
        if (!hasFullYears && days.All(day => day.IsText)
            && years > days.DistinctBy(day => (day.Date.Month, day.Date.Day)).Count())
            throw context.Fault($"the dates in {dates!.Column.Quoted} seem to start with a year of two digits. Write all four.");
        if (SwappedDay() is { } swapped)
        {
            throw context.Fault(
                $"some dates in {dates!.Column.Quoted}, such as {UserText.Quote($"{swapped:yyyy-MM-dd}")}, "
                    + "seem to have day and month swapped, as when a spreadsheet set to another country opens a file. "
                + "Load the original file, or correct them.");
        }
    }

    /// <summary>Such a spreadsheet converts the dates that it can, the wrong way round, and leaves the others as text.</summary>
    private DateOnly? SwappedDay()
    {
        var text = days.Where(day => day.IsText).Select(day => day.Date).ToList();
        var converted = days.Where(day => !day.IsText).Select(day => day.Date).ToList();
        if (text.Count == 0 || text.Exists(date => date.Day <= 12) || converted.Exists(date => date.Day > 12))
            return null;
        int Distance(DateOnly date) => text.Min(other => Math.Abs(other.DayNumber - date.DayNumber));
        static DateOnly Swap(DateOnly date) => new(date.Year, date.Day, date.Month);
        return converted.Sum(date => Distance(Swap(date))) < converted.Sum(Distance) ? converted.MaxBy(Distance) : null;
    }
}
