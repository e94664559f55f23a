using System.Security.Claims;
using Twin.Application.Tokens;
using Twin.Pricing.Events;

namespace Twin.Web.Access;

/// <summary>Whoever has been authenticated, by any means, as one set of claims.</summary>
internal static class Caller
{
    private const string NameClaim = "twin:name";
    private const string RoleClaim = "twin:role";
    private const string CampaignClaim = "twin:campaign";
    private const string TokenClaim = "twin:token";

    public static ClaimsPrincipal Of(Token token, string scheme) =>
        Of(token.Name, [token.Role], token.Campaign is null ? [] : [token.Campaign], scheme, token.Id);

    /// <param name="campaigns">None for all. An empty name limits the caller, and names no campaign.</param>
    public static ClaimsPrincipal Of(
        string name, IEnumerable<Role> roles, IEnumerable<string> campaigns, string scheme, string? tokenId = null)
    {
        var identity = new ClaimsIdentity([new Claim(NameClaim, name)], scheme, NameClaim, RoleClaim);
        identity.AddClaims(roles.Select(role => new Claim(RoleClaim, role.Word())));
        identity.AddClaims(campaigns.Select(campaign => new Claim(CampaignClaim, campaign)));
        if (tokenId is not null)
            identity.AddClaim(new Claim(TokenClaim, tokenId));
        return new ClaimsPrincipal(identity);
    }

    public static Actor Actor(this ClaimsPrincipal caller) =>
        new(caller.FindFirstValue(NameClaim) ?? throw new InvalidOperationException("Nobody is signed in."),
            ActorKind.Authenticated);

    /// <summary>Null for a caller whom the identity provider vouches for.</summary>
    public static string? TokenId(this ClaimsPrincipal caller) => caller.FindFirstValue(TokenClaim);

    public static IEnumerable<string> Roles(this ClaimsPrincipal caller) =>
        caller.FindAll(RoleClaim).Select(claim => claim.Value);

    /// <summary>
    /// The campaigns that the caller is limited to. A caller who may do anything and has none here has no limit.
    /// </summary>
    public static IReadOnlyList<string> Campaigns(this ClaimsPrincipal caller) =>
        [.. caller.FindAll(CampaignClaim).Select(claim => claim.Value).Where(name => name != "")];

    public static bool Reaches(this ClaimsPrincipal caller, string campaign) =>
        !caller.IsLimited() || caller.Campaigns().Contains(campaign);

    /// <param name="permission">One of <see cref="Permission"/>.</param>
    public static bool May(this ClaimsPrincipal caller, string permission, string? campaign = null)
    {
        if (!Permission.Roles[permission].Any(role => caller.HasClaim(RoleClaim, role.Word())))
            return false;
        if (permission is Permission.Monitor or Permission.Administer || caller.Campaigns() is [])
            return !caller.IsLimited();
        return campaign is null || caller.Reaches(campaign);
    }

    private static bool IsLimited(this ClaimsPrincipal caller) => caller.HasClaim(claim => claim.Type == CampaignClaim);
}
