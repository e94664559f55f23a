using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Twin.Application.Changing;
using Twin.Application.Hosting;
using Twin.Application.Opening;
using Twin.Application.Status;
using Twin.Audit.Signing;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tests;

/// <summary>A test with the application on an empty database of its own.</summary>
public abstract class TestApp : IAsyncLifetime
{
    private protected static readonly Actor Ana = new("ana", ActorKind.Stated);

    private readonly List<ServiceProvider> hosts = [];
    private TestDatabase database;

    private protected static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private protected ScratchFolder Scratch { get; } = new();

    private protected KeyStore Keys => new(Scratch.PathOf("home"));

    private protected string ConnectionString => database.ConnectionString;

    private protected ISender Sender { get; private set; }

    public async ValueTask InitializeAsync()
    {
        database = await TestDatabase.CreateAsync();
        Sender = NewHost();
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var host in hosts)
            await host.DisposeAsync();
        await database.DisposeAsync();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The application once more on the same database, as another process would have it.</summary>
    private protected ISender NewHost(Func<TwinOptions, TwinOptions> change = null)
    {
        var options = new TwinOptions(_ => Task.FromResult(database.ConnectionString)) { Keys = Keys };
        hosts.Add(new ServiceCollection().AddTwin(change?.Invoke(options) ?? options).BuildServiceProvider());
        return hosts[^1].GetRequiredService<ISender>();
    }

    private protected Task<T> SendAsync<T>(IRequest<T> request) => Sender.Send(request, Cancellation);

    private protected Task<CampaignChange> OpenAsync(Scheme scheme) =>
        SendAsync(new StartCampaign(new SchemePackage(scheme, new Dictionary<string, byte[]>()), Ana));

    private protected Task<CampaignChange> DoAsync(CampaignCommand command) =>
        SendAsync(new ChangeCampaign("test", Ana, command));

    private protected Task<CampaignView> StatusAsync(string asOf = null) => SendAsync(new GetCampaign("test", asOf));

    /// <summary>Runs SQL as a superuser.</summary>
    private protected async Task<object> SqlAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(database.ConnectionString);
        await connection.OpenAsync(Cancellation);
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync(Cancellation);
    }
}
