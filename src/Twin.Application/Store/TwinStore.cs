using Marten;
using Npgsql;

namespace Twin.Application.Store;

/// <summary>The way into PostgreSQL. It connects on first use, and starts Marten only for a request that writes.</summary>
internal sealed class TwinStore : IAsyncDisposable
{
    private readonly TwinOptions options;
    private readonly SemaphoreSlim connecting = new(1);
    private readonly Lazy<IDocumentStore> marten;
    private NpgsqlDataSource? source;
    private volatile bool isReady;

    public TwinStore(TwinOptions options)
    {
        this.options = options;
        marten = new(() => MartenSetup.Create(source!));
    }

    /// <summary>Ready once a connection has been opened.</summary>
    public IDocumentStore Marten => marten.Value;

    /// <summary>A connection to a store of this release's version, which is set up first if the database is new.</summary>
    public async Task<NpgsqlConnection> OpenAsync(CancellationToken cancellation)
    {
        if (!isReady)
            await ConnectAsync(cancellation);
        return await source!.OpenConnectionAsync(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        if (marten.IsValueCreated)
            await marten.Value.DisposeAsync();
        if (source is not null)
            await source.DisposeAsync();
        connecting.Dispose();
    }

    private async Task ConnectAsync(CancellationToken cancellation)
    {
        await connecting.WaitAsync(cancellation);
        try
        {
            if (isReady)
                return;
            source ??= Describe(await options.ConnectionString(cancellation));
            await using var connection = await source.OpenConnectionAsync(cancellation);
            await StoreSchema.EnsureAsync(connection, marten, cancellation);
            isReady = true;
        }
        finally
        {
            connecting.Release();
        }
    }

    private static NpgsqlDataSource Describe(string connectionString)
    {
        var builder = new NpgsqlDataSourceBuilder(connectionString);
        // A command may have to wait its turn behind a long import.
        if (!builder.ConnectionStringBuilder.ShouldSerialize("Command Timeout"))
            builder.ConnectionStringBuilder.CommandTimeout = 1800;
        builder.ConnectionStringBuilder.ApplicationName ??= "twin";
        return builder.Build();
    }
}
