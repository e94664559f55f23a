using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Measuring;

/// <summary>
/// A cordon of three entries whose counts are an entry's size × the hour's shape × the day's level, so that the true value of
/// any hole is known. Days are numbered from Monday 1 March 2027, and on a day of level 1 the inbound flow is 2,000.
/// </summary>
internal sealed class Town
{
    public static readonly LocalDate Monday = new(2027, 3, 1);
    public static readonly int[] Weekdays = [0, 1, 2, 3, 4];
    private static readonly (string Site, double Size)[] Entries = [("north", 1000), ("east", 800), ("lane", 200)];
    private static readonly double[] Levels = [1, 1.04, 0.95, 1.03, 0.98, 0.5, 0.4];
    private static readonly double[] Shape = [0.9, 1.15, 0.95];

    public Town(CountingSettings? counting = null) : this(Scheme(counting))
    {
    }

    public Town(Scheme scheme) => Campaign = new Rehearsed(scheme);

    public Rehearsed Campaign { get; }

    public static Scheme Scheme(CountingSettings? counting = null) => new()
    {
        Name = "town",
        Cordons = [new Cordon { Name = "centre", Entries = [.. Entries.Select(entry => entry.Site)], Threshold = 1500 }],
        Counting = counting ?? new CountingSettings(),
    };

    public static CountingSettings Weighing(string name, double weight) =>
        new() { ClassWeights = new Dictionary<string, double> { [name] = weight } };

    public static LocalDate Date(int day) => Monday.PlusDays(day);

    public static Instant At(int day, double hour) =>
        Date(day).AtMidnight().InUtc().ToInstant() + Duration.FromMinutes(Math.Round(60 * hour));

    public static Reading Count(string site, int day, double from, double to, double? count, string name = "") =>
        new(site, name, At(day, from), At(day, to), count);

    /// <summary>Hourly readings from 07:00 to 10:00. The levels of a week's working days average 1.</summary>
    public static List<Reading> Week(int monday = 0, double scale = 1) =>
    [
        .. from entry in Entries
           from day in Weekdays
           from hour in Enumerable.Range(0, 3)
           select Count(
               entry.Site, monday + day, 7 + hour, 8 + hour, Math.Round(scale * entry.Size * Levels[day] * Shape[hour], 6)),
    ];

    /// <summary>The same traffic, of which a tenth is trucks.</summary>
    public static List<Reading> ByClass(IEnumerable<Reading> readings) => [.. readings.SelectMany(reading => new[]
    {
        reading with { Class = "car", Count = 0.9 * reading.Count },
        reading with { Class = "truck", Count = 0.1 * reading.Count },
    })];

    public Town Observe(params IEnumerable<Reading> readings)
    {
        Campaign.Observe(readings);
        return this;
    }

    public Measurement Measure(int from = 0, int through = 4) =>
        Campaign.State.Measure(Date(from), Date(through), Campaign.Memory.Archive);

    public Measurement Close(int from = 0, int through = 4)
    {
        Campaign.Do(new LevyTrial(null, Date(from)));
        Campaign.Do(new CloseTrial(null, Date(through)));
        return Campaign.State.LastClosed!.Measurement!;
    }

    public RefusalException Refused(int from = 0, int through = 4) => Assert.Throws<RefusalException>(() => Close(from, through));

    public string Refusal(int from = 0, int through = 4) => Refused(from, through).Message;
}

internal static class TownChecks
{
    public static bool Is(this Reading reading, string site, int? day = null, int? hour = null) => reading.Site == site
        && reading.Start.InUtc() is var start && (day is null || start.Date == Town.Date(day.Value))
        && (hour ?? start.Hour) == start.Hour;

    public static List<Reading> Without(this List<Reading> readings, Func<Reading, bool> isLost) =>
        readings.FindAll(reading => !isLost(reading));

    public static List<Reading> Setting(this List<Reading> readings, Func<Reading, bool> isHit, double? count) =>
        readings.ConvertAll(reading => isHit(reading) ? reading with { Count = count } : reading);

    public static Measurement HasInbound(this Measurement measurement, double expected)
    {
        Assert.Equal(expected, measurement.Inbound["centre"], 1e-5);
        return measurement;
    }

    public static Measurement Found(this Measurement measurement, params FindingKind[] kinds)
    {
        Assert.Equal(kinds.Order(), measurement.Findings.Select(finding => finding.Kind).Order());
        return measurement;
    }
}
