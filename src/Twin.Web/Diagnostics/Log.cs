namespace Twin.Web.Diagnostics;

/// <summary>
/// Everything that the server logs by itself. No entry holds a credential, a body, a query or a feed's address.
/// </summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Error, "A request or a background task failed through a fault in Twin.")]
    public static partial void Bug(this ILogger log, Exception failure);

    [LoggerMessage(2, LogLevel.Warning, "{Cause}")]
    public static partial void Unavailable(this ILogger log, string cause);

    [LoggerMessage(3, LogLevel.Warning,
        "{Url} is open to the network without TLS, so tokens travel in the clear. Use https, or a proxy that does.")]
    public static partial void InTheClear(this ILogger log, string url);

    [LoggerMessage(4, LogLevel.Information,
        "{Caller} sent {Method} {Route} for {Campaign}: {Status} in {Milliseconds} ms, trace {TraceId}.")]
    public static partial void Request(
        this ILogger log, string caller, string method, string route, string campaign, int status,
        long milliseconds, string? traceId);

    [LoggerMessage(10, LogLevel.Information, "The feed {Feed} is connected.")]
    public static partial void FeedConnected(this ILogger log, string feed);

    [LoggerMessage(11, LogLevel.Warning, "{Task} is held up, and will try again. {Cause}")]
    public static partial void HeldUp(this ILogger log, string task, string cause);

    [LoggerMessage(12, LogLevel.Warning, "A message from {Feed} could not be read, and is kept as unread message {Id}.")]
    public static partial void MessageKept(this ILogger log, string feed, long id);

    [LoggerMessage(13, LogLevel.Warning, "The feed {Feed} of {Campaign} has gone silent.")]
    public static partial void FeedSilent(this ILogger log, string feed, string campaign);

    [LoggerMessage(14, LogLevel.Warning, "Reading a message from {Feed}: {Doubt}")]
    public static partial void FeedDoubt(this ILogger log, string feed, string doubt);

    [LoggerMessage(15, LogLevel.Warning, "Another writer holds {Campaign}, and its feeds are stalled until it is done.")]
    public static partial void CampaignHeld(this ILogger log, string campaign);

    [LoggerMessage(20, LogLevel.Information, "The autopilot closed trial {Trial} of {Campaign}, which is now {State}.")]
    public static partial void TrialClosed(this ILogger log, int trial, string campaign, string state);
}
