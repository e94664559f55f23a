using System.Security.Cryptography;
using System.Text.Json;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Events;

namespace Twin.Application.Auditing;

/// <summary>Verifies a stored campaign's events and inputs against its ledger, in one pass.</summary>
internal sealed class DatabaseCheck(DatabaseRecord record)
{
    private const int MostSigners = 10;

    private readonly List<Fault> faults = [];

    /// <summary>The last event of each command that is not only counts, by the command's first.</summary>
    private readonly SortedDictionary<long, long> decisions = [];

    public RecordSurvey Survey { get; } = new();

    public List<Hash> Leaves { get; private set; } = [];

    /// <summary>Those that can be read, oldest first.</summary>
    public List<HeldCheckpoint> Checkpoints { get; } = [];

    /// <summary>Is given the canonical form of each event that has one.</summary>
    public Action<byte[]>? OnLeaf { get; init; }

    public async Task<Verification> RunAsync(Trust trust, CancellationToken cancellation)
    {
        Leaves = await record.Ledger.LeavesAsync(cancellation);
        await ReadCheckpointsAsync(cancellation);
        var ledger = new LedgerCheck(Leaves, Checkpoints, trust);
        for (long? from = 0; from is not null;)
            from = await ReadEventsAsync(ledger, from.Value, cancellation);
        await CheckRowsAsync(ledger.Events, cancellation);
        await CheckInputsAsync(cancellation);
        var result = ledger.Finish(record.Name, faults) with { Inputs = Survey.Inputs.Count };
        return result.Verified ? WithCoverage(result) : result;
    }

    /// <exception cref="RefusalException">The record has a fault, and so must not be signed.</exception>
    public async Task<Verification> RequireSoundAsync(CancellationToken cancellation)
    {
        var found = await RunAsync(Trust.None, cancellation);
        return found.Faults is [var first, ..]
            ? throw new RefusalException("ledger",
                new Notice("damaged_record", $"Twin signs no damaged record. {first.Message.Text}", Remedies.Verify(record.Name)))
            : found;
    }

    /// <summary>
    /// A warning for each unknown key that signed any checkpoint. It may be a colleague's, or that of someone who rewrote the
    /// ledger and is waiting for the real key to sign on top.
    /// </summary>
    public List<Notice> UnknownSigners(KeyStore keys, IEnumerable<VerifierKey>? given = null)
    {
        var known = keys.Trusted().Concat(given ?? []).ToHashSet();
        var strangers = Checkpoints
            .Where(held => known.Count > 0 && !known.Any(key => held.Checkpoint.Check(key) == SignatureCheck.Valid))
            .GroupBy(held => held.ClaimedKey, held => held.Checkpoint.Size);
        return [.. strangers.Take(MostSigners).Select(signed => new Notice(
            "unknown_signer",
            $"{Figures.Count(signed.Count(), "checkpoint")}, up to event {signed.Max() - 1}, came from {signed.Key}, which is "
                + $"no key of this installation. If it is a colleague's, add it to {keys.KnownKeysPath}.",
            Remedy.Do("If not, the record may have been rewritten, so check it against an earlier checkpoint",
                Operation.Verify, record.Name, Parameter.Checkpoint)))];
    }

    /// <summary>Every decision has its checkpoint, so that a forger gains nothing by deleting them. Counts may wait.</summary>
    private Verification WithCoverage(Verification sound)
    {
        var signed = Checkpoints.Select(held => held.Checkpoint.Size).ToHashSet();
        if (decisions.Keys.Where(first => !signed.Contains(decisions[first] + 1)).ToList() is [var bare, ..])
        {
            var finding = $"The decision at event {bare} has no checkpoint, and Twin signs every one.";
            return sound with { Faults = [new Fault(FaultKind.Uncovered, bare, finding)] };
        }
        var waiting = sound.Events - sound.SignedEvents;
        var warning = new Notice(
            "unsigned_events",
            $"No checkpoint covers the last {Figures.Count(waiting, "event")} yet; only decisions are signed at once.",
            Remedy.Do("To sign now", Operation.Checkpoint, record.Name));
        return waiting == 0 ? sound : sound with { Warnings = [.. sound.Warnings, warning] };
    }

    private async Task ReadCheckpointsAsync(CancellationToken cancellation)
    {
        foreach (var row in await record.Ledger.CheckpointsAsync(cancellation))
        {
            try
            {
                var checkpoint = Checkpoint.Parse(row.Note);
                Checkpoints.Add(checkpoint.Origin == Checkpoint.OriginOf(record.Name)
                    ? new HeldCheckpoint(checkpoint, VerifierKey.Parse(row.VerifierKey))
                    : throw new FormatException($"it is of the ledger {UserText.Quote(checkpoint.Origin)}"));
            }
            catch (FormatException fault)
            {
                faults.Add(new Fault(FaultKind.Checkpoint, null,
                    $"The checkpoint of {Figures.Count(row.Size, "event")} cannot be used: {fault.Message}."));
            }
        }
    }

    /// <returns>Where to read on from, after an event that cannot be read; null at the end.</returns>
    private async Task<long?> ReadEventsAsync(LedgerCheck ledger, long from, CancellationToken cancellation)
    {
        try
        {
            await foreach (var stored in record.ReadEventsAsync(from, cancellation))
            {
                var leaf = LeafOf(stored);
                Survey.Add(stored);
                ledger.Add(Hash.OfLeaf(leaf));
                if (EventTypes.Decisions.Contains(stored.Type) || decisions.ContainsKey(stored.Command.FirstIndex))
                    decisions[stored.Command.FirstIndex] = stored.Index;
                OnLeaf?.Invoke(leaf);
            }
            return null;
        }
        catch (DamagedRecordException damage)
        {
            ledger.Add(default);
            faults.Add(new Fault(FaultKind.Unreadable, damage.Event, damage.Notices[0].Text));
            return damage.Event + 1;
        }
    }

    private static byte[] LeafOf(StoredEvent stored)
    {
        try
        {
            return stored.ToLeaf();
        }
        catch (JsonException fault)
        {
            throw new DamagedRecordException(
                stored.Index, new Notice("damaged_record", $"Event {stored.Index} cannot be read: {fault.Message}"), fault);
        }
    }

    /// <summary>What reading in order of index would pass over.</summary>
    private async Task CheckRowsAsync(long read, CancellationToken cancellation)
    {
        var rows = await record.Connection.Sql("select count(*) from twin.mt_events where stream_id = $1", record.Name)
            .ValueAsync<long>(cancellation);
        if (rows != read)
        {
            faults.Add(new Fault(FaultKind.Inserted, null,
                $"The stream has {Figures.Count(rows - read, "row")} numbered twice, or before its first event."));
        }
        if (rows == 0)
            faults.Add(new Fault(FaultKind.Deleted, 0, "The campaign has no events."));
        if (await record.Ledger.FirstWrongRowAsync(cancellation) is { } wrong)
        {
            faults.Add(new Fault(FaultKind.Leaves, wrong,
                $"The ledger's row for event {wrong} is missing, or does not follow from the rows before it."));
        }
    }

    private async Task CheckInputsAsync(CancellationToken cancellation)
    {
        var hashes = new Dictionary<string, string>();
        foreach (var (_, file) in Survey.Inputs)
        {
            if (await record.ReadInputAsync(file.Sha256, cancellation) is { } bytes)
                hashes[file.Sha256] = Convert.ToHexStringLower(SHA256.HashData(bytes));
        }
        faults.AddRange(Survey.CheckInputs(file => hashes.GetValueOrDefault(file.Sha256)));
    }
}
