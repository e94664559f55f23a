using System.IO.Compression;
using Twin.Application.Tokens;
using Twin.Pricing.Events;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

public sealed class CampaignApiTests
{
    private const string Scheme = """
        name: centre
        currency: EUR
        cordons: [{name: centre, entries: ["5", "6", "7"], threshold: 6000}]
        rules: {approvals: 1}
        """;

    [Fact]
    public async Task A_trial_goes_from_scheme_to_bundle_under_the_callers_names()
    {
        await using var served = await Served.StartAsync();
        using var olga = await served.AsAsync(Role.Operator, "olga");
        using var abe = await served.AsAsync(Role.Approver, "abe");

        var opened = (await olga.TellAsync("campaigns", Scheme, "application/yaml")).Expect(201);
        Assert.Equal("/api/v1/campaigns/centre", opened.Message.Headers.Location!.OriginalString);
        (await olga.TellAsync("campaigns", Scheme, "application/yaml")).Expect(200);
        Assert.Equal("rules.approvals", (string)(await olga.TellAsync(
            "campaigns/centre/trials/1/levy", """{"from": "2025-01-06"}""")).Expect(409).Json["rule"]!);
        Assert.Equal("approved", (string)(await abe.TellAsync("campaigns/centre/trials/1/approval")).Expect(200).Json["state"]!);
        (await olga.TellAsync("campaigns/centre/trials/1/levy", """{"from": "2025-01-06"}""")).Expect(200);
        (await olga.TellAsync("campaigns/centre/counts", Counts.Day(0))).Expect(200);
        (await olga.TellAsync("campaigns/centre/corrections",
            """{"readings": [{"site": "5", "start": "2025-01-06T08:00:00+01:00", "count": 7391}], "reason": "recounted"}"""))
                .Expect(200);
        (await olga.TellAsync("campaigns/centre/exclusions", """{"day": "2025-01-07", "reason": "snow"}""")).Expect(200);
        (await olga.TellAsync("campaigns/centre/trials/1/close?dry_run=true")).Expect(200);
        Assert.Equal("levied", (await served.CampaignAsync("centre")).State);
        var closed = (await olga.TellAsync("campaigns/centre/trials/1/close")).Expect(200).Json;

        Assert.Equal(7500, (double)closed["trials"]![0]!["inbound"]!["centre"]!, precision: 6);
        Assert.Equal(new Actor("abe", ActorKind.Authenticated),
            Assert.Single(await served.EventsAsync("centre", "trial_approved")).Metadata.Actor);
        Assert.True((bool)(await abe.AskAsync("campaigns/centre/replay")).Expect(200).Json["identical"]!);
        var kept = (await abe.AskAsync("campaigns/centre/checkpoint")).Expect(200).Json;
        var trust = $$"""{"keys": [{{kept["key"]!.ToJsonString()}}], "checkpoint": {{kept["checkpoint"]!.ToJsonString()}}}""";
        Assert.True((bool)(await abe.TellAsync("campaigns/centre/verification", trust)).Expect(200).Json["signer_confirmed"]!);
        using var bundle = new ZipArchive(new MemoryStream(await (await abe.AskAsync("campaigns/centre/bundle"))
            .Expect(200).Message.Content.ReadAsByteArrayAsync(TestContext.Current.CancellationToken)));
        Assert.NotNull(bundle.GetEntry("events.jsonl"));
        (await olga.TellAsync("campaigns/centre/reports", """{"format": "html"}""")).Expect(200, "<html");
    }

    [Fact]
    public async Task No_role_gets_around_the_approvals_rule()
    {
        await using var served = await Served.StartAsync();
        using var admin = await served.AsAsync(Role.Admin, "root");
        using var sameHolder = await served.AsAsync(Role.Approver, "Root");
        (await admin.TellAsync("campaigns", Scheme)).Expect(201);

        (await admin.TellAsync("campaigns/centre/trials/1/approval")).Expect(409, "someone else must approve");
        (await sameHolder.TellAsync("campaigns/centre/trials/1/approval")).Expect(409, "someone else must approve");
        (await admin.TellAsync("campaigns/centre/trials/1/approval", """{"actor": "abe"}"""))
            .Expect(400, "actor is an unknown key");
        (await admin.TellAsync("campaigns/centre/amendments?reason=haste&set=rules.approvals=0")).Expect(409, "does not lower");
        (await admin.TellAsync("campaigns/centre/amendments?reason=haste",
            Scheme.Replace("approvals: 1", "", StringComparison.Ordinal))).Expect(409, "does not lower");
        (await admin.TellAsync("tokens", """{"name": "abe", "role": "approver"}""")).Expect(405);
        (await admin.TellAsync("campaigns/centre/trials/1/levy", """{"from": "2025-01-06"}""")).Expect(409, "approval");
        (await admin.TellAsync("campaigns/centre/amendments?reason=care&set=rules.approvals=2")).Expect(200);
    }

    [Fact]
    public async Task A_change_is_refused_if_the_campaign_is_not_as_its_sender_saw_it()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var admin = await served.AsAsync(Role.Admin);
        var tag = (await admin.AskAsync("campaigns/centre")).Message.Headers.ETag!;
        var seen = tag.Tag.Trim('"');
        Task<Reply> ApproveIf(string match) =>
            admin.AskAsync(new HttpRequestMessage(HttpMethod.Post, "campaigns/centre/trials/1/approval")
            {
                Headers = { { "If-Match", match } },
            });

        await admin.TellAsync("campaigns/centre/counts", Counts.Minute(0));
        (await ApproveIf(tag.Tag)).Expect(412);
        var approved = (await admin.TellAsync($"campaigns/centre/trials/1/approval?seen={seen}")).Expect(200);
        (await admin.TellAsync($"campaigns/centre/trials/1/levy?seen={seen}", """{"from": "2025-01-06"}""")).Expect(412);
        (await ApproveIf(approved.Message.Headers.ETag!.Tag)).Expect(200);
    }

    [Fact]
    public async Task A_close_amid_counts_brings_the_twins_forecast_like_any_other()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        var seen = (await olga.TellAsync("campaigns/centre/trials/1/levy", """{"from": "2025-01-06"}"""))
            .Expect(200).Json["events"];
        await olga.TellAsync("campaigns/centre/counts", Counts.Day(0));

        var closed = (await olga.TellAsync($"campaigns/centre/trials/1/close?seen={seen}")).Expect(200).Json;

        Assert.NotNull(closed["trials"]![1]!["forecast"]);
    }

    [Fact]
    public async Task A_scheme_is_given_the_files_that_came_with_it_and_no_others()
    {
        await using var served = await Served.StartAsync();
        using var olga = await served.AsAsync(Role.Operator);
        string Example(string name) => File.ReadAllText(Folders.Example($"seven-node/{name}"));
        var onDisk = served.Folder.Write("link.csv", Example("link.csv"));
        MultipartFormDataContent Form(string scheme, params string[] files)
        {
            var form = new MultipartFormDataContent { { new StringContent(scheme), "scheme", "scheme.yaml" } };
            Array.ForEach(files, file => form.Add(new StringContent(Example(file)), "file", file));
            return form;
        }

        foreach (var path in new[] { onDisk, Path.GetRelativePath(".", onDisk), $"{served.Url}/healthz" })
            (await olga.TellAsync(
                "campaigns", Form(Example("scheme.yaml").Replace("link.csv", path, StringComparison.Ordinal), "demand.csv")))
                .Expect(400, "did not come with");
        (await olga.TellAsync($"campaigns?set=twin.network={onDisk}", Form(Example("scheme.yaml"), "link.csv", "demand.csv")))
            .Expect(400, "another file");
        (await olga.TellAsync("runs?simulator=true", Form(Example("scheme.yaml"), "link.csv", "demand.csv")))
            .Expect(400, "unknown key");
        var run = (await olga.TellAsync("runs?name=sim", Form(Example("scheme.yaml"), "link.csv", "demand.csv"))).Expect(200);

        Assert.Equal("converged", (string)run.Json["state"]!);
        Assert.Equal("sim", (string)(await olga.TellAsync("campaigns/sim/forks", """{"trial": 1, "name": "branch"}"""))
            .Expect(200).Json["parent"]!["campaign"]!);
        (await olga.TellAsync($"campaigns/sim/counts?site_table={onDisk}", Counts.Minute(0))).Expect(400, "unknown key");
    }

    [Fact]
    public async Task Lists_come_in_pages_and_show_a_limited_caller_its_own_campaign_alone()
    {
        await using var served = await Served.StartAsync();
        using var olga = await served.AsAsync(Role.Operator);
        using var limited = await served.AsAsync(Role.Operator, campaign: "c");
        foreach (var name in "abc")
            (await olga.TellAsync($"campaigns?name={name}", Scheme)).Expect(201);
        static string Names(Reply page) => string.Concat(page.Expect(200).Json["campaigns"]!.AsArray()
            .Select(campaign => (string)campaign!["name"]!)) + $">{page.Json["next"]}";

        Assert.Equal("ab>b", Names(await olga.AskAsync("campaigns?limit=2")));
        Assert.Equal("c>", Names(await olga.AskAsync("campaigns?limit=2&after=b")));
        Assert.Equal("c>", Names(await limited.AskAsync("campaigns?limit=1")));
        (await limited.TellAsync("campaigns?name=d", Scheme)).Expect(403, "limited to c");
        var events = (await olga.AskAsync("campaigns/a/history?limit=1")).Expect(200).Json;
        Assert.Equal(("campaign_opened", "authenticated", 1),
            ((string)events["events"]![0]!["type"]!, (string)events["events"]![0]!["actor_kind"]!, (int)events["next"]!));
    }

    [Fact]
    public async Task The_tariff_tells_the_tolls_in_force_from_those_announced()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        await olga.TellAsync("campaigns/centre/trials/1/levy", """{"from": "2025-01-06"}""");
        await olga.TellAsync("campaigns/centre/counts", Counts.Day(0));
        await olga.TellAsync("campaigns/centre/trials/1/close");
        async Task<string> On(string date) =>
            (await olga.AskAsync($"campaigns/centre/tariff?on={date}")).Expect(200).Json is var tariff
            ? $"{(decimal?)tariff["in_force"]?["tolls"]!["centre"]:0.00} then "
                + $"{(decimal?)tariff["announced"]?["tolls"]!["centre"]:0.00}" : "";

        Assert.Equal("0.00 then ", await On("2025-02-01"));
        (await olga.TellAsync("campaigns/centre/trials/2/levy", """{"from": "2025-02-01"}""")).Expect(200);
        Assert.Equal([" then 0.00", "0.00 then 1.00", "1.00 then "],
            [await On("2025-01-05"), await On("2025-01-31"), await On("2025-02-01")]);
        (await olga.TellAsync("campaigns/centre/trials/2/rescheduling", """{"from": "2025-02-03", "reason": "signs"}"""))
            .Expect(200);
        Assert.Equal(["0.00 then 1.00", "1.00 then "], [await On("2025-02-02"), await On("2025-02-03")]);
        (await olga.TellAsync("campaigns/centre/trials/2/cancellation", """{"reason": "a court order"}""")).Expect(200);
        Assert.Equal("0.00 then ", await On("2025-02-03"));
        (await olga.TellAsync("campaigns/centre/stop", """{"reason": "an election"}""")).Expect(200);
        (await olga.TellAsync("campaigns/centre/reopening", """{"reason": "won", "afresh": true}""")).Expect(200);
        Assert.True(((CampaignReopened)Assert.Single(await served.EventsAsync("centre", "campaign_reopened")).Data).Afresh);
    }

    [Fact]
    public async Task Bad_requests_are_answered_with_their_cause()
    {
        await using var served = await Served.StartAsync(new ServerSettings { Limits = new() { BodyMegabytes = 1 } });
        await served.OpenAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        const string Levy = "campaigns/centre/trials/1/levy";

        (await olga.TellAsync(Levy)).Expect(400, "lacks 'from'");
        (await olga.TellAsync(Levy, """{"from": "06/01/2025"}""")).Expect(400, "is no date");
        (await olga.TellAsync(Levy, """{"from": 5}""")).Expect(400, "from has a value of the wrong kind");
        (await olga.TellAsync(Levy, """{"from": null}""")).Expect(400, "from has a value of the wrong kind");
        (await olga.TellAsync(Levy, """{"from": """)).Expect(400, "not valid JSON");
        (await olga.TellAsync(Levy, "null")).Expect(400, "lacks 'from'");
        (await olga.TellAsync(Levy, """{"from": "a", "from": "b"}""")).Expect(400, "from is given twice");
        (await olga.TellAsync(Levy, """{"\ud800": 1}""")).Expect(400, "not valid Unicode");
        (await olga.TellAsync("campaigns/centre/corrections", """{"reason": "a", "readings": [{"site": "5"}]}"""))
            .Expect(400, "readings[0] lacks 'start' and 'count'");
        (await olga.TellAsync($"{Levy}?dry_run=", """{"from": "2025-01-06"}""")).Expect(400, "dry_run has a value");
        (await olga.TellAsync($"{Levy}?dryrun=true", """{"from": "2025-01-06"}""")).Expect(400, "dry_run");
        (await olga.TellAsync($"{Levy}?dry_run=maybe", """{"from": "2025-01-06"}"""))
            .Expect(400, "dry_run has a value of the wrong kind");
        (await olga.TellAsync("campaigns/centre/trials/7/close")).Expect(404, "no trial 7");
        (await olga.AskAsync("campaigns/center")).Expect(404, "centre");
        (await olga.AskAsync("campaigns?after=%00")).Expect(400, "NUL");
        (await olga.AskAsync("campaigns?limit=0")).Expect(400, "1 to 1000");
        (await olga.AskAsync("nothing")).Expect(404, "no such route");
        (await olga.TellAsync("campaigns/centre/imports", "a,b", "text/csv")).Expect(400, "multipart");
        olga.DefaultRequestHeaders.ExpectContinue = true;
        (await olga.TellAsync("campaigns/centre/counts", new string(' ', (1 << 20) + 1))).Expect(413, "in parts");
        Assert.Equal("proposed", (await served.CampaignAsync("centre")).State);
    }

    [Fact]
    public async Task A_caller_past_the_rate_is_told_when_to_come_back_and_holds_up_nobody_else()
    {
        await using var served = await Served.StartAsync(new ServerSettings { Limits = new() { RequestsPerSecond = 1 } });
        using var hasty = await served.AsAsync(Role.Viewer, "hasty");
        using var other = await served.AsAsync(Role.Viewer, "other");

        var replies = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => hasty.AskAsync("caller")));

        Assert.Equal(TimeSpan.FromSeconds(1), replies.First(reply => reply.Status != 200)
            .Expect(429).Message.Headers.RetryAfter!.Delta);
        (await other.AskAsync("caller")).Expect(200);
    }
}
