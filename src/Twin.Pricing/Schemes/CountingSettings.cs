using NodaTime;

namespace Twin.Pricing.Schemes;

public enum Weekday
{
    Mon = IsoDayOfWeek.Monday,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Sun,
}

/// <summary>Which readings count toward a trial's inbound flow, in the scheme's time zone.</summary>
public sealed record CountingSettings
{
    public TimeBand Hours { get; init; } = new(new LocalTime(7, 0), new LocalTime(10, 0));

    public IReadOnlyList<Weekday> Days { get; init; } = [Weekday.Mon, Weekday.Tue, Weekday.Wed, Weekday.Thu, Weekday.Fri];

    /// <summary>Calendar days at the start of every trial that do not count.</summary>
    public int SettlingDays { get; init; }

    /// <summary>The fewest usable days that close a trial.</summary>
    public int CountedDays { get; init; } = 1;

    /// <summary>The least share of a cordon's traffic that working detectors must see for a day to be used.</summary>
    public double MinCoverage { get; init; } = 0.8;

    public IReadOnlyList<LocalDate> Exclude { get; init; } = [];

    /// <summary>Names match in any letter case. A class that is not listed weighs 1.</summary>
    public IReadOnlyDictionary<string, double> ClassWeights { get; init; } = new Dictionary<string, double>();

    public CountFileOptions File { get; init; } = new();

    /// <summary>Whether the date is a counted weekday that the scheme does not exclude.</summary>
    public bool Counts(LocalDate date) => Days.Contains((Weekday)date.DayOfWeek) && !Exclude.Contains(date);
}
