using Twin.Audit.Verifying;

namespace Twin.Audit.Replaying;

public enum DifferenceKind
{
    /// <summary>Deciding again gives another event.</summary>
    Differs,

    /// <summary>Deciding again gives an event that the record lacks.</summary>
    Missing,

    /// <summary>The record has an event that deciding again does not give.</summary>
    Extra,

    /// <summary>The rules refuse the recorded command.</summary>
    Refused,

    /// <summary>The event cannot be read, is out of sequence, or holds what Twin never stores.</summary>
    Invalid,

    /// <summary>The twin, run again, gives other counts.</summary>
    Twin,
}

/// <param name="Path">Such as <c>data.tolls.centre</c>.</param>
/// <param name="Recorded">As JSON text, like <paramref name="Recomputed"/>; null where the field is absent.</param>
public sealed record FieldDifference(string Path, string? Recorded, string? Recomputed);

/// <summary>The first event at which the record and the replay part.</summary>
public sealed record Difference(DifferenceKind Kind, long Event, string Message)
{
    /// <summary>The recorded event in one line, like <see cref="Recomputed"/>; null where there is none.</summary>
    public string? Recorded { get; init; }

    public string? Recomputed { get; init; }

    public IReadOnlyList<FieldDifference> Fields { get; init; } = [];
}

/// <summary>The counts are of what was found identical, up to any difference.</summary>
/// <param name="Decisions">Events that were decided again, as against counts and other facts, which are taken as given.</param>
/// <param name="Trials">Closed trials whose inbound flow was measured again from the readings.</param>
public sealed record ReplayResult(
    string? Campaign, long Events, long Decisions, int Trials, long Readings, Difference? Difference)
{
    public bool Identical => Difference is null && Faults.Count == 0;

    /// <summary>Trials that were measured by clocks that this Twin's own zone data does not bear out.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>Trials whose counts the twin gave again; null unless it was asked to.</summary>
    public int? TwinTrials { get; init; }

    /// <summary>Damage to the bundle that was replayed.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];
}
