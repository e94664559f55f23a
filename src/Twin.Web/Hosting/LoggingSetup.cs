using Twin.Web.Access;
using Twin.Web.Settings;

namespace Twin.Web.Hosting;

internal static class LoggingSetup
{
    public static void AddLogs(this WebApplicationBuilder builder, LogSettings settings)
    {
        // Below a warning, the framework logs whole URLs, and a sign-in link holds a secret.
        var libraries = settings.Level > LogLevel.Warning ? settings.Level : LogLevel.Warning;
        builder.Logging.SetMinimumLevel(libraries).AddFilter("Twin", settings.Level)
            .AddFilter(typeof(TokenAuthentication).FullName, libraries)
            .AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

        if (settings.Format == LogFormat.Json || (settings.Format is null && System.Console.IsErrorRedirected))
            builder.Logging.AddJsonConsole(
                json => (json.UseUtcTimestamp, json.TimestampFormat) = (true, "yyyy-MM-ddTHH:mm:ss.fffZ"));
        else
            builder.Logging.AddSimpleConsole(text => (text.SingleLine, text.TimestampFormat) = (true, "HH:mm:ss "));
    }
}
