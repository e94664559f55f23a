using MediatR;
using Twin.Application.Status;
using Twin.Pricing;
using Twin.Web.Access;

namespace Twin.Web.Api;

internal static class ApiSetup
{
    public static void AddApi(this IServiceCollection services) =>
        services.ConfigureHttpJsonOptions(json => TwinJson.Configure(json.SerializerOptions));

    public static void MapApi(this WebApplication app) => app.MapGroup("/api/v1")
        .MapGet("/campaigns/{name}", (string name, ISender sender, CancellationToken cancellation) => sender.Send(new GetCampaign(name), cancellation))
        .RequireAuthorization(Permission.Read);
}
