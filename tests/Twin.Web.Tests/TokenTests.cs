using Twin.Application.Tokens;

namespace Twin.Web.Tests;

public sealed class TokenTests
{
    [Fact]
    public async Task A_token_from_the_command_line_works_until_it_is_revoked()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        var made = await served.Tool.DoAsync("token", "create", "--name", "vera", "--role", "viewer");
        Assert.Matches(@"\Atwin_[0-9a-f]{64}\r?\n\z", made.Output);
        using var vera = served.Client(made.Output.Trim());

        (await vera.AskAsync("campaigns/centre")).Expect(200);
        Assert.DoesNotContain(
            made.Output.Trim(), (await served.Tool.DoAsync("token", "list", "--json")).Output, StringComparison.Ordinal);

        await served.Tool.DoAsync("token", "revoke", "vera");
        (await vera.AskAsync("campaigns/centre")).Expect(401, "revoked");
    }

    [Fact]
    public async Task A_token_is_stored_as_its_hash_and_ends_when_it_expires()
    {
        await using var served = await Served.StartAsync();
        var secret = (await served.Tool.DoAsync(
            "token", "create", "--name", "vera", "--role", "viewer", "--expires", "2d")).Output.Trim();
        Assert.NotNull(await served.SendAsync(new FindToken(secret)));
        Assert.DoesNotContain(
            secret[5..], (string)(await served.SqlAsync("select tokens::text from twin.tokens"))!, StringComparison.Ordinal);

        await served.SqlAsync("update twin.tokens set expires_at = expires_at - interval '48 hours'");

        using var vera = served.Client(secret);
        (await vera.AskAsync("campaigns")).Expect(401, "expired");
    }

    [Fact]
    public async Task A_limited_token_reaches_its_campaign_and_learns_of_no_other()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        await served.OpenAsync("harbour");
        using var limited = await served.AsAsync(Role.Admin, campaign: "centre");

        (await limited.AskAsync("campaigns/centre")).Expect(200);
        (await limited.AskAsync("campaigns/harbour")).Expect(403, "limited to centre");
        (await limited.AskAsync("campaigns/harbor")).Expect(403, "limited to centre");
    }
}
