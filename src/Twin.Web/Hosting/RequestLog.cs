using System.Diagnostics;
using Twin.Web.Access;
using Twin.Web.Diagnostics;

namespace Twin.Web.Hosting;

internal static class RequestLog
{
    /// <summary>
    /// Logs who changed something and who was refused. It names the route and never the URL, which may hold a secret.
    /// </summary>
    public static void UseRequestLog(this WebApplication app) => app.Use(async (context, next) =>
    {
        var began = Stopwatch.GetTimestamp();
        await next(context);

        var (endpoint, status) = (context.GetEndpoint(), context.Response.StatusCode);
        var isLook = HttpMethods.IsGet(context.Request.Method) || HttpMethods.IsHead(context.Request.Method);
        var isRoutine = status == StatusCodes.Status429TooManyRequests
            || (status < 400 && (isLook || endpoint?.RequiredPermission() == Permission.SendCounts));
        if (!app.Logger.IsEnabled(isRoutine ? LogLevel.Debug : LogLevel.Information))
            return;
        var campaign = context.GetRouteValue(Permission.CampaignRouteValue) is string name ? UserText.Quote(name) : "no campaign";
        var route = (endpoint as RouteEndpoint)?.RoutePattern.RawText?.TrimEnd('/') ?? "(no route)";
        var milliseconds = (long)Stopwatch.GetElapsedTime(began).TotalMilliseconds;
        var caller = context.User.Identity?.Name ?? $"Someone at {context.Connection.RemoteIpAddress}";
        var trace = Activity.Current?.TraceId.ToString();
        app.Logger.Request(caller, context.Request.Method, route, campaign, status, milliseconds, trace);
    });
}
