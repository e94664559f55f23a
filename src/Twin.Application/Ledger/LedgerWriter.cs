using Npgsql;
using Twin.Pricing.Events;

namespace Twin.Application.Ledger;

internal sealed class LedgerWriter(TwinOptions options)
{
    /// <summary>Runs in the transaction that appends the events, after it has won the campaign's lock.</summary>
    public Task AppendAsync(NpgsqlConnection connection, string campaign, IReadOnlyList<RecordedEvent> events, CancellationToken cancellation) =>
        Task.FromResult(options);
}
