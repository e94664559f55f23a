using System.CommandLine;
using NodaTime;
using Twin.Application.Changing;
using Twin.Application.Importing;
using Twin.Application.Opening;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Application.Tokens;
using Twin.Cli.Commands;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Web;

namespace Twin.Cli.Demo;

/// <summary>Serves the console with a finished campaign, and with one that its visitor can approve, levy and close.</summary>
internal static class ConsoleDemo
{
    private static readonly Actor Analyst = new("demo analyst", ActorKind.Simulated);
    private static readonly Actor Approver = new("demo approver", ActorKind.Simulated);
    private static readonly Duration LinkLife = Duration.FromHours(12);

    public static async Task<int> ServeAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var settings = ServeCommand.Settings(parsed);
        settings = settings with { Log = settings.Log with { Level = Microsoft.Extensions.Logging.LogLevel.Warning } };
        await using var server = await TwinServer.StartAsync(settings, TwinHost.Options, cancellation);

        var city = Examples.Scheme(
            "river-city", "demo-river-city", "twin.days.noise=0.02", "counting.counted_days=10", "method.name=fit");
        var finished = await RunCommand.WatchAsync(new RunCampaign(city.Scheme.Name, city, Analyst), quietly: true, cancellation);
        var awaiting = await AwaitingApprovalAsync(cancellation);

        var expiry = SystemClock.Instance.GetCurrentInstant() + LinkLife;
        var visitor = await TwinHost.SendAsync(
            new CreateToken("visitor", Role.Admin, parsed.ActingAs(), ExpiresAt: expiry), cancellation);
        try
        {
            Announce(parsed, server.Urls[0], visitor.Secret, finished.Name, awaiting);
            await server.RunAsync(cancellation);
        }
        finally
        {
            await TwinHost.SendAsync(new RevokeToken(visitor.Token.Id, parsed.ActingAs()), CancellationToken.None);
        }
        return ExitCode.Done;
    }

    private static void Announce(ParseResult parsed, string url, string secret, string finished, string awaiting)
    {
        var address = new UriBuilder(url) { Path = "/sign-in", Query = $"token={secret}" };
        if (address.Host is "0.0.0.0" or "[::]")
            address.Host = "localhost";
        if (parsed.WantsJson())
        {
            Terminal.Json(new { Link = address.Uri.AbsoluteUri, Finished = finished, AwaitingApproval = awaiting });
            return;
        }
        Terminal.Line($"""
            Open this link. It signs you in as visitor, who may do everything:

              {address.Uri.AbsoluteUri}

            {finished} has finished: replay its search, see its map, and download its report.
            {awaiting} awaits your approval. Levy it from 2025-06-16, and it has the counts to close.
            Ctrl+C stops the server and ends the link, which otherwise lasts {LinkLife.TotalHours} hours.
            """);
    }

    /// <summary>
    /// A record is never rewound, so once a visitor has moved the town on, the next one gets a campaign of their own.
    /// </summary>
    private static async Task<string> AwaitingApprovalAsync(CancellationToken cancellation)
    {
        var campaigns = (await TwinHost.SendAsync(new ListCampaigns(), cancellation)).ToDictionary(view => view.Name);
        for (var number = 1; ; number++)
        {
            var name = number == 1 ? "demo-old-town" : $"demo-old-town-{number}";
            if (!campaigns.TryGetValue(name, out var view))
                return await OpenTownAsync(name, cancellation);
            if (view is { Next.Awaiting: Awaited.Approval, Trials: [_, { Overridden: false }], Campaign.Authors: [var author] }
                && Analyst.IsNamed(author))
                return name;
        }
    }

    private static async Task<string> OpenTownAsync(string name, CancellationToken cancellation)
    {
        var ascension = new LocalDate(2025, 5, 29);
        await TwinHost.SendAsync(new StartCampaign(Examples.Scheme("old-town", name), Analyst), cancellation);
        await GiveAsync(Approver, new ApproveTrial());
        await GiveAsync(Analyst, new LevyTrial(null, new LocalDate(2025, 5, 12)));
        await ImportAsync("may.csv");
        await GiveAsync(Analyst, new ExcludePeriod(SitePeriod.Days(null, ascension, ascension), "Ascension Day"));
        await GiveAsync(Analyst, new CloseTrial());
        await ImportAsync("june.csv");
        return name;

        Task GiveAsync(Actor actor, CampaignCommand command) =>
            TwinHost.SendAsync(new ChangeCampaign(name, actor, command), cancellation);

        Task ImportAsync(string file) =>
            TwinHost.SendAsync(
                new ImportFiles(name, Analyst, [new FileToImport(file, () => Examples.Open($"old-town/{file}"))]), cancellation);
    }
}
