using System.Globalization;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>A column whose header is its interval, or its day.</summary>
/// <param name="Timestamp">Its time may pass 24:00, where the columns run on into the next day.</param>
internal sealed record IntervalColumn(Column Column, Timestamp Timestamp);

internal static class IntervalHeaders
{
    /// <summary>The columns headed by a time or a date, or none if the table does not have that shape.</summary>
    /// <param name="mayBeNumbered">The rows have no time of day, so headers such as 0 to 23, "h07" or "7-8" may be hours.</param>
    public static List<IntervalColumn> Find(List<Column> columns, bool mayBeNumbered)
    {
        var numeric = columns.FindAll(column => column.IsNumeric || column.IsEmpty);
        var found = Parsed(numeric, bare: false);
        if (found.Count < 2 && mayBeNumbered)
            found = Numbered(numeric) ?? FourDigits(numeric)
                ?? Parsed(numeric, bare: true)
                    .FindAll(column => column.Timestamp.EndTime - column.Timestamp.Time <= Lengths.Hour);
        if (found.Count < 2 || found.Zip(found.Skip(1)).All(pair => pair.Second.Column.Index > pair.First.Column.Index + 1))
            return [];
        return found.Exists(column => column.Timestamp.HasDate) ? found : InOrder(found);
    }

    private static List<IntervalColumn> Parsed(List<Column> columns, bool bare) =>
    [
        .. columns
            .Select(column =>
                TimestampParser.TryParse(column.Name, bare, out var stamp) ? new IntervalColumn(column, stamp) : null)
            .OfType<IntervalColumn>(),
    ];

    /// <summary>A whole day of headers that differ only in a number: 0 to 23, 1 to 24, or 0000 to 2345.</summary>
    private static List<IntervalColumn>? Numbered(List<Column> columns)
    {
        static bool IsNumber(string word) => word.Length <= 4 && word.All(char.IsAsciiDigit);
        var family = columns.Where(column => column.Words.Count(IsNumber) == 1)
            .GroupBy(column => string.Join(' ', column.Words.Where(word => !IsNumber(word))))
            .MaxBy(group => group.Count())?
            .Select(column => (Column: column, Number: int.Parse(column.Words.First(IsNumber), CultureInfo.InvariantCulture)))
            .OrderBy(member => member.Number).ToList();
        if (family is not { Count: 24 or 48 or 96 or 144 or 288 })
            return null;
        var step = Lengths.Day / family.Count;
        var first = family[0].Number == 0 ? 0 : 1;
        var isCounted = family.Index().All(member => member.Item.Number == member.Index + first);
        static int Seconds(int hhmm) => (hhmm / 100 * Lengths.Hour) + (hhmm % 100 * Lengths.Minute);
        var isHhmm = family.Index().All(member => Seconds(member.Item.Number) == (member.Index + first) * step);
        return isCounted || isHhmm
            ? [.. family.Select((member, at) => new IntervalColumn(member.Column, new Timestamp { Time = (at + first) * step }))]
            : null;
    }

    /// <summary>Part of a day as 0700, 0715, 0730. Only even steps tell these from the numbers of sites.</summary>
    private static List<IntervalColumn>? FourDigits(List<Column> columns)
    {
        var found = Parsed(columns.FindAll(column => column.Name.Length == 4 && column.Name.All(char.IsAsciiDigit)), bare: true);
        var steps = found.Zip(found.Skip(1), (first, next) => (next.Timestamp.Time - first.Timestamp.Time) / Lengths.Minute)
            .Distinct();
        return found is [{ Column.Name: ['0', ..] }, _, _, ..] && steps.ToList() is [5 or 10 or 15 or 30 or 60] ? found : null;
    }

    /// <summary>Columns that step evenly through midnight, as in 23:00, 00:00, 01:00, run on into the next day.</summary>
    private static List<IntervalColumn> InOrder(List<IntervalColumn> columns)
    {
        var steps = columns.Zip(columns.Skip(1),
            (a, b) => (b.Timestamp.Time!.Value - a.Timestamp.Time!.Value + Lengths.Day) % Lengths.Day).ToList();
        if (steps.Distinct().Count() > 1 || steps[0] is 0 or > Lengths.Day / 4)
            return [.. columns.OrderBy(column => column.Timestamp.Time)];
        return [.. columns.Select((column, at) =>
        {
            var days = columns[0].Timestamp.Time + (at * steps[0]) - column.Timestamp.Time;
            var moved = column.Timestamp with { Time = column.Timestamp.Time + days, EndTime = column.Timestamp.EndTime + days };
            return column with { Timestamp = moved };
        })];
    }
}
