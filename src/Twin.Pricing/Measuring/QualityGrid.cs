using NodaTime;

namespace Twin.Pricing.Measuring;

public enum Quality
{
    Complete,

    /// <summary>Complete, and far from the usual flow of the entry or its cordon.</summary>
    Unusual,

    /// <summary>Declared quiet or closed, for some or all of the counted hours.</summary>
    Quiet,

    /// <summary>Some or all of it was estimated, on a day that can be used.</summary>
    Estimated,

    /// <summary>It has a hole, on a day that cannot be used.</summary>
    Missing,

    /// <summary>The whole day is excluded.</summary>
    Excluded,

    /// <summary>Not a counted weekday.</summary>
    NotCounted,
}

/// <param name="Coverage">The share of the counted hours that has usable counts; null on a day that does not count.</param>
/// <param name="Flow">Vehicles an hour, after class weights and filling; null if missing or not counted.</param>
public sealed record QualityCell(
    LocalDate Date, Quality Quality, double? Coverage, double? Flow, IReadOnlyList<FindingKind> Findings);

/// <param name="Cells">One for each of the grid's dates.</param>
public sealed record QualityRow(string Cordon, string Site, IReadOnlyList<QualityCell> Cells);

/// <summary>
/// The state of each entry's counts on each day, as the readings stand. It is computed on demand and never stored.
/// </summary>
public sealed record QualityGrid(IReadOnlyList<LocalDate> Dates, IReadOnlyList<QualityRow> Rows)
{
    public const int MostDays = 1100;
}
