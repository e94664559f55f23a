using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Twin.Application.Tokens;

namespace Twin.Web.Tests;

public sealed class RouteWalkTests
{
    private const string Anyone = "anyone";
    private const string Readers = "viewer operator approver admin";
    private const string Operators = "operator admin";
    private const string One = "/api/v1/campaigns/{name}";

    /// <summary>Written out by hand, so that a route cannot be added or opened wider without a decision here.</summary>
    private static readonly Dictionary<string, string> Allowed = new (string Roles, string Routes)[]
    {
        (Anyone, "GET /healthz, GET /healthz/ready"),
        ($"feed {Readers}", "GET /api/v1/caller, GET /api/{documentName}/openapi.json, GET /openapi/{documentName}.json"),
        (Readers, "GET /metrics, GET /api/v1/campaigns, GET /api/v1/feeds, GET /api/v1/key, GET ~, GET ~/history, GET ~/tariff, "
            + "GET ~/scheme, "
            + "GET ~/inputs/{sha256}, GET ~/explanation, GET ~/replay, GET ~/verification, POST ~/verification, GET ~/what-if, "
            + "GET ~/checkpoint, GET ~/trials/{number:int}/review, "
            + "POST ~/proof, GET ~/bundle, GET ~/unread-messages, GET ~/unread-messages/{id:long}"),
        ($"feed {Operators}", "POST ~/counts"),
        ("approver admin", "POST ~/trials/{number:int}/approval, POST ~/trials/{number:int}/objection"),
        (Operators, "POST /api/v1/campaigns, POST /api/v1/runs, POST ~/amendments, POST ~/resumption, POST ~/forks, POST "
            + "~/imports, POST ~/corrections, "
            + "POST ~/exclusions, POST ~/quiet-periods, POST ~/withdrawals, POST ~/stop, POST ~/reopening, POST "
            + "~/trials/{number:int}/override, "
            + "POST ~/trials/{number:int}/levy, POST ~/trials/{number:int}/close, POST ~/unread-messages/{id:long}/retry, "
            + "DELETE ~/unread-messages/{id:long}, POST ~/reports, POST ~/forecast, POST ~/calibration, "
            + "POST ~/trials/{number:int}/rescheduling, POST ~/trials/{number:int}/cancellation, POST ~/discards"),
        ("admin", "GET /api/v1/tokens, DELETE /api/v1/tokens/{id}, POST ~/rebuild"),
    }.SelectMany(row =>
        row.Routes.Split(", ").Select(route => (Route: route.Replace("~", One, StringComparison.Ordinal), row.Roles)))
        .ToDictionary(row => row.Route, row => row.Roles);

    [Fact]
    public async Task Every_route_admits_its_roles_and_nobody_else()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        Assert.Equal(Allowed.Keys.Order(), Routes(served).Order());

        using var nobody = served.Client();
        using var stranger = served.Client($"twin_{new string('0', 64)}");
        using var elsewhere = await served.AsAsync(Role.Admin, campaign: "harbour");
        foreach (var (route, roles) in Allowed)
        {
            (await nobody.AskAsync(Request(route))).Expect(roles == Anyone ? 200 : 401);
            (await stranger.AskAsync(Request(route))).Expect(roles == Anyone ? 200 : 401);
            if (route.Contains(One, StringComparison.Ordinal) || roles == "admin" || route == "GET /metrics")
                (await elsewhere.AskAsync(Request(route))).Expect(403);
        }
        foreach (var role in Enum.GetValues<Role>())
        {
            using var client = await served.AsAsync(role);
            foreach (var (route, roles) in Allowed)
            {
                var reply = await client.AskAsync(Request(route));
                if (roles == Anyone || roles.Split(' ').Contains(role.Word()))
                    Assert.True(
                        reply.Status is 200 or 400 or 404 or 409, $"{role} got {reply.Status} from {route}: {reply.Text}");
                else
                    reply.Expect(403);
            }
        }
    }

    [Fact]
    public async Task The_OpenAPI_document_describes_every_route_of_the_API()
    {
        await using var served = await Served.StartAsync();
        using var client = await served.AsAsync(Role.Viewer);

        var document = (await client.AskAsync("openapi.json")).Expect(200).Json;

        var described = document["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(verb => $"{verb.Key.ToUpperInvariant()} {path.Key}"));
        var offered = Allowed.Keys.Where(
            route => route.Contains("/api/v1", StringComparison.Ordinal) || route.Contains("/healthz", StringComparison.Ordinal));
        Assert.Equal(offered.Select(route => route.Replace(":int", "", StringComparison.Ordinal)
            .Replace(":long", "", StringComparison.Ordinal)).Order(), described.Order());
        var levy = document["paths"]![$"{One}/trials/{{number}}/levy"]!["post"]!;
        Assert.Contains("\"from\"", levy["requestBody"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal("Roles: operator, admin.", (string)levy["description"]!);
    }

    [Fact]
    public async Task Only_commands_that_touch_no_stored_campaign_have_no_route()
    {
        await using var served = await Served.StartAsync();
        var routes = served.Server.Services.GetRequiredService<EndpointDataSource>().Endpoints
            .Select(endpoint => endpoint.Metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName);

        var commands = Regex.Matches((await served.Tool.DoAsync("--help")).Output, "^  ([a-z][a-z-]+)  ", RegexOptions.Multiline)
            .Select(command => command.Groups[1].Value.Replace('-', '_'));

        Assert.Equal(
            ["assign", "check_proof", "database", "demo", "feed", "init", "rehearse", "serve", "token"],
            commands.Except(routes).Order(StringComparer.Ordinal));
    }

    /// <summary>The console's pages have a walk of their own.</summary>
    private static IEnumerable<string> Routes(Served served) =>
        from endpoint in served.Server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        let path = "/" + endpoint.RoutePattern.RawText!.Trim('/').Replace("/{**path}", "", StringComparison.Ordinal)
        where path.Split('/')[1] is "api" or "healthz" or "metrics" or "openapi"
        from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]
        select $"{method} {path}";

    private static HttpRequestMessage Request(string route) =>
        new(new HttpMethod(route.Split(' ')[0]), string.Join('/', route.Split(' ')[1].Split('/')
        .Select(part => part switch
        {
            "{name}" => "centre",
            ['{', 'd', ..] => part.Replace("{documentName}", "v1", StringComparison.Ordinal),
            ['{', ..] => "99",
            _ => part,
        })));
}
