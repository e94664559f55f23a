using NodaTime;
using Npgsql;
using Twin.Application.Store;
using Twin.Pricing.Events;

namespace Twin.Application.Status;

internal static class FeedStates
{
    /// <param name="campaign">Null for all.</param>
    public static Task<List<FeedState>> FeedsAsync(
        this NpgsqlConnection connection, string? campaign, Instant now, CancellationToken cancellation) =>
        connection.Sql(
            """
            select nullif(campaign, ''), name, coalesce(feed.kind, unread.kind), coalesce(since, unread.first), last_heard,
                   coalesce(coalesce(last_heard, since) + silent_after < $2, false), fault, coalesce(unread.count, 0)
            from (select * from twin.feeds where $1::text is null or campaign = $1) feed
            full join (
              select campaign, feed as name, min(origin ->> 'kind') as kind, min(received_at) as first, count(*)
              from twin.unread_messages where $1::text is null or campaign = $1 group by 1, 2) unread using (campaign, name)
            order by 1, 2
            """,
            campaign, now.ToDateTimeUtc()).ListAsync(Read, cancellation);

    private static FeedState Read(NpgsqlDataReader row) => new(
        row.Text(0), row.GetString(1), Enum.Parse<SourceKind>(row.GetString(2), ignoreCase: true),
        row.Time(3)!.Value, row.Time(4),
        row.GetBoolean(5), row.Text(6), row.GetInt64(7));
}
