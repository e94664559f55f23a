using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Twin.Application.Tokens;
using Twin.Pricing.Events;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

public sealed class IdentityProviderTests
{
    [Fact]
    public async Task The_providers_tokens_are_taken_with_their_mapped_roles_and_no_other_token_is()
    {
        using RSA own = RSA.Create(2048), foreign = RSA.Create(2048);
        var key = own.ExportParameters(includePrivateParameters: false);
        await using var provider = await StandIn.StartAsync(context => context.Response.WriteAsync(context.Request.Path == "/keys"
            ? $$"""{"keys": [{"kty": "RSA", "kid": "k", "n": "{{Base64UrlEncoder.Encode(key.Modulus)}}", "e": "AQAB"}]}"""
            : $$"""{"issuer": "http://{{context.Request.Host}}", "jwks_uri": "http://{{context.Request.Host}}/keys"}"""));
        var issuer = provider.Urls.Single();
        await using var served = await Served.StartAsync(new ServerSettings
        {
            Identity = new()
            {
                Authority = issuer,
                Audience = "twin",
                RoleClaim = "realm.roles",
                Roles = new Dictionary<string,
                Role>
                { ["Toll board"] = Role.Approver },
            },
        });
        await served.OpenAsync("centre");
        var sound = $$"""
            {"iss": "{{issuer}}", "aud": "twin", "exp": 4000000000, "preferred_username": "jo", "twin:role": "admin",
             "realm": {"roles": ["Toll board", "admin"]} }
            """;
        async Task<Reply> Post(string path, string old = "jo", string changed = "jo", RSA? signer = null, bool signed = true)
        {
            var (claims, handler) = (sound.Replace(old, changed, StringComparison.Ordinal), new JsonWebTokenHandler
            {
                SetDefaultTimesOnTokenCreation = false,
            });
            using var client = served.Client(signed
                ? handler.CreateToken(claims,
                    new SigningCredentials(new RsaSecurityKey(signer ?? own) { KeyId = "k" }, SecurityAlgorithms.RsaSha256))
                : handler.CreateToken(claims));
            return await client.TellAsync($"campaigns/centre/{path}");
        }
        const string Approval = "trials/1/approval";

        (await Post(Approval, signer: foreign)).Expect(401);
        (await Post(Approval, signed: false)).Expect(401);
        (await Post(Approval, "\"twin\"", "\"payroll\"")).Expect(401);
        (await Post(Approval, issuer, $"{issuer}/other")).Expect(401);
        (await Post(Approval, "4000000000", "1000000000")).Expect(401);
        (await Post(Approval, "preferred_username", "nickname")).Expect(401);
        (await Post(Approval, "Toll board", "Canteen")).Expect(403, "has none");
        (await Post(Approval, "\"aud\"", "\"twin_campaign\": \"harbour\", \"aud\"")).Expect(403, "limited to harbour");
        foreach (var none in (string[])["[]", "null", "\"\"", "{}", "[[]]", "[null]"])
            (await Post(Approval, "\"aud\"", $"\"twin_campaign\": {none}, \"aud\"")).Expect(403, "limited to");
        (await Post("trials/1/objection", "\"aud\"", "\"twin_campaign\": [\"centre\"], \"aud\"")).Expect(400, "reason");
        (await Post("rebuild")).Expect(403, "has approver");
        (await Post(Approval)).Expect(200);
        Assert.Equal(new Actor("jo", ActorKind.Authenticated),
            Assert.Single(await served.EventsAsync("centre", "trial_approved")).Metadata.Actor);
    }
}
