using Twin.Audit.Signing;

namespace Twin.Audit.Verifying;

/// <summary>Who signed a record. The newest checkpoint vouches for all before it, so its signer is the one that counts.</summary>
internal sealed class SignatureReview
{
    private readonly Trust trust;

    /// <param name="held">Oldest first.</param>
    public SignatureReview(IReadOnlyList<HeldCheckpoint> held, Trust trust)
    {
        this.trust = trust;
        var claimed = held.Select(each => each.ClaimedKey).OfType<VerifierKey>().Distinct().ToList();
        foreach (var (checkpoint, _) in held)
        {
            Signer = Review(checkpoint, $"the checkpoint of {Figures.Count(checkpoint.Size, "event")}", claimed,
                out var isUnknown);
            if (isUnknown)
            {
                AddFault(new Notice("signer_unknown",
                    $"The checkpoint of {Figures.Count(checkpoint.Size, "event")} is signed by {Prose.List(checkpoint.Signers)}, "
                    + "which is neither a key given nor one in the record.",
                    Remedy.Give("If you trust that key, give it", Parameter.Key)));
            }
        }
        // A key may have signed the same head again after a rotation.
        var newest = held.Where(each => each.Checkpoint.Size == held[^1].Checkpoint.Size).ToList();
        var confirmed = trust.Keys.FirstOrDefault(key =>
            newest.Exists(each => each.Checkpoint.Check(key) == SignatureCheck.Valid));
        (Signer, IsConfirmed) = (confirmed ?? Signer, confirmed is not null);
        if (Signer is not null && trust.Keys.Count == 0)
        {
            Warnings.Add(new Notice("signer_unconfirmed",
                "The signer is unconfirmed: the key came from the record itself, and anyone can make a key.",
                Remedy.Give("Get the authority's key by another way, and give it", Parameter.Key)));
        }
        else if (Signer is not null && !IsConfirmed)
        {
            AddFault(new Notice("other_signer",
                $"The newest checkpoint is signed by {Signer}, and not by the key given. "
                + "Someone else signed it, or the authority has rotated its key."));
        }
        if (trust.Earlier is { } earlier)
            ReviewEarlier(earlier, claimed);
    }

    public VerifierKey? Signer { get; }

    public bool IsConfirmed { get; }

    public List<Fault> Faults { get; } = [];

    public List<Notice> Warnings { get; } = [];

    private void AddFault(Notice notice) => Faults.Add(new Fault(FaultKind.Signature, null, notice));

    private void ReviewEarlier(Checkpoint earlier, List<VerifierKey> claimed)
    {
        Review(earlier, "the earlier checkpoint", claimed, out var isUnknown);
        if (isUnknown)
        {
            Warnings.Add(new Notice("earlier_signer_unknown",
                $"The earlier checkpoint is signed by another key ({Prose.List(earlier.Signers)}), "
                + "so its root was compared but its signature was not checked.", Remedy.Give("Add that key", Parameter.Key)));
        }
    }

    /// <returns>The key under which the signature holds.</returns>
    private VerifierKey? Review(Checkpoint checkpoint, string name, List<VerifierKey> claimed, out bool isUnknown)
    {
        var (key, check) = trust.Keys.Concat(claimed).Select(key => (key, Check: checkpoint.Check(key)))
            .FirstOrDefault(tried => tried.Check != SignatureCheck.Absent);
        isUnknown = check == SignatureCheck.Absent;
        if (check == SignatureCheck.Invalid)
        {
            AddFault(new Notice("signature_invalid",
                $"The signature on {name} does not hold: it was altered after it was signed."));
        }
        return check == SignatureCheck.Valid ? key : null;
    }
}
