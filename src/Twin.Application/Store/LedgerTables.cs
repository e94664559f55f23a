using Npgsql;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;

namespace Twin.Application.Store;

internal sealed record CheckpointRow(long Size, string VerifierKey, string Note);

/// <summary>One campaign's rows in the ledger's two tables.</summary>
internal sealed class LedgerTables(NpgsqlConnection connection, string campaign)
{
    private const string OwnLeaves = "from twin.ledger_leaves where campaign = $1";

    public Task<bool> ExistAsync(CancellationToken cancellation) =>
        connection.Sql($"select true {OwnLeaves} limit 1", campaign.Replace('\0', ' ')).ValueAsync<bool>(cancellation);

    /// <exception cref="RefusalException">The ledger does not end at that size.</exception>
    public async Task<MerkleFrontier> FrontierAsync(long size, CancellationToken cancellation)
    {
        var wanted = MerkleFrontier.PeakLeaves(size);
        // A row at the size itself would be one too many.
        long[] asked = [.. wanted, size];
        var rows = await connection.Sql($"select index, peak {OwnLeaves} and index = any($2) order by index", campaign, asked)
            .ListAsync(row => (Index: row.GetInt64(0), Peak: HashIn(row, 1)), cancellation);
        return rows.Select(row => row.Index).SequenceEqual(wanted)
            ? new MerkleFrontier(size, rows.Select(row => row.Peak))
            : throw new RefusalException("ledger", new Notice("ledger_out_of_step",
                $"The ledger of {campaign} is out of step with its events, so nothing can be added to it. "
                + "Restore the database from a backup.", Remedies.Verify(campaign)));
    }

    public Task AppendAsync(MerkleFrontier tree, IEnumerable<Hash> leaves, CancellationToken cancellation)
    {
        const string Insert = """
            insert into twin.ledger_leaves
            select $1, $2 + place - 1, leaf, peak from unnest($3, $4) with ordinality as added (leaf, peak, place)
            """;
        var first = tree.Size;
        byte[][] hashes = [.. leaves.Select(leaf => leaf.ToArray())];
        byte[][] peaks = [.. hashes.Select(leaf => tree.Append(new Hash(leaf)).ToArray())];
        return connection.Sql(Insert, campaign, first, hashes, peaks).RunAsync(cancellation);
    }

    public async Task<HeldCheckpoint> SignAsync(long size, Hash root, SigningKey key, CancellationToken cancellation)
    {
        const string Insert = "insert into twin.ledger_checkpoints values ($1, $2, $3, $4) on conflict do nothing";
        var checkpoint = Checkpoint.Sign(campaign, size, root, key);
        await connection.Sql(Insert, campaign, size, key.Verifier.ToString(), checkpoint.Note).RunAsync(cancellation);
        return new HeldCheckpoint(checkpoint, key.Verifier);
    }

    public Task<List<Hash>> LeavesAsync(CancellationToken cancellation) =>
        connection.Sql($"select leaf {OwnLeaves} order by index", campaign).ListAsync(row => HashIn(row, 0), cancellation);

    /// <summary>The first row whose index or peak does not follow from the leaves before it; null if all do.</summary>
    public async Task<long?> FirstWrongRowAsync(CancellationToken cancellation)
    {
        var tree = new MerkleFrontier();
        var rows = connection.Sql($"select index, leaf, peak {OwnLeaves} order by index", campaign)
            .RowsAsync(row => (row.GetInt64(0), HashIn(row, 1), HashIn(row, 2)), cancellation);
        await foreach (var (index, leaf, peak) in rows)
        {
            var place = tree.Size;
            if (index != place || tree.Append(leaf) != peak)
                return place;
        }
        return null;
    }

    /// <summary>Oldest first.</summary>
    public Task<List<CheckpointRow>> CheckpointsAsync(CancellationToken cancellation) => connection.Sql(
        "select size, verifier_key, note from twin.ledger_checkpoints where campaign = $1 order by size, signed_at", campaign)
        .ListAsync(row => new CheckpointRow(row.GetInt64(0), row.GetString(1), row.GetString(2)), cancellation);

    /// <summary>What is no hash at all is read as one that matches nothing.</summary>
    private static Hash HashIn(NpgsqlDataReader row, int column) =>
        !row.IsDBNull(column) && row.GetFieldValue<byte[]>(column) is { Length: Hash.Size } bytes ? new Hash(bytes) : default;
}
