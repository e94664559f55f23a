using Twin.Application.Tokens;

namespace Twin.Web.Access;

/// <summary>
/// The names of the authorization policies. Each also holds a caller who is limited to some campaigns to those, by the route
/// value <c>name</c>. On a route without it, the route itself must ask <see cref="Caller.Reaches"/>.
/// </summary>
internal static class Permission
{
    public const string CampaignRouteValue = "name";

    public const string Read = "read";

    public const string SendCounts = "send_counts";

    /// <summary>Open, amend, override, levy, close, exclude, correct, stop and the like.</summary>
    public const string Operate = "operate";

    public const string Approve = "approve";

    /// <summary>What concerns the whole server is closed to a caller who is limited to some campaigns.</summary>
    public const string Monitor = "monitor";

    /// <inheritdoc cref="Monitor"/>
    public const string Administer = "administer";

    public static IReadOnlyDictionary<string, Role[]> Roles { get; } = new Dictionary<string, Role[]>
    {
        [Read] = [Role.Viewer, Role.Operator, Role.Approver, Role.Admin],
        [SendCounts] = [Role.Feed, Role.Operator, Role.Admin],
        [Operate] = [Role.Operator, Role.Admin],
        [Approve] = [Role.Approver, Role.Admin],
        [Monitor] = [Role.Viewer, Role.Operator, Role.Approver, Role.Admin],
        [Administer] = [Role.Admin],
    };
}
