using Twin.Pricing.Errors;
using Twin.Pricing.Schemes;
using Twin.Web.Settings;

namespace Twin.Web.Playing;

/// <summary>Where and how <see cref="FeedPlayer"/> sends readings.</summary>
/// <param name="Server">Over MQTT too, it is the server that says which readings are stored.</param>
/// <param name="Token">Null only for a file over MQTT, whose arrival then goes unconfirmed.</param>
internal sealed record PlaySettings(string Campaign, string Server, string? Token)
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

    public Action<string> Say { get; init; } = _ => { };

    public IProgress<string>? Progress { get; init; }

    internal void Check()
    {
        var broker = new ServerSettings
        {
            Feeds = Mqtt is null ? [] : [new FeedSettings { Name = "player", Campaign = Campaign, Mqtt = Mqtt }],
        };
        var faults = new[]
        {
            CampaignName.Fault(Campaign),
            Uri.TryCreate(Server, UriKind.Absolute, out var server)
                && server.Scheme is "http" or "https" ? null : "--server must be like http://127.0.0.1:8080.",
            Token is not null || Mqtt is not null
                ? null
                : "Give a token with --token or TWIN_TOKEN. To make one: twin token create --name WHO --role operator",
            ApproverTokens.Prepend(Token ?? "").All(token => token.All(letter => letter is > ' ' and <= '~'))
                ? null
                : "That is no token. Give what twin token create printed.",
            Batch is >= 1 and <= 20_000 ? null : "--batch must be from 1 to 20,000 readings.",
            Rate is null or >= 0.001 ? null : "--rate must be at least 0.001 readings a second.",
            Patience > TimeSpan.Zero ? null : "--patience must be above 0 seconds.",
            CaCertificate is null || File.Exists(CaCertificate) ? null : $"--ca-certificate: there is no file {CaCertificate}.",
            Mqtt is null || !Mqtt.Topic.AsSpan().ContainsAny('+', '#') ? null : "--topic must be one topic, without + or #.",
        }.OfType<string>().Concat(Mqtt is null || CampaignName.Fault(Campaign) is not null
            ? []
            : SettingsCheck.Faults(broker).Select(fault => $"The broker's {fault.Key.Split('.')[^1]} {fault.Message}")).ToList();
        if (faults.Count > 0)
            throw new InputException(faults);
    }
}

/// <param name="Sent">Readings, each counted once however often it had to be sent.</param>
/// <param name="Stored">Those that the server is known to hold; null if it could not be asked.</param>
/// <param name="Foreign">Those at sites that are no entry of the scheme.</param>
/// <param name="Resent">Messages that had to be sent again.</param>
/// <param name="State">Of the campaign that the twin played; null for a file.</param>
internal sealed record PlayResult(string Campaign, long Sent, long? Stored, long Foreign, long Resent, string? State = null);
