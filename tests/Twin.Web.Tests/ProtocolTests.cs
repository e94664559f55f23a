using Twin.Application.Feeds;
using Twin.Application.Tokens;

namespace Twin.Web.Tests;

/// <summary>What RFC 9110 and RFC 6750 lead a client to expect.</summary>
public sealed class ProtocolTests
{
    private const string Campaign = "campaigns/centre";

    [Fact]
    public async Task Head_is_answered_like_get_and_a_refusal_says_what_credentials_it_wants()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using HttpClient nobody = served.Client(), stranger = served.Client("x"), viewer = await served.AsAsync(Role.Viewer);
        static string Challenge(Reply reply) => reply.Message.Headers.WwwAuthenticate.ToString();

        (await nobody.AskAsync(new HttpRequestMessage(HttpMethod.Head, "/healthz"))).Expect(200);
        var head = (await viewer.AskAsync(new HttpRequestMessage(HttpMethod.Head, Campaign))).Expect(200);

        Assert.Equal((await viewer.AskAsync(Campaign)).Expect(200).Message.Headers.ETag, head.Message.Headers.ETag);
        Assert.Equal(401, (await nobody.AskAsync(new HttpRequestMessage(HttpMethod.Head, Campaign))).Status);
        Assert.Equal("Bearer realm=\"twin\"", Challenge(await nobody.AskAsync(Campaign)));
        Assert.Equal("Bearer realm=\"twin\", error=\"invalid_token\"", Challenge(await stranger.AskAsync(Campaign)));
        Assert.Equal("Bearer realm=\"twin\", error=\"insufficient_scope\"", Challenge(await viewer.AskAsync("tokens")));
    }

    [Fact]
    public async Task A_campaign_is_not_sent_again_until_its_events_or_its_feeds_change()
    {
        await using var served = await Served.StartAsync();
        await served.OpenWithoutTwinAsync("centre");
        using var gantry = await served.AsAsync(Role.Feed);
        using var olga = await served.AsAsync(Role.Operator);
        Task<Reply> Unless(string tags) => olga.AskAsync(With(HttpMethod.Get, Campaign, "If-None-Match", tags));
        async Task<string> Changed(string tag) => (await Unless(tag)).Expect(200).Message.Headers.ETag!.Tag;

        (await Unless("\"1\", W/\"2\"")).Expect(304);
        await gantry.TellAsync($"{Campaign}/counts", Counts.Minute(0));
        var counted = await Changed("\"2\"");
        (await Unless(counted)).Expect(304);
        await gantry.TellAsync($"{Campaign}/counts", "{broken");
        await Changed(counted);

        // No event came between, so nothing can be lost by a change.
        (await olga.AskAsync(With(HttpMethod.Post, $"{Campaign}/stop", "If-Match", counted, """{"reason": "done"}""")))
            .Expect(200);
    }

    [Fact]
    public async Task If_match_takes_a_list_compares_strongly_and_guards_every_route_of_the_campaign()
    {
        await using var served = await Served.StartAsync();
        await served.OpenWithoutTwinAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        Task<Reply> CountIf(string tags) =>
            olga.AskAsync(With(HttpMethod.Post, $"{Campaign}/counts", "If-Match", tags, Counts.Minute(0)));

        foreach (var tags in new[] { "\"1\"", "W/\"2\"", "\"1\", W/\"2\"", "2", "\"20\"" })
            (await CountIf(tags)).Expect(412);
        Assert.Equal(0, (await served.CampaignAsync("centre")).Readings);
        (await CountIf("\"1\", \"2\"")).Expect(200);
        (await CountIf("*")).Expect(200);
    }

    [Fact]
    public async Task If_none_match_that_names_the_campaign_stops_a_change()
    {
        await using var served = await Served.StartAsync();
        await served.OpenWithoutTwinAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        Task<Reply> CountUnless(string tags) =>
            olga.AskAsync(With(HttpMethod.Post, $"{Campaign}/counts", "If-None-Match", tags, Counts.Minute(0)));

        foreach (var tags in new[] { "\"2\"", "\"1\", W/\"2\"", "*" })
            (await CountUnless(tags)).Expect(412);
        Assert.Equal(0, (await served.CampaignAsync("centre")).Readings);
        (await CountUnless("\"1\"")).Expect(200);
    }

    [Fact]
    public async Task Uploads_and_queries_are_read_as_curl_sends_them()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("zürich");
        using var gantry = await served.AsAsync(Role.Feed, "José's gantry");
        using var abe = await served.AsAsync(Role.Approver);
        const string Route = "campaigns/zürich/counts";
        using var form = new MultipartFormDataContent
        {
            { new StringContent("time,count\n2025-01-06 07:00,100\n2025-01-06 07:15,110\n"), "file", "5.csv" },
        };

        Assert.Equal(2, (int)(await gantry.TellAsync(Route, form)).Expect(200).Json["new"]!);
        (await gantry.TellAsync(Route, "site,time,count\n5,03/04/2025 07:00,1\n5,03/04/2025 07:15,2\n")).Expect(400, "day_first");
        var packed = await gantry.TellAsync(Route, new StringContent("") { Headers = { ContentEncoding = { "br" } } });
        Assert.Equal("gzip", packed.Expect(415).Message.Headers.NonValidated["Accept-Encoding"].ToString());
        var astray = (await gantry.TellAsync("campaigns/zurich/counts", Counts.Minute(0))).Expect(404);
        Assert.DoesNotContain("zürich", (string)astray.Json["detail"]!, StringComparison.Ordinal);
        Assert.Single(await served.SendAsync(new ListUnread("zurich")));
        (await abe.TellAsync("campaigns/zürich/trials/1/approval", "\n")).Expect(200);
        (await abe.AskAsync("campaigns/zürich?as_of=2099-01-01T00:00:00+01:00")).Expect(200);
    }

    [Fact]
    public async Task A_burst_of_requests_leaves_the_database_connections_for_others()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var viewer = await served.AsAsync(Role.Viewer);
        const string Waiting =
            "select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";

        Task<Reply[]> burst;
        await using (await served.HoldAsync("lock table twin.mt_doc_campaign"))
        {
            burst = Task.WhenAll(Enumerable.Range(0, 60).Select(_ => viewer.AskAsync(Campaign)));
            await Replies.UntilAsync(async () => await served.SqlAsync(Waiting) is >= 24L, "the requests wait");
            await Task.Delay(300, TestContext.Current.CancellationToken);
            Assert.Equal(24L, await served.SqlAsync(Waiting));
        }

        Assert.All(await burst, reply => reply.Expect(200));
    }

    private static HttpRequestMessage With(HttpMethod method, string path, string header, string value, string? body = null)
    {
        var request = new HttpRequestMessage(method, path) { Content = body is null ? null : new StringContent(body) };
        request.Headers.TryAddWithoutValidation(header, value);
        return request;
    }
}
