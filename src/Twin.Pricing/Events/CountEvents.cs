using NodaTime;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Events;

public enum SourceKind
{
    File,
    Http,
    Mqtt,
    Poll,
    Twin,
    Simulator,
}

/// <param name="Sha256">Of the file, where the readings came in one.</param>
/// <param name="Exact">The source declares its readings free of noise and faults.</param>
public sealed record CountSource(SourceKind Kind, string Name, string? Sha256 = null, bool Exact = false);

/// <summary>Readings that the campaign did not have before: at most <see cref="MostReadings"/>.</summary>
[StoredAs("counts_observed")]
public sealed record CountsObserved(CountSource Source, IReadOnlyList<ReadingRun> Runs) : Fact
{
    public const int MostReadings = 5000;

    public int CountReadings() => Runs.Sum(run => run.Counts.Length);

    public override string Describe() =>
        $"Observed {Figures.Count(CountReadings(), Source.Exact ? "exact reading" : "reading")} "
        + $"at {Figures.Count(Runs.Select(run => run.Site).Distinct().Count(), "site")} from {Source.Name}";
}

/// <summary>What became of the readings that a source offered.</summary>
/// <param name="New">Stored now. The missing and the conflicting ones are among them.</param>
/// <param name="Conflicting">Overlapping another reading that is not the same.</param>
/// <param name="Foreign">At sites that are no entry of the scheme, and not stored.</param>
/// <param name="SetAside">Rows that could not be placed in time, and not stored.</param>
public sealed record CountTally(long New, long Repeated, long Missing, long Conflicting, long Foreign, long SetAside);

/// <summary>Follows the batches of one file.</summary>
/// <param name="Notes">What the reader assumed, and the first of the rows that it set aside.</param>
[StoredAs("file_imported")]
public sealed record FileImported(CountSource Source, CountTally Tally, IReadOnlyList<string> Notes) : Fact
{
    public override string Describe() =>
        $"Imported {Source.Name}: {Tally.New:N0} new, {Tally.Repeated:N0} repeated, {Tally.Foreign:N0} at foreign sites";
}

/// <param name="Old">Every value that stood for the interval; several if they disagreed.</param>
/// <param name="New">Null declares the reading missing.</param>
public sealed record Correction(string Site, string Class, Instant Start, Instant End, IReadOnlyList<double?> Old, double? New);

[StoredAs("counts_corrected")]
public sealed record CountsCorrected(IReadOnlyList<Correction> Corrections, string Reason) : CampaignEvent
{
    public override string Describe() => Corrections is [var only]
        ? $"Corrected {only.Site} at {only.Start} from {Prose.List(only.Old.Select(Value), conjunction: "or")} "
            + $"to {Value(only.New)}: {Reason}"
        : $"Corrected {Figures.Count(Corrections.Count, "reading")}: {Reason}";

    private static string Value(double? count) => count is null ? "missing" : $"{count}";
}

/// <summary>The readings that some events brought were wrong as a whole, and no longer count. Corrections stand.</summary>
/// <param name="LastEvent">Included.</param>
/// <param name="LatestReading">The start of the last reading that is left.</param>
[StoredAs("counts_discarded")]
public sealed record CountsDiscarded(long FirstEvent, long LastEvent, Instant? LatestReading, string Reason) : CampaignEvent
{
    public override string Describe() =>
        $"Discarded the readings of {(FirstEvent == LastEvent ? "event" : $"events {FirstEvent} to")} {LastEvent}: {Reason}";
}

/// <summary>Whole days do not count, or a site's readings in a period are treated as missing.</summary>
[StoredAs("period_excluded")]
public sealed record PeriodExcluded(SitePeriod Period, string Reason) : CampaignEvent
{
    public override string Describe() => $"Excluded {Period.Describe()}: {Reason}";
}

/// <summary>A road was truly quiet or closed: its low counts are real, and where it has none, nothing passed.</summary>
[StoredAs("quiet_declared")]
public sealed record QuietDeclared(SitePeriod Period, string Reason) : CampaignEvent
{
    public override string Describe() => $"Declared quiet {Period.Describe()}: {Reason}";
}

/// <param name="Event">The index of the exclusion or declaration that no longer holds.</param>
[StoredAs("period_withdrawn")]
public sealed record PeriodWithdrawn(long Event, string Reason) : CampaignEvent
{
    public override string Describe() => $"Withdrew event {Event}: {Reason}";
}
