using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using NodaTime;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Replaying;
using Twin.Audit.Verifying;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Auditing;

/// <summary>Folds the events afresh, and compares the result with every projection that the database holds.</summary>
internal sealed class ProjectionCheck(DatabaseRecord record)
{
    private const int MostListed = 5;
    private const ulong Prime = (1UL << 61) - 1;

    /// <summary>
    /// Readings are compared as polynomials at a point drawn for this run, which no forger can aim at and no memory has to hold.
    /// </summary>
    private readonly ulong point = BitConverter.ToUInt64(RandomNumberGenerator.GetBytes(sizeof(ulong))) % Prime;

    private readonly Dictionary<SeriesDay, (ulong Digest, long FirstEvent)> days = [];
    private Campaign? campaign;

    public async Task<List<Fault>> RunAsync(CancellationToken cancellation)
    {
        try
        {
            await foreach (var (recorded, _, after) in FoldedEvent.ReadAsync(record.ReadEventsAsync(cancellation), cancellation))
            {
                campaign = after;
                foreach (var (series, packed) in EventReadings.Pack(recorded))
                {
                    ref var day = ref CollectionsMarshal.GetValueRefOrAddDefault(days, series, out var isKnown);
                    day = (Digest(isKnown ? day.Digest : 1, [packed]), isKnown ? day.FirstEvent : recorded.Index);
                }
            }
        }
        catch (DamagedRecordException damage)
        {
            return [new Fault(FaultKind.Unreadable, damage.Event, damage.Notices[0].Text)];
        }
        return [.. await CheckStreamAsync(cancellation), .. await CheckCampaignAsync(cancellation),
            .. await CheckReadingsAsync(cancellation)];
    }

    private async Task<IEnumerable<Fault>> CheckStreamAsync(CancellationToken cancellation)
    {
        var version = await record.Connection.Sql("select version from twin.mt_streams where id = $1", record.Name)
            .ValueAsync<long>(cancellation);
        return version == campaign!.Events ? [] : [new Fault(
            FaultKind.Projection, Math.Min(version, campaign.Events),
            $"The stream says that it has {Figures.Count(version, "event")}, and it holds {campaign.Events:N0}.")];
    }

    private async Task<IEnumerable<Fault>> CheckCampaignAsync(CancellationToken cancellation)
    {
        const string Subject = "The campaign's projection (twin.mt_doc_campaign)";
        var rows = await HasTableAsync("twin.mt_doc_campaign", cancellation)
            ? await record.Connection.Sql("select data from twin.mt_doc_campaign where id = $1", record.Name)
                .ListAsync(row => row.GetFieldValue<byte[]>(0), cancellation)
            : [];
        if (rows is not [var stored])
            return [Rebuildable(null, $"{Subject} is missing.")];
        try
        {
            var upcast = Json(JsonSerializer.Deserialize<CampaignDocument>(stored, TwinJson.Options));
            var fields = JsonDifferences.AfterUpcast(stored, upcast, Json(new CampaignDocument(record.Name, campaign!)));
            return fields.Take(MostListed).Select(field => Rebuildable(null,
                $"{Subject} has {field.Recorded ?? "nothing"} at {field.Path}, "
                + $"where the events give {field.Recomputed ?? "nothing"}."));
        }
        catch (JsonException fault)
        {
            return [Rebuildable(null, $"{Subject} cannot be read at {fault.Path}.")];
        }

        static byte[] Json(CampaignDocument? document) => JsonSerializer.SerializeToUtf8Bytes(document, TwinJson.Options);
    }

    private async Task<IEnumerable<Fault>> CheckReadingsAsync(CancellationToken cancellation)
    {
        if (!await HasTableAsync("twin.reading_days", cancellation))
            return [Rebuildable(null, "The projection of readings (twin.reading_days) is missing.")];
        var wrong = new List<(SeriesDay Series, long? Event)>();
        await foreach (var (series, readings) in new ReadingIndex(record.Connection, record.Name).AllAsync(cancellation))
        {
            if (!days.Remove(series, out var day))
                wrong.Add((series, null));
            else if (day.Digest != Digest(1, readings))
                wrong.Add((series, day.FirstEvent));
        }
        wrong.AddRange(days.Select(day => (day.Key, (long?)day.Value.FirstEvent)));
        return wrong.OrderBy(day => day.Series).Take(MostListed).Select(day => Rebuildable(
            day.Event,
            $"The projection of readings (twin.reading_days) differs from the events for site {UserText.Quote(day.Series.Site)} "
                + $"on {DateOf(day.Series)}"
            + (wrong.Count > MostListed ? $", one of {wrong.Count:N0} such site-days." : ".")));
    }

    private static string DateOf(SeriesDay series) =>
        Math.Abs((long)series.Day) < 700_000
            ? $"{NodaConstants.UnixEpoch.InUtc().Date.PlusDays(series.Day).Iso()} (UTC)"
            : $"day {series.Day}";

    private Task<bool> HasTableAsync(string table, CancellationToken cancellation) =>
        record.Connection.Sql("select to_regclass($1) is not null", table).ValueAsync<bool>(cancellation);

    private Fault Rebuildable(long? index, string finding) =>
        new(FaultKind.Projection, index, finding, Remedy.Do("To restore it", Operation.Rebuild, record.Name));

    private ulong Digest(ulong digest, ReadOnlySpan<PackedReading> readings)
    {
        foreach (var word in MemoryMarshal.Cast<PackedReading, uint>(readings))
        {
            // 2^61 leaves a remainder of 1, so the product's high and low 61 bits add up to its own remainder.
            var product = Math.BigMul(digest, point);
            digest = ((ulong)(product >> 61) + ((ulong)product & Prime) + word) % Prime;
        }
        return digest;
    }
}
