using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Npgsql;
using Twin.Pricing.Events;
using Weasel.Core;

namespace Twin.Application.Store;

internal static class MartenSetup
{
    public static IDocumentStore Create(NpgsqlDataSource source) => DocumentStore.For(options =>
    {
        options.Connection(source);
        options.DatabaseSchemaName = "twin";
        // StoreSchema makes the tables, so that everyday commands need no right to alter them.
        options.AutoCreateSchemaObjects = AutoCreate.None;
        options.CommandTimeout = new NpgsqlConnectionStringBuilder(source.ConnectionString).CommandTimeout;

        // A retry would run in the transaction that the failure has aborted, and hide the cause. CampaignWriter retries.
        options.ConfigurePolly(_ => { });
        options.ConfigureWritePolly(_ => { });
        options.UseSystemTextJsonForSerialization(EnumStorage.AsString, Casing.SnakeCase, json =>
        {
            json.Converters.Clear();
            TwinJson.Configure(json);
        });

        options.Events.StreamIdentity = StreamIdentity.AsString;
        // Only this mode keeps the time that we give an event, and shows the projection its version.
        options.Events.AppendMode = EventAppendMode.Rich;
        options.Events.MetadataConfig.HeadersEnabled = true;
        foreach (var (name, type) in EventTypes.ByName)
            options.Events.MapEventType(type, name);

        // Inline, so that a projection's error fails the command and can never be skipped.
        options.Projections.Add(new CampaignProjection(), ProjectionLifecycle.Inline);
        options.Schema.For<CampaignDocument>().DocumentAlias("campaign");
    });
}
