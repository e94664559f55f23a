using Twin.Application.Tokens;
using Twin.Files.Schemes;

namespace Twin.Web.Settings;

/// <summary>The server's own configuration. Only its operator writes it, so it alone may name paths and addresses.</summary>
public sealed record ServerSettings
{
    public IReadOnlyList<string> Urls { get; init; } = ["http://127.0.0.1:8080"];

    /// <summary>Needed for an https address.</summary>
    public TlsSettings? Tls { get; init; }

    /// <summary>Addresses or networks of reverse proxies, whose word on a request's origin and protocol is taken.</summary>
    public IReadOnlyList<string> TrustedProxies { get; init; } = [];

    public LimitSettings Limits { get; init; } = new();

    public IdentitySettings? Identity { get; init; }

    public IReadOnlyList<FeedSettings> Feeds { get; init; } = [];

    public AutopilotSettings Autopilot { get; init; } = new();

    public LogSettings Log { get; init; } = new();

    /// <summary>An OpenTelemetry collector, to which traces and metrics go as OTLP over HTTP.</summary>
    public string? OtlpEndpoint { get; init; }

    /// <summary>Where relative paths start.</summary>
    internal string Folder { get; init; } = "";

    /// <exception cref="InputException">It lists every fault by line and key.</exception>
    public static ServerSettings Read(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var settings = SettingsFile.Read<ServerSettings>(
            path, "the server's settings", read => SettingsCheck.Faults(read with { Folder = folder }));
        return settings with { Folder = folder };
    }

    /// <exception cref="InputException">It lists every fault by key.</exception>
    public void Check()
    {
        if (SettingsCheck.Faults(this) is [_, ..] faults)
            throw new InputException(faults.Select(fault => $"{fault.Key} {fault.Message}"));
    }

    internal string Locate(string path) => Path.Combine(Folder, path);

    /// <returns>Null if no secret is given.</returns>
    internal string? Reveal(SecretSource? secret) => secret switch
    {
        { File: { } file } => File.ReadAllText(Locate(file)).TrimEnd('\r', '\n'),
        { Env: { } variable } => Environment.GetEnvironmentVariable(variable),
        _ => null,
    };
}

/// <summary>Where a secret is found. The settings never hold one themselves.</summary>
public sealed record SecretSource
{
    public string? Env { get; init; }

    public string? File { get; init; }
}

/// <summary>A certificate with its chain, and its private key, as PEM files.</summary>
public sealed record TlsSettings
{
    public string Certificate { get; init; } = "";

    public string Key { get; init; } = "";
}

public sealed record LimitSettings
{
    /// <summary>Of a request, a feed's message or a polled document, after decompression.</summary>
    public int BodyMegabytes { get; init; } = 64;

    /// <summary>For each caller, on each server. Twice as many may come at once.</summary>
    public int RequestsPerSecond { get; init; } = 5000;

    /// <summary>For each address that shows no valid credentials.</summary>
    public int AnonymousRequestsPerSecond { get; init; } = 100;

    internal int BodyBytes => BodyMegabytes << 20;
}

/// <summary>The authority's OpenID Connect provider.</summary>
public sealed record IdentitySettings
{
    public string Authority { get; init; } = "";

    /// <summary>What a bearer token's <c>aud</c> must hold.</summary>
    public string Audience { get; init; } = "";

    public string NameClaim { get; init; } = "preferred_username";

    /// <summary>A dot reaches into an object, as in <c>realm_access.roles</c>.</summary>
    public string RoleClaim { get; init; } = "roles";

    /// <summary>Which value of that claim gives which role. If none is listed, the roles' own names do.</summary>
    public IReadOnlyDictionary<string, Role> Roles { get; init; } = new Dictionary<string, Role>();

    /// <summary>A caller with this claim reaches only the campaigns that it names.</summary>
    public string CampaignClaim { get; init; } = "twin_campaign";

    /// <summary>With it, people can sign in to the console through the provider.</summary>
    public string? ClientId { get; init; }

    public SecretSource? ClientSecret { get; init; }
}

public sealed record AutopilotSettings
{
    public IReadOnlyList<string> Campaigns { get; init; } = [];

    public double EverySeconds { get; init; } = 60;

    /// <summary>How long after the end of a day its counts may still be on their way.</summary>
    public double GraceMinutes { get; init; } = 60;
}

public enum LogFormat
{
    Text,
    Json,
}

public sealed record LogSettings
{
    /// <summary>Null for text on a terminal, and JSON elsewhere.</summary>
    public LogFormat? Format { get; init; }

    public LogLevel Level { get; init; } = LogLevel.Information;
}
