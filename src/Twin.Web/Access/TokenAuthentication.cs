using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;
using Twin.Pricing;
using Twin.Web.Hosting;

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

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync() =>
        Bearer(Request) is not { } secret ? AuthenticateResult.NoResult()
        : await tokens.FindAsync(secret, Context.RequestAborted) is { } token
            ? AuthenticateResult.Success(new(Caller.Of(token, Scheme.Name), Scheme.Name))
        : AuthenticateResult.Fail("The token is unknown, revoked or expired.");

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        var isGiven = Bearer(Request) is not null;
        Response.Headers.WWWAuthenticate = isGiven ? $"{Challenge}, error=\"invalid_token\"" : Challenge;
        return Problems.WriteAsync(Context, StatusCodes.Status401Unauthorized, isGiven
            ? "The token is unknown, revoked, expired, or not meant for this server. Ask its operator for a new one."
            : "Send the header Authorization: Bearer TOKEN. The server's operator makes a token with twin token create.");
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties)
    {
        var caller = Context.User;
        var needed = Context.GetEndpoint()?.RequiredPermission();
        var detail = needed is not null && !Permission.Roles[needed].Any(role => caller.IsInRole(role.Word()))
            ? $"This needs one of the roles {string.Join(", ", Permission.Roles[needed].Select(role => role.Word()))}, "
                + $"and {caller.Actor().Name} has {string.Join(", ", caller.Roles().DefaultIfEmpty("none"))}."
            : $"{caller.Actor().Name} is limited to {string.Join(", ", caller.Campaigns())}.";
        Response.Headers.WWWAuthenticate = $"{Challenge}, error=\"insufficient_scope\"";
        return Problems.WriteAsync(Context, StatusCodes.Status403Forbidden, detail);
    }
}
