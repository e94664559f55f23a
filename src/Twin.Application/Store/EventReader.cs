using System.Runtime.CompilerServices;
using System.Text.Json;
using Npgsql;
using Twin.Audit;

namespace Twin.Application.Store;

/// <summary>Which of a campaign's events to read.</summary>
/// <param name="Before">The index at which to stop.</param>
internal sealed record EventRange(long From = 0, long Before = long.MaxValue, string[]? Types = null, string? Actor = null)
{
    /// <summary>The most events wanted.</summary>
    public int Limit { get; init; } = int.MaxValue;
}

/// <summary>Reads events exactly as they are stored, without Marten's help, so that a check sees what the table holds.</summary>
internal static class EventReader
{
    private const int PageSize = 200;

    /// <summary>In order of index. It reads a page at a time, so the connection is free between events.</summary>
    public static async IAsyncEnumerable<StoredEvent> EventsAsync(
        this NpgsqlConnection connection, string campaign, EventRange range,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (var (after, left) = (range.From, range.Limit); left > 0; left -= PageSize)
        {
            // A time beyond .NET's range is read as its edge, where the ledger shows it up as an edit.
            var page = await connection.Sql(
                """
                select version, type, least(greatest(timestamp, '0001-01-02Z'), '9999-12-30Z'), headers, data from twin.mt_events
                where stream_id = $1 and version > $2 and version <= $3
                  and ($4::text[] is null or type = any($4)) and ($5::text is null or lower(headers ->> 'actor') = lower($5))
                order by version limit $6
                """,
                campaign, after, range.Before, range.Types, range.Actor, Math.Min(left, PageSize))
                    .ListAsync(Row.Read, cancellation);
            foreach (var row in page)
                yield return row.ToEvent();
            if (page.Count < PageSize)
                yield break;
            after = page[^1].Version;
        }
    }

    private sealed record Row(long Version, string Type, DateTimeOffset At, byte[]? Headers, byte[] Data)
    {
        public static Row Read(NpgsqlDataReader row) => new(
            row.GetInt64(0), row.GetString(1), row.GetFieldValue<DateTimeOffset>(2), row.IsDBNull(3)
                ? null
                : row.GetFieldValue<byte[]>(3),
            row.GetFieldValue<byte[]>(4));

        public StoredEvent ToEvent()
        {
            using var headers = JsonDocument.Parse(Headers ?? "{}"u8.ToArray());
            var (metadata, command) = EventHeaders.Read(Version - 1, At, name =>
                headers.RootElement is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty(name, out var value)
                    && value.ValueKind == JsonValueKind.String ? value.GetString() : null);
            return new StoredEvent(Version - 1, Type, metadata, command, Data);
        }
    }
}
