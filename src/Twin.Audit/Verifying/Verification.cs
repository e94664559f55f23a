using Twin.Audit.Ledger;
using Twin.Audit.Signing;

namespace Twin.Audit.Verifying;

public enum FaultKind
{
    Edited,
    Deleted,
    Inserted,
    Moved,
    Unreadable,

    /// <summary>The events do not give the signed root, and the list of hashes cannot say where.</summary>
    Root,

    /// <summary>The list of the events' hashes is damaged.</summary>
    Leaves,
    Checkpoint,
    Signature,

    /// <summary>Events that a checkpoint should cover, and none does.</summary>
    Uncovered,

    /// <summary>The ledger does not extend the earlier checkpoint.</summary>
    History,
    Input,
    Projection,

    /// <summary>A part of a bundle is missing or doubled.</summary>
    Layout,
}

/// <param name="Event">The first event that it touches, where that can be told.</param>
public sealed record Fault(FaultKind Kind, long? Event, Notice Message)
{
    public Fault(FaultKind kind, long? index, string finding, params IReadOnlyList<Remedy> remedies)
        : this(kind, index, new Notice(kind.Word(), finding, remedies))
    {
    }
}

/// <summary>What the person who verifies has from elsewhere than the record.</summary>
/// <param name="Keys">The newest checkpoint must be signed by one of them. With none, the signer stays unconfirmed.</param>
/// <param name="Earlier">A checkpoint that the ledger must extend.</param>
public sealed record Trust(IReadOnlyList<VerifierKey> Keys, Checkpoint? Earlier = null)
{
    public static Trust None { get; } = new([]);
}

/// <summary>A checkpoint as a record holds it.</summary>
/// <param name="ClaimedKey">The key that the record says signed it.</param>
public sealed record HeldCheckpoint(Checkpoint Checkpoint, VerifierKey? ClaimedKey);

/// <summary>Whether a record is what was signed. It says nothing of whether the decisions were right: a replay does.</summary>
public sealed record Verification
{
    public bool Verified => Faults.Count == 0;

    /// <summary>Null if the record is too damaged to name it.</summary>
    public string? Campaign { get; init; }

    public long Events { get; init; }

    /// <summary>Of the events as they are now.</summary>
    public Hash Root { get; init; }

    /// <summary>The size of the newest checkpoint.</summary>
    public long SignedEvents { get; init; }

    public int Checkpoints { get; init; }

    /// <summary>The verifier key under which the newest checkpoint's signature holds.</summary>
    public string? Signer { get; init; }

    /// <summary>That key came from the person who verifies, and not only from the record.</summary>
    public bool SignerConfirmed { get; init; }

    /// <summary>The size of the earlier checkpoint, if one was given and the ledger extends it.</summary>
    public long? Extends { get; init; }

    public int Inputs { get; init; }

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>What was not, or could not be, established.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}
