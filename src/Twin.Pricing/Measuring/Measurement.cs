using System.Collections.Immutable;
using NodaTime;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring;

/// <summary>The inbound flows of a span of days, in vehicles an hour by cordon, and how they were reached.</summary>
/// <param name="Inbound">The mean over <paramref name="Days"/>; empty if there are none.</param>
/// <param name="StandardError">Of that mean, taking days as independent: zero if exact, null with one day.</param>
/// <param name="Exact">Every reading used was declared exact by its source, and nothing was estimated.</param>
public sealed record Measurement(
    IReadOnlyDictionary<string, double> Inbound,
    IReadOnlyDictionary<string, double?> StandardError,
    bool Exact,
    IReadOnlyList<CountedDay> Days,
    IReadOnlyList<OmittedDay> LeftOut)
{
    /// <summary>By cordon, the share of the used days' traffic that working detectors saw.</summary>
    public IReadOnlyDictionary<string, double> Coverage { get; init; } = ImmutableDictionary<string, double>.Empty;

    /// <summary>By cordon, the share of the used days' traffic that was filled in or pro-rated.</summary>
    public IReadOnlyDictionary<string, double> EstimatedShare { get; init; } = ImmutableDictionary<string, double>.Empty;

    /// <summary>In the scheme's order. A cordon's entries add up to its inbound flow.</summary>
    public IReadOnlyList<EntryFlow> ByEntry { get; init; } = [];

    /// <summary>Each cordon's largest classes, largest first; none where its counts have no classes.</summary>
    public IReadOnlyList<ClassFlow> ByClass { get; init; } = [];

    /// <summary>The weightiest findings, in order of time.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>How many more there were. <see cref="QualityGrid"/> shows them all.</summary>
    public int UnlistedFindings { get; init; }

    /// <summary>What an analyst should know before relying on the figures.</summary>
    public IReadOnlyList<Notice> Warnings(Scheme scheme) => [.. MeasurementAdvice.Warnings(this, scheme)];
}

public sealed record CountedDay(LocalDate Date, IReadOnlyDictionary<string, double> Inbound)
{
    /// <summary>The largest share of any cordon's traffic that was filled in or pro-rated.</summary>
    public double EstimatedShare { get; init; }
}

/// <param name="Inbound">Its part of the cordon's inbound flow, after class weights.</param>
public sealed record EntryFlow(string Cordon, string Site, double Inbound, double EstimatedShare);

/// <param name="Class">Empty for vehicles that were counted without a class.</param>
/// <param name="Vehicles">An hour, before the weight.</param>
public sealed record ClassFlow(string Cordon, string Class, double Vehicles, double Weight);

public enum OmissionReason
{
    Settling,
    Excluded,
    NoCounts,

    /// <summary>Working detectors saw less of a cordon's traffic than <c>counting.min_coverage</c>.</summary>
    LowCoverage,

    /// <summary>An entry has a hole, and no day shows what it usually carries.</summary>
    NothingToFillFrom,
}

/// <summary>A day of a counted weekday that was not used, for any cordon.</summary>
public sealed record OmittedDay(LocalDate Date, OmissionReason Reason)
{
    /// <summary>The first cordon whose counts fell short, where that is the reason.</summary>
    public string? Cordon { get; init; }

    /// <summary>That cordon's coverage, where it was too low.</summary>
    public double? Coverage { get; init; }

    /// <summary>Why it was left out, without its date.</summary>
    public string Describe() => Reason switch
    {
        OmissionReason.Settling => "settling",
        OmissionReason.Excluded => "excluded",
        OmissionReason.NoCounts => Cordon is null ? "no counts" : $"no counts for {Cordon}",
        OmissionReason.LowCoverage => $"working detectors saw only {Figures.Percent(Coverage ?? 0)} of the traffic into {Cordon}",
        _ => $"an entry of {Cordon} lacks counts, and no other day shows what it carries",
    };
}
