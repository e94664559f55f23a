using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Assessments;

/// <summary>Local dates, both ends included. Null leaves an end open.</summary>
public sealed record DateRange(LocalDate? From = null, LocalDate? Through = null)
{
    public static DateRange All { get; } = new();

    public bool Holds(LocalDate date) => !(date < From) && !(date > Through);

    public bool Overlaps(LocalDate from, LocalDate? through) => !(through < From) && !(from > Through);
}

public enum PeriodKind
{
    /// <summary>A closed trial.</summary>
    Closed,

    /// <summary>The levied trial, from its counts so far.</summary>
    Open,

    /// <summary>Days after a trial closed and before any next one, on which its tolls were still charged.</summary>
    After,
}

/// <summary>A run of days under one trial's tolls, and what was counted in it.</summary>
/// <param name="Scheme">By which it was measured.</param>
/// <param name="Days">Those of the measurement's days that lie in the range asked for.</param>
public sealed record CountedPeriod(
    PeriodKind Kind, Trial Trial, Scheme Scheme, LocalDate From, LocalDate Through, Measurement Measurement,
    IReadOnlyList<CountedDay> Days)
{
    public IReadOnlyDictionary<string, decimal> Tolls => Trial.Tolls;

    /// <summary>The mean of <see cref="Days"/>, of which there must be one at least.</summary>
    public double Inbound(string cordon) =>
        Days.Count == Measurement.Days.Count ? Measurement.Inbound[cordon] : Days.Average(day => day.Inbound[cordon]);
}
