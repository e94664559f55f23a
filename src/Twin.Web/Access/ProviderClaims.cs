using System.IdentityModel.Tokens.Jwt;
using System.Security.Claims;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Twin.Application.Tokens;
using Twin.Web.Settings;

namespace Twin.Web.Access;

internal static class ProviderClaims
{
    private const string HasLimit = "twin:has_limit";

    /// <summary>
    /// The caller that the provider's claims describe, and no other claim of theirs. Read them with inbound mapping off.
    /// </summary>
    /// <returns>Null if they give no name. No other claim stands in, since one person under two names could approve their own
    /// work.</returns>
    public static ClaimsPrincipal? ToCaller(this IdentitySettings identity, ClaimsPrincipal vouched, string scheme)
    {
        if (Values(vouched, identity.NameClaim) is not [var name] || string.IsNullOrWhiteSpace(name))
            return null;
        var roles = identity.Roles.Count > 0 ? identity.Roles : Enum.GetValues<Role>().ToDictionary(role => role.Word());
        var held = Values(vouched, identity.RoleClaim).Where(roles.ContainsKey).Select(value => roles[value]).Distinct();
        var campaigns = Values(vouched, identity.CampaignClaim);
        if (vouched.HasClaim(HasLimit, ""))
            campaigns.Add("");
        return Caller.Of(name.Trim(), held, campaigns, scheme);
    }

    /// <summary>
    /// An empty list or a null becomes no claim at all, which would lift the limit. So a token that has the campaign claim is
    /// given one more value, which names no campaign.
    /// </summary>
    public static void KeepEmptyLimit(this IdentitySettings identity, ClaimsPrincipal vouched, SecurityToken token)
    {
        var payload = token is JsonWebToken parsed ? parsed.EncodedPayload : ((JwtSecurityToken)token).RawPayload;
        using var document = JsonDocument.Parse(Base64UrlEncoder.DecodeBytes(payload));
        if (document.RootElement.TryGetProperty(identity.CampaignClaim, out _)
            || Find(document.RootElement, identity.CampaignClaim.Split('.')) is not null)
            vouched.AddIdentity(new ClaimsIdentity([new Claim(HasLimit, "")]));
    }

    // A claim's own name may hold dots, as a URL does, so it is tried whole first.
    private static List<string> Values(ClaimsPrincipal vouched, string path)
    {
        if (vouched.HasClaim(claim => claim.Type == path))
            return [.. vouched.Claims.Where(claim => claim.Type == path).Select(claim => claim.Value)];
        var steps = path.Split('.');
        if (vouched.FindFirst(steps[0]) is not { ValueType: "JSON" } outer)
            return [];

        using var document = JsonDocument.Parse(outer.Value);
        return Find(document.RootElement, steps.Skip(1)) switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray().Select(item => item.ToString())],
            { } value => [value.ToString()],
        };
    }

    private static JsonElement? Find(JsonElement value, IEnumerable<string> steps)
    {
        foreach (var step in steps)
        {
            if (value.ValueKind != JsonValueKind.Object || !value.TryGetProperty(step, out value))
                return null;
        }
        return value;
    }
}
