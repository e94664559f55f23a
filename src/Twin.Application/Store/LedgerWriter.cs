using Npgsql;
using Twin.Audit;
using Twin.Pricing.Events;

namespace Twin.Application.Store;

/// <summary>
/// Hashes every event into its campaign's tree, and signs the tree after every command that is not only counts.
/// </summary>
internal sealed class LedgerWriter(TwinOptions options)
{
    /// <summary>Runs in the transaction that appends the events, after it has won the campaign's lock.</summary>
    public async Task AppendAsync(
        NpgsqlConnection connection, string campaign, IReadOnlyList<RecordedEvent> events, CancellationToken cancellation)
    {
        var tables = new LedgerTables(connection, campaign);
        var tree = await tables.FrontierAsync(events[0].Index, cancellation);
        await tables.AppendAsync(tree, events.Select(recorded => StoredEvent.From(recorded).LeafHash()), cancellation);
        if (events.Any(recorded => recorded.Data is not Fact))
            await tables.SignAsync(tree.Size, tree.Root(), options.Keys.Current(), cancellation);
    }
}
