using System.Data.Common;
using System.Text.RegularExpressions;
using Npgsql;

namespace Twin.Database;

/// <summary>Reads <c>TWIN_DATABASE</c>. No message quotes a value, since a slip can put the password anywhere.</summary>
internal static partial class ConnectionSetting
{
    private const string Forms = "Write it as postgres://USER:PASSWORD@HOST:5432/DATABASE, or as "
        + "Host=HOST;Username=USER;Password=PASSWORD;Database=DATABASE. Unset it to use the private database.";

    /// <summary>libpq's options under Npgsql's names. Null marks one that tunes only libpq itself.</summary>
    private static readonly Dictionary<string, string?> LibpqOptions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["hostaddr"] = "Host",
        ["connect_timeout"] = "Timeout",
        ["fallback_application_name"] = "Application Name",
        ["sslcert"] = "SSL Certificate",
        ["sslrootcert"] = "Root Certificate",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["target_session_attrs"] = "Target Session Attributes",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
        ["keepalives"] = null,
        ["keepalives_count"] = null,
        ["tcp_user_timeout"] = null,
        ["sslcompression"] = null,
        ["sslsni"] = null,
    };

    public static NpgsqlConnectionStringBuilder Parse(string setting)
    {
        var builder = Url().Match(setting) is { Success: true } url ? FromUrl(url) : FromKeywords(setting);
        if (string.IsNullOrWhiteSpace(builder.Host))
            throw Fault("names no host.");

        // As in "host=a password=b", which is libpq's form, or after a forgotten semicolon.
        if (new[] { builder.Host, builder.Username, builder.Database }.Any(value => value?.Contains('=') == true))
            throw Fault("needs a semicolon between its settings.");
        if (!builder.Host.Split(',').All(host => Host().IsMatch(host.Trim())))
            throw Fault("has a host or port that cannot be read.");

        // Npgsql refuses to choose among one host. Among several it takes a standby as well, unless it is told not to.
        if (!builder.Host.Contains(','))
            builder.Remove("Target Session Attributes");
        else
            builder.TargetSessionAttributes ??= "read-write";
        return builder;
    }

    public static string Describe(string setting)
    {
        var builder = Parse(setting);
        var user = builder.Username ?? Environment.GetEnvironmentVariable("PGUSER") ?? Environment.UserName;
        var port = builder.Host!.Contains(',') || HostAndPort().IsMatch(builder.Host) ? "" : $":{builder.Port}";
        return $"database \"{builder.Database ?? user}\" at {builder.Host}{port}, as user \"{user}\"";
    }

    private static NpgsqlConnectionStringBuilder FromKeywords(string setting)
    {
        var pairs = new DbConnectionStringBuilder();
        try
        {
            pairs.ConnectionString = setting;
        }
        catch (ArgumentException)
        {
            throw Fault("is neither a postgres:// URL nor a connection string. Put a password that holds ; in double quotes.");
        }

        var builder = new NpgsqlConnectionStringBuilder();
        foreach (string key in pairs.Keys)
            Set(builder, key, (string)pairs[key], mayName: builder.Password is null && Word().IsMatch(key));
        return builder;
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Match url)
    {
        string? Part(string name) => url.Groups[name].Length > 0 ? Uri.UnescapeDataString(url.Groups[name].Value) : null;

        var builder = new NpgsqlConnectionStringBuilder
        {
            Host = Part("hosts") ?? (Directory.Exists("/var/run/postgresql") ? "/var/run/postgresql" : "localhost"),
            Username = Part("user"),
            Password = Part("password"),
            Database = Part("database"),
        };
        if (HostAndPort().Match(builder.Host) is { Success: true } single)
        {
            builder.Host = single.Groups[1].Value;
            Set(builder, "port", single.Groups[2].Value, mayName: true);
        }
        builder.Host = builder.Host.Contains(',') ? builder.Host : builder.Host.Trim('[', ']');

        var query = url.Groups["query"].Value;
        foreach (var option in query.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(option => option.Split('=', 2)))
        {
            var (name, value) = (Uri.UnescapeDataString(option[0]), Uri.UnescapeDataString(option.ElementAtOrDefault(1) ?? ""));
            var key = LibpqOptions.GetValueOrDefault(name, name.Replace('_', ' '));
            if (key is null || (name, value) is ("sslrootcert", "system"))
                continue;
            var mayName = !query.Contains('@') && Word().IsMatch(name);
            Set(builder, key, name == "sslmode" ? value.Replace("-", "") : value, mayName);
        }
        return builder;
    }

    private static void Set(NpgsqlConnectionStringBuilder builder, string key, string value, bool mayName)
    {
        if (!builder.ContainsKey(key))
        {
            throw Fault(mayName
                ? $"has the unknown setting \"{key}\"."
                : "has an unknown setting. If the password holds punctuation, percent-encode it in a URL, or else quote it.");
        }
        try
        {
            builder[key] = value;
        }
        catch (ArgumentException)
        {
            throw Fault($"gives \"{key}\" a value that it cannot take.");
        }
        if (builder.Port > ushort.MaxValue)
            throw Fault($"has a port above {ushort.MaxValue}.");
    }

    private static InputException Fault(string cause) => new($"{DatabaseLocator.Variable} {cause} {Forms}");

    [GeneratedRegex(
        @"^postgres(ql)?://((?<user>[^:?]*)(:(?<password>[^?]*))?@)?(?<hosts>[^/?]*)(/(?<database>[^?]*))?(\?(?<query>.*))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Url();

    [GeneratedRegex(@"^(\[[^\]]*\]|[^:,]*):([0-9]+)$")]
    private static partial Regex HostAndPort();

    // A socket folder, an IPv6 address, or a name with an optional port.
    [GeneratedRegex(@"^([/@].*|[0-9a-fA-F.]*(:[0-9a-fA-F.]*){2,}(%\w+)?|(\[[^\]]+\]|[\w.-]+)(:[0-9]{1,5})?)$")]
    private static partial Regex Host();

    [GeneratedRegex(@"^[\w ]{1,40}$")]
    private static partial Regex Word();
}
