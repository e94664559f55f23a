namespace Twin.Counts.Times;

/// <summary>
/// Reads a date, a time of day, a range of times, or a date with either, in the spellings that count files use.
/// It keeps the order of day and month open, which no pattern of a date library can.
/// </summary>
internal ref struct TimestampParser
{
    private const int LongestTimestamp = 64;
    private const int Noon = 12 * Lengths.Hour;

    private ReadOnlySpan<char> rest;

    private TimestampParser(ReadOnlySpan<char> text) => rest = text;

    public static bool TryParse(ReadOnlySpan<char> text, out Timestamp stamp) => TryParse(text, bareHours: false, out stamp);

    /// <param name="bareHours">Also takes "7", "7.30", "0730" and "7-8", which only a column of times can mean as times.</param>
    public static bool TryParse(ReadOnlySpan<char> text, bool bareHours, out Timestamp stamp)
    {
        stamp = default;
        if (text.Length is 0 or > LongestTimestamp)
            return false;
        var parser = new TimestampParser(text = text[0] == '\'' ? text[1..] : text);
        if (parser.Date(ref stamp))
        {
            parser.Skip("Tt ,_-.:\u00a0");
            _ = parser.Take("at ") || parser.Take("um ") || parser.Take("\u00e0 ");
            if (parser.rest.IsEmpty)
                return true;
        }
        else
        {
            parser.rest = text;
            stamp = default;
        }
        if (!parser.Times(ref stamp, bareHours || stamp.HasDate) || !parser.Zone(ref stamp))
            return !stamp.HasDate && IsUnixStyle(text, out stamp);
        return parser.rest.IsEmpty || (!stamp.HasDate && parser.DateAfterTime(ref stamp));
    }

    /// <summary>The dates inside a title such as "Counts of 2015_10_27".</summary>
    public static List<Timestamp> DatesIn(ReadOnlySpan<char> text)
    {
        var dates = new List<Timestamp>();
        for (var at = 0; at < Math.Min(text.Length, 300); at++)
        {
            if (!char.IsLetterOrDigit(text[at]) || (at > 0 && char.IsLetterOrDigit(text[at - 1])))
                continue;
            var parser = new TimestampParser(text[at..]);
            var stamp = default(Timestamp);
            if (parser.Date(ref stamp) && stamp.Date(stamp.IsAmbiguous ? DateOrder.DayFirst : DateOrder.Unknown) is not null)
            {
                dates.Add(stamp);
                at = text.Length - parser.rest.Length;
            }
        }
        return dates;
    }

    /// <summary>"Wed Mar 12 06:00:00 2025", perhaps with a zone before the year.</summary>
    private static bool IsUnixStyle(ReadOnlySpan<char> text, out Timestamp stamp)
    {
        stamp = default;
        return text.Length > 18 && text[3] == ' ' && CalendarWords.Weekday(text[..3]) is not null
            && text.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, var month, var day, .. var time, var year]
            && time is [[_, _, ':', ..], ..] && CalendarWords.Month(month) > 0
            && TryParse($"{day} {month} {year} {string.Join(' ', time)}", out stamp);
    }

    private bool DateAfterTime(ref Timestamp stamp)
    {
        Skip(" ,");
        return Date(ref stamp) && rest.IsEmpty;
    }

    private bool Date(ref Timestamp stamp)
    {
        var word = Word();
        if (!word.IsEmpty && CalendarWords.Weekday(word) is not null)
        {
            Skip(" ,.");
            word = Word();
        }
        if (!word.IsEmpty)
        {
            stamp.Month = CalendarWords.Month(word);
            Skip(" .-/");
            stamp.Day = Number(out var dayDigits);
            _ = Take("st") || Take("nd") || Take("rd") || Take("th");
            return stamp.Month > 0 && dayDigits is 1 or 2 && Skip(" ,-/") && Year(ref stamp);
        }
        var first = Number(out var digits);
        if (digits == 8 && rest is ['T' or ' ' or '_', _, ..])
        {
            (stamp.Year, stamp.Month, stamp.Day) = (first / 10_000, first / 100 % 100, first % 100);
            return stamp.Year >= 1900;
        }
        if (digits is not (1 or 2 or 4))
            return false;
        _ = Take("st") || Take("nd") || Take("rd") || Take("th") || Take("er");
        var (dotted, spaced) = (rest is ['.', ..], rest is [' ', >= '0' and <= '9', ..]);
        Skip("-/._ 年");
        Take("de ");
        word = Word();
        var second = word.IsEmpty ? Number(out _) : CalendarWords.Month(word);
        if (spaced || second is < 1 or > 31 || !(Skip("-/._, 月") || !word.IsEmpty))
            return false;
        Take("de ");
        if (digits == 4)
        {
            (stamp.Year, stamp.Month, stamp.Day) = (first, second, Number(out digits));
            Take("日");
            return first >= 1900 && digits is 1 or 2;
        }
        (stamp.Unordered, stamp.Dotted) = (word.IsEmpty, dotted);
        (stamp.Month, stamp.Day) = stamp.Unordered ? (first, second) : (second, first);
        return first is >= 1 and <= 31 && Year(ref stamp);
    }

    private bool Year(ref Timestamp stamp)
    {
        var year = Number(out var digits);
        stamp.Year = digits == 4 ? year : year + (year < 70 ? 2000 : 1900);
        return digits is 2 or 4 && stamp.Year >= 1900 && (digits == 4 || rest is not [':', ..]);
    }

    private bool Times(ref Timestamp stamp, bool bare)
    {
        if (!Clock(bare, out var start, out var startHasHalf, out var startIsPlain))
            return false;
        stamp.Time = start;
        var afterStart = rest;

        // After a date, "-05:00" is an offset and "- 05:00" the end of a range.
        Skip(" ");
        var mayBeOffset = stamp.HasDate && rest is ['-', not ' ', ..];
        if (mayBeOffset || !(Skip("-\u2013\u2014~") || Take("to") || Take("bis")))
        {
            rest = afterStart;
            return bare || !startIsPlain;
        }
        Skip(" ");
        if (!Clock(bare, out var end, out var endHasHalf, out var endIsPlain) || (!bare && startIsPlain && endIsPlain))
            return false;
        if (endHasHalf && !startHasHalf)
        {
            // In "11:00-12:00PM" the PM belongs to the end, and the start is the 11:00 just before it.
            end = end == 0 ? Lengths.Day : end;
            start = (start % Noon) + ((start % Noon) + Noon < end ? Noon : 0);
        }
        (stamp.Time, stamp.EndTime) = (start, end > start ? end : end + Lengths.Day);
        return true;
    }

    private bool Clock(bool bare, out int seconds, out bool hasHalf, out bool isPlain)
    {
        int hour = Number(out var digits), minute = 0, second = 0;
        (seconds, hasHalf, isPlain) = (0, false, true);
        if (digits is 3 or 4 or 6 && bare)
        {
            (hour, minute, second) = digits == 6 ? (hour / 10_000, hour / 100 % 100, hour % 100) : (hour / 100, hour % 100, 0);
        }
        else if (digits is not (1 or 2))
        {
            return false;
        }
        else if (rest is [':' or 'h' or 'H', >= '0' and <= '9', ..] || (bare && rest is ['.', >= '0' and <= '9', ..]))
        {
            isPlain = false;
            var mark = rest[0];
            rest = rest[1..];
            minute = Number(out digits);
            if (digits != 2 && !(mark == ':' && digits == 1) && !(mark == '.' && minute == 0))
                return false;
            if (rest is [':' or '.', >= '0' and <= '9', ..] && rest[0] == mark)
            {
                rest = rest[1..];
                second = Number(out _);
                if (Take(".") || Take(","))
                    Skip("0123456789");
            }
        }
        if (!rest.IsEmpty)
            Suffix(ref hour, out hasHalf, ref isPlain);
        seconds = (hour * Lengths.Hour) + (minute * Lengths.Minute) + second;
        return minute < 60 && second < 60 && hour <= 24 && seconds <= Lengths.Day;
    }

    private void Suffix(ref int hour, out bool hasHalf, ref bool isPlain)
    {
        var before = rest;
        Skip(" \u00a0\u202f");
        var afternoon = Take("pm") || Take("p.m.") || Take("p. m.") || Take("p.\u00a0m.");
        hasHalf = afternoon || Take("am") || Take("a.m.") || Take("a. m.") || Take("a.\u00a0m.");
        if (hasHalf && hour <= 12)
            hour = (hour % 12) + (afternoon ? 12 : 0);
        if (hasHalf || Take("uhr") || Take("h"))
            isPlain = false;
        else
            rest = before;
    }

    private bool Zone(ref Timestamp stamp)
    {
        Skip(" ");
        if (rest.IsEmpty)
            return true;
        var before = rest;
        if (Take("Z") || Take("UTC") || Take("GMT"))
            stamp.Offset = 0;
        else if (ZoneWords.Offset(Word()) is { } abbreviated)
            stamp.Offset = abbreviated;
        else
            rest = before;
        if (rest is ['+' or '-' or '\u2212', ..] && !Offset(ref stamp))
            return false;

        // Go and Java add the zone's name to its offset.
        if (stamp.Offset is not null
            && (rest is ['[', .., ']'] || (rest is [' ', _, _, ..] && !rest[1..].ContainsAnyExceptInRange('A', 'Z'))))
            rest = [];
        return true;
    }

    private bool Offset(ref Timestamp stamp)
    {
        var sign = rest[0] == '+' ? 1 : -1;
        rest = rest[1..];
        var hours = Number(out var digits);
        var minutes = 0;
        if (digits == 4)
            (hours, minutes) = Math.DivRem(hours, 100);
        else if (Take(":"))
            minutes = Number(out _);
        stamp.Offset = sign * ((hours * Lengths.Hour) + (minutes * Lengths.Minute));
        return digits is 1 or 2 or 4 && hours <= 14 && minutes is 0 or 15 or 30 or 45;
    }

    private int Number(out int digits)
    {
        var value = 0;
        for (digits = 0; digits < Math.Min(rest.Length, 9) && char.IsAsciiDigit(rest[digits]); digits++)
            value = (value * 10) + (rest[digits] - '0');
        rest = rest[digits..];
        return value;
    }

    private ReadOnlySpan<char> Word()
    {
        var length = 0;
        while (length < rest.Length && char.IsLetter(rest[length]))
            length++;
        var word = rest[..length];
        rest = rest[length..];
        return word;
    }

    private bool Skip(string characters)
    {
        var length = rest.Length;
        rest = rest.TrimStart(characters);
        return rest.Length < length;
    }

    private bool Take(string text)
    {
        var found = !rest.IsEmpty && (rest[0] | 0x20) == (text[0] | 0x20)
            && rest.StartsWith(text, StringComparison.OrdinalIgnoreCase);
        rest = found ? rest[text.Length..] : rest;
        return found;
    }
}
