using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Twin.Console.Tests;

/// <summary>A small OpenID Connect provider on loopback. Its sign-in page is one link for each person it can vouch for.</summary>
public sealed class Provider : IAsyncDisposable
{
    public const string Client = "twin-console";

    private readonly RsaSecurityKey key = new(RSA.Create(2048)) { KeyId = "one" };
    private readonly ConcurrentDictionary<string, (string Person, string Nonce, string Challenge)> codes = [];
    private readonly WebApplication app;

    private Provider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        app = builder.Build();
        app.MapGet("/.well-known/openid-configuration", () => new
        {
            issuer = Url,
            authorization_endpoint = $"{Url}/authorize",
            token_endpoint = $"{Url}/token",
            jwks_uri = $"{Url}/keys",
        });
        var open = key.Rsa.ExportParameters(includePrivateParameters: false);
        var (n, e) = (Base64Url.EncodeToString(open.Modulus), Base64Url.EncodeToString(open.Exponent));
        app.MapGet("/keys", () => new { keys = new[] { new { kty = "RSA", kid = key.KeyId, n, e } } });
        app.MapGet("/authorize", Authorize);
        app.MapPost("/token", Redeem);
    }

    public string Url => app.Urls.Single();

    public static async Task<Provider> StartAsync()
    {
        var provider = new Provider();
        await provider.app.StartAsync();
        return provider;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private IResult Authorize(HttpRequest request) => Results.Content(
        string.Concat(new[] { "approver", "stranger", "replayed" }.Select(person =>
        {
            var code = Guid.NewGuid().ToString();
            codes[code] = (person, request.Query["nonce"], request.Query["code_challenge"]);
            var back = QueryHelpers.AddQueryString(
                request.Query["redirect_uri"],
                new Dictionary<string, string> { ["code"] = code, ["state"] = request.Query["state"] });
            return $"<p><a href=\"{WebUtility.HtmlEncode(back)}\">{person}</a></p>";
        })),
        "text/html");

    private IResult Redeem(HttpRequest request)
    {
        var form = request.ReadFormAsync().GetAwaiter().GetResult();
        if (!codes.TryRemove(form["code"], out var grant)
            || grant.Challenge != Base64Url.EncodeToString(
                SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString()))))
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }
        var token = new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
        {
            Issuer = Url,
            Audience = Client,
            Claims = new Dictionary<string, object>
            {
                ["sub"] = grant.Person,
                ["nonce"] = grant.Person == "replayed" ? "another" : grant.Nonce,
                ["preferred_username"] = "Zoë Dvořák",
                ["roles"] = new[] { grant.Person == "stranger" ? "canteen" : "approver" },
            },
            SigningCredentials = new SigningCredentials(key, SecurityAlgorithms.RsaSha256),
        });
        return Results.Json(new { id_token = token, access_token = "unused", token_type = "Bearer" });
    }
}
