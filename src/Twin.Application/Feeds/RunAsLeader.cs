using MediatR;
using Twin.Application.Store;

namespace Twin.Application.Feeds;

/// <summary>
/// Runs lasting work unless another server is at it, and cancels it if the database can no longer vouch for that.
/// </summary>
/// <remarks>The answer is false if another server has the work.</remarks>
public sealed record RunAsLeader(string Name, Func<CancellationToken, Task> Work) : IRequest<bool>;

internal sealed class RunAsLeaderHandler(TwinStore store) : IRequestHandler<RunAsLeader, bool>
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(2);

    public async Task<bool> Handle(RunAsLeader request, CancellationToken cancellationToken)
    {
        // The lock ends with its transaction, which PostgreSQL itself ends if this server hangs or is cut off.
        await using var connection = await store.OpenAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        await connection.Sql("set local idle_in_transaction_session_timeout = '30s'").RunAsync(cancellationToken);
        if (!await connection.Sql("select pg_try_advisory_xact_lock(hashtextextended($1, 0))", request.Name)
            .ValueAsync<bool>(cancellationToken))
            return false;

        using var holding = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var work = request.Work(holding.Token);
        try
        {
            while (await Task.WhenAny(work, Task.Delay(Heartbeat, CancellationToken.None)) != work)
            {
                var beat = connection.Sql("select 1");
                beat.CommandTimeout = 10;
                await beat.RunAsync(CancellationToken.None);
            }
        }
        finally
        {
            await holding.CancelAsync();
            await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        await work;
        return true;
    }
}
