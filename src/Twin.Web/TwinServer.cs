using System.Net.Sockets;
using MediatR;
using Twin.Application;
using Twin.Application.Feeds;
using Twin.Application.Hosting;
using Twin.Web.Access;
using Twin.Web.Api;
using Twin.Web.Diagnostics;
using Twin.Web.Errors;
using Twin.Web.Feeds;
using Twin.Web.Hosting;
using Twin.Web.Pages.Setup;
using Twin.Web.Settings;

namespace Twin.Web;

/// <summary>A running server: the API, the console, the feeds and the autopilot. All its state is in the database.</summary>
public sealed class TwinServer : IAsyncDisposable
{
    private readonly WebApplication app;

    private TwinServer(WebApplication app) => this.app = app;

    /// <summary>Where it listens, with the ports that it was given.</summary>
    public IReadOnlyList<string> Urls => [.. app.Urls];

    public IServiceProvider Services => app.Services;

    /// <exception cref="InputException">The settings have a fault, or an address is taken.</exception>
    /// <exception cref="UnavailableException">The database cannot be reached.</exception>
    public static async Task<TwinServer> StartAsync(ServerSettings settings, TwinOptions options, CancellationToken cancellation)
    {
        settings.Check();
        var app = Build(settings, options);
        try
        {
            // A wrong database is an error now, and not at the first request.
            var sender = app.Services.GetRequiredService<ISender>();
            await sender.Send(new ListFeeds(), cancellation);
            foreach (var feed in settings.Feeds)
                await sender.Send(new DeclareFeed(feed.Origin(settings), feed.Campaign), cancellation);
            await app.StartAsync(cancellation);
        }
        catch (Exception failure)
        {
            await app.DisposeAsync();
            if (failure is IOException or SocketException)
            {
                throw new InputException(new Notice("cannot_listen",
                    $"Cannot listen on {Prose.List(settings.Urls)}: {failure.GetBaseException().Message}.",
                    Remedy.Give("Give another address", Parameter.Urls)));
            }
            throw;
        }
        foreach (var url in settings.Urls.Where(
            url => ListenAddress.IsExposedInTheClear(url) && settings.TrustedProxies.Count == 0))
            app.Logger.InTheClear(url);
        return new TwinServer(app);
    }

    /// <summary>Serves until the cancellation, and then finishes what is in hand.</summary>
    public Task RunAsync(CancellationToken cancellation) => app.WaitForShutdownAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static WebApplication Build(ServerSettings settings, TwinOptions options)
    {
        // Empty, so that no appsettings file or ASPNETCORE_ variable can open the server further than its settings say.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(TwinServer).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.AddKestrel(settings);
        builder.AddLogs(settings.Log);
        builder.Services.AddSingleton(settings).AddTwin(options.ForServing(settings));
        builder.Services.AddAccess(settings);
        builder.Services.AddApi(options);
        builder.Services.AddConsole(settings, options);
        builder.Services.AddFeeds(settings);
        builder.Services.AddTelemetry(settings, options);

        var app = builder.Build();
        app.UseTrustedProxies(settings);
        app.UseRequestLog();
        app.UseProblems();
        app.UseConsole();
        app.UseRoutingWithHead();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();

        app.UseWhen(context => context.Request.Path.StartsWithSegments("/metrics"), scrape => scrape.Use(async (context, next) =>
        {
            await context.RequestServices.GetRequiredService<CampaignGauges>().RefreshAsync(context.RequestAborted);
            await next(context);
        }));
        app.MapHealth();
        app.MapPrometheusScrapingEndpoint("/metrics").RequireAuthorization(Permission.Monitor);
        app.MapApi();
        app.MapConsole();
        return app;
    }
}
