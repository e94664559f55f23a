using NodaTime;
using Npgsql;
using Twin.Application.Store;

namespace Twin.Application.Feeds;

internal static class FeedTable
{
    /// <summary>Stands for the campaign of a feed whose messages name their own.</summary>
    public const string AnyCampaign = "";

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
}
