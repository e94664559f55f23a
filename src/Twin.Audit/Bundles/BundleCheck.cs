using System.Buffers;
using System.Text;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;

namespace Twin.Audit.Bundles;

/// <summary>Verifies a bundle. Whatever is wrong with one that unzips is a fault in the result, never an exception.</summary>
internal sealed class BundleCheck(Bundle bundle)
{
    /// <summary>Past this many lines that are no events, the file is something else, and reading on would tell nothing.</summary>
    private const int MostUnreadable = 1000;

    private static readonly string[] Required = [BundleLayout.Events, BundleLayout.Checkpoint, BundleLayout.Leaves];

    private readonly BundleArchive archive = bundle.Archive;
    private readonly RecordSurvey survey = new();
    private readonly List<Fault> faults = [];
    private readonly List<Notice> warnings = [];

    public Verification Run(Trust trust, CancellationToken cancellation)
    {
        CheckLayout();
        var checkpoint = ReadCheckpoint();
        var claimed = VerifierKey.Parse(bundle.ReadText(BundleLayout.Key) ?? "");
        var ledger = new LedgerCheck(ReadLeaves(), checkpoint is null ? [] : [new HeldCheckpoint(checkpoint, claimed)], trust);
        if (archive.Files.Contains(BundleLayout.Events))
            ReadEvents(ledger, cancellation);
        if (ledger.Events > checkpoint?.Size)
        {
            faults.Add(new Fault(FaultKind.Uncovered, checkpoint.Size,
                $"The checkpoint covers {Figures.Count(checkpoint.Size, "event")}, and the bundle holds {ledger.Events:N0}."));
        }
        if (checkpoint is not null && survey.Campaign is { } name && checkpoint.Origin != Checkpoint.OriginOf(name))
        {
            warnings.Add(new Notice("ledger_misnamed",
                $"The checkpoint calls the ledger {UserText.Quote(checkpoint.Origin)}, "
                + $"and the events call it {UserText.Quote(name)}."));
        }
        CheckInputs();
        var result = ledger.Finish(survey.Campaign, faults);
        return result with { Inputs = survey.Inputs.Count, Warnings = [.. result.Warnings, .. warnings] };
    }

    private void CheckLayout()
    {
        faults.AddRange(Required.Where(name => !archive.Files.Contains(name))
            .Select(name => new Fault(FaultKind.Layout, null, $"The bundle has no file named {name}.")));
        faults.AddRange(archive.Files.Where(same => same.Count() > 1).Select(same => new Fault(
            FaultKind.Layout, null,
            $"The bundle holds {UserText.Quote(same.Key)} more than once, so another tool may show you the other.")));
    }

    private Checkpoint? ReadCheckpoint()
    {
        try
        {
            return bundle.ReadCheckpoint();
        }
        catch (FormatException fault)
        {
            faults.Add(new Fault(FaultKind.Checkpoint, null, $"The bundle's checkpoint cannot be read: {fault.Message}."));
            return null;
        }
    }

    private List<Hash>? ReadLeaves()
    {
        if (!archive.Files.Contains(BundleLayout.Leaves))
            return null;
        var (leaves, bytes) = (new List<Hash>(), new byte[Hash.Size]);
        foreach (var line in archive.Lines(BundleLayout.Leaves))
        {
            var text = Encoding.ASCII.GetString(line.Span.TrimEnd((byte)'\n'));
            var isHex = text.Length == 2 * Hash.Size && Convert.FromHexString(text, bytes, out _, out _) == OperationStatus.Done;
            if ((isHex ? new Hash(bytes) : Hash.FromBase64(text)) is not { } leaf)
            {
                faults.Add(new Fault(FaultKind.Leaves, leaves.Count,
                    $"Line {leaves.Count + 1} of {BundleLayout.Leaves} is no SHA-256 hash."));
                return null;
            }
            leaves.Add(leaf);
        }
        return leaves;
    }

    private void ReadEvents(LedgerCheck ledger, CancellationToken cancellation)
    {
        var unreadable = 0;
        var (misnumbered, misspelt) = (false, false);
        foreach (var line in archive.Lines(BundleLayout.Events))
        {
            cancellation.ThrowIfCancellationRequested();
            var position = ledger.Events;
            var leaf = line.Span.TrimEnd((byte)'\n');
            ledger.Add(Hash.OfLeaf(leaf));
            if (leaf.Length == line.Length)
            {
                faults.Add(
                    new Fault(FaultKind.Unreadable, position, $"The line of event {position}, the last, has lost its newline."));
            }
            try
            {
                var stored = EventLine.Check(leaf, position, out var isCanonical);
                if (stored.Index != position && !misnumbered)
                {
                    faults.Add(new Fault(FaultKind.Moved, position,
                        $"Line {position + 1} should hold event {position}, and holds event {stored.Index}."));
                }
                if (!isCanonical && !misspelt)
                {
                    var cause = leaf is [.., (byte)'\r'] ? ": an editor changed its line end" : "";
                    warnings.Add(new Notice(
                        "not_canonical", $"Event {position} is not canonical JSON, so Twin did not write it{cause}."));
                }
                misnumbered |= stored.Index != position;
                misspelt |= !isCanonical;
                survey.Add(stored);
            }
            catch (DamagedRecordException damage)
            {
                faults.Add(new Fault(FaultKind.Unreadable, position, damage.Damage.Text));
                if (++unreadable < MostUnreadable)
                    continue;
                warnings.Add(new Notice("reading_stopped",
                    $"Reading stopped at line {position + 1}, after {MostUnreadable:N0} lines that are no events."));
                return;
            }
        }
        if (survey.Campaign is null && unreadable == 0)
            faults.Add(new Fault(FaultKind.Deleted, 0, "No event opens the campaign."));
    }

    private void CheckInputs()
    {
        var names = BundleLayout.InputNames(survey.Inputs.Select(input => input.File));
        var present = bundle.InputHashes.Values.ToHashSet();
        faults.AddRange(survey.CheckInputs(input =>
            bundle.InputHashes.GetValueOrDefault(names[input.Sha256]) ?? (present.Contains(input.Sha256) ? input.Sha256 : null)));
        var strays = archive.Files.Select(file => file.Key).Except([.. Required, BundleLayout.Key, .. names.Values])
            .Where(name => !names.ContainsKey(bundle.InputHashes.GetValueOrDefault(name, ""))).ToList();
        if (strays.Count > 0)
        {
            warnings.Add(new Notice("unsigned_files",
                $"The signature does not cover {Figures.Count(strays.Count, "other file")} in the bundle: "
                + $"{Prose.List(strays.Select(name => UserText.Quote(name)), most: 5)}."));
        }
    }
}
