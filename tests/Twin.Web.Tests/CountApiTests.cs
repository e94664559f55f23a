using System.IO.Compression;
using System.Text;
using NodaTime;
using Twin.Application.Feeds;
using Twin.Application.Tokens;
using Twin.Pricing.Events;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

public sealed class CountApiTests
{
    private const string Route = "campaigns/centre/counts";
    private const string Doubtful = "site,time,count\n5,03/04/2025 07:00,100\n5,03/04/2025 07:15,110\n";

    [Fact]
    public async Task A_reply_says_what_became_of_each_reading_and_the_event_names_the_feed()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var gantry = await served.AsAsync(Role.Feed, "gantry");
        await gantry.TellAsync(Route, Counts.Minute(0));

        var reply = (await gantry.TellAsync(Route, Counts.Message(
            Counts.Reading("5", Counts.Morning, 1, 30), Counts.Reading("5", Counts.Morning, 1, 31),
            Counts.Reading("6", Counts.Morning, 1, 9),
            Counts.Reading("6", Counts.Morning, 1, 9), Counts.Reading("far", Counts.Morning, 1, 1)))).Expect(200).Json;

        Assert.Equal([2, 2, 1, 1], new[] { "new", "repeated", "foreign", "conflicting" }.Select(key => (int)reply[key]!));
        Assert.All(await served.EventsAsync("centre", "counts_observed"), stored => Assert.Equal(
            (new CountSource(SourceKind.Http, "gantry"), new Actor("gantry", ActorKind.Authenticated)),
            (((CountsObserved)stored.Data).Source, stored.Metadata.Actor)));
    }

    [Fact]
    public async Task In_one_commit_each_message_has_its_own_sender_tally_and_fault()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        static CountMessage From(string feed, string body) =>
            new(new MessageOrigin(SourceKind.Mqtt, feed, new Actor(feed, ActorKind.Service), 16 << 20),
                Encoding.UTF8.GetBytes(body));
        var large = Counts.Message(Enumerable.Range(0, 50_001)
            .Select(minute => Counts.Reading("7", Counts.Morning + Duration.FromMinutes(minute), 1, 3)));

        var outcomes = await served.SendAsync(new ReceiveMessages("centre",
            [From("a", Counts.Minute(0)), From("a", "{broken"), From("b", Counts.Minute(0)), From("b", Counts.Minute(1)),
                From("a", Counts.Minute(2))]));
        var withLarge = await served.SendAsync(
            new ReceiveMessages("centre", [From("a", Counts.Minute(0, "7", 3)), From("b", large)]));

        Assert.Equal([1, null, 0, 1, 1], outcomes.Select(outcome => outcome.Receipt?.Tally.New));
        Assert.Equal([1, 50_000], withLarge.Select(outcome => outcome.Receipt?.Tally.New));
        Assert.Equal(outcomes[1].Unread, Assert.Single(await served.SendAsync(new ListUnread())).Id);
        var events = (await served.EventsAsync("centre", "counts_observed"))[..2];
        Assert.Equal([("a", 2), ("b", 1)],
            events.Select(stored => (stored.Metadata.Actor.Name, ((CountsObserved)stored.Data).CountReadings())));
        Assert.Equal(events[0].Metadata.At, events[1].Metadata.At);
        await served.Tool.DoAsync("replay", "centre");
    }

    [Fact]
    public async Task An_unread_message_is_kept_once_and_can_be_retried_with_options()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var gantry = await served.AsAsync(Role.Feed, "gantry");
        using var olga = await served.AsAsync(Role.Operator);

        var id = (long)(await gantry.TellAsync(Route, Doubtful, "text/csv")).Expect(400, "day_first").Json["unread_message"]!;
        await gantry.TellAsync(Route, Doubtful, "text/csv");
        var broken = (long)(await gantry.TellAsync(Route, "{broken")).Expect(400).Json["unread_message"]!;
        Assert.Null((await olga.TellAsync(Route, "{also broken")).Expect(400).Json["unread_message"]);

        Assert.Contains("sent 2 messages that could not be read", (await served.Tool.DoAsync("status", "centre")).Errors,
            StringComparison.Ordinal);
        Assert.Equal(Doubtful, (await olga.AskAsync($"campaigns/centre/unread-messages/{id}")).Expect(200).Text);
        (await olga.AskAsync($"campaigns/other/unread-messages/{id}")).Expect(404);
        (await olga.TellAsync($"campaigns/centre/unread-messages/{id}/retry")).Expect(400, "day_first");
        var retried = (await served.Tool.RunAsync("feeds", "retry", "--all", "--day-first", "--json"))
            .Expect(1).Json["messages"]!;
        Assert.Equal(2, (int)retried[0]!["tally"]!["new"]!);
        Assert.Equal(Instant.FromUtc(2025, 4, 3, 7, 15), (await served.CampaignAsync("centre")).LatestReading);
        Assert.Equal("gantry", Assert.Single(await served.EventsAsync("centre", "counts_observed")).Metadata.Actor.Name);
        (await olga.AskAsync(new HttpRequestMessage(HttpMethod.Delete, $"campaigns/centre/unread-messages/{broken}")))
            .Expect(200);
        Assert.Empty(await served.SendAsync(new ListUnread()));
    }

    [Fact]
    public async Task A_wrong_import_is_discarded_by_its_name_and_the_reply_says_what_to_do_next()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        using var form = new MultipartFormDataContent { { new StringContent(Counts.Day(0)), "file", "wrong.json" } };
        (await olga.TellAsync("campaigns/centre/imports", form)).Expect(200);
        const string Discards = "campaigns/centre/discards";

        (await olga.TellAsync(Discards, """{"reason": "last year's"}""")).Expect(400, "either file");
        (await olga.TellAsync(Discards, """{"first_event": 0, "last_event": 1, "reason": "x"}""")).Expect(404, "no readings");
        (await olga.TellAsync(Discards, """{"file": "wrong.json", "reason": "last year's"}""")).Expect(200, "the right files");

        Assert.Equal(3, (int)(await olga.TellAsync(Route, Counts.Day(0))).Expect(200).Json["new"]!);
    }

    [Fact]
    public async Task Gzip_is_unpacked_unless_it_is_cut_short_or_swells_past_the_limit()
    {
        await using var served = await Served.StartAsync(new ServerSettings { Limits = new() { BodyMegabytes = 1 } });
        await served.OpenAsync("centre");
        using var olga = await served.AsAsync(Role.Operator);
        Task<Reply> Send(byte[] body) => olga.TellAsync($"{Route}?month_first=true", new ByteArrayContent(body)
        {
            Headers = { ContentEncoding = { "gzip" } },
        });

        foreach (var cut in new[] { 1, 8, 12 })
            (await Send(Pack(Doubtful)[..^cut])).Expect(400, "cut short");
        (await Send(Pack(new string(' ', 2 << 20)))).Expect(400, "larger than the limit");
        Assert.Equal(2, (int)(await Send(Pack(Doubtful))).Expect(200).Json["new"]!);
        Assert.Equal(Instant.FromUtc(2025, 3, 4, 7, 15), (await served.CampaignAsync("centre")).LatestReading);
    }

    [Fact]
    public async Task A_feed_that_brings_nothing_new_shows_as_silent_in_status_and_metrics()
    {
        await using var served = await Served.StartAsync(new ServerSettings
        {
            Feeds = [new() { Name = "dead", Campaign = "centre", SilentAfterMinutes = 0.001 }, new()
            {
                Name = "alive",
                Campaign = "centre",
            }],
        });
        await served.OpenAsync("centre");
        using var alive = await served.AsAsync(Role.Feed, "alive");
        using var viewer = await served.AsAsync(Role.Viewer);
        (await alive.TellAsync(Route, Counts.Minute(0))).Expect(200);

        await Replies.UntilAsync(async () => (await viewer.AskAsync("/metrics")).Text.Split('\n')
            .Any(line => line.StartsWith("twin_feed_silent{", StringComparison.Ordinal) && line.Contains(
                "feed=\"dead\"} 1", StringComparison.Ordinal)), "the gauge shows it");
        (await viewer.AskAsync("/metrics")).Expect(200, "feed=\"alive\",outcome=\"new\"} 1");
        Assert.StartsWith(
            "The feed dead is silent", Assert.Single((await served.CampaignAsync("centre")).Warnings).Text,
            StringComparison.Ordinal);
        await served.Tool.DoAsync("feeds", "forget", "dead");
        Assert.Empty((await served.CampaignAsync("centre")).Warnings);
    }

    [Fact]
    public async Task A_server_reports_its_own_metrics_while_another_in_the_process_comes_and_goes()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        await using (var other = await Served.StartAsync(beside: served))
        {
            using var theirs = await other.AsAsync(Role.Feed, "theirs");
            (await theirs.TellAsync(Route, Counts.Minute(0))).Expect(200);
        }
        using var ours = await served.AsAsync(Role.Feed, "ours");
        using var viewer = await served.AsAsync(Role.Viewer);
        var before = await viewer.AskAsync("/metrics");

        (await ours.TellAsync(Route, Counts.Minute(1))).Expect(200);

        await Replies.UntilAsync(async () => (await viewer.AskAsync("/metrics")).Text.Contains(
            "feed=\"ours\",outcome=\"new\"} 1", StringComparison.Ordinal), "a later scrape counts the reading");
        Assert.DoesNotContain("feed=\"theirs\",outcome", before.Text, StringComparison.Ordinal);
        (await viewer.AskAsync("/metrics")).Expect(200, "http_server_request_duration");
        before.Expect(200, "dotnet_gc_collections");
    }

    [Fact]
    public async Task Two_servers_fed_the_same_messages_store_each_reading_once_and_close_each_trial_once()
    {
        var settings = new ServerSettings { Autopilot = new() { Campaigns = ["centre"], EverySeconds = 0.1 } };
        await using var first = await Served.StartAsync(settings);
        await first.OpenAsync("centre", "counting.counted_days=2");
        await using var second = await Served.StartAsync(settings, beside: first);
        var token = await first.TokenAsync(Role.Operator);
        using HttpClient one = first.Client(token), other = second.Client(token);

        for (var trial = 1; trial <= 2; trial++)
        {
            var monday = Counts.Morning + Duration.FromDays(7 * trial);
            (await one.TellAsync($"campaigns/centre/trials/{trial}/levy", $$"""{"from": "{{monday:uuuu-MM-dd}}"}""")).Expect(200);
            var messages = from day in Enumerable.Range(0, 2)
                           from site in "567"
                           from slot in Enumerable.Range(0, 12)
                           select Counts.Message(Counts.Reading($"{site}", monday + Duration.FromMinutes(1440 * day + 15 * slot),
                               15, 650 - 30 * trial + slot * 7 % 11 + day));
            var replies = await Task.WhenAll(
                messages.SelectMany(message => new[] { one.TellAsync(Route, message), other.TellAsync(Route, message) }));
            Assert.Equal(72, replies.Sum(reply => (int)reply.Expect(200).Json["new"]!));
            await Replies.UntilAsync(
                async () => (await first.CampaignAsync("centre")).Trials.Count > trial, "the autopilot closes the trial");
        }

        var campaign = await second.CampaignAsync("centre");
        Assert.Equal((144, "proposed"), (campaign.Readings, campaign.State));
        Assert.Equal(["autopilot", "autopilot"], (await first.EventsAsync("centre", "trial_closed"))
            .Select(closed => closed.Metadata.Actor.Name));
        Assert.InRange((await first.EventsAsync("centre", "counts_observed")).Count, 2, 143);
        Assert.True((bool)(await other.AskAsync("campaigns/centre/verification")).Json["verified"]!);
    }

    internal static byte[] Pack(string text)
    {
        var packed = new MemoryStream();
        using (var target = new GZipStream(packed, CompressionLevel.Optimal))
            target.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }
}
