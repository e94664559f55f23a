using NodaTime;
using NodaTime.Text;
using Twin.Pricing.Readings;

namespace Twin.Application;

/// <summary>Dates and times as people type them into a command or a form: ISO 8601 only, so that no order is guessed.</summary>
public static class IsoText
{
    private static readonly string[] Clocks = ["uuuu-MM-dd'T'HH:mm:ss.FFFFFFFFF", "uuuu-MM-dd'T'HH:mm"];

    /// <returns>Here and below, null if the text is not of that kind, or its year is out of all reason.</returns>
    public static LocalDate? Date(string text) =>
        LocalDatePattern.Iso.Parse(text.Trim()) is { Success: true, Value: var date } && IsInEra(date.Year) ? date : null;

    public static LocalDateTime? LocalTime(string text) => Clocks
        .Select(clock => LocalDateTimePattern.CreateWithInvariantCulture(clock).Parse(WithT(text)))
        .FirstOrDefault(parsed => parsed.Success && IsInEra(parsed.Value.Year))?.Value;

    /// <summary>A time with an offset, or a local time in the zone.</summary>
    /// <exception cref="InputException">The clocks skipped or repeated that local time.</exception>
    public static Instant? Time(string text, DateTimeZone zone)
    {
        if (LocalTime(text) is not { } local)
        {
            return Clocks.Select(clock => OffsetDateTimePattern.CreateWithInvariantCulture(clock + "o<G>").Parse(WithT(text)))
                .FirstOrDefault(parsed => parsed.Success && IsInEra(parsed.Value.Year))?.Value.ToInstant();
        }
        return zone.MapLocal(local) is { Count: 1 } mapped
            ? mapped.Single().ToInstant()
            : throw new InputException(
                $"The clocks of {zone.Id} changed at {text}. Add the offset, as in 2027-11-07T01:30-05:00.");
    }

    /// <summary>From a first day or a local time, through a last day or up to a local time.</summary>
    /// <exception cref="InputException">Either is neither.</exception>
    public static SitePeriod Period(string? site, string from, string through)
    {
        return new SitePeriod(site, Date(from)?.AtMidnight() ?? Local(from),
            Date(through)?.PlusDays(1).AtMidnight() ?? Local(through));

        static LocalDateTime Local(string text) => LocalTime(text)
            ?? throw new InputException(
                $"{UserText.Quote(text)} is no date or local time. Write it like 2027-03-01 or 2027-03-01T07:30.");
    }

    private static bool IsInEra(int year) => year >= Reading.Era.Start.InUtc().Year && year < Reading.Era.End.InUtc().Year;

    private static string WithT(string text) => text.Trim().Replace(' ', 'T');
}
