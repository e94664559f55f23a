using System.Data;
using Npgsql;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;

namespace Twin.Application.Auditing;

/// <summary>A campaign in one snapshot of the database, so that a writer at work cannot look like a forger.</summary>
internal sealed class DatabaseRecord(
    NpgsqlConnection connection, NpgsqlTransaction snapshot, string name, IProgress<string>? progress)
    : ICampaignRecord, IAsyncDisposable
{
    public NpgsqlConnection Connection => connection;

    public string Name => name;

    public LedgerTables Ledger { get; } = new(connection, name);

    public static async Task<DatabaseRecord> OpenAsync(
        TwinStore store, string name, IProgress<string>? progress, CancellationToken cancellation)
    {
        var connection = await store.OpenAsync(cancellation);
        try
        {
            var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
            var record = new DatabaseRecord(connection, snapshot, name, progress);
            // A ledger whose whole stream was deleted is a finding, and no unknown name.
            if (!await record.Ledger.ExistAsync(cancellation))
                await connection.RequireCampaignAsync(name, cancellation);
            return record;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public IAsyncEnumerable<StoredEvent> ReadEventsAsync(CancellationToken cancellation) => ReadEventsAsync(0, cancellation);

    public IAsyncEnumerable<StoredEvent> ReadEventsAsync(long from, CancellationToken cancellation) =>
        connection.EventsAsync(name, new EventRange(from), cancellation).Select(stored =>
        {
            progress?.Report($"Reading {name}: event {stored.Index:N0}");
            return stored;
        });

    public Task<byte[]?> ReadInputAsync(string sha256, CancellationToken cancellation) =>
        connection.InputAsync(sha256, cancellation);

    /// <summary>Ends the snapshot, and signs the tree that was verified in it.</summary>
    public async Task<HeldCheckpoint> SignAsync(Verification verified, SigningKey key, CancellationToken cancellation)
    {
        await snapshot.RollbackAsync(cancellation);
        return await Ledger.SignAsync(verified.Events, verified.Root, key, cancellation);
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}
