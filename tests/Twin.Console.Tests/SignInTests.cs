namespace Twin.Console.Tests;

public sealed class SignInTests(Installation installed)
{
    [Fact]
    public async Task A_token_signs_in_until_it_is_revoked()
    {
        await using var visit = await installed.VisitAsync();
        var answer = await visit.Page.GotoAsync("/open");
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';", answer.Headers["content-security-policy"], StringComparison.Ordinal);
        await visit.InspectAsync("Sign in with your organisation");

        await visit.SignInAsync("twin_mistyped");
        await visit.SeeAsync("That token is unknown");
        var token = await installed.TokenAsync("leaver", "viewer");
        await visit.GoAsync($"/sign-in?token={token}");
        await visit.SeeAsync("only with a token that expires within a day");

        await visit.GoAsync($"/sign-in?then={installed.Provider.Url}/keys");
        await visit.Field("Token").FillAsync(token);
        await visit.PressAsync("Sign in");
        await Expect(visit.Page).ToHaveURLAsync($"{installed.Url}/");
        var cookie = (await visit.Page.Context.CookiesAsync()).Single(cookie => cookie.Name == "twin-session");
        Assert.Equal((true, SameSiteAttribute.Lax), (cookie.HttpOnly, cookie.SameSite));
        Assert.Equal(401, (await visit.Page.APIRequest.GetAsync("/api/v1/campaigns/any")).Status);

        await installed.Twin.DoAsync("token", "revoke", "leaver");
        await visit.GoAsync("/");
        await Expect(visit.Page).ToHaveURLAsync($"{installed.Url}/sign-in");
    }

    [Fact]
    public async Task A_role_reaches_only_its_own_steps_and_campaigns_and_a_form_needs_its_token()
    {
        await installed.OpenAsync("mine");
        await installed.OpenAsync("theirs");
        await using var visit = await installed.VisitAsync();
        await visit.SignInAsync(await installed.TokenAsync("dee", "approver", "--campaign", "mine"));
        await Expect(visit.Page.Locator("tbody th a")).ToHaveTextAsync(["mine"]);

        foreach (var step in new[] { "levy", "override", "close", "exclude", "upload", "stop", "reschedule", "discard" })
            Assert.Equal(403, await visit.GoAsync($"/campaigns/mine/{step}"));
        foreach (var page in new[] { "", "/approve", "/events", "/audit", "/trials/1" })
            Assert.Equal(403, await visit.GoAsync($"/campaigns/theirs{page}"));
        await visit.InspectAsync("Your role does not allow this");
        Assert.Equal(404, await visit.GoAsync("/campaigns/mine/trials/9"));
        Assert.Equal(404, await visit.GoAsync("/campaigns/mine/replay?event=99"));
        Assert.Equal(400, await visit.GoAsync("/campaigns/mine/days/yesterday"));

        await visit.GoAsync("/campaigns/mine/approve");
        await visit.Page.EvaluateAsync("document.querySelector('.confirm [name=form-token]').remove()");
        await visit.PressAsync("Approve these tolls");
        await visit.SeeAsync("The form has expired");
        await visit.GoAsync("/campaigns/mine");
        await visit.SeeAsync("Trial 1 awaits 1 approval.");

        await visit.PressAsync("Sign out");
        await visit.GoAsync("/campaigns/mine");
        await Expect(visit.Field("Token")).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData("approver", "Zoë Dvořák (approver)")]
    [InlineData("stranger", "gives you no role")]
    [InlineData("replayed", "did not succeed")]
    public async Task The_identity_provider_signs_in_those_to_whom_it_gives_a_role(string person, string outcome)
    {
        await using var visit = await installed.VisitAsync(script: false);
        await visit.GoAsync("/");
        await visit.FollowAsync("Sign in with your organisation");
        await visit.FollowAsync(person);
        await visit.SeeAsync(outcome);
        Assert.Equal(
            person == "approver", (await visit.Page.Context.CookiesAsync()).Any(cookie => cookie.Name == "twin-session"));
    }
}
