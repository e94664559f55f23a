using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.WebEncoders;
using Twin.Application;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;
using Twin.Web.Settings;

namespace Twin.Web.Pages.Setup;

internal static class ConsoleSetup
{
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
        + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public static void AddConsole(this IServiceCollection services, ServerSettings settings, TwinOptions options)
    {
        services.AddRazorPages();
        services.AddSessions(settings, options.Keys);
        services.Configure<WebEncoderOptions>(
            encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services.Configure<FormOptions>(form =>
            (form.ValueLengthLimit, form.MultipartBodyLengthLimit) = (settings.Limits.BodyBytes, settings.Limits.BodyBytes));
    }

    /// <summary>Sets every page's protective headers, and answers a browser's failed request with a page.</summary>
    public static void UseConsole(this WebApplication app) => app.Use((context, next) =>
    {
        if (context.Request.IsForApi())
            return next(context);
        context.Response.OnStarting(() => Protect(context));
        return context.Request.IsFromBrowser() ? FaultPages.GuardAsync(context, next, app.Logger) : next(context);
    });

    public static void MapConsole(this WebApplication app)
    {
        app.MapRazorPages();
        app.MapAssets();
    }

    public static bool IsFromBrowser(this HttpRequest request) =>
        request.Headers.Accept.ToString().Contains("text/html", StringComparison.OrdinalIgnoreCase);

    private static Task Protect(HttpContext context)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        if (headers.CacheControl.Count == 0)
            headers.CacheControl = "no-store";
        return Task.CompletedTask;
    }
}
