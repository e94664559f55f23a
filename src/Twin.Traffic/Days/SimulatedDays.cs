using System.Collections.Immutable;
using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Traffic.Days;

/// <summary>Tolls that are in force from a date until the next ones are.</summary>
public sealed record TollPeriod(LocalDate From, IReadOnlyDictionary<string, decimal> Tolls)
{
    /// <summary>The campaign's levied trials, oldest first.</summary>
    public static IReadOnlyList<TollPeriod> Of(Campaign campaign) =>
        [.. campaign.Trials.Where(trial => trial.From is not null)
            .Select(trial => new TollPeriod(trial.From!.Value, trial.Tolls))];
}

/// <summary>
/// The twin day by day, as detectors would count it. A day depends on the scheme, the tolls so far and its date alone, so
/// days can be asked for in any order, and campaigns that levy different tolls meet the same noise and outages.
/// </summary>
public sealed class SimulatedDays(Equilibria equilibria, DaySettings settings)
{
    private const double DaysInYear = 365.25;

    // A smaller share of drivers still acting on old tolls is not worth an equilibrium.
    private const double FewestLagging = 1e-6;

    private static readonly LocalDate AnyMonday = new(1, 1, 1);

    private readonly Scheme scheme = equilibria.City.Scheme;
    private readonly RandomSeries random = new((ulong)settings.Seed);

    /// <summary>Vehicles an hour at each entry of the band's cordons; null where the detector is out.</summary>
    /// <param name="tolls">Oldest first. Before the first, the city is untolled.</param>
    public IReadOnlyDictionary<string, double?> Flows(TimeBand band, LocalDate date, IReadOnlyList<TollPeriod> tolls)
    {
        var usual = Adapted(band, date, tolls);
        var day = CountedWeekdaysBefore(date);
        var noise = settings.Noise ?? 0;
        var bandSeries = random.For(band.ToString());
        var isCounted = scheme.Counting.Days.Contains((Weekday)date.DayOfWeek);
        var daySeries = isCounted ? bandSeries : bandSeries.For(date.DayOfWeek.ToString());
        var common = Growth(date, tolls) * Factor(daySeries.For("city"), day, noise * Math.Sqrt(settings.SharedNoise));
        var entrySeries = daySeries.For("entry");
        var flows = new Dictionary<string, double?>();
        foreach (var cordon in scheme.Cordons.Where(cordon => scheme.HoursOf(cordon) == band))
        {
            // The entries' own noise partly cancels in their sum, so each needs more of it for the cordon to have its share.
            var size = Math.Sqrt(cordon.Entries.Sum(entry => usual[entry] * usual[entry]));
            var own = size == 0
                ? 0
                : noise * Math.Sqrt(1 - settings.SharedNoise) * cordon.Entries.Sum(entry => usual[entry]) / size;
            foreach (var entry in cordon.Entries.Where(entry => !flows.ContainsKey(entry)))
                flows[entry] = IsOut(entry, date) ? null : usual[entry] * common * Factor(entrySeries.For(entry), day, own);
        }
        return flows;
    }

    /// <summary>What drift has made of the traffic since the first tolls.</summary>
    public double Growth(LocalDate date, IReadOnlyList<TollPeriod> tolls) =>
        tolls.Count == 0 ? 1 : Math.Pow(1 + settings.Drift, Period.DaysBetween(tolls[0].From, date) / DaysInYear);

    /// <summary>
    /// A mix of equilibria: with each day, a fixed share of the drivers who still act on older tolls takes up the present ones.
    /// </summary>
    private Dictionary<string, double> Adapted(TimeBand band, LocalDate date, IReadOnlyList<TollPeriod> tolls)
    {
        var flows = new Dictionary<string, double>();
        var unplaced = 1.0;
        foreach (var period in tolls.Reverse().Where(period => period.From <= date))
        {
            var lagging = settings.AdaptationDays == 0
                ? 0
                : Math.Pow(0.5, (Period.DaysBetween(period.From, date) + 1) / settings.AdaptationDays);
            if (lagging < FewestLagging)
                return Add(period.Tolls, unplaced);
            Add(period.Tolls, unplaced - lagging);
            unplaced = lagging;
        }
        return Add(ImmutableDictionary<string, decimal>.Empty, unplaced);

        Dictionary<string, double> Add(IReadOnlyDictionary<string, decimal> heeded, double share)
        {
            foreach (var (entry, flow) in equilibria.At(band, heeded).EntryFlows)
                flows[entry] = flows.GetValueOrDefault(entry) + share * flow;
            return flows;
        }
    }

    /// <summary>Log-normal with mean 1, so that noise neither biases a flow nor takes it below zero.</summary>
    private double Factor(RandomSeries series, long day, double deviation)
    {
        var variance = Math.Log(1 + deviation * deviation);
        return variance == 0 ? 1 : Math.Exp(Math.Sqrt(variance) * series.Normal(day, settings.Correlation) - variance / 2);
    }

    private bool IsOut(string entry, LocalDate date)
    {
        if (settings.Outages == 0)
            return false;
        var (starts, today) = (random.For("outage").For(entry), Period.DaysBetween(AnyMonday, date));
        var startsOnADay = 1 - Math.Pow(1 - settings.Outages, 1.0 / settings.OutageDays);
        return Enumerable.Range(0, settings.OutageDays).Any(ago => starts.Uniform(today - ago) < startsOnADay);
    }

    /// <summary>Noise runs over the counted weekdays, so that a Monday follows a Friday as a Tuesday does a Monday.</summary>
    private long CountedWeekdaysBefore(LocalDate date) =>
        (long)(Period.DaysBetween(AnyMonday, date) / 7) * scheme.Counting.Days.Count
            + scheme.Counting.Days.Count(day => (int)day < (int)date.DayOfWeek);
}
