using System.Security.Cryptography;
using System.Text.Json;
using NodaTime;
using Npgsql;
using Twin.Application.Store;

namespace Twin.Application.Feeds;

/// <summary>A feed's message that could not be read, and is kept as it came.</summary>
/// <param name="Campaign">As the message named it; there may be no such campaign.</param>
public sealed record UnreadMessage(
    long Id, string Campaign, string Feed, Instant ReceivedAt, int Bytes, string? ContentType, string Reason)
{
    internal const string Columns = "id, campaign, feed, received_at, length(body), content_type, reason";

    internal static UnreadMessage Read(NpgsqlDataReader row) =>
        new(row.GetInt64(0), row.GetString(1), row.GetString(2), row.Time(3)!.Value, row.GetInt32(4), row.Text(5),
            row.GetString(6));
}

internal static class UnreadMessages
{
    private const int LongestLabel = 200;
    private const int LongestReason = 4000;

    /// <summary>The same message again is kept once, with its latest reason.</summary>
    public static Task<long> KeepUnreadAsync(
        this NpgsqlConnection connection, string campaign, CountMessage message, Exception fault,
        CancellationToken cancellation) =>
        connection.Sql(
            """
            insert into twin.unread_messages (campaign, feed, sha256, origin, content_type, body, reason, received_at)
            values ($1, $2, $3, $4::jsonb, $5, $6, $7, now())
            on conflict (campaign, feed, sha256) do update set reason = excluded.reason returning id
            """,
            Plain(campaign, LongestLabel), Plain(message.Origin.Feed, LongestLabel), SHA256.HashData(message.Body.Span),
            JsonSerializer.Serialize(message.Origin, TwinJson.Options),
            message.ContentType is { } type ? Plain(type, LongestLabel) : null,
            message.Body, ReasonOf(fault)).ValueAsync<long>(cancellation);

    /// <param name="campaign">Null for any.</param>
    public static async Task<(string Campaign, CountMessage Message)> UnreadAsync(
        this NpgsqlConnection connection, long id, string? campaign, CancellationToken cancellation)
    {
        var found = await connection.Sql(
            "select campaign, origin, body, content_type from twin.unread_messages where id = $1 and ($2::text is null or "
                + "campaign = $2)", id, campaign)
            .ListAsync(row => (row.GetString(0), new CountMessage(
                JsonSerializer.Deserialize<MessageOrigin>(row.GetString(1), TwinJson.Options)!, row.GetFieldValue<byte[]>(2),
                row.Text(3))), cancellation);
        return found is [var only] ? only : throw NoSuch(id);
    }

    public static NotFoundException NoSuch(long id) =>
        new($"There is no unread message {id}.", Remedy.Do("To see all", Operation.ListUnread));

    /// <summary>The name of another campaign, which the error offers as a hint, is not this sender's to know.</summary>
    public static string ReasonOf(Exception fault) => fault switch
    {
        NotFoundException => "There is no campaign of that name. Open it, and retry the message.",
        TwinException => Plain(fault.Message.ReplaceLineEndings(" "), LongestReason),
        _ => $"Twin failed to read it through a fault of its own ({fault.GetType().Name}). The server's log has the details.",
    };

    private static string Plain(string text, int longest) => UserText.Printable(text.AsSpan(0, Math.Min(text.Length, longest)));
}
