using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Shared;

/// <summary>Dates and amounts as <see cref="Dates"/> and <see cref="Figures"/> write them, but kept on one line.</summary>
internal static class NoWrap
{
    public static string Day(LocalDate date) => Joined(date.InBrief());

    public static string Weekday(LocalDate date) => Joined($"{date:ddd} {date.InBrief()}");

    public static string Time(Instant time, Campaign campaign) =>
        $"{Day(campaign.DateOf(time))}, {time.InZone(campaign.Zone).TimeOfDay:HH:mm}";

    public static string Money(decimal amount, Scheme scheme) => Joined(Figures.Money(amount, scheme.Currency));

    private static string Joined(string text) => text.Replace(' ', '\u00a0');
}
