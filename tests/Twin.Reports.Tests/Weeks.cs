using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Reports.Tests;

/// <summary>A live campaign whose clock runs: each trial is levied on its Monday and closed on its Sunday.</summary>
internal static class Weeks
{
    /// <summary>A week's days as shares of their mean. They shift each week, or they would be a pattern and no noise.</summary>
    private static readonly double[] Days = [1.004, 0.994, 1.002, 0.997, 1.003];

    public static LocalDate Monday(int week) => Reported.January(4).PlusWeeks(week);

    public static LocalDate Sunday(int week) => Monday(week).PlusDays(6);

    /// <summary>The clock never goes back, so setting it far ahead makes all that follows recorded late.</summary>
    public static Rehearsed On(this Rehearsed campaign, LocalDate date)
    {
        campaign.Now = Instant.Max(campaign.Now, date.At(LocalTime.Noon).InUtc().ToInstant());
        return campaign;
    }

    /// <param name="flows">Vehicles an hour, by entry in the scheme's order.</param>
    public static void CountWeek(this Rehearsed campaign, int week, params double[] flows)
    {
        var scheme = campaign.State.Scheme;
        campaign.On(Sunday(week)).Observe(
            from entry in scheme.Cordons.SelectMany(cordon => cordon.Entries, (cordon, site) => (cordon, site)).Zip(flows)
            from day in Enumerable.Range(0, Days.Length)
            let hours = scheme.HoursOf(entry.First.cordon).On(Monday(week).PlusDays(day), DateTimeZone.Utc)
            let flow = entry.Second * Days[(day + week) % Days.Length]
            select new Reading(entry.First.site, "car", hours.Start, hours.End, flow * hours.Duration.TotalHours));
    }

    public static void RunWeek(this Rehearsed campaign, int week, params double[] flows)
    {
        if (campaign.State.OpenTrial!.From is null)
            campaign.On(Monday(week)).Do(new LevyTrial(null, Monday(week)));
        campaign.CountWeek(week, flows);
        campaign.Do(new CloseTrial(null, Sunday(week)));
    }

    public static void Override(this Rehearsed campaign, decimal toll) =>
        campaign.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["centre"] = toll }, "The mayor"));

    /// <summary>Changes the first cordon.</summary>
    public static void Amend(this Rehearsed campaign, Func<Cordon, Cordon> change)
    {
        var scheme = campaign.State.Scheme;
        var amended = scheme with { Cordons = [change(scheme.Cordons[0]), .. scheme.Cordons.Skip(1)] };
        campaign.Do(new AmendScheme(amended, [], "Council"));
    }
}
