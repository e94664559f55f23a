using System.Globalization;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;

namespace Twin.Audit.Verifying;

/// <param name="Finding">What the proof shows, or why it shows nothing.</param>
public sealed record ProofResult(bool Verified, string Finding);

/// <summary>
/// A few hashes that stand in for a whole bundle: a C2SP tlog-proof with the event as its extra data, or a
/// consistency proof, which shows that a ledger has only grown.
/// </summary>
public static class LedgerProof
{
    private const string Header = "c2sp.org/tlog-proof@v1";

    public static string OfEvent(StoredEvent stored, ReadOnlySpan<Hash> leaves, Checkpoint head) => Text(
        $"{Header}\nextra {Convert.ToBase64String(stored.ToLeaf())}\nindex {stored.Index}",
        MerkleProofs.Inclusion(leaves, (int)stored.Index),
        head);

    /// <exception cref="RefusalException">The ledger does not extend the earlier checkpoint.</exception>
    public static string OfGrowth(Checkpoint earlier, ReadOnlySpan<Hash> leaves, Checkpoint head)
    {
        if (earlier.Size > 0 && earlier.Size <= head.Size)
        {
            var path = MerkleProofs.Consistency(leaves, (int)earlier.Size);
            if (Extends(earlier, head, path))
                return Text($"old {earlier.Size}", path, head);
        }
        throw new RefusalException("ledger", new Notice("ledger_not_extended", "The ledger does not extend that checkpoint.",
            Remedy.Do("To see why", Operation.Verify, head.Campaign, Parameter.Checkpoint)));
    }

    /// <param name="place">What to call the text in an error.</param>
    /// <exception cref="InputException">It is no proof, or a proof of growth with no earlier checkpoint to grow from.</exception>
    public static ProofResult Check(string text, string place, Trust trust)
    {
        try
        {
            var parts = Checkpoint.Tidy(text).Split("\n\n", 2);
            var head = Checkpoint.Parse(parts is [_, var note] ? note : throw new FormatException("it has no checkpoint"));
            var result = parts[0].Split('\n') switch
            {
                [Header, var extra, var index, .. var path] when trust.Earlier is null =>
                    CheckEvent(After("extra ", extra), After("index ", index), Hashes(path), head),
                [Header, ..] => throw new InputException(new Notice("checkpoint_not_needed",
                    $"{place} proves one event, and nothing about an earlier checkpoint. Leave the checkpoint out.")),
                [var old, .. var path] => CheckGrowth(After("old ", old), Hashes(path), head, trust.Earlier),
                _ => throw new FormatException("it is empty"),
            };
            return trust.Keys.Any(key => head.Check(key) == SignatureCheck.Valid)
                ? result
                : new ProofResult(false, "The proof's checkpoint is not signed by the key given.");
        }
        catch (FormatException fault)
        {
            throw new InputException(
                new Notice("not_a_proof", $"{place} is no proof: {fault.Message}.", Remedy.Do("To write one", Operation.Prove)),
                fault);
        }
    }

    private static ProofResult CheckEvent(string extra, string position, List<Hash> path, Checkpoint head)
    {
        var leaf = Base64Text.Decode(extra) ?? throw new FormatException("its event is not base64");
        if (!long.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            || !MerkleProofs.Includes((ulong)index, (ulong)head.Size, Hash.OfLeaf(leaf), path, head.Root))
        {
            return new ProofResult(false, "The event and the hashes do not give the signed root: one of them was altered.");
        }
        var recorded = EventLine.Check(leaf, index, out _).ToRecorded();
        return new ProofResult(true,
            $"Event {index} of {head.Origin}, recorded by {recorded.Metadata.Actor.Name} at {recorded.Metadata.At}, "
            + $"is in the signed ledger: {DamagedRecordException.Guard(index, recorded.Data.Describe)}");
    }

    private static ProofResult CheckGrowth(string size, List<Hash> path, Checkpoint head, Checkpoint? earlier)
    {
        if (earlier is null)
        {
            throw new InputException(new Notice("checkpoint_needed", "This proves that a ledger extends an earlier checkpoint.",
                Remedy.Give("Give yours", Parameter.Checkpoint)));
        }
        var holds = size == $"{earlier.Size}" && Extends(earlier, head, path);
        return new ProofResult(holds, $"The proof {(holds ? "shows" : "does not show")} that {head.Origin}, with "
            + $"{Figures.Count(head.Size, "event")}, extends the checkpoint of {earlier.Size:N0}.");
    }

    private static bool Extends(Checkpoint earlier, Checkpoint head, List<Hash> path) =>
        earlier.Origin == head.Origin
            && MerkleProofs.Extends((ulong)earlier.Size, earlier.Root, (ulong)head.Size, head.Root, path);

    private static string Text(string preamble, List<Hash> path, Checkpoint head) =>
        $"{preamble}\n{string.Concat(path.Select(hash => $"{hash}\n"))}\n{head.Note}";

    private static string After(string word, string line) => line.StartsWith(word, StringComparison.Ordinal)
        ? line[word.Length..]
        : throw new FormatException($"it lacks the line \"{word.Trim()}\"");

    private static List<Hash> Hashes(string[] lines) =>
        [.. lines.Select(line => Hash.FromBase64(line) ?? throw new FormatException("a line of its path is no hash"))];
}
