using System.Net;

namespace Twin.Web.Settings;

internal static class ListenAddress
{
    /// <summary>Kestrel would take any host name, and so any slip of the keyboard, to mean every interface.</summary>
    /// <returns>Null if the server can listen there.</returns>
    public static string? Fault(string url) => Parse(url) switch
    {
        not { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "", Fragment: "" } =>
            "must be like http://127.0.0.1:8080, with no path.",
        { Host: "localhost", Port: 0 } => "needs 127.0.0.1 in place of localhost to be given any free port.",
        { Host: not "localhost" and var host } when !IPAddress.TryParse(host, out _) =>
            "needs localhost or one of this machine's IP addresses as its host, or 0.0.0.0 for all of them.",
        _ => null,
    };

    public static bool IsHttps(string url) => Parse(url)?.Scheme == "https";

    public static bool IsExposedInTheClear(string url) => Parse(url) is { Scheme: "http", IsLoopback: false };

    private static Uri? Parse(string url) => Uri.TryCreate(
        url.Replace("://*", "://0.0.0.0", StringComparison.Ordinal)
            .Replace("://+", "://0.0.0.0", StringComparison.Ordinal), UriKind.Absolute, out var parsed)
        ? parsed
        : null;
}
