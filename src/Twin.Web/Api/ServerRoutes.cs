using System.Security.Claims;
using MediatR;
using Twin.Application.Rebuilding;
using Twin.Application.Tokens;
using Twin.Web.Access;

namespace Twin.Web.Api;

/// <param name="Campaigns">Those that the caller is limited to; none if there is no limit.</param>
internal sealed record CallerReply(string Name, IReadOnlyList<string> Roles, IReadOnlyList<string> Campaigns);

internal sealed record TokenList(IReadOnlyList<Token> Tokens);

/// <summary>No route makes a token: an admin could then approve their own work under a second name.</summary>
internal static class ServerRoutes
{
    public static void MapServer(this RouteGroupBuilder api)
    {
        var server = api.MapGroup("").WithTags("Server");
        server.MapGet(
            "/caller", (ClaimsPrincipal caller) => new CallerReply(caller.Actor().Name, [.. caller.Roles()], caller.Campaigns()))
            .WithName("caller").RequireAuthorization().WithSummary("Who the server takes you for.");
        server.MapGet("/tokens", async (ISender sender, CancellationToken cancellation) =>
            new TokenList(await sender.Send(new ListTokens(), cancellation)))
            .Is("tokens", Permission.Administer, "Every token, without its secret.");
        server.MapDelete("/tokens/{id}", RevokeAsync)
            .Is("revoke", Permission.Administer, "Revoke a token, or all of a holder's.");
        server.MapPost("/campaigns/{name}/rebuild", async (string name, ISender sender, CancellationToken cancellation) =>
                (await sender.Send(new RebuildProjections(name), cancellation))[0])
            .Is("rebuild", Permission.Administer, "Fold the campaign's projections again from its events.").IsHeavy();
    }

    private static async Task<TokenList> RevokeAsync(
        string id, ClaimsPrincipal caller, RecentTokens recent, ISender sender, CancellationToken cancellation)
    {
        var revoked = await sender.Send(new RevokeToken(id, caller.Actor()), cancellation);
        recent.Clear();
        return new TokenList(revoked);
    }
}
