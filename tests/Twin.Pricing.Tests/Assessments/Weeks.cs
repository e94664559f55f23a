using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Assessments;

/// <summary>A live campaign that is counted a week at a time, from Monday 4 January 2027.</summary>
internal static class Weeks
{
    /// <summary>A week's days as shares of their mean.</summary>
    private static readonly double[] Days = [1.004, 0.994, 1.002, 0.997, 1.003];

    public static LocalDate Monday(int week) => new LocalDate(2027, 1, 4).PlusWeeks(week);

    public static Scheme With(this Scheme scheme, TollRules rules) => scheme with { Rules = rules };

    /// <param name="flows">Vehicles an hour, by entry in the scheme's order.</param>
    public static void Count(this Rehearsed campaign, int week, params double[] flows)
    {
        var scheme = campaign.State.Scheme;
        var entries = scheme.Cordons.SelectMany(
            cordon => cordon.Entries, (cordon, site) => (Site: site, Band: scheme.HoursOf(cordon)));
        campaign.Observe(
            from entry in entries.Zip(flows)
            from day in Enumerable.Range(0, Days.Length)
            let hours = entry.First.Band.On(Monday(week).PlusDays(day), campaign.State.Zone)
            select new Reading(
                entry.First.Site, "", hours.Start, hours.End,
                entry.Second * Days[(day + week) % Days.Length] * hours.Duration.TotalHours));
    }

    public static void RunTrial(this Rehearsed campaign, int week, params double[] flows)
    {
        campaign.Do(new LevyTrial(null, Monday(week)));
        campaign.Count(week, flows);
        campaign.Do(new CloseTrial(null, Monday(week).PlusDays(6)));
    }

    public static void Override(this Rehearsed campaign, decimal toll) =>
        campaign.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = toll }, "the mayor"));

    public static ThresholdVerdict Verdict(this Rehearsed campaign, DateRange range = null) =>
        ThresholdVerdict.Of(campaign.State, campaign.Memory.Archive, range);

    public static void Amend(this Rehearsed campaign, Func<Cordon, Cordon> change) => campaign.Do(new AmendScheme(
        campaign.State.Scheme with { Cordons = [.. campaign.State.Scheme.Cordons.Select(change)] }, [], "the council decided"));
}
