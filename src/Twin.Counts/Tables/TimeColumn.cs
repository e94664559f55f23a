using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>A column of dates, times of day or both, and the way in which its cells are spelled.</summary>
internal sealed class TimeColumn
{
    private readonly Spelled spelled;

    private TimeColumn(Column column, Spelled spelled)
    {
        (Column, this.spelled) = (column, spelled);
        Sample = [.. column.Cells.Select(cell => TryParse(cell, out var stamp) ? stamp : (Timestamp?)null)];
        var stamps = Sample.OfType<Timestamp>().ToList();
        HasDate = 2 * stamps.Count(stamp => stamp.HasDate) > stamps.Count;
        HasTimeOfDay = !HasDate || stamps.Exists(stamp => stamp.Time > 0);
        HoldsRanges = 2 * stamps.Count(stamp => stamp.EndTime is not null) > stamps.Count;
        HasOffsets = stamps.Exists(stamp => stamp.Offset is not null);
    }

    private enum Spelled
    {
        Plainly,
        AsDatedRanges,
        AsOneNumber,
        AsBareHours,
        AsHhmm,
        AsDayFractions,
    }

    public Column Column { get; }

    public Timestamp?[] Sample { get; }

    public bool HasDate { get; }

    /// <summary>False for dates, even if each is written with midnight.</summary>
    public bool HasTimeOfDay { get; }

    public bool HoldsRanges { get; }

    public bool HasOffsets { get; }

    /// <summary>Whether times end in letters such as CET, which people also write all summer.</summary>
    public bool AbbreviatesZones =>
        Column.Values.Take(300).Any(value => ZoneWords.Offset(value.AsSpan(value.LastIndexOf(' ') + 1)) is not (null or 0));

    public bool HoldsWholeHours => spelled == Spelled.AsBareHours && Sample.All(stamp => (stamp?.Time ?? 0) % Lengths.Hour == 0);

    public bool NamesAnEnd => Column.Has(Vocabulary.Ends) && !Column.Has(Vocabulary.Starts);

    public bool NamesUtc => Column.WordsWithUnit.Any(word => word is "utc" or "gmt");

    /// <param name="isNamed">An option names the column, so bare numbers in it are times whatever its header.</param>
    public static TimeColumn? Detect(Column column, bool isNamed = false)
    {
        if (!isNamed && (column.IsJust(Vocabulary.Site, Vocabulary.Identifier) || TableZone.NamesZones(column)))
            return null;
        if (column.Mostly(value => TimestampParser.TryParse(value, out _)) || column.Mostly(IsDatedRange))
            return new TimeColumn(column, column.Mostly(IsDatedRange) ? Spelled.AsDatedRanges : Spelled.Plainly);
        var mayBeDate = isNamed || column.Has(Vocabulary.Date) || column.Has(Vocabulary.Time)
            || column.IsJust(Vocabulary.Starts) || column.IsJust(Vocabulary.Ends);
        if (!mayBeDate
            || (!isNamed && (column.Has(Vocabulary.Count) && !column.Has(Vocabulary.Date) || column.Words.Contains("id"))))
            return null;
        if (column.Mostly(value => NumericTimestamps.TryParse(value, out _)))
            return new TimeColumn(column, Spelled.AsOneNumber);
        if (!isNamed && !NamesTimeOfDay(column))
            return null;
        if (column.Values.Any(value => value is ['0', '.' or ',', _, _, _, ..])
            && column.Values.All(value => !NumberText.IsNumber(value) || TryParse(value, Spelled.AsDayFractions, out _)))
        {
            return new TimeColumn(column, Spelled.AsDayFractions);
        }
        if (column.Values.Any(value => value.Length is 3 or 4 && value.All(char.IsAsciiDigit)))
            return column.Mostly(value => TryParse(value, Spelled.AsHhmm, out _)) ? new TimeColumn(column, Spelled.AsHhmm) : null;
        return column.Mostly(value => TryParse(value, Spelled.AsBareHours, out _))
            ? new TimeColumn(column, Spelled.AsBareHours)
            : null;
    }

    public bool TryParse(ReadOnlySpan<char> cell, out Timestamp stamp) => TryParse(cell, spelled, out stamp);

    /// <summary>
    /// One "2025-01-13 07:00-08:00" could have an offset. In a column of them, an offset would not follow the clock.
    /// </summary>
    private static bool IsDatedRange(string value) =>
        value.Count(c => c == ':') == 2 && !value.Contains('T', StringComparison.Ordinal)
        && TryParse(value, Spelled.AsDatedRanges, out var stamp) && stamp.HasDate && stamp.EndTime - stamp.Time <= Lengths.Hour;

    private static bool NamesTimeOfDay(Column column) =>
        (column.Has(Vocabulary.Hour) || column.Words.Any(word => word is "time" or "uhrzeit" or "zeit" or "tijd" or "hhmm"))
        && !column.Has(Vocabulary.Minute) && !column.Words.Any(word => word is "interval" or "index" or "travel" or "per")
        && !column.Words.Any(word => char.IsAsciiDigit(word[0]) || (Vocabulary.NotCount.Contains(word) && word != "day"));

    private static bool TryParse(ReadOnlySpan<char> cell, Spelled spelled, out Timestamp stamp)
    {
        if (spelled == Spelled.AsDatedRanges && cell.LastIndexOf('-') is > 0 and var dash)
            return TimestampParser.TryParse($"{cell[..dash]} - {cell[(dash + 1)..]}", out stamp);
        if (spelled == Spelled.AsOneNumber && NumericTimestamps.TryParse(cell, out stamp))
            return true;
        if (spelled == Spelled.AsDayFractions)
        {
            var isNumber = NumberText.TryParse(cell, cell.Contains(',') ? DecimalMark.Comma : DecimalMark.Point, out var share);
            stamp = new Timestamp { Time = (int)Math.Round(share * Lengths.Day) };
            return isNumber && share is >= 0 and <= 1;
        }
        if (spelled == Spelled.AsHhmm && NumberText.TryParse(cell, DecimalMark.Point, out var number))
        {
            stamp = new Timestamp { Time = ((int)number / 100 * Lengths.Hour) + ((int)number % 100 * Lengths.Minute) };
            return double.IsInteger(number) && number is >= 0 and <= 2400 && number % 100 < 60;
        }
        return TimestampParser.TryParse(cell, bareHours: spelled is Spelled.AsBareHours or Spelled.AsHhmm, out stamp);
    }
}
