namespace Twin.Web.Hosting;

/// <summary>Everything that the server logs by itself. No entry holds a credential, a body, a query or a feed's address.</summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Error, "A request or a background task failed through a fault in Twin.")]
    public static partial void Bug(this ILogger log, Exception failure);

    [LoggerMessage(2, LogLevel.Warning, "{Cause}")]
    public static partial void Unavailable(this ILogger log, string cause);

    [LoggerMessage(3, LogLevel.Warning, "{Url} is open to the network without TLS, so tokens travel in the clear. Use https, or a proxy that does.")]
    public static partial void InTheClear(this ILogger log, string url);
}
