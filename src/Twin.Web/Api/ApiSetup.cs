using System.Text.Json.Serialization;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Application;
using Twin.Web.Access;
using Twin.Web.Advice;

namespace Twin.Web.Api;

internal static class ApiSetup
{
    public const string Root = ApiOperation.Root;

    public static void AddApi(this IServiceCollection services, TwinOptions options)
    {
        var wording = new ApiWording(options.CommandLine);
        services.AddSingleton(wording);
        services.ConfigureHttpJsonOptions(json => TwinJson.Configure(json.SerializerOptions)
            .WordNotices(wording, options.CommandLine, ApiWording.KeyOf).NumberHandling = JsonNumberHandling.Strict);
        services.Configure<RateLimiterOptions>(limiter => limiter.AddConcurrencyLimiter(Routes.HeavyWork, heavy =>
            (heavy.PermitLimit, heavy.QueueLimit) = (Math.Max(2, Environment.ProcessorCount), 32)));
        services.AddOpenApi("v1", document => ApiDocument.Describe(document, options));
    }

    /// <summary>Routes a program's HEAD as a GET. Kestrel leaves out the body once the method is HEAD again.</summary>
    public static void UseRoutingWithHead(this WebApplication app)
    {
        var wasHead = new object();
        app.Use((context, next) =>
        {
            var request = context.Request;
            if (HttpMethods.IsHead(request.Method) && (request.IsForApi() || request.Path.StartsWithSegments("/healthz")))
                (context.Items[wasHead], request.Method) = (true, HttpMethods.Get);
            return next(context);
        });
        app.UseRouting();
        app.Use((context, next) =>
        {
            if (HttpMethods.IsGet(context.Request.Method) && context.Items.ContainsKey(wasHead))
                context.Request.Method = HttpMethods.Head;
            return next(context);
        });
    }

    public static void MapApi(this WebApplication app)
    {
        var api = app.MapGroup(Root).AddEndpointFilterFactory(Routes.RefuseBadQuery).AddEndpointFilter((call, next) =>
        {
            call.HttpContext.Response.Headers.CacheControl = "no-store";
            return next(call);
        }).AddEndpointFilter(Conditions.RequireMatch).AddEndpointFilter(Conditions.RequireNoneMatch);
        api.MapCampaigns();
        api.MapChanges();
        api.MapCounts();
        api.MapAudit();
        api.MapReports();
        api.MapServer();
        app.MapOpenApi("/api/{documentName}/openapi.json").RequireAuthorization();
        app.MapOpenApi("/openapi/{documentName}.json").RequireAuthorization();
    }
}
