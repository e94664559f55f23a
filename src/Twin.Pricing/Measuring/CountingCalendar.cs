using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring;

/// <summary>Which dates count, whatever their readings.</summary>
internal static class CountingCalendar
{
    public static bool IsCountedWeekday(this Scheme scheme, LocalDate date) =>
        scheme.Counting.Days.Contains((Weekday)date.DayOfWeek);

    /// <summary>Whether it is a counted weekday that neither the scheme nor the analyst has excluded.</summary>
    public static bool Counts(this Campaign campaign, LocalDate date) => campaign.Scheme.Counting.Counts(date)
        && !campaign.Exclusions.Exists(mark =>
            mark.Period is { Site: null } period && period.IsWholeDays() && period.Start.Date <= date && date < period.End.Date);
}
