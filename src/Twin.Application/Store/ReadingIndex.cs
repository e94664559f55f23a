using System.Runtime.InteropServices;
using NodaTime;
using Npgsql;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Store;

/// <summary>
/// The projection that finds a campaign's readings by day, so that no command reads more of them than it needs.
/// </summary>
internal sealed class ReadingIndex(NpgsqlConnection connection, string campaign) : IReadingArchive
{
    private const string Select = "select day, site, class, readings from twin.reading_days";

    // Decisions are pure functions, so their queries are not asynchronous.
    public IReadOnlyList<StoredReading> Overlapping(Interval interval, long beforeEvent)
    {
        var (first, last) = ReadingDay.Reaching(interval);
        var days = new Dictionary<SeriesDay, List<PackedReading>>();
        try
        {
            using var query = connection.Sql($"{Select} where campaign = $1 and day between $2 and $3", campaign, first, last);
            using var rows = query.ExecuteReader();
            while (rows.Read())
            {
                var (series, readings) = Read(rows);
                days[series] = [.. readings];
            }
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.UndefinedTable)
        {
            throw CampaignReader.NeedsRebuild("The index of readings is gone");
        }
        return ReadingDay.Select(days, interval, beforeEvent);
    }

    public bool HasObservations(long firstEvent, long lastEvent)
    {
        using var query = connection.Sql(
            "select true from twin.mt_events where stream_id = $1 and version between $2 and $3 and type = 'counts_observed' "
                + "limit 1",
            campaign, firstEvent + 1, lastEvent + 1);
        return query.ExecuteScalar() is true;
    }

    public async Task<Dictionary<SeriesDay, PackedReading[]>> FindAsync(IReadOnlyCollection<SeriesDay> wanted,
        CancellationToken cancellation)
    {
        // "offset 0" keeps it to one index probe a key, even when the planner has not yet seen the table grow.
        var found = await connection.Sql(
            $"""
            select found.* from unnest($2, $3, $4) as wanted (day, site, class), lateral (
              {Select} where campaign = $1 and day = wanted.day and site = wanted.site and class = wanted.class offset 0) found
            """,
            [campaign, .. Columns(wanted)]).ListAsync(Read, cancellation);
        return found.ToDictionary(day => day.Series, day => day.Readings);
    }

    /// <summary>Every row, in no order. The connection is busy until the last has been taken.</summary>
    public IAsyncEnumerable<(SeriesDay Series, PackedReading[] Readings)> AllAsync(CancellationToken cancellation) =>
        connection.Sql($"{Select} where campaign = $1", campaign).RowsAsync(Read, cancellation);

    public async Task AddAsync(IEnumerable<RecordedEvent> events, CancellationToken cancellation)
    {
        var days = new Dictionary<SeriesDay, List<PackedReading>>();
        foreach (var (series, packed) in events.SelectMany(EventReadings.Pack))
            (CollectionsMarshal.GetValueRefOrAddDefault(days, series, out _) ??= []).Add(packed);
        if (days.Count == 0)
            return;
        var bytes = days.Values.Select(
            readings => MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(readings)).ToArray()).ToArray();
        await connection.Sql(
            """
            insert into twin.reading_days as stored select $1, * from unnest($2, $3, $4, $5)
            on conflict (campaign, day, site, class) do update set readings = stored.readings || excluded.readings
            """,
            [campaign, .. Columns(days.Keys), bytes]).RunAsync(cancellation);
    }

    public Task ClearAsync(CancellationToken cancellation) =>
        connection.Sql("delete from twin.reading_days where campaign = $1", campaign).RunAsync(cancellation);

    private static object[] Columns(IReadOnlyCollection<SeriesDay> days) =>
        [days.Select(day => day.Day).ToArray(), days.Select(day => day.Site).ToArray(), days.Select(day => day.Class).ToArray()];

    private static (SeriesDay Series, PackedReading[] Readings) Read(NpgsqlDataReader row) => (
        new SeriesDay(row.GetInt32(0), row.GetString(1), row.GetString(2)),
        MemoryMarshal.Cast<byte, PackedReading>(row.GetFieldValue<byte[]>(3)).ToArray());
}
