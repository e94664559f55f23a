using System.Security.Claims;
using System.Text.Json;
using Twin.Application.Tokens;
using Twin.Web.Settings;

namespace Twin.Web.Access;

internal static class ProviderClaims
{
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
        return Caller.Of(name.Trim(), held, Values(vouched, identity.CampaignClaim), scheme);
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
        var value = document.RootElement;
        foreach (var step in steps.Skip(1))
        {
            if (value.ValueKind != JsonValueKind.Object || !value.TryGetProperty(step, out value))
                return [];
        }
        return value.ValueKind == JsonValueKind.Array
            ? [.. value.EnumerateArray().Select(item => item.ToString())]
            : [value.ToString()];
    }
}
