using MediatR;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;
using Twin.Application.Opening;
using Twin.Application.Status;
using Twin.Application.Tokens;
using Twin.Web.Settings;

namespace Twin.Web.Access;

internal static class AccessSetup
{
    /// <summary>The scheme that authenticates pages, if one of this name is added. The API never heeds it.</summary>
    public const string PageScheme = CookieAuthenticationDefaults.AuthenticationScheme;

    private const string AnyScheme = "Twin";
    public const string TokenScheme = "Token";
    private const string ProviderScheme = "Provider";

    public static void AddAccess(this IServiceCollection services, ServerSettings settings)
    {
        services.AddSingleton<RecentTokens>();
        services.AddTransient<IPipelineBehavior<AmendCampaign, CampaignChange>, ApprovalsGuard>();
        var authentication = services.AddAuthentication(AnyScheme)
            .AddPolicyScheme(AnyScheme, null, options => options.ForwardDefaultSelector = context => SchemeOf(context, settings))
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenScheme, null);
        if (settings.Identity is { } identity)
            authentication.AddJwtBearer(ProviderScheme, options => TrustProvider(options, identity));

        // A route that names no policy still needs credentials.
        var authorization = services.AddAuthorizationBuilder()
            .SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
        foreach (var permission in Permission.Roles.Keys)
        {
            authorization.AddPolicy(permission, policy => policy.RequireAssertion(context =>
                context.User.May(
                    permission, (context.Resource as HttpContext)?.GetRouteValue(Permission.CampaignRouteValue) as string)));
        }
    }

    /// <summary>Whether a program is asking, which gets problem details and is never sent to a sign-in page.</summary>
    public static bool IsForApi(this HttpRequest request) =>
        request.Path.StartsWithSegments("/api") || request.Path.StartsWithSegments("/metrics")
            || request.Path.StartsWithSegments("/openapi");

    /// <returns>The name of the route's policy; null if it has none of its own.</returns>
    public static string? RequiredPermission(this Endpoint endpoint) =>
        endpoint.Metadata.GetOrderedMetadata<IAuthorizeData>().Select(data => data.Policy)
            .LastOrDefault(policy => policy is not null);

    private static string SchemeOf(HttpContext context, ServerSettings settings)
    {
        if (TokenAuthentication.Bearer(context.Request) is { } credential)
        {
            var isOwn = settings.Identity is null || credential.StartsWith(TokenSecret.Prefix, StringComparison.Ordinal);
            return isOwn ? TokenScheme : ProviderScheme;
        }
        var schemes = context.RequestServices.GetRequiredService<IOptions<AuthenticationOptions>>().Value.SchemeMap;
        return !context.Request.IsForApi() && schemes.ContainsKey(PageScheme) ? PageScheme : TokenScheme;
    }

    private static void TrustProvider(JwtBearerOptions options, IdentitySettings identity)
    {
        options.Authority = identity.Authority;
        options.Audience = identity.Audience;
        options.RequireHttpsMetadata = !new Uri(identity.Authority).IsLoopback;
        options.MapInboundClaims = false;
        options.SaveToken = false;
        options.BackchannelTimeout = TimeSpan.FromSeconds(10);
        options.TokenValidationParameters.ClockSkew = TimeSpan.FromMinutes(1);
        options.ForwardChallenge = options.ForwardForbid = TokenScheme;
        options.Events = new JwtBearerEvents();
        options.Events.OnTokenValidated = context =>
        {
            identity.KeepEmptyLimit(context.Principal!, context.SecurityToken);
            if (identity.ToCaller(context.Principal!, ProviderScheme) is { } caller)
                context.Principal = caller;
            else
                context.Fail($"The token has no claim {identity.NameClaim}. See identity.name_claim.");
            return Task.CompletedTask;
        };
    }
}
