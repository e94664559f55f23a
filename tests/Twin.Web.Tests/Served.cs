using System.Net.Http.Headers;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NodaTime;
using Npgsql;
using Twin.Application;
using Twin.Application.Opening;
using Twin.Application.Status;
using Twin.Application.Tokens;
using Twin.Audit.Signing;
using Twin.Cli.Output;
using Twin.Files.Schemes;
using Twin.Pricing.Events;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

/// <summary>A server in this process on a free loopback port, with a database and a home of its own.</summary>
internal sealed class Served : IAsyncDisposable
{
    public static readonly Actor Ana = new("ana", ActorKind.Stated);

    private readonly TestDatabase database;
    private readonly bool ownsDatabase;

    private Served(TwinServer server, TestDatabase database, ScratchFolder folder, bool ownsDatabase) =>
        (Server, this.database, Folder, this.ownsDatabase) = (server, database, folder, ownsDatabase);

    public TwinServer Server { get; }

    public ScratchFolder Folder { get; }

    public string Url => Server.Urls[0];

    /// <summary>The command line, on the same database.</summary>
    public Tool Tool => new(Folder.Root, database.ConnectionString);

    /// <param name="beside">Another server, whose database it shares.</param>
    public static async Task<Served> StartAsync(ServerSettings? settings = null, Served? beside = null, IClock? clock = null)
    {
        var (database, folder) = (beside?.database ?? await TestDatabase.CreateAsync(), beside?.Folder ?? new ScratchFolder());
        settings ??= new ServerSettings();
        settings = settings with
        {
            Urls = [settings.Tls is null ? "http://127.0.0.1:0" : "https://127.0.0.1:0"],
            Log = new() { Level = LogLevel.Error },
        };
        var options = new TwinOptions(_ => Task.FromResult(database.ConnectionString))
        {
            Keys = new KeyStore(folder.PathOf("home")),
            CommandLine = CommandLineWording.Instance,
            Clock = clock ?? SystemClock.Instance,
        };
        return new Served(
            await TwinServer.StartAsync(settings, options, CancellationToken.None), database, folder, beside is null);
    }

    public Task<T> SendAsync<T>(IRequest<T> request) => Server.Services.GetRequiredService<ISender>().Send(request);

    public Task<CampaignView> CampaignAsync(string name) => SendAsync(new GetCampaign(name));

    /// <summary>Opens a live campaign on the seven-node example, whose entries are 5, 6 and 7.</summary>
    public Task OpenAsync(string name, params string[] settings) => SendAsync(new StartCampaign(
        SchemeFile.Read(Folders.Example("seven-node/scheme.yaml"), SchemeNeeds.Campaign, [$"name={name}", .. settings]), Ana));

    /// <summary>With no forecast to add a third, it has two events.</summary>
    public Task OpenWithoutTwinAsync(string name) => SendAsync(new StartCampaign(
        SchemeFile.Read(
            Folder.Write($"{name}.yaml", "cordons: [{name: centre, entries: [5, 6, 7], threshold: 6000}]"), SchemeNeeds.Campaign),
        Ana));

    /// <summary>Shuts every connection out of the database, or lets them in again.</summary>
    public async Task AdmitAsync(bool admit)
    {
        var address = new NpgsqlConnectionStringBuilder(database.ConnectionString);
        var name = address.Database;
        (address.Database, address.Pooling) = ("postgres", false);
        await using var connection = new NpgsqlConnection(address.ConnectionString);
        await connection.OpenAsync();
        string[] steps =
        [
            $"alter database {name} allow_connections {admit}",
            $"select pg_terminate_backend(pid, 30000) from pg_stat_activity where datname = '{name}' and {!admit}",
        ];
        foreach (var step in steps)
        {
            await using var command = new NpgsqlCommand(step, connection);
            await command.ExecuteNonQueryAsync();
        }
    }

    public async Task<string> TokenAsync(Role role, string? name = null, string? campaign = null) =>
        (await SendAsync(new CreateToken(name ?? $"the {role}", role, Ana, campaign))).Secret;

    public async Task<HttpClient> AsAsync(Role role, string? name = null, string? campaign = null) =>
        Client(await TokenAsync(role, name, campaign));

    /// <summary>Its relative addresses start at <c>/api/v1/</c>.</summary>
    public HttpClient Client(string? token = null) => new(new SocketsHttpHandler { AllowAutoRedirect = false })
    {
        BaseAddress = new Uri($"{Url}/api/v1/"),
        DefaultRequestHeaders = { Authorization = token is null ? null : new AuthenticationHeaderValue("Bearer", token) },
    };

    /// <summary>Holds off every writer of the campaign until the result is disposed.</summary>
    public Task<IAsyncDisposable> LockAsync(string campaign) =>
        HoldAsync($"select from twin.mt_streams where id = '{campaign}' for update");

    /// <summary>Keeps the statement's locks until the result is disposed.</summary>
    public async Task<IAsyncDisposable> HoldAsync(string sql)
    {
        var connection = await ConnectAsync();
        await using var command = new NpgsqlCommand($"begin; {sql}", connection);
        await command.ExecuteNonQueryAsync();
        return connection;
    }

    public async Task<bool> HasWaiterAsync() =>
        await SqlAsync(
            "select true from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'") is true;

    /// <summary>As the database's superuser.</summary>
    public async Task<object?> SqlAsync(string sql)
    {
        await using var connection = await ConnectAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        if (!ownsDatabase)
            return;
        await database.DisposeAsync();
        Folder.Dispose();
    }

    private async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection($"{database.ConnectionString};Pooling=false");
        await connection.OpenAsync();
        return connection;
    }
}
