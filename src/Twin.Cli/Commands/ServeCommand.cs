using System.CommandLine;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Web;
using Twin.Web.Settings;

namespace Twin.Cli.Commands;

internal sealed class ServeCommand : ICliCommand
{
    public static Option<string[]> Urls { get; } = new("--urls")
    {
        Description = "Where to listen; repeat it or use semicolons for several. Default: http://127.0.0.1:8080.",
        HelpName = "URL",
    };

    public static Option<string> Config { get; } = new("--config")
    {
        Description = "The server's settings: feeds, autopilot, TLS, identity provider and limits.",
        HelpName = "FILE",
    };

    public CommandGroup Group => CommandGroup.Operate;

    public Command Create()
    {
        var autopilot = new Option<string[]>("--autopilot")
        {
            Description = "Close this campaign's trials once enough usable days are in. It can be repeated.",
            HelpName = "CAMPAIGN",
        };
        var mqtt = new Option<string>("--mqtt")
        {
            Description = "Take counts from a broker that needs no password, on the topic twin/{campaign}/counts.",
            HelpName = "URL",
        };
        var check = new Option<bool>("--check") { Description = "Check the settings, and do not start." };
        var command = new Command("serve", "Serve the HTTP API and the console, and take live counts.")
        {
            Urls,
            Config,
            autopilot,
            mqtt,
            check,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var settings = Settings(parsed);
            settings = settings with
            {
                Autopilot = settings.Autopilot with
                {
                    Campaigns = [.. settings.Autopilot.Campaigns.Union(parsed.GetValue(autopilot) ?? [])],
                },
                Feeds = parsed.GetValue(mqtt) is { } broker
                    ? [.. settings.Feeds, new FeedSettings { Name = "mqtt", Mqtt = new MqttSettings { Url = broker } }]
                    : settings.Feeds,
            };
            if (parsed.GetValue(check))
            {
                settings.Check();
                Say(parsed, "The settings are sound.", new { Sound = true });
                return;
            }

            await using var server = await TwinServer.StartAsync(settings, TwinHost.Options, cancellation);
            Say(parsed, $"Serving at {Prose.List(server.Urls)}", new { server.Urls });
            if (!Console.IsErrorRedirected)
                Terminal.Note("Callers need a token: twin token create --name WHO --role ROLE. Ctrl+C stops the server.");
            await server.RunAsync(cancellation);
        });
        return command;
    }

    /// <summary>What <see cref="Config"/> and <see cref="Urls"/> say.</summary>
    public static ServerSettings Settings(ParseResult parsed)
    {
        var settings = parsed.GetValue(Config) is { } path ? ServerSettings.Read(path) : new ServerSettings();
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        return parsed.GetValue(Urls) is [_, ..] urls
            ? settings with { Urls = [.. urls.SelectMany(list => list.Split(';', Tidy))] }
            : settings;
    }

    private static void Say<T>(ParseResult parsed, string text, T json)
    {
        if (parsed.WantsJson())
            Terminal.Json(json);
        else
            Terminal.Line(text);
    }
}
