using NodaTime;
using NodaTime.Text;

namespace Twin.Pricing.Readings;

/// <summary>A half-open stretch of local time at one site or, as whole days, at all of them.</summary>
public sealed record SitePeriod(string? Site, LocalDateTime Start, LocalDateTime End)
{
    public static SitePeriod Days(string? site, LocalDate from, LocalDate through) =>
        new(site, from.AtMidnight(), through.PlusDays(1).AtMidnight());

    public bool IsWholeDays() => Start.TimeOfDay == LocalTime.Midnight && End.TimeOfDay == LocalTime.Midnight;

    public string Describe()
    {
        var minutes = LocalDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd HH:mm");
        var through = End.Date.PlusDays(-1);
        var days = through == Start.Date ? through.Iso() : $"{Start.Date.Iso()} through {through.Iso()}";
        var time = IsWholeDays() ? days : $"{minutes.Format(Start)} to {minutes.Format(End)}";
        return Site is null ? time : $"site {Site}, {time}";
    }
}

/// <summary>An exclusion or a declaration that holds, with the event that made it.</summary>
public sealed record MarkedPeriod(long Event, SitePeriod Period, string Reason);
