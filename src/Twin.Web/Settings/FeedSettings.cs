using Twin.Application.Feeds;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Web.Settings;

/// <summary>
/// A source of counts. With neither <see cref="Mqtt"/> nor <see cref="Poll"/>, it pushes over HTTP with a token of its name.
/// </summary>
public sealed record FeedSettings
{
    /// <summary>Named in the events that it causes.</summary>
    public string Name { get; init; } = "";

    /// <summary>Null where the topic or the route names it.</summary>
    public string? Campaign { get; init; }

    /// <summary>0 for a feed that may rest as long as it likes.</summary>
    public double SilentAfterMinutes { get; init; } = 60;

    /// <summary>How to read its messages, in place of the scheme's <c>counting.file</c>.</summary>
    public CountFileOptions? File { get; init; }

    /// <summary>The path of a DATEX II site table.</summary>
    public string? SiteTable { get; init; }

    public MqttSettings? Mqtt { get; init; }

    public PollSettings? Poll { get; init; }

    private SourceKind Kind => this switch
    {
        { Mqtt: not null } => SourceKind.Mqtt,
        { Poll: not null } => SourceKind.Poll,
        _ => SourceKind.Http,
    };

    internal MessageOrigin Origin(ServerSettings server) => new(
        Kind, Name, new Actor(Name, ActorKind.Service), server.Limits.BodyBytes)
    {
        Options = File,
        SiteTable = SiteTable is null ? null : Path.GetFullPath(server.Locate(SiteTable)),
        SilentAfterMinutes = SilentAfterMinutes > 0 ? SilentAfterMinutes : null,
    };
}

public sealed record MqttSettings
{
    public const string CampaignLevel = "{campaign}";

    public const string DefaultTopic = $"twin/{CampaignLevel}/counts";

    /// <summary><c>mqtt://host:port</c>, or <c>mqtts://</c> for TLS.</summary>
    public string Url { get; init; } = "";

    /// <summary>5, or 3.1.1 for an older broker.</summary>
    public string Version { get; init; } = "5";

    public string Topic { get; init; } = DefaultTopic;

    /// <summary>Names the persistent session. Null for <c>twin-</c> and the feed's name.</summary>
    public string? ClientId { get; init; }

    public string? Username { get; init; }

    public SecretSource? Password { get; init; }

    /// <summary>A PEM file of the authorities to trust in place of the system's.</summary>
    public string? CaCertificate { get; init; }

    public TlsSettings? ClientCertificate { get; init; }
}

public sealed record PollSettings
{
    public string Url { get; init; } = "";

    public double EverySeconds { get; init; } = 60;

    public string? Username { get; init; }

    public SecretSource? Password { get; init; }

    /// <summary>Such as an API key, by the header's name.</summary>
    public IReadOnlyDictionary<string, SecretSource> Headers { get; init; } = new Dictionary<string, SecretSource>();

    /// <inheritdoc cref="MqttSettings.CaCertificate"/>
    public string? CaCertificate { get; init; }

    public TlsSettings? ClientCertificate { get; init; }
}
