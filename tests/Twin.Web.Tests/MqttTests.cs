using MQTTnet;
using MQTTnet.Protocol;
using Twin.Application.Feeds;
using Twin.Application.Tokens;
using Twin.Pricing.Events;
using Twin.Web.Feeds;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

public sealed class MqttTests
{
    [Fact]
    public async Task Bad_messages_are_kept_and_hold_up_no_other()
    {
        using var broker = await Mosquitto.StartAsync();
        var mqtt = new MqttSettings { Url = broker.Url };
        await using var served = await Served.StartAsync(Listening(mqtt));
        await served.OpenAsync("centre");
        await AwaitSubscriptionAsync(served, mqtt);

        await PublishAsync(mqtt, "centre", [Counts.Minute(1), "{broken", "", Counts.Minute(2), Counts.Minute(1)]);
        await PublishAsync(mqtt, "later", [Counts.Minute(1)]);
        await served.UntilReadingsAsync("centre", 3);
        await Replies.UntilAsync(async () => (await served.SendAsync(new ListUnread())).Count == 2, "both are kept");

        var stored = (await served.EventsAsync("centre", "counts_observed"))[^1];
        Assert.Equal((new CountSource(SourceKind.Mqtt, "loops"), new Actor("loops", ActorKind.Service)),
            (((CountsObserved)stored.Data).Source, stored.Metadata.Actor));
        await served.OpenAsync("later");
        var early = Assert.Single(await served.SendAsync(new ListUnread("later")));
        Assert.Equal(1, (await served.SendAsync(new RetryUnread(early.Id))).Receipt!.Tally.New);
    }

    [Theory]
    [InlineData("5")]
    [InlineData("3.1.1")]
    public async Task What_was_not_committed_is_delivered_again_to_the_next_server(string version)
    {
        using var broker = await Mosquitto.StartAsync();
        var mqtt = new MqttSettings { Url = broker.Url, Version = version };
        await using var idle = await Served.StartAsync();
        await idle.OpenAsync("centre");
        using var first = new ServerProcess(idle.Tool, "--config",
            idle.Folder.Write("server.yaml", $"feeds: [{{name: loops, mqtt: {{url: '{broker.Url}', version: {version}}}}}]"));
        await first.RestartAsync();
        await AwaitSubscriptionAsync(idle, mqtt);

        // While the campaign is locked the server receives messages but cannot commit them, and in that state it dies.
        await using (var holder = await idle.LockAsync("centre"))
        {
            await PublishAsync(mqtt, "centre", [.. Enumerable.Range(1, 50).Select(minute => Counts.Minute(minute))]);
            await Replies.UntilAsync(idle.HasWaiterAsync, "the server waits for the lock");
            first.Kill();
        }
        await PublishAsync(mqtt, "centre", [Counts.Minute(51)]);
        Assert.Equal(1, (await idle.CampaignAsync("centre")).Readings);
        await using var second = await Served.StartAsync(Listening(mqtt), beside: idle);

        await idle.UntilReadingsAsync("centre", 52);
        Assert.Equal(52, (await idle.CampaignAsync("centre")).Readings);
    }

    [Fact]
    public async Task A_shared_subscription_brings_the_messages_of_its_topic()
    {
        using var broker = await Mosquitto.StartAsync();
        var mqtt = new MqttSettings { Url = broker.Url, Topic = $"$share/servers/{MqttSettings.DefaultTopic}" };
        await using var served = await Served.StartAsync(Listening(mqtt));
        await served.OpenAsync("centre");

        await AwaitSubscriptionAsync(served, mqtt);

        Assert.Empty(await served.SendAsync(new ListUnread()));
    }

    [Fact]
    public async Task Tls_and_a_password_let_the_feed_in_and_a_wrong_one_of_either_shows_as_its_fault()
    {
        using var folder = new ScratchFolder();
        var (pems, stranger) = (Pems.Make(folder, "broker"), Pems.Make(folder, "stranger"));
        using var broker = await Mosquitto.StartAsync(
            $"certfile {pems.Server.Certificate}\nkeyfile {pems.Server.Key}", ("twin", "sesame"));
        var mqtt = new MqttSettings
        {
            Url = $"mqtts://127.0.0.1:{broker.Port}",
            CaCertificate = pems.Authority,
            Username = "twin",
            Password = new() { File = folder.Write("password", "sesame\n") },
        };
        await using var served = await Served.StartAsync(new ServerSettings
        {
            Feeds =
            [
                new() { Name = "loops", Mqtt = mqtt },
                new() { Name = "password", Mqtt = mqtt with { Password = new() { File = folder.Write("wrong", "barley") } } },
                new() { Name = "trust", Mqtt = mqtt with { CaCertificate = stranger.Authority } },
            ],
        });
        await served.OpenAsync("centre");

        await AwaitSubscriptionAsync(served, mqtt);
        await Replies.UntilAsync(
            async () => (await served.SendAsync(new ListFeeds())).Count(feed => feed.Fault is not null) == 2, "both faults show");

        var faults = (await served.SendAsync(new ListFeeds())).ToDictionary(feed => feed.Name, feed => feed.Fault);
        Assert.Null(faults["loops"]);
        Assert.Contains("NotAuthorized", faults["password"], StringComparison.Ordinal);
        Assert.Contains("certificate", faults["trust"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("http")]
    [InlineData("mqtt")]
    public async Task The_twin_plays_a_campaign_to_convergence_and_the_record_holds(string way)
    {
        using var broker = way == "mqtt" ? await Mosquitto.StartAsync() : null;
        var settings = broker is null ? new ServerSettings() : Listening(new MqttSettings { Url = broker.Url });
        await using var served = await Served.StartAsync(settings with
        {
            Autopilot = new() { Campaigns = ["centre"], EverySeconds = 0.1 },
        });
        await served.OpenAsync("centre", "rules.approvals=1", "rules.notice_days=7", "counting.counted_days=5",
            "method.tolerance=0.02", "twin.days.noise=0.01");
        await LevyAheadAsync(served);
        string[] through = broker is null ? [] : ["--mqtt", broker.Url];

        var played = await served.Tool.DoAsync(
        [
            "feed", "centre", "--server", served.Url, "--token", await served.TokenAsync(Role.Operator), "--levy",
            "--approver-token", await served.TokenAsync(Role.Approver), "--json", .. through,
        ]);

        var campaign = await served.CampaignAsync("centre");
        Assert.Equal(("converged", campaign.Readings), (campaign.State, (long)played.Json["stored"]!));
        Assert.InRange(campaign.Trials[^1].Inbound!["centre"], 5800, 6200);
        Assert.All(await served.EventsAsync("centre", "counts_observed"), stored =>
            Assert.Equal(way, ((CountsObserved)stored.Data).Source.Kind.Word()));
        await served.Tool.DoAsync("replay", "centre");
        await served.Tool.DoAsync("verify", "centre");
    }

    [Fact]
    public async Task The_autopilot_closes_trials_that_the_twin_plays_with_outages()
    {
        await using var served = await Served.StartAsync(
            new ServerSettings { Autopilot = new() { Campaigns = ["centre"], EverySeconds = 0.1 } });
        await served.OpenAsync(
            "centre", "method.max_trials=3", "counting.counted_days=3", "counting.min_coverage=0.5", "twin.days.outages=0.25");
        await LevyAheadAsync(served);

        var played = await served.Tool.RunAsync(
            "feed", "centre", "--server", served.Url, "--token", await served.TokenAsync(Role.Operator), "--levy", "--json");

        Assert.Equal("out_of_trials", (string)played.Expect(1).Json["state"]!);
        Assert.Contains((await served.CampaignAsync("centre")).Campaign.Trials, trial =>
            trial.Measurement!.Days[^1].EstimatedShare > 0);
    }

    /// <summary>The twin's days depend on their dates, which must not depend on when the test runs.</summary>
    private static async Task LevyAheadAsync(Served served)
    {
        using var admin = await served.AsAsync(Role.Admin);
        if ((await served.CampaignAsync("centre")).Campaign.Scheme.Rules.Approvals > 0)
            (await admin.TellAsync("campaigns/centre/trials/1/approval")).Expect(200);
        (await admin.TellAsync("campaigns/centre/trials/1/levy", """{"from": "2080-01-01"}""")).Expect(200);
    }

    private static ServerSettings Listening(MqttSettings mqtt) =>
        new() { Feeds = [new FeedSettings { Name = "loops", Mqtt = mqtt }] };

    /// <summary>Leaves one reading in the campaign.</summary>
    internal static Task AwaitSubscriptionAsync(Served served, MqttSettings mqtt) => Replies.UntilAsync(async () =>
    {
        await PublishAsync(mqtt, "centre", [Counts.Minute(0)]);
        await Task.Delay(300);
        return (await served.CampaignAsync("centre")).Readings > 0;
    }, "the feed has subscribed");

    internal static async Task PublishAsync(MqttSettings mqtt, string campaign, string[] messages)
    {
        using var client = new MqttClientFactory().CreateMqttClient();
        await client.JoinAsync(Broker.Options(mqtt, new ServerSettings()).Build(), CancellationToken.None);
        foreach (var message in messages)
            await client.PublishStringAsync($"twin/{campaign}/counts", message, MqttQualityOfServiceLevel.AtLeastOnce);
    }
}
