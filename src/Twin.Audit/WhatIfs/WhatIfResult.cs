using Twin.Audit.Verifying;
using Twin.Pricing.Events;

namespace Twin.Audit.WhatIfs;

/// <summary>What one command made of the counts, and what it decided.</summary>
/// <param name="Inbound">By cordon; null if the command closed no trial.</param>
/// <param name="PredictionAccepted">Null if no prediction was judged.</param>
/// <param name="Tolls">The tolls proposed next or, with an <paramref name="Outcome"/>, the final ones.</param>
/// <param name="Refusal">Why the command could not have been carried out.</param>
public sealed record Choice(
    IReadOnlyDictionary<string, double>? Inbound,
    int? Days,
    bool? PredictionAccepted,
    IReadOnlyDictionary<string, decimal>? Tolls,
    Outcome? Outcome,
    string? Refusal);

/// <param name="Event">The first event of the recorded command.</param>
/// <param name="ClosedTrial">The trial that the command closed; null for any other command.</param>
/// <param name="Changed">The tolls or the outcome would have been other than they were.</param>
/// <param name="LeviedInTrial">
/// A closed trial at the tolls that would have been chosen. Without one, their counts are unknown.
/// </param>
public sealed record WhatIfDecision(
    long Event, int? ClosedTrial, Choice Recorded, Choice WouldBe, bool Changed, int? LeviedInTrial,
    IReadOnlyList<string> Sentences);

/// <summary>Every decision of a campaign, as it was and as it would have been. None of it is stored.</summary>
public sealed record WhatIfResult(string Campaign, IReadOnlyList<WhatIfDecision> Decisions)
{
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>Each trial was measured from today's readings, corrections and exclusions, and not those of its close.</summary>
    public bool TodaysCounts { get; init; }

    /// <summary>Damage to the bundle that it was read from.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];

    public int Changed => Decisions.Count(decision => decision.Changed);

    public string Caveat { get; } = "Counts exist only for the tolls that were really levied; "
        + "for any other toll they are unknown. So each decision here follows the real trials before it, "
        + "and no one can say where a different toll would have led.";
}
