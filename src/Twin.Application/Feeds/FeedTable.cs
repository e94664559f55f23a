using NodaTime;
using Npgsql;
using Twin.Application.Store;
using Twin.Pricing;
using Twin.Pricing.Events;

namespace Twin.Application.Feeds;

internal static class FeedTable
{
    /// <summary>Stands for the campaign of a feed whose messages name their own.</summary>
    public const string AnyCampaign = "";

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

    public static async Task NoteHeardAsync(
        this NpgsqlConnection connection, string campaign, List<MessageOrigin> feeds, Instant now, CancellationToken cancellation)
    {
        if (feeds.Count == 0)
            return;
        await connection.Sql(
            """
            with placed as (delete from twin.feeds where campaign = '' and name = any($3))
            insert into twin.feeds as feed (campaign, name, kind, silent_after, since, last_heard)
            select $1, name, kind, minutes * interval '1 minute', $2, $2 from unnest($3, $4, $5) as heard (name, kind, minutes)
            on conflict (campaign, name) do update set last_heard = excluded.last_heard
            """,
            campaign, now.ToDateTimeUtc(), feeds.Select(feed => feed.Feed)
                .ToArray(), feeds.Select(feed => feed.Kind.Word()).ToArray(),
            feeds.Select(feed => feed.SilentAfterMinutes).ToArray()).RunAsync(cancellation);
    }

    private static FeedState Read(NpgsqlDataReader row) => new(
        row.Text(0), row.GetString(1), Enum.Parse<SourceKind>(row.GetString(2), ignoreCase: true),
        row.Time(3)!.Value, row.Time(4),
        row.GetBoolean(5), row.Text(6), row.GetInt64(7));
}
