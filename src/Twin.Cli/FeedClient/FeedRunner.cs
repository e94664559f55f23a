using System.Net;
using NodaTime;
using Twin.Cli.Output;
using Twin.Counts;
using Twin.Pricing.Schemes;
using Twin.Web.Api;

namespace Twin.Cli.FeedClient;

/// <summary>
/// Stands in for roadside units: it sends readings to a server, again and again if need be, until all are stored.
/// </summary>
internal static class FeedRunner
{
    /// <param name="options">Given the scheme's <c>counting.file</c>, if the token may read it, says how to read the
    /// file.</param>
    public static async Task<FeedResult> SendFileAsync(
        FeedClientSettings settings, string path, Func<CountFileOptions?, CountFileOptions> options,
        CancellationToken cancellation)
    {
        settings.Check();
        using var server = new ServerClient(settings);
        using var sender = new ReadingSender(settings, server);
        var scheme = settings.Token is null ? null : await SchemeIfAllowedAsync(server, cancellation);
        var file = CountFile.Open(path, options(scheme?.Counting.File), DateTimeZoneProviders.Tzdb[scheme?.TimeZone ?? "UTC"]);

        // Read through once first, so that a fault at its end does not leave it half sent.
        var last = file.Readings().LastOrDefault();
        if (scheme is null && CountFile.Open(path, options(null), DateTimeZone.ForOffset(Offset.FromHours(1))).Readings()
            .LastOrDefault() != last)
            throw new InputException($"{path}: its times have no offset, and without an operator's token the scheme's zone is "
                + "not known. Add --time-zone.");
        foreach (var warning in file.Report.Doubts)
            Terminal.Warn(warning);

        await sender.DeliverAsync(file.Readings(), cancellation);
        return sender.Result;
    }

    /// <summary>Answers each levied trial with the days that the scheme's twin gives, until the campaign ends.</summary>
    public static async Task<FeedResult> SendSimulatedAsync(FeedClientSettings settings, CancellationToken cancellation)
    {
        settings.Check();
        if (settings.Token is null)
            throw new InputException(
                "The twin needs an operator's token to learn the tolls. Give it with --token or TWIN_TOKEN.");
        using var server = new ServerClient(settings);
        using var sender = new ReadingSender(settings, server);
        var state = await new SimulatedFeed(settings, server, sender).RunAsync(cancellation);
        return sender.Result with { State = state };
    }

    private static async Task<Scheme?> SchemeIfAllowedAsync(ServerClient server, CancellationToken cancellation)
    {
        try
        {
            return (await server.GetAsync<SchemeInForce>("/scheme", cancellation)).Scheme;
        }
        catch (ServerRefusal refusal) when (refusal.Status == (int)HttpStatusCode.Forbidden)
        {
            return null;
        }
    }
}
