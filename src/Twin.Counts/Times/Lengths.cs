using System.Globalization;
using Twin.Pricing.Readings;

namespace Twin.Counts.Times;

/// <summary>Lengths of time, in seconds.</summary>
internal static class Lengths
{
    public const int Minute = 60;
    public const int Hour = 3600;
    public const int Day = 86_400;

    public const string TooCoarse =
        "is too coarse for a trial, which counts chosen hours of chosen days. Ask for counts by the hour or finer.";

    public static long Longest { get; } = (long)Reading.LongestInterval.TotalSeconds;

    /// <summary>Reads "15m", "90 s" or "1h". A bare number is minutes.</summary>
    public static int Parse(string text)
    {
        var digits = text.AsSpan().Trim();
        var unit = digits.TrimStart("0123456789");
        var seconds = unit.Trim().ToString().ToLowerInvariant() switch
        {
            "s" or "sec" or "second" or "seconds" => 1,
            "" or "m" or "min" or "minute" or "minutes" => Minute,
            "h" or "hour" or "hours" => Hour,
            "d" or "day" => Day,
            _ => 0,
        };
        return int.TryParse(digits[..^unit.Length], CultureInfo.InvariantCulture, out var number)
            && (long)number * seconds is > 0 and <= Day
            ? number * seconds
            : throw new InputException(new Notice(
                "bad_interval", $"The interval {UserText.Quote(text)} is not a length of up to a day.",
                Remedy.Give("Write it like 30s, 15m or 1h", Parameter.Interval)));
    }

    /// <summary>As <see cref="Parse"/> reads it.</summary>
    public static string AsOption(int seconds) => seconds % Minute == 0 ? $"{seconds / Minute}m" : $"{seconds}s";

    public static string Describe(long seconds)
    {
        if (seconds % Day == 0)
            return Figures.Count(seconds / Day, "day");
        if (seconds % Hour == 0)
            return Figures.Count(seconds / Hour, "hour");
        return seconds % Minute == 0 ? Figures.Count(seconds / Minute, "minute") : Figures.Count(seconds, "second");
    }

    /// <summary>The true length of an interval whose end names its last second or minute, as in 07:00 to 07:14.</summary>
    public static long Inclusive(long seconds)
    {
        if (seconds % Minute == Minute - 1)
            return seconds + 1;
        return (seconds + Minute) / (double)Minute is 5 or 10 or 15 or 20 or 30 or 60 or 1440 ? seconds + Minute : seconds;
    }

    public static long CommonDivisor(long a, long b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return a;
    }
}
