using System.Text.Json;
using JasperFx;
using Marten;
using Npgsql;
using Twin.Audit;
using Twin.Pricing.Campaigns;

namespace Twin.Application.Store;

/// <summary>Makes the tables of a new store, brings an older one up to date, and refuses a newer one.</summary>
internal static class StoreSchema
{
    /// <summary>
    /// A release raises it if it changes the scripts in Schema, which then run again on every older store, or if it stores
    /// events or state that the release before would get wrong.
    /// </summary>
    public const int Version = 2;

    private const long SetupLock = 0x7477696e;

    public static async Task EnsureAsync(NpgsqlConnection connection, Lazy<IDocumentStore> marten, CancellationToken cancellation)
    {
        if (!await IsCurrentAsync(connection, cancellation))
            await InstallAsync(connection, marten.Value, evenIfCurrent: false, cancellation);
    }

    /// <summary>Makes whatever is missing, and leaves all data as it is.</summary>
    public static async Task InstallAsync(NpgsqlConnection connection, IDocumentStore marten, bool evenIfCurrent,
        CancellationToken cancellation)
    {
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.Sql("select pg_advisory_xact_lock($1)", SetupLock).RunAsync(cancellation);
        if (!evenIfCurrent && await IsCurrentAsync(connection, cancellation))
            return;
        await marten.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        var assembly = typeof(StoreSchema).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.EndsWith(".sql", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal))
        {
            using var script = new StreamReader(assembly.GetManifestResourceStream(name)!);
            await connection.Sql(await script.ReadToEndAsync(cancellation)).RunAsync(cancellation);
        }
        foreach (var name in evenIfCurrent ? [] : await connection.CampaignNamesAsync(cancellation))
            await RefoldAsync(connection, name, cancellation);
        await connection.Sql($"delete from twin.store_version; insert into twin.store_version values ({Version})")
            .RunAsync(cancellation);
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>
    /// A newer release keeps more in a campaign's state. One whose events do not fold is left for a check to find.
    /// </summary>
    private static async Task RefoldAsync(NpgsqlConnection connection, string name, CancellationToken cancellation)
    {
        await connection.LockCampaignAsync(name, cancellation);
        Campaign campaign;
        try
        {
            var events = connection.EventsAsync(name, new EventRange(), cancellation);
            campaign = (await FoldedEvent.ReadAsync(events, cancellation).LastAsync(cancellation)).After;
        }
        catch (DamagedRecordException)
        {
            return;
        }
        await connection.Sql("update twin.mt_doc_campaign set data = $2::jsonb where id = $1",
            name, JsonSerializer.Serialize(new CampaignDocument(name, campaign), TwinJson.Options)).RunAsync(cancellation);
    }

    private static async Task<bool> IsCurrentAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        // Not to_regclass, whose cache can miss a table that another process has just made.
        const string HasTable = "select true from pg_tables where schemaname = 'twin' and tablename = 'store_version'";
        if (!await connection.Sql(HasTable).ValueAsync<bool>(cancellation))
            return false;
        var version = await connection.Sql("select coalesce(max(version), 0) from twin.store_version")
            .ValueAsync<int>(cancellation);
        return version <= Version
            ? version == Version
            : throw new UnavailableException(
                $"A newer Twin wrote this database: its format is version {version}, and this Twin knows up to {Version}. "
                    + $"Upgrade Twin.");
    }
}
