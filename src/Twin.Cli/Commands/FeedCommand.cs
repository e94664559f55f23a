using System.CommandLine;
using Twin.Cli.FeedClient;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Web.Settings;

namespace Twin.Cli.Commands;

internal sealed class FeedCommand : ICliCommand
{
    private const string TokenVariable = "TWIN_TOKEN";
    private const string PasswordVariable = "TWIN_MQTT_PASSWORD";

    private readonly Argument<string?> file = new("file")
    {
        Description = "A count file. Without one, the scheme's twin plays.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> server = new("--server")
    {
        Description = "The server.",
        HelpName = "URL",
        DefaultValueFactory = _ => "http://127.0.0.1:8080",
    };
    private readonly Option<string> token = new("--token")
    {
        Description = $"An operator's token; a feed's will do for a file. Default: {TokenVariable}.",
    };
    private readonly Option<string> mqtt = new("--mqtt")
    {
        Description = "Send through this broker, mqtt:// or mqtts://, in place of HTTP.",
        HelpName = "URL",
    };
    private readonly Option<string> topic = new("--topic")
    {
        Description = "The broker's topic.",
        DefaultValueFactory = _ => MqttSettings.DefaultTopic,
    };
    private readonly Option<string> username = new("--username")
    {
        Description = $"For the broker. The password is taken from {PasswordVariable}.",
    };
    private readonly Option<string> authorities = new("--ca-certificate")
    {
        Description = "The authority to trust for TLS, as PEM.",
        HelpName = "FILE",
    };
    private readonly Option<int> batch = new("--batch")
    {
        Description = "Readings in one message.",
        HelpName = "N",
        DefaultValueFactory = _ => 500,
    };
    private readonly Option<double?> rate = new("--rate")
    {
        Description = "Readings a second. Default: as fast as they are taken.",
        HelpName = "N",
    };
    private readonly Option<int> patience = new("--patience")
    {
        Description = "How long to try while nothing gets through.",
        HelpName = "SECONDS",
        DefaultValueFactory = _ => 120,
    };
    private readonly Option<bool> levy = new("--levy")
    {
        Description = "With the twin: levy each trial as soon as the rules allow.",
    };
    private readonly Option<bool> close = new("--close")
    {
        Description = "With the twin: close each trial once it has its days.",
    };
    private readonly Option<string[]> approvers = new("--approver-token")
    {
        Description = "With the twin: approve each trial with this token. It can be repeated.",
        HelpName = "TOKEN",
    };

    public CommandGroup Group => CommandGroup.Operate;

    public Command Create()
    {
        var reading = new CountFileOptionSet();
        var command = new Command("feed", "Play the twin, or a count file, into a server over HTTP or MQTT.")
        {
            CampaignOptions.Campaign, file, server, token, mqtt, topic, username, authorities, batch, rate, patience,
            levy, close, approvers,
        };
        reading.AddTo(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var settings = Settings(parsed);
            var path = parsed.GetValue(file);
            if (path is not null && (settings.Levy || settings.Close || settings.ApproverTokens.Count > 0))
                throw new InputException("--levy, --close and --approver-token go with the twin, not with a file.");
            var result = path is null
                ? await FeedRunner.SendSimulatedAsync(settings, cancellation)
                : await FeedRunner.SendFileAsync(settings, path, stored => reading.Read(parsed, stored), cancellation);
            Print(result, parsed.WantsJson());
            return result.State is null or "converged" ? ExitCode.Done : ExitCode.No;
        });
        return command;
    }

    private FeedClientSettings Settings(ParseResult parsed) =>
        new(parsed.CampaignName(), parsed.GetRequiredValue(server), (parsed.GetValue(token) ?? Variable(TokenVariable))?.Trim())
        {
            Mqtt = parsed.GetValue(mqtt) is { } url ? Broker(parsed, url) : null,
            CaCertificate = parsed.GetValue(authorities),
            Batch = parsed.GetValue(batch),
            Rate = parsed.GetValue(rate),
            Patience = TimeSpan.FromSeconds(parsed.GetValue(patience)),
            Levy = parsed.GetValue(levy),
            Close = parsed.GetValue(close),
            ApproverTokens = parsed.GetValue(approvers) ?? [],
        };

    private MqttSettings Broker(ParseResult parsed, string url)
    {
        var user = parsed.GetValue(username);
        var hasPassword = user is not null && Variable(PasswordVariable) is not null;
        var isTls = url.StartsWith("mqtts", StringComparison.OrdinalIgnoreCase);
        return new MqttSettings
        {
            Url = url,
            Topic = parsed.GetRequiredValue(topic),
            Username = user,
            Password = hasPassword ? new SecretSource { Env = PasswordVariable } : null,
            CaCertificate = isTls ? parsed.GetValue(authorities) : null,
        };
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static void Print(FeedResult result, bool asJson)
    {
        if (result.Stored is null)
        {
            Terminal.Warn(new Notice("delivery_unconfirmed",
                "The broker took every message, but without a token it is not known whether the server stored them."));
        }
        if (asJson)
        {
            Terminal.Json(result);
            return;
        }
        Terminal.Line($"Sent {Figures.Count(result.Sent, "reading")}"
            + (result.Stored is { } stored
                ? $": the server holds {stored:N0}, and {result.Foreign:N0} are at foreign sites."
                : ".")
            + (result.Resent > 0 ? $" {Figures.Count(result.Resent, "message")} had to be sent again." : ""));
        if (result.State is { } state)
            Terminal.Line($"{result.Campaign} has ended as {state}. See: twin status {result.Campaign}");
    }
}
