using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using NodaTime;

namespace Twin.Pricing.Schemes;

/// <summary>Local hours of a day, written <c>07:00-10:00</c>. An end at or before the start falls on the next day.</summary>
[JsonConverter(typeof(TextConverter))]
public readonly partial record struct TimeBand(LocalTime Start, LocalTime End)
{
    public static TimeBand? Parse(string text)
    {
        var match = Written().Match(text);
        return match.Success && Time(match.Groups[1].Value, match.Groups[2].Value) is { } start
            && Time(match.Groups[3].Value, match.Groups[4].Value) is { } end
            ? new TimeBand(start, end)
            : null;
    }

    /// <summary>The band that starts on a date. It is shorter or longer than usual when the clocks change within it.</summary>
    public Interval On(LocalDate date, DateTimeZone zone)
    {
        var start = zone.AtLeniently(date + Start).ToInstant();
        var end = zone.AtLeniently((End > Start ? date : date.PlusDays(1)) + End).ToInstant();
        return new Interval(start, Instant.Max(start, end));
    }

    public bool Overlaps(TimeBand other) => Holds(other.Start) || other.Holds(Start);

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture,
        $"{Start.Hour:00}:{Start.Minute:00}-{(End == LocalTime.Midnight ? 24 : End.Hour):00}:{End.Minute:00}");

    private bool Holds(LocalTime time) => End > Start ? time >= Start && time < End : time >= Start || time < End;

    private static LocalTime? Time(string hourText, string minuteText)
    {
        var hour = int.Parse(hourText, CultureInfo.InvariantCulture);
        var minute = int.Parse(minuteText, CultureInfo.InvariantCulture);
        return minute < 60 && hour * 60 + minute <= 24 * 60 ? new LocalTime(hour % 24, minute) : null;
    }

    [GeneratedRegex(@"^\s*([0-9]{1,2}):([0-9]{2})\s*[-–—]\s*([0-9]{1,2}):([0-9]{2})\s*$")]
    private static partial Regex Written();

    private sealed class TextConverter : JsonConverter<TimeBand>
    {
        public override TimeBand Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Parse(reader.GetString() ?? "") ?? throw new JsonException("Hours are written like 07:00-10:00.");

        public override void Write(Utf8JsonWriter writer, TimeBand value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
