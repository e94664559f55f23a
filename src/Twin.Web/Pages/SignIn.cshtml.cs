using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using NodaTime;
using Twin.Application;
using Twin.Application.Tokens;
using Twin.Web.Access;
using Twin.Web.Pages.Setup;
using Twin.Web.Pages.Shared;
using Twin.Web.Settings;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Twin.Web.Pages;

[AllowAnonymous]
internal sealed class SignInPage(ServerSettings settings, TwinOptions options, ILogger<SignInPage> log) : ConsolePage
{
    public bool HasProvider => settings.Identity?.ClientId is not null;

    /// <summary>Where to go afterwards: never another site.</summary>
    public string Then => Field("then") is { } path && Url.IsLocalUrl(path) && path.All(char.IsAscii) ? path : "/";

    public async Task<IActionResult> OnGetAsync()
    {
        // Another site's link must not sign a person in as someone else.
        if (Field("token") is not null && Request.Headers["Sec-Fetch-Site"] is not ["cross-site" or "same-site"])
            return await SignInAsync(isLink: true);
        return Field("refused") switch
        {
            null => Page(),
            "name" => Refuse(
                Status403Forbidden, "The provider gave no name for you. The server's operator should check identity.name_claim."),
            "role" =>
                Refuse(Status403Forbidden, "The provider knows you, but gives you no role that may read campaigns. Ask for one."),
            _ => Refuse(Status403Forbidden,
                "The sign-in through the provider did not succeed. Try again; the server's log has the cause."),
        };
    }

    public Task<IActionResult> OnPostAsync() => SignInAsync(isLink: false);

    public async Task<IActionResult> OnGetProviderAsync()
    {
        if (!HasProvider)
            return NotFound();
        try
        {
            await HttpContext.ChallengeAsync(Sessions.ProviderScheme, new AuthenticationProperties { RedirectUri = Then });
            return new EmptyResult();
        }
        catch (Exception failure) when (failure is InvalidOperationException or HttpRequestException)
        {
            log.ProviderFailed(failure.Message);
            return Refuse(
                Status503ServiceUnavailable, "The identity provider cannot be reached. Try again shortly, or use a token.");
        }
    }

    public async Task<IActionResult> OnPostOutAsync()
    {
        await HttpContext.SignOutAsync(AccessSetup.PageScheme);
        return LocalRedirect("/sign-in");
    }

    private async Task<IActionResult> SignInAsync(bool isLink)
    {
        if (await SendAsync(new FindToken(Field("token") ?? "")) is not { } token)
            return Refuse(
                Status403Forbidden, "That token is unknown, revoked or expired. Ask the server's operator for a new one.");
        var caller = Caller.Of(token, AccessSetup.PageScheme);
        if (!caller.May(Permission.Read))
            return Refuse(
                Status403Forbidden, "That token may only send counts. Ask for one with the role viewer, operator or approver.");
        if (isLink && !(token.ExpiresAt <= options.Clock.GetCurrentInstant() + Duration.FromDays(1)))
            return Refuse(Status403Forbidden,
                "Browsers remember links, so one signs in only with a token that expires within a day. Paste it below.");
        await HttpContext.SignInAsync(AccessSetup.PageScheme, caller);
        return LocalRedirect(Then);
    }
}
