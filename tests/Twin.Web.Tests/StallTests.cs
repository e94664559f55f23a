using Twin.Application.Feeds;
using Twin.Application.Tokens;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

public sealed class StallTests
{
    [Fact]
    public async Task Pushes_to_a_held_campaign_get_503_and_the_feeds_and_metrics_show_it()
    {
        await using var served = await Served.StartAsync();
        await served.OpenWithoutTwinAsync("centre");
        using HttpClient feed = await served.AsAsync(Role.Feed, "gantry"), viewer = await served.AsAsync(Role.Viewer);
        (await feed.TellAsync("campaigns/centre/counts", Counts.Minute(0))).Expect(200);

        await using (await served.LockAsync("centre"))
        {
            var pushes = await Task.WhenAll(
                Enumerable.Range(1, 3).Select(minute => feed.TellAsync("campaigns/centre/counts", Counts.Minute(minute))));

            Assert.All(pushes, push => Assert.NotNull(push.Expect(503).Message.Headers.RetryAfter));
            await Replies.UntilAsync(
                async () => (await viewer.AskAsync("/metrics")).Gauge("twin_feed_stalled") == 1, "the gauge shows it");
            Assert.Equal(
                3, (await viewer.AskAsync("/metrics")).Gauge("twin_messages_turned_away_total", "cause=\"campaign_busy\""));
            Assert.Contains((await served.CampaignAsync("centre")).Warnings, warning => warning.Code == "feed_stalled");
        }

        (await feed.TellAsync("campaigns/centre/counts", Counts.Minute(1))).Expect(200);
        Assert.Empty((await served.CampaignAsync("centre")).Warnings);
    }

    [Fact]
    public async Task A_statement_timeout_loses_no_message_and_files_none_as_unreadable()
    {
        using var broker = await Mosquitto.StartAsync();
        var mqtt = new MqttSettings { Url = broker.Url };
        await using var idle = await Served.StartAsync();
        await idle.OpenWithoutTwinAsync("centre");
        await idle.SqlAsync(
            "do $$ begin execute format('alter database %I set statement_timeout = 700', current_database()); end $$");
        await using var served =
            await Served.StartAsync(new ServerSettings { Feeds = [new() { Name = "loops", Mqtt = mqtt }] }, idle);
        using HttpClient feed = await served.AsAsync(Role.Feed), viewer = await served.AsAsync(Role.Viewer);
        await MqttTests.AwaitSubscriptionAsync(served, mqtt);
        var before = (await served.CampaignAsync("centre")).Readings;

        await using (await served.LockAsync("centre"))
        {
            await MqttTests.PublishAsync(mqtt, "centre", [Counts.Minute(1)]);
            await Replies.UntilAsync(
                async () => (await viewer.AskAsync("/metrics"))
                    .Gauge("twin_messages_turned_away_total", "cause=\"unavailable\"") > 0,
                "the message has met the timeout");
            (await feed.TellAsync("campaigns/centre/counts", Counts.Minute(2))).Expect(503);
        }

        await served.UntilReadingsAsync("centre", before + 1);
        Assert.Empty(await served.SendAsync(new ListUnread()));
    }
}
