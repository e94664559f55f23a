using Twin.Pricing.Schemes;
using Twin.Web.Settings;

namespace Twin.Cli.FeedClient;

/// <summary>Where and how <see cref="FeedRunner"/> sends readings.</summary>
/// <param name="Server">Over MQTT too, it is the server that says which readings are stored.</param>
/// <param name="Token">Null only for a file over MQTT, whose arrival then goes unconfirmed.</param>
internal sealed record FeedClientSettings(string Campaign, string Server, string? Token)
{
    /// <summary>Null to send over HTTP.</summary>
    public MqttSettings? Mqtt { get; init; }

    /// <summary>A PEM file of the authorities to trust for an https server, in place of the system's.</summary>
    public string? CaCertificate { get; init; }

    /// <summary>Readings in one message.</summary>
    public int Batch { get; init; } = 500;

    /// <summary>Readings a second; null for as fast as they are taken.</summary>
    public double? Rate { get; init; }

    /// <summary>How long it goes on trying while nothing gets through.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>With the twin: levy each trial as soon as the rules allow.</summary>
    public bool Levy { get; init; }

    /// <summary>With the twin: close each trial once it has its days.</summary>
    public bool Close { get; init; }

    /// <summary>With the twin: approve each trial as each of these holders.</summary>
    public IReadOnlyList<string> ApproverTokens { get; init; } = [];

    public void Check()
    {
        if (Faults().ToList() is [_, ..] faults)
            throw new InputException(faults);
    }

    private IEnumerable<string> Faults()
    {
        var nameFault = CampaignName.Fault(Campaign);
        if (nameFault is not null)
            yield return nameFault;
        if (!Uri.TryCreate(Server, UriKind.Absolute, out var server) || server.Scheme is not ("http" or "https"))
            yield return "--server must be like http://127.0.0.1:8080.";
        if (Token is null && Mqtt is null)
            yield return "Give a token with --token or TWIN_TOKEN. To make one: twin token create --name WHO --role operator";
        if (!ApproverTokens.Prepend(Token ?? "").All(token => token.All(letter => letter is > ' ' and <= '~')))
            yield return "That is no token. Give what twin token create printed.";
        if (Batch is < 1 or > 20_000)
            yield return "--batch must be from 1 to 20,000 readings.";
        if (Rate is not (null or >= 0.001))
            yield return "--rate must be at least 0.001 readings a second.";
        if (Patience <= TimeSpan.Zero)
            yield return "--patience must be above 0 seconds.";
        if (CaCertificate is not null && !File.Exists(CaCertificate))
            yield return $"--ca-certificate: there is no file {CaCertificate}.";
        if (Mqtt is null)
            yield break;

        if (Mqtt.Topic.AsSpan().ContainsAny('+', '#'))
            yield return "--topic must be one topic, without + or #.";
        if (nameFault is not null)
            yield break;
        var asServer = new ServerSettings { Feeds = [new FeedSettings { Name = "client", Campaign = Campaign, Mqtt = Mqtt }] };
        foreach (var (key, message) in SettingsCheck.Faults(asServer))
            yield return $"The broker's {key.Split('.')[^1]} {message}";
    }
}

/// <param name="Sent">Readings, each counted once however often it had to be sent.</param>
/// <param name="Stored">Those that the server is known to hold; null if it could not be asked.</param>
/// <param name="Foreign">Those at sites that are no entry of the scheme.</param>
/// <param name="Resent">Messages that had to be sent again.</param>
/// <param name="State">Of the campaign that the twin played; null for a file.</param>
internal sealed record FeedResult(string Campaign, long Sent, long? Stored, long Foreign, long Resent, string? State = null);
