using NodaTime;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring;

/// <summary>Which dates count, whatever their readings.</summary>
public static class CountingCalendar
{
    /// <summary>How far before its first day a measurement looks for what is usual.</summary>
    internal const int LookBackDays = 28;

    private const int MostDaysAhead = 3660;

    /// <summary>The dates that would count in a trial with this first day, for ten years.</summary>
    public static IEnumerable<LocalDate> CountedDates(this ICountedCampaign campaign, LocalDate from) =>
        Enumerable.Range(campaign.Scheme.Counting.SettlingDays, MostDaysAhead).Select(from.PlusDays).Where(campaign.Counts);

    internal static bool IsCountedWeekday(this Scheme scheme, LocalDate date) =>
        scheme.Counting.Days.Contains((Weekday)date.DayOfWeek);

    /// <summary>Whether it is a counted weekday that neither the scheme nor the analyst has excluded.</summary>
    internal static bool Counts(this ICountedCampaign campaign, LocalDate date) => campaign.Scheme.Counting.Counts(date)
        && !campaign.Exclusions.Exists(mark =>
            mark.Period is { Site: null } period && period.IsWholeDays() && period.Start.Date <= date && date < period.End.Date);
}
