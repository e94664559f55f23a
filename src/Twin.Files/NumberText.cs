using System.Globalization;

namespace Twin.Files;

/// <summary>The character between a number's whole part and its fraction. The other one may group thousands.</summary>
public enum DecimalMark
{
    Unknown,
    Point,
    Comma,
}

/// <summary>Reads finite numbers as people and spreadsheets write them: 12.5, 12,5, 1,234.5, 1.234,5, 1 234, 1e3.</summary>
public static class NumberText
{
    private const int LongestNumber = 64;

    /// <summary>With an unknown mark, reads only text that has one meaning, so not "1,234" or "1.234".</summary>
    public static bool TryParse(ReadOnlySpan<char> text, DecimalMark mark, out double value)
    {
        if (text.Length <= 9 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            value = whole;
            return true;
        }
        if (mark != DecimalMark.Unknown)
            return TryParse(text, mark == DecimalMark.Point ? '.' : ',', out value);
        var (byPoint, byComma) = (TryParse(text, '.', out var withPoint), TryParse(text, ',', out var withComma));
        value = byPoint ? withPoint : withComma;
        return byPoint && byComma ? withPoint == withComma : byPoint || byComma;
    }

    /// <summary>The mark that this text proves its file to use: comma for "12,5", unknown for "12" and "1,234".</summary>
    public static DecimalMark MarkOf(ReadOnlySpan<char> text) =>
        !text.ContainsAny('.', ',') ? DecimalMark.Unknown
        : (TryParse(text, '.', out _), TryParse(text, ',', out _)) switch
        {
            (true, false) => DecimalMark.Point,
            (false, true) => DecimalMark.Comma,
            _ => DecimalMark.Unknown,
        };

    /// <summary>Whether the text is a number under either mark.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) =>
        TryParse(text, DecimalMark.Point, out _) || TryParse(text, ',', out _);

    private static bool TryParse(ReadOnlySpan<char> text, char mark, out double value)
    {
        value = 0;
        text = text.Trim();
        if (text.Length is 0 or > LongestNumber)
            return false;
        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0, digits = 0;
        bool grouped = false, inWholePart = true;
        foreach (var written in text)
        {
            var c = written switch
            {
                >= '\uff0b' and <= '\uff19' => (char)(written - '\uff10' + '0'),
                '\u2212' => '-',
                _ => written,
            };
            if (char.IsAsciiDigit(c))
            {
                digits++;
            }
            else if (c != mark && c is ('.' or ',' or ' ' or '\u00a0' or '\u202f' or '\u2009' or '\'' or '\u2019'))
            {
                if (!inWholePart || (grouped ? digits != 3 : digits is 0 or > 3 || plain[length - digits] == '0'))
                    return false;
                (grouped, digits) = (true, 0);
                continue;
            }
            else if (length > 0 || c is not ('-' or '+'))
            {
                if (inWholePart && grouped && digits != 3)
                    return false;
                inWholePart = false;
            }
            plain[length++] = c == mark ? '.' : c;
        }
        if (inWholePart && grouped && digits != 3)
            return false;
        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }
}
