using Twin.Audit.Ledger;
using Twin.Audit.Signing;

namespace Twin.Audit.Verifying;

/// <summary>Holds a record's events against its listed hashes, its checkpoints and the verifier's trust, in one pass.</summary>
public sealed class LedgerCheck
{
    private const int MostFaults = 50;

    private readonly IReadOnlyList<Hash>? leaves;
    private readonly List<HeldCheckpoint> held;
    private readonly Trust trust;
    private readonly PrefixRoots found;
    private readonly LeafComparison? comparison;

    /// <param name="leaves">Null if the list is lost.</param>
    /// <param name="checkpoints">Oldest first.</param>
    public LedgerCheck(IReadOnlyList<Hash>? leaves, IEnumerable<HeldCheckpoint> checkpoints, Trust trust)
    {
        (this.leaves, this.trust) = (leaves, trust);
        held = [.. checkpoints.OrderBy(each => each.Checkpoint.Size)];
        found = new PrefixRoots(trust.Earlier is null ? Checkpoints : Checkpoints.Append(trust.Earlier));
        comparison = leaves is null ? null : new LeafComparison(leaves);
    }

    public long Events => found.Tree.Size;

    private IEnumerable<Checkpoint> Checkpoints => held.Select(each => each.Checkpoint);

    public void Add(Hash leaf)
    {
        found.Add(leaf);
        comparison?.Add(leaf);
    }

    /// <param name="others">What the caller found besides, to be listed after the ledger's own faults.</param>
    public Verification Finish(string? campaign, IEnumerable<Fault> others)
    {
        var signatures = new SignatureReview(held, trust);
        var history = trust.Earlier is { } earlier ? CheckHistory(earlier, campaign) : null;
        List<Fault> faults = [.. Locate(), .. signatures.Faults];
        if (history is not null)
            faults.Add(history);
        faults.AddRange(others.Take(MostFaults + 1));
        if (faults.Count > MostFaults)
            signatures.Warnings.Add(new Notice("faults_unlisted", $"Only the first {MostFaults} faults are listed."));
        return new Verification
        {
            Campaign = campaign,
            Events = Events,
            Root = found.Tree.Root(),
            SignedEvents = held.LastOrDefault()?.Checkpoint.Size ?? 0,
            Checkpoints = held.Count,
            Signer = signatures.Signer?.ToString(),
            SignerConfirmed = signatures.IsConfirmed,
            Extends = history is null ? trust.Earlier?.Size : null,
            Faults = [.. faults.Take(MostFaults)],
            Warnings = signatures.Warnings,
        };
    }

    /// <summary>
    /// The listed hashes are not signed one by one, so they locate a change only if they give the signed roots.
    /// </summary>
    private List<Fault> Locate()
    {
        var differences = comparison?.Finish().Take(MostFaults + 1).ToList() ?? [];
        var broken = Checkpoints.FirstOrDefault(checkpoint => !found.Match(checkpoint));
        if (broken is null && differences is [{ Event: var first }, ..] && first < held.LastOrDefault()?.Checkpoint.Size)
        {
            return [new Fault(FaultKind.Leaves, first,
                $"The list of hashes is wrong from event {first}, though the signed events themselves are intact.")];
        }
        if (broken is null || LeavesAreSigned())
            return differences;
        var intact = Checkpoints.LastOrDefault(checkpoint => checkpoint.Size < broken.Size)?.Size ?? 0;
        var cause = found.At(broken.Size) is { } root
            ? $"The first {Figures.Count(broken.Size, "event")} give the root {root}, but their checkpoint has {broken.Root}."
            : $"A checkpoint covers {Figures.Count(broken.Size, "event")}, but only {Events:N0} are here.";
        var place = $" The list of hashes does not fit it either, so the change can only be placed among events {intact} to "
            + $"{broken.Size - 1}.";
        return [new Fault(FaultKind.Root, held.Count > 1 ? intact : null, cause + place), .. differences];
    }

    private bool LeavesAreSigned()
    {
        var listed = new PrefixRoots(Checkpoints);
        foreach (var leaf in leaves ?? [])
            listed.Add(leaf);
        return Checkpoints.All(listed.Match);
    }

    private Fault? CheckHistory(Checkpoint earlier, string? campaign)
    {
        var origin = held.LastOrDefault()?.Checkpoint.Origin ?? Checkpoint.OriginOf(campaign ?? "");
        var events = Figures.Count(earlier.Size, "event");
        if (earlier.Origin != origin)
        {
            return Found("other_ledger", $"The earlier checkpoint is of the ledger {earlier.Origin}, and this is {origin}. "
                + "Check that it is the right file.");
        }
        if (earlier.Size > Events)
        {
            return Found("ledger_shorter", $"The earlier checkpoint covers {events}, and the ledger has only {Events:N0}: "
                + "its tail was cut, or this is an older copy, such as a restored backup.");
        }
        return found.Match(earlier) ? null : Found("ledger_rewritten",
            $"The ledger does not extend the earlier checkpoint: its first {events} give the root {found.At(earlier.Size)}, "
            + $"not {earlier.Root}. The history was rewritten; the checkpoint alone cannot say where.");

        static Fault Found(string code, string text) => new(FaultKind.History, null, new Notice(code, text));
    }
}
