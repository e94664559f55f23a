using System.Text.Json.Serialization;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Pricing;

namespace Twin.Web.Api;

internal static class ApiSetup
{
    public const string Root = "/api/v1";

    public static void AddApi(this IServiceCollection services) => services
        .ConfigureHttpJsonOptions(json => TwinJson.Configure(json.SerializerOptions).NumberHandling = JsonNumberHandling.Strict)
        .Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true)
        .Configure<RateLimiterOptions>(limiter => limiter.AddConcurrencyLimiter(Routes.HeavyWork, heavy =>
            (heavy.PermitLimit, heavy.QueueLimit) = (Math.Max(2, Environment.ProcessorCount), 32)))
        .AddOpenApi("v1", ApiDocument.Describe);

    public static void MapApi(this WebApplication app)
    {
        var api = app.MapGroup(Root).AddEndpointFilterFactory(Routes.RefuseUnknownQuery).AddEndpointFilter((call, next) =>
        {
            call.HttpContext.Response.Headers.CacheControl = "no-store";
            return next(call);
        });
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
