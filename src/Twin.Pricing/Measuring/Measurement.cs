using NodaTime;

namespace Twin.Pricing.Measuring;

/// <summary>The inbound flows of a span of days, in vehicles an hour by cordon, and how they were reached.</summary>
/// <param name="Inbound">The mean over <paramref name="Days"/>; empty if there are none.</param>
/// <param name="StandardError">Of that mean, taking days as independent: zero if exact, null with one day.</param>
/// <param name="Exact">Every reading used was declared exact by its source.</param>
public sealed record Measurement(
    IReadOnlyDictionary<string, double> Inbound,
    IReadOnlyDictionary<string, double?> StandardError,
    bool Exact,
    IReadOnlyList<CountedDay> Days,
    IReadOnlyList<OmittedDay> LeftOut);

public sealed record CountedDay(LocalDate Date, IReadOnlyDictionary<string, double> Inbound);

public enum OmissionReason
{
    Settling,
    Excluded,
    NoCounts,
}

/// <summary>A day of a counted weekday that was not used.</summary>
public sealed record OmittedDay(LocalDate Date, OmissionReason Reason);
