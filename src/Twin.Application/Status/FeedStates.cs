using NodaTime;
using Npgsql;
using Twin.Application.Store;
using Twin.Pricing.Events;

namespace Twin.Application.Status;

internal static class FeedStates
{
    private static readonly TimeSpan LongHold = TimeSpan.FromSeconds(10);

    /// <param name="campaign">Null for all.</param>
    public static Task<List<FeedState>> FeedsAsync(
        this NpgsqlConnection connection, string? campaign, Instant now, CancellationToken cancellation) =>
        connection.Sql(
            """
            select nullif(campaign, ''), name, coalesce(feed.kind, unread.kind), coalesce(since, unread.first), last_heard,
                   coalesce(coalesce(last_heard, since) + silent_after < $2, false), fault, coalesce(unread.count, 0),
                   exists (select from twin.mt_streams stream, pg_stat_get_activity(null) holder
                           where stream.id = campaign and holder.backend_xid = stream.xmax and holder.xact_start < now() - $3)
            from (select * from twin.feeds where $1::text is null or campaign = $1) feed
            full join (
              select campaign, feed as name, min(origin ->> 'kind') as kind, min(received_at) as first, count(*)
              from twin.unread_messages where $1::text is null or campaign = $1 group by 1, 2) unread using (campaign, name)
            order by 1, 2
            """,
            campaign, now.ToDateTimeUtc(), LongHold).ListAsync(Read, cancellation);

    private static FeedState Read(NpgsqlDataReader row)
    {
        var isStalled = row.GetBoolean(8);
        var fault = isStalled ? "Another writer, such as a long import, holds its campaign." : row.Text(6);
        var kind = Enum.Parse<SourceKind>(row.GetString(2), ignoreCase: true);
        return new FeedState(
            row.Text(0), row.GetString(1), kind, row.Time(3)!.Value, row.Time(4), row.GetBoolean(5), fault, row.GetInt64(7))
        {
            Stalled = isStalled,
        };
    }
}
