using Npgsql;

namespace Twin.Application.Store;

/// <summary>The lock on a campaign's stream, and the limits that keep one writer from stalling the rest.</summary>
public static class CampaignLock
{
    /// <summary>The code of the fault of a writer that gave up waiting.</summary>
    public static string Busy => "campaign_busy";

    /// <summary>Holds off every other writer of the campaign until the transaction ends.</summary>
    public static Task LockCampaignAsync(this NpgsqlConnection connection, string name, CancellationToken cancellation) =>
        connection.Sql("select from twin.mt_streams where id = $1 for update", name.Replace('\0', ' ')).RunAsync(cancellation);

    /// <summary>PostgreSQL then ends the transaction if it waits for a lock, or its program stands still, for longer.</summary>
    internal static Task LimitAsync(
        this NpgsqlConnection connection, TimeSpan waiting, TimeSpan idle, CancellationToken cancellation) =>
        connection.Sql("select set_config('lock_timeout', $1, true), set_config('idle_in_transaction_session_timeout', $2, true)",
            $"{Math.Ceiling(waiting.TotalMilliseconds)}", $"{Math.Ceiling(idle.TotalMilliseconds)}").RunAsync(cancellation);

    /// <summary>
    /// A program that stops halfway through sending or reading a statement is not idle to PostgreSQL, so whoever waits for it
    /// ends it. Only a Twin that holds this campaign, under the same database user, is touched.
    /// </summary>
    internal static Task EndStalledHolderAsync(
        this NpgsqlConnection connection, string name, TimeSpan idle, CancellationToken cancellation) =>
        connection.Sql(
            """
            select pg_terminate_backend(holder.pid)
            from twin.mt_streams stream join pg_stat_activity holder on holder.backend_xid = stream.xmax
            where stream.id = $1 and holder.usename = current_user and holder.application_name =
                current_setting('application_name')
              and holder.state = 'active' and holder.wait_event_type = 'Client' and holder.query_start < clock_timestamp() - $2
            """,
            name.Replace('\0', ' '), idle).RunAsync(cancellation);
}
