using System.Text.Json;
using Npgsql;
using Twin.Files;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Application.Store;

/// <summary>Reads the campaign projection in plain SQL, which spares a look at a campaign the cost of starting Marten.</summary>
internal static class CampaignReader
{
    /// <summary>The streams that are campaigns: after a lost race or a failed write, Marten adds one of its own.</summary>
    public const string Streams = $"(select id, version from twin.mt_streams where id <> '{CampaignName.Reserved}') s";

    private const string Select =
        $"select s.id, s.version, d.data from {Streams} left join twin.mt_doc_campaign d on d.id = s.id";

    /// <returns>Null if no campaign has the name.</returns>
    public static async Task<Campaign?> FindCampaignAsync(this NpgsqlConnection connection, string name,
        CancellationToken cancellation) =>
        name.Contains('\0')
            ? null
            : (await ReadAsync(connection.Sql($"{Select} where s.id = $1", name), cancellation)).SingleOrDefault();

    public static async Task<Campaign> CampaignAsync(this NpgsqlConnection connection, string name,
        CancellationToken cancellation) =>
        await connection.FindCampaignAsync(name, cancellation) ?? throw await connection.NoSuchCampaignAsync(name, cancellation);

    public static Task<List<Campaign>> CampaignsAsync(this NpgsqlConnection connection, string after, int limit,
        CancellationToken cancellation) =>
        ReadAsync(connection.Sql($"""{Select} where s.id collate "C" > $1 order by s.id collate "C" limit $2""", after, limit),
            cancellation);

    /// <summary>From the streams, so that it holds when the projection is lost.</summary>
    public static Task<List<string>> CampaignNamesAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.Sql($"""select id from {Streams} order by id collate "C" """).ListAsync(row => row.GetString(0), cancellation);

    /// <summary>Checks the name against the streams, for work that must not depend on the projection.</summary>
    public static async Task RequireCampaignAsync(this NpgsqlConnection connection, string name, CancellationToken cancellation)
    {
        if (name.Contains('\0')
            || !await connection.Sql($"select true from {Streams} where id = $1", name).ValueAsync<bool>(cancellation))
            throw await connection.NoSuchCampaignAsync(name, cancellation);
    }

    private static async Task<NotFoundException> NoSuchCampaignAsync(this NpgsqlConnection connection, string name,
        CancellationToken cancellation) =>
        new($"There is no campaign named {UserText.Quote(name)}."
            + Spelling.Hint(name, await connection.CampaignNamesAsync(cancellation)), Remedy.Do("To see all", Operation.List));

    public static RefusalException NeedsRebuild(string cause) => new("projection",
        new Notice("needs_rebuild", $"{cause}. The events are not affected.", Remedy.Do("To restore it", Operation.Rebuild)));

    private static async Task<List<Campaign>> ReadAsync(NpgsqlCommand query, CancellationToken cancellation)
    {
        try
        {
            return await query.ListAsync(Read, cancellation);
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.UndefinedTable)
        {
            throw NeedsRebuild("The projection of campaigns is gone");
        }
    }

    private static Campaign Read(NpgsqlDataReader row)
    {
        try
        {
            var document = row.IsDBNull(2)
                ? null
                : JsonSerializer.Deserialize<CampaignDocument>(row.GetFieldValue<byte[]>(2), TwinJson.Options);
            return document?.Campaign is { } campaign && campaign.Events == row.GetInt64(1)
                ? campaign
                : throw NeedsRebuild($"The projection of {row.GetString(0)} is missing or out of step with its events");
        }
        catch (JsonException)
        {
            throw NeedsRebuild($"The projection of {row.GetString(0)} cannot be read");
        }
    }
}
