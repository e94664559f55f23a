using Twin.Files;

namespace Twin.Counts.Times;

/// <summary>Dates written as one number. Only a header can tell these from counts.</summary>
internal static class NumericTimestamps
{
    private const int SerialOf1970 = 25_569;

    /// <summary>Reads 20250113, 202501130700, Unix seconds or milliseconds, and spreadsheet serial numbers.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Timestamp stamp)
    {
        stamp = default;
        if (!NumberText.TryParse(text, text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point, out var number))
            return false;
        if (text is ['2', '0', ..] or ['1', '9', _, _, _, _, _, _] && text.Length is 8 or 10 or 12 or 14
            && !text.ContainsAnyExceptInRange('0', '9'))
        {
            return TimestampParser.TryParse(
                text.Length == 8 ? $"{text[..4]}-{text[4..6]}-{text[6..]}" : $"{text[..8]}T{text[8..]}", out stamp);
        }
        switch (number)
        {
            case >= 30_000 and < 70_000:
                stamp = Timestamp.At((long)Math.Round((number - SerialOf1970) * Lengths.Day));
                stamp.Time = stamp.Time == 0 ? null : stamp.Time;
                return true;
            case (>= 6e8 and < 4e9) or (>= 6e11 and < 4e12):
                stamp = Timestamp.At((long)(number < 4e9 ? number : number / 1000)) with { Offset = 0 };
                return true;
            default:
                return false;
        }
    }
}
