using MediatR;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Twin.Application.Tokens;
using Twin.Audit.Signing;
using Twin.Web.Access;
using Twin.Web.Settings;

namespace Twin.Web.Pages.Setup;

/// <summary>Keeps a person signed in with a cookie, after a token or the identity provider has vouched for them.</summary>
internal static partial class Sessions
{
    public const string ProviderScheme = OpenIdConnectDefaults.AuthenticationScheme;

    public static void AddSessions(this IServiceCollection services, ServerSettings settings, KeyStore keys)
    {
        services.AddDataProtection().SetApplicationName("twin").DisableAutomaticKeyGeneration();
        services.Configure<KeyManagementOptions>(options => options.XmlRepository = new CookieKeys(keys));
        services.AddAntiforgery(options =>
        {
            (options.Cookie.Name, options.FormFieldName) = ("twin-form", "form-token");
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            // Under Strict, a link from a mail would come without it and replace it, which voids the forms of other tabs.
            options.Cookie.SameSite = SameSiteMode.Lax;
        });
        var authentication = services.AddAuthentication().AddCookie(AccessSetup.PageScheme, KeepSignedIn);
        if (settings.Identity is { ClientId: not null } identity)
            authentication.AddOpenIdConnect(
                ProviderScheme, options => AskProvider(options, identity, settings.Reveal(identity.ClientSecret)));
    }

    private static void KeepSignedIn(CookieAuthenticationOptions options)
    {
        options.Cookie.Name = "twin-session";
        options.Cookie.HttpOnly = true;
        options.Cookie.SameSite = SameSiteMode.Lax;
        options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        // Pages refresh themselves, so a sliding sign-in would never end.
        (options.ExpireTimeSpan, options.SlidingExpiration) = (TimeSpan.FromHours(8), false);
        options.Events.OnValidatePrincipal = async context =>
        {
            var sender = context.HttpContext.RequestServices.GetRequiredService<ISender>();
            if (context.Principal!.TokenId() is { } id
                && await sender.Send(new ConfirmToken(id), context.HttpContext.RequestAborted) is null)
                context.RejectPrincipal();
        };
        options.Events.OnRedirectToLogin = context =>
        {
            var wanted = context.Request.Path.ToUriComponent() + context.Request.QueryString;
            if (context.Request.IsFromBrowser())
                context.Response.Redirect(wanted == "/" ? "/sign-in" : $"/sign-in?then={Uri.EscapeDataString(wanted)}");
            else
                return context.HttpContext.ChallengeAsync(AccessSetup.TokenScheme);
            return Task.CompletedTask;
        };
        options.Events.OnRedirectToAccessDenied = context =>
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            return Task.CompletedTask;
        };
    }

    private static void AskProvider(OpenIdConnectOptions options, IdentitySettings identity, string? secret)
    {
        (options.Authority, options.ClientId, options.ClientSecret) = (identity.Authority, identity.ClientId, secret);
        options.RequireHttpsMetadata = !new Uri(identity.Authority).IsLoopback;
        (options.SignInScheme, options.CallbackPath) = (AccessSetup.PageScheme, "/sign-in/callback");
        (options.RemoteSignOutPath, options.SignedOutCallbackPath) = (PathString.Empty, PathString.Empty);
        // A code that comes back in the query needs no script at the provider, and no cookie that other sites may send.
        (options.ResponseType, options.ResponseMode) = (OpenIdConnectResponseType.Code, OpenIdConnectResponseMode.Query);
        foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        options.MapInboundClaims = false;
        options.DisableTelemetry = true;
        options.BackchannelTimeout = TimeSpan.FromSeconds(10);
        options.Events.OnTokenValidated = context =>
        {
            identity.KeepEmptyLimit(context.Principal!, context.SecurityToken);
            return Task.CompletedTask;
        };
        options.Events.OnTicketReceived = context =>
        {
            context.Principal = identity.ToCaller(context.Principal!, AccessSetup.PageScheme);
            if (context.Principal is null)
                return Refuse(context, "name");
            return context.Principal.May(Permission.Read) ? Task.CompletedTask : Refuse(context, "role");
        };
        options.Events.OnRemoteFailure = context =>
        {
            context.HttpContext.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(Sessions))
                .ProviderFailed(context.Failure?.Message);
            return Refuse(context, "provider");
        };
    }

    private static Task Refuse(HandleRequestContext<RemoteAuthenticationOptions> context, string cause)
    {
        context.Response.Redirect($"/sign-in?refused={cause}");
        context.HandleResponse();
        return Task.CompletedTask;
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the identity provider failed: {Cause}")]
    public static partial void ProviderFailed(this ILogger log, string? cause);
}
