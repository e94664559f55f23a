using Twin.Audit.Verifying;

namespace Twin.Audit.Explaining;

/// <param name="Event">The index of the event that holds what the sentence says.</param>
public sealed record ExplainedLine(long Event, string Text);

/// <summary>The links in the chain of one trial.</summary>
public enum Topic
{
    /// <summary>The opening, an amendment or a reopening.</summary>
    Scheme,

    /// <summary>How the trial's tolls were computed and rounded.</summary>
    Proposal,

    /// <summary>Who overrode, approved and levied them.</summary>
    Authority,

    Counts,

    /// <summary>What the method made of the counts.</summary>
    Verdict,

    Ending,
}

public sealed record ExplainedSection(int Trial, Topic Topic, string Title, IReadOnlyList<ExplainedLine> Lines);

/// <summary>The chain from counts to tolls as the record has it. Whether the record is right is for a replay to say.</summary>
/// <param name="Trial">The trial asked about; null for the whole campaign.</param>
/// <param name="Summary">The short answer.</param>
public sealed record Explanation(string Campaign, int? Trial, string Summary, IReadOnlyList<ExplainedSection> Sections)
{
    /// <summary>Damage to the bundle that it was read from.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];
}
