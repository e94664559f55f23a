using System.Net;
using System.Security.Cryptography;
using NodaTime;
using Twin.Files;
using Twin.Pricing.Schemes;

namespace Twin.Web.Settings;

/// <summary>
/// Finds whatever in the settings would fail later, before the server starts. No message repeats an address, which may hold a
/// key.
/// </summary>
public sealed class SettingsCheck
{
    private const double MinutesInAYear = 527_040;
    private const double SecondsInADay = 86_400;

    private readonly ServerSettings settings;
    private readonly List<(string Key, string Message)> faults = [];

    private SettingsCheck(ServerSettings settings) => this.settings = settings;

    public static List<(string Key, string Message)> Faults(ServerSettings settings)
    {
        var check = new SettingsCheck(settings);
        check.Listening();
        check.Operation();
        if (settings.Identity is { } identity)
            check.Identity(identity);
        foreach (var (index, feed) in settings.Feeds.Index())
            check.Feed($"feeds[{index}]", feed, earlier: [.. settings.Feeds.Take(index)]);
        return check.faults;
    }

    private void Listening()
    {
        Require(settings.Urls.Count > 0, "urls", "must list an address, such as http://127.0.0.1:8080.");
        foreach (var (index, url) in settings.Urls.Index())
        {
            if (ListenAddress.Fault(url) is { } fault)
                faults.Add(($"urls[{index}]", fault));
            else
                Require(!ListenAddress.IsHttps(url) || settings.Tls is not null, $"urls[{index}]",
                    "is https, which needs tls.certificate and tls.key in the settings.");
        }
        KeyPair("tls", settings.Tls);
        foreach (var (index, proxy) in settings.TrustedProxies.Index())
            Require(IPAddress.TryParse(proxy, out _) || IPNetwork.TryParse(proxy, out _), $"trusted_proxies[{index}]",
                "must be like 10.0.0.5 or 10.0.0.0/24.");
    }

    private void Operation()
    {
        Range("limits.body_megabytes", settings.Limits.BodyMegabytes, 1, 512);
        Range("limits.requests_per_second", settings.Limits.RequestsPerSecond, 1, 1_000_000);
        Range("limits.anonymous_requests_per_second", settings.Limits.AnonymousRequestsPerSecond, 1, 1_000_000);
        Range("autopilot.every_seconds", settings.Autopilot.EverySeconds, 0.1, SecondsInADay);
        Range("autopilot.grace_minutes", settings.Autopilot.GraceMinutes, 0, MinutesInAYear);
        foreach (var (index, campaign) in settings.Autopilot.Campaigns.Index())
            Campaign($"autopilot.campaigns[{index}]", campaign);
        if (settings.OtlpEndpoint is { } collector)
            Address("otlp_endpoint", collector, "http", "https");
    }

    private void Identity(IdentitySettings identity)
    {
        if (Address("identity.authority", identity.Authority, "https", "http") is { } authority)
            Require(authority.Scheme == "https" || authority.IsLoopback, "identity.authority",
                "must be https, since its keys decide who gets in.");
        Require(
            identity.Audience != "", "identity.audience", "is needed, or a token meant for any other service would be accepted.");
        Secret("identity.client_secret", identity.ClientSecret);
    }

    private void Feed(string key, FeedSettings feed, List<FeedSettings> earlier)
    {
        Require(feed.Name.Trim() == feed.Name && feed.Name.Length is > 0 and <= 100, $"{key}.name",
            "must have 1 to 100 characters, and no space at either end.");
        Require(!earlier.Exists(other => other.Name.Equals(feed.Name, StringComparison.OrdinalIgnoreCase)), $"{key}.name",
            "is also that of another feed.");
        Require(feed.Mqtt is null || feed.Poll is null, $"{key}.poll", "cannot stand beside mqtt. Make it a feed of its own.");
        Range($"{key}.silent_after_minutes", feed.SilentAfterMinutes, 0, MinutesInAYear);
        Campaign($"{key}.campaign", feed.Campaign);
        Exists($"{key}.site_table", feed.SiteTable);
        if (feed.File?.TimeZone is { } zone)
            Require(DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone) is not null, $"{key}.file.time_zone",
                $"is unknown.{Spelling.Hint(zone, DateTimeZoneProviders.Tzdb.Ids)}");

        if (feed.Mqtt is { } mqtt)
        {
            var broker = Address($"{key}.mqtt.url", mqtt.Url, "mqtts", "mqtt");
            Credentials($"{key}.mqtt", broker, mqtt.Username, mqtt.Password, mqtt.CaCertificate, mqtt.ClientCertificate);
            Require(mqtt.Version is "5" or "3.1.1", $"{key}.mqtt.version", "must be 5 or 3.1.1.");
            Topic($"{key}.mqtt.topic", mqtt.Topic.Split('/'), feed.Campaign);
            Require(mqtt.ClientId is null || !earlier.Exists(
                other => other.Mqtt?.Url == mqtt.Url && other.Mqtt.ClientId == mqtt.ClientId),
                $"{key}.mqtt.client_id", "is also that of another feed on this broker, and each would cut off the other.");
        }
        if (feed.Poll is { } poll)
        {
            var source = Address($"{key}.poll.url", poll.Url, "https", "http");
            Credentials($"{key}.poll", source, poll.Username, poll.Password, poll.CaCertificate, poll.ClientCertificate);
            Require(feed.Campaign is not null, $"{key}.campaign", "is needed for a polled feed.");
            Range($"{key}.poll.every_seconds", poll.EverySeconds, 0.1, SecondsInADay);
            foreach (var (name, value) in poll.Headers)
            {
                Require(name != "" && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_'),
                    $"{key}.poll.headers.{name}", "is no header's name.");
                Secret($"{key}.poll.headers.{name}", value);
            }
        }
    }

    private void Topic(string key, string[] levels, string? campaign)
    {
        var isFilter = levels is not [""] && levels.Index().All(level =>
            level.Item is "+" or MqttSettings.CampaignLevel || (level.Item == "#" && level.Index == levels.Length - 1)
                || !level.Item.AsSpan().ContainsAny("+#{}"));
        Require(isFilter, key, $"must be like {MqttSettings.DefaultTopic}, with +, # and {MqttSettings.CampaignLevel} only as "
            + "whole levels, and # last.");
        Require(campaign is not null || levels.Contains(MqttSettings.CampaignLevel), key,
            $"needs the level {MqttSettings.CampaignLevel}, unless the feed names its campaign.");
    }

    private void Credentials(
        string key, Uri? address, string? username, SecretSource? password, string? authorities, TlsSettings? certificate)
    {
        Require(password is null || username is not null, $"{key}.username", "is needed beside a password.");
        Require(address?.Scheme is not ("mqtt" or "http") || (authorities is null && certificate is null), $"{key}.url",
            $"must start with {address?.Scheme}s:// for certificates to be used.");
        Secret($"{key}.password", password);
        KeyPair($"{key}.client_certificate", certificate);
        if (authorities is not null && Exists($"{key}.ca_certificate", authorities))
            Loads($"{key}.ca_certificate", () => Certificates.Trusting(settings.Locate(authorities)));
    }

    private void KeyPair(string key, TlsSettings? pair)
    {
        if (pair is not null && Exists($"{key}.certificate", pair.Certificate) & Exists($"{key}.key", pair.Key))
            Loads(key, () => settings.Load(pair).Dispose());
    }

    private void Secret(string key, SecretSource? secret)
    {
        if (secret is null || !Require(
            secret.Env is null != secret.File is null, key, "needs either env or file, as in {env: BROKER_PASSWORD}."))
            return;
        if (Exists($"{key}.file", secret.File))
            Loads(key, () => Require(
                !string.IsNullOrEmpty(settings.Reveal(secret)), key, $"is empty or not set: {secret.Env ?? secret.File}."));
    }

    private void Loads(string key, Action load)
    {
        try
        {
            load();
        }
        catch (Exception fault)
            when (fault is CryptographicException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            faults.Add((key, $"cannot be used: {fault.Message}"));
        }
    }

    private Uri? Address(string key, string text, params string[] schemes)
    {
        var isAddress = Uri.TryCreate(text, UriKind.Absolute, out var address) && schemes.Contains(address.Scheme)
            && address.Host != "";
        return Require(isAddress, key, $"must be an address that starts with {schemes[0]}:// or {schemes[1]}://.")
            && Require(address!.UserInfo == "", key, "must not hold a password. Use the keys username and password.")
                ? address
                : null;
    }

    private void Campaign(string key, string? name)
    {
        if (name is not null && CampaignName.Fault(name) is { } fault)
            faults.Add((key, $"cannot be used. {fault}"));
    }

    private bool Exists(string key, string? path) =>
        path is null || Require(
            File.Exists(settings.Locate(path)), key, $"must name a file, and there is none at {settings.Locate(path)}.");

    private void Range(string key, double value, double least, double most) =>
        Require(value >= least && value <= most, key, $"must be from {least} to {most:N0}, but is {value}.");

    private bool Require(bool holds, string key, string message)
    {
        if (!holds)
            faults.Add((key, message));
        return holds;
    }
}
