using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;
using Twin.Web.Errors;

namespace Twin.Web.Access;

/// <summary>Authenticates the bearer of one of Twin's own tokens.</summary>
internal sealed class TokenAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logs, UrlEncoder encoder, RecentTokens tokens)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    /// <summary>RFC 6750 wants at least one parameter.</summary>
    private const string Challenge = "Bearer realm=\"twin\"";

    /// <returns>Null if the request has no bearer credential.</returns>
    public static string? Bearer(HttpRequest request) =>
        request.Headers.Authorization is [{ } header]
            && header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase) ? header[7..].Trim() : null;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (Bearer(Request) is not { } secret)
            return AuthenticateResult.NoResult();
        return await tokens.FindAsync(secret, Context.RequestAborted) is { } token
            ? AuthenticateResult.Success(new(Caller.Of(token, Scheme.Name), Scheme.Name))
            : AuthenticateResult.Fail("The token is unknown, revoked or expired.");
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (Bearer(Request) is null)
        {
            Response.Headers.WWWAuthenticate = Challenge;
            return Problems.WriteAsync(Context, StatusCodes.Status401Unauthorized, "Send the header Authorization: Bearer TOKEN.",
                Remedy.Do("The server's operator makes a token", Operation.CreateToken, null, Parameter.Name, Parameter.Role));
        }
        Response.Headers.WWWAuthenticate = $"{Challenge}, error=\"invalid_token\"";
        return Problems.WriteAsync(Context, StatusCodes.Status401Unauthorized,
            "The token is unknown, revoked, expired, or not meant for this server. Ask its operator for a new one.");
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties)
    {
        var caller = Context.User;
        var needed = Context.GetEndpoint()?.RequiredPermission();
        var detail = needed is not null && !Permission.Roles[needed].Any(role => caller.IsInRole(role.Word()))
            ? $"This needs one of the roles {Prose.List(Permission.Roles[needed].Select(role => role.Word()))}, "
                + $"and {caller.Actor().Name} has {Prose.List(caller.Roles().DefaultIfEmpty("none"))}."
            : $"{caller.Actor().Name} is limited to {Prose.List(caller.Campaigns().DefaultIfEmpty("no campaign at all"))}.";
        Response.Headers.WWWAuthenticate = $"{Challenge}, error=\"insufficient_scope\"";
        return Problems.WriteAsync(Context, StatusCodes.Status403Forbidden, detail);
    }
}
