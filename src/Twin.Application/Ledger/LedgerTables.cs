using Npgsql;
using Twin.Application.Store;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Errors;

namespace Twin.Application.Ledger;

internal sealed record CheckpointRow(long Size, string VerifierKey, string Note);

/// <summary>One campaign's rows in the ledger's two tables.</summary>
internal sealed class LedgerTables(NpgsqlConnection connection, string campaign)
{
    /// <exception cref="RefusalException">The ledger does not end at that size.</exception>
    public async Task<MerkleFrontier> FrontierAsync(long size, CancellationToken cancellation)
    {
        // A row at the size itself would be one too many.
        long[] wanted = MerkleFrontier.PeakLeaves(size);
        var rows = await connection.Sql(
            "select index, peak from twin.ledger_leaves where campaign = $1 and index = any($2) order by index", campaign, wanted.Append(size).ToArray())
            .ListAsync(row => (Index: row.GetInt64(0), Peak: HashIn(row, 1)), cancellation);
        return rows.Select(row => row.Index).SequenceEqual(wanted)
            ? new MerkleFrontier(size, rows.Select(row => row.Peak))
            : throw new RefusalException("ledger", $"The ledger of {campaign} is out of step with its events, so nothing can be added to it "
                + $"or signed. See twin verify {campaign}, and restore the database from a backup.");
    }

    public Task AppendAsync(MerkleFrontier tree, IEnumerable<Hash> leaves, CancellationToken cancellation)
    {
        var first = tree.Size;
        var rows = leaves.Select(leaf => (Leaf: leaf.ToArray(), Peak: tree.Append(leaf).ToArray())).ToList();
        return connection.Sql(
            "insert into twin.ledger_leaves select $1, $2 + place - 1, leaf, peak from unnest($3, $4) with ordinality as added (leaf, peak, place)",
            campaign, first, rows.Select(row => row.Leaf).ToArray(), rows.Select(row => row.Peak).ToArray()).RunAsync(cancellation);
    }

    public async Task<HeldCheckpoint> SignAsync(long size, Hash root, SigningKey key, CancellationToken cancellation)
    {
        var checkpoint = Checkpoint.Sign(campaign, size, root, key);
        await connection.Sql(
            "insert into twin.ledger_checkpoints values ($1, $2, $3, $4) on conflict do nothing", campaign, size, key.Verifier.ToString(), checkpoint.Note)
            .RunAsync(cancellation);
        return new HeldCheckpoint(checkpoint, key.Verifier);
    }

    public Task<List<Hash>> LeavesAsync(CancellationToken cancellation) =>
        connection.Sql("select leaf from twin.ledger_leaves where campaign = $1 order by index", campaign).ListAsync(row => HashIn(row, 0), cancellation);

    /// <summary>The first row whose index or peak does not follow from the leaves before it; null if all do.</summary>
    public async Task<long?> FirstWrongRowAsync(CancellationToken cancellation)
    {
        var tree = new MerkleFrontier();
        return await connection.Sql("select index, leaf, peak from twin.ledger_leaves where campaign = $1 order by index", campaign)
            .RowsAsync(row => (Place: tree.Size, IsRight: row.GetInt64(0) == tree.Size & tree.Append(HashIn(row, 1)) == HashIn(row, 2)), cancellation)
            .Where(row => !row.IsRight).Select(long? (row) => row.Place).FirstOrDefaultAsync(cancellation);
    }

    /// <summary>Oldest first.</summary>
    public Task<List<CheckpointRow>> CheckpointsAsync(CancellationToken cancellation) =>
        connection.Sql("select size, verifier_key, note from twin.ledger_checkpoints where campaign = $1 order by size, signed_at", campaign)
            .ListAsync(row => new CheckpointRow(row.GetInt64(0), row.GetString(1), row.GetString(2)), cancellation);

    /// <summary>What is no hash at all is read as one that matches nothing.</summary>
    private static Hash HashIn(NpgsqlDataReader row, int column) =>
        !row.IsDBNull(column) && row.GetFieldValue<byte[]>(column) is { Length: Hash.Size } bytes ? new Hash(bytes) : default;
}
