using System.Text.Json.Nodes;
using Twin.Application.Tokens;

namespace Twin.Web.Tests;

public sealed class ObjectionTests
{
    private const string Campaign = "campaigns/centre";
    private const string Reason = """{"reason": "Too high"}""";

    [Fact]
    public async Task An_objection_takes_back_an_approval_and_a_levy_over_it_warns()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre", "rules.approvals=1", "rules.notice_days=14");
        using HttpClient abe = await served.AsAsync(Role.Approver, "abe"), eve = await served.AsAsync(Role.Admin, "eve");
        (await abe.TellAsync($"{Campaign}/trials/1/approval")).Expect(200);

        (await abe.TellAsync($"{Campaign}/trials/1/objection")).Expect(400, "reason");
        var objected = (await abe.TellAsync($"{Campaign}/trials/1/objection", Reason)).Expect(200).Json;

        Assert.Equal("proposed", (string)objected["state"]!);
        Assert.Equal("Too high", (string)objected["trials"]![0]!["objections"]![0]!["reason"]!);
        (await eve.TellAsync($"{Campaign}/trials/1/approval")).Expect(200);
        var levied = (await eve.TellAsync($"{Campaign}/trials/1/levy", """{"from": "2025-01-06"}""")).Expect(200).Json;
        Assert.Contains("levied_over_objection", Codes(levied));
        Assert.Contains("notice_not_given", Codes(levied));
        (await eve.TellAsync($"{Campaign}/trials/1/objection", Reason)).Expect(409, "already levied");
    }

    [Fact]
    public async Task The_review_gives_the_edits_their_effect_and_the_bar()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre", "rules.approvals=1");
        using HttpClient abe = await served.AsAsync(Role.Approver, "abe"), cara = await served.AsAsync(Role.Admin, "cara");
        await abe.TellAsync($"{Campaign}/trials/1/approval");
        await cara.TellAsync($"{Campaign}/trials/1/levy", """{"from": "2025-01-06"}""");
        await cara.TellAsync($"{Campaign}/counts", Counts.Day(0));
        await cara.TellAsync($"{Campaign}/corrections",
            """{"readings": [{"site": "5", "start": "2025-01-06T07:00:00Z", "count": 9000}], "reason": "recounted"}""");
        var closed = (await cara.TellAsync($"{Campaign}/trials/1/close")).Expect(200);

        var review = (await cara.AskAsync($"{Campaign}/trials/2/review")).Expect(200).Json;

        closed.Expect(200, "GET /api/v1/campaigns/centre/trials/2/review");
        Assert.Equal("cara", (string)Assert.Single(review["edits"]!.AsArray())!["actor"]!);
        var effect = review["without_edits"]![0]!;
        Assert.True((double)effect["recorded"]!["inbound"]!["centre"]! > (double)effect["would_be"]!["inbound"]!["centre"]!);
        Assert.Contains("cara changed the counts", (string)review["bar"]!, StringComparison.Ordinal);
        Assert.Null((await abe.AskAsync($"{Campaign}/trials/2/review")).Expect(200).Json["bar"]);
    }

    [Fact]
    public async Task The_tariff_has_its_warnings_and_a_tag_that_follows_the_reply()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre", "rules.notice_days=14");
        using var olga = await served.AsAsync(Role.Operator);
        var before = (await olga.AskAsync($"{Campaign}/tariff")).Message.Headers.ETag!;
        Task<Reply> Unless(string query) => olga.AskAsync(
            new HttpRequestMessage(HttpMethod.Get, $"{Campaign}/tariff{query}") { Headers = { IfNoneMatch = { before } } });

        (await Unless("")).Expect(304);
        (await Unless($"?on={DateTime.UtcNow.AddDays(2):yyyy-MM-dd}")).Expect(200);
        var levied = (await olga.TellAsync($"{Campaign}/trials/1/levy", """{"from": "2025-01-06"}""")).Expect(200).Json;

        Assert.Single(Codes(levied), "notice_not_given");
        var tariff = (await Unless("")).Expect(200).Json;
        Assert.Equal(["notice_not_given"], Codes(tariff));
        Assert.Contains("none was given", (string)tariff["warnings"]![0]!, StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_route_fails_on_a_campaign_without_trials()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var admin = await served.AsAsync(Role.Admin);
        await admin.TellAsync($"{Campaign}/stop", Reason);
        var amended = await admin.TellAsync($"{Campaign}/amendments?reason=council&set=cordons.centre.threshold=4100");
        Assert.Empty(amended.Expect(200).Json["trials"]!.AsArray());
        (await admin.TellAsync($"{Campaign}/counts", Counts.Day(0))).Expect(200);

        foreach (var path in new[] { "", "/tariff", "/explanation", "/what-if", "/replay", "/verification", "/bundle" })
            (await admin.AskAsync(Campaign + path)).Expect(200);
        foreach (var format in new[] { "html", "pdf", "xlsx", "json" })
            Assert.True((await admin.TellAsync($"{Campaign}/reports", $$"""{"format": "{{format}}"}""")).Status < 500, format);
        (await admin.AskAsync("campaigns")).Expect(200);
        (await admin.AskAsync("/metrics")).Expect(200);
        (await admin.AskAsync($"{Campaign}/trials/1/review")).Expect(404);
        (await admin.TellAsync($"{Campaign}/trials/1/objection", Reason)).Expect(404);
    }

    private static List<string> Codes(JsonNode reply) => [.. reply["notices"]!.AsArray().Select(one => (string)one!["code"]!)];
}
