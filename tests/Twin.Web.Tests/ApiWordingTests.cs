using System.Text.Json.Nodes;
using Twin.Application.Tokens;
using Twin.Cli.Output;
using Twin.Web.Advice;

namespace Twin.Web.Tests;

public sealed class ApiWordingTests
{
    private static readonly ApiWording Wording = new(CommandLineWording.Instance);

    [Fact]
    public async Task Each_operation_names_a_route_that_exists_with_keys_that_it_takes()
    {
        await using var served = await Served.StartAsync();
        using var client = await served.AsAsync(Role.Viewer);
        var document = (await client.AskAsync("openapi.json")).Expect(200).Json;

        Assert.All(ApiOperation.All, entry =>
        {
            var (operation, known) = entry;
            RemedyArgument[] all = [.. known.Query.Concat(known.Body).Concat(known.Reading)];
            var words = Wording.How(Remedy.Do("", operation, null, all)).Split(' ', 3);
            var target = words[1].Split('?', '&');
            var route = document["paths"]![target[0]]?[words[0].ToLowerInvariant()];

            Assert.NotNull(route);
            var query = route["parameters"]?.AsArray().Where(key => (string)key!["in"]! == "query") ?? [];
            Assert.Empty(target[1..].Select(pair => pair.Split('=')[0]).Except(query.Select(key => (string)key!["name"]!)));
            if (words is [_, _, var body])
            {
                var sent = JsonNode.Parse(body.Replace("{...}", "{}").Replace("...", "null"));
                AssertKnown(sent, route["requestBody"]!["content"]!["application/json"]!["schema"], document);
            }
        });
    }

    [Fact]
    public void Values_are_escaped_for_their_place_and_what_has_no_key_is_left_to_the_tool()
    {
        Assert.Equal(
            "POST /api/v1/campaigns/a/amendments?set=b%3D1%262&reason=...",
            Wording.How(Remedy.Do("", Operation.Amend, "a", Parameter.Set.Is("b=1&2"), Parameter.Reason)));
        Assert.Equal(
            """POST /api/v1/campaigns/a/exclusions {"site": "the \"A1\"", "reason": ...}""",
            Wording.How(Remedy.Do("", Operation.Exclude, "a", Parameter.Site.Is("the \"A1\""), Parameter.Reason)));
        Assert.Equal("send decimal_comma=false", Wording.How(Remedy.Give("", Parameter.DecimalPoint)));
        Assert.Equal("send first_event=3 and last_event=5", Wording.How(Remedy.Give("", Parameter.Events.Is("3-5"))));
        Assert.Equal("""send count (one of "a" or "b")""", Wording.How(Remedy.Give("", Parameter.Count.OneOf(["a", "b"]))));
        Assert.Equal("on the command line, --site-table FILE", Wording.How(Remedy.Give("", Parameter.SiteTable)));
        Assert.Equal(
            "on the command line, twin resume a --simulator \"COMMAND\"",
            Wording.How(Remedy.Do("", Operation.Resume, "a", Parameter.Simulator)));
    }

    [Fact]
    public async Task A_refusal_is_cured_by_the_request_that_it_gives()
    {
        await using var served = await Served.StartAsync();
        await served.OpenWithoutTwinAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        (await olga.TellAsync("campaigns/centre/stop", """{"reason": "a pause"}""")).Expect(200, "/centre/reopening");
        const string Levy = "campaigns/centre/trials/1/levy";

        var problem = (await olga.TellAsync(Levy, """{"from": "2025-01-06"}""")).Expect(409, "To go on: POST /api/v1/").Json;
        var how = ((string)problem["notices"]![0]!["remedies"]![0]!["how"]!).Split(' ', 3);
        var reopened = (await olga.TellAsync(how[1], how[2].Replace("...", "\"as advised\""))).Expect(200).Json;

        Assert.Equal("campaign_ended", (string)problem["code"]!);
        Assert.Equal("twin levy centre --from DATE", (string)reopened["next"]!["command"]!);
        Assert.Equal(
            """POST /api/v1/campaigns/centre/trials/{number}/levy {"from": ...}""", (string)reopened["next"]!["remedy"]!["how"]!);
        (await olga.TellAsync(Levy, """{"from": "2025-01-06"}""")).Expect(200);
    }

    [Fact]
    public async Task An_amendment_that_asks_for_the_newest_rules_needs_no_scheme()
    {
        await using var served = await Served.StartAsync();
        await served.OpenWithoutTwinAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        const string Amend = "campaigns/centre/amendments?reason=new";

        (await olga.TellAsync(Amend)).Expect(400, "send set=");
        (await olga.TellAsync($"{Amend}&upgrade=true")).Expect(200);
        (await olga.TellAsync($"{Amend}&update_zone_rules=true")).Expect(200);
        (await olga.TellAsync($"{Amend}&upgrade=yes")).Expect(400, "upgrade has a value of the wrong kind");
    }

    private static void AssertKnown(JsonNode? sent, JsonNode? schema, JsonNode document)
    {
        if (schema?["$ref"] is { } name)
            schema = document["components"]!["schemas"]![name.ToString().Split('/')[^1]];
        if (sent is JsonArray items)
            AssertKnown(items[0], schema!["items"], document);
        foreach (var (key, value) in sent as JsonObject ?? [])
        {
            Assert.Contains(key, schema!["properties"]!.AsObject().Select(property => property.Key));
            AssertKnown(value, schema["properties"]![key], document);
        }
    }
}
