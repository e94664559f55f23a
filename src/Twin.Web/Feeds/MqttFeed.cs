using System.Buffers;
using System.Threading.Channels;
using MediatR;
using MQTTnet;
using MQTTnet.Protocol;
using Twin.Application.Feeds;
using Twin.Web.Diagnostics;
using Twin.Web.Settings;

namespace Twin.Web.Feeds;

/// <summary>
/// Takes counts from a broker in a persistent session, which one server holds at a time. A message is acknowledged only after
/// its commit, so whatever fails before that, the broker delivers it again.
/// </summary>
internal sealed class MqttFeed(
    FeedSettings feed, ServerSettings server, GroupCommit commits, ISender sender, ILogger<MqttFeed> log)
    : RetryingService($"The feed {feed.Name}", TimeSpan.FromSeconds(1), log)
{
    private const ushort MostInFlight = 2000;

    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(5);

    private readonly TaskCompletionSource tried = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly MqttSettings mqtt = feed.Mqtt!;
    private readonly MessageOrigin origin = feed.Origin(server);

    private string ClientId => mqtt.ClientId ?? $"twin-{feed.Name}";

    /// <summary>
    /// The broker keeps nothing for a feed that has never subscribed, so the server tries that before it answers.
    /// </summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await base.StartAsync(cancellationToken);
        await Task.WhenAny(tried.Task, Task.Delay(LongestStart, cancellationToken));
    }

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        try
        {
            await sender.Send(new RunAsLeader($"mqtt {mqtt.Url} {ClientId}", ListenAsync), stopping);
        }
        finally
        {
            tried.TrySetResult();
        }
    }

    private async Task ListenAsync(CancellationToken stopping)
    {
        // A client of its own for each connection, so that a late acknowledgement cannot be taken for another message's.
        using var client = new MqttClientFactory().CreateMqttClient();
        var deliveries = Channel.CreateBounded<Delivery>(MostInFlight);
        client.ApplicationMessageReceivedAsync += received => TakeAsync(received, deliveries.Writer);
        client.DisconnectedAsync += ended => Task.FromResult(deliveries.Writer.TryComplete());
        try
        {
            await SubscribeAsync(client, stopping);
            tried.TrySetResult();
            using var _ = stopping.Register(() => deliveries.Writer.TryComplete());

            // In order of arrival, as the protocol demands.
            await foreach (var (received, outcome) in deliveries.Reader.ReadAllAsync(CancellationToken.None))
            {
                await outcome;
                await Broker.Guard(() => AcknowledgeAsync(received), CancellationToken.None);
                Recovered();
            }
            if (!stopping.IsCancellationRequested)
                throw new UnavailableException(
                    "The broker ended the connection. If this goes on, check that no other client uses its client id.");
            await client.TryDisconnectAsync();
        }
        finally
        {
            deliveries.Writer.TryComplete();
        }
    }

    private async Task SubscribeAsync(IMqttClient client, CancellationToken stopping)
    {
        var options = Broker.Options(mqtt, server).WithClientId(ClientId).WithCleanSession(false);
        var filter = mqtt.Topic.Replace(MqttSettings.CampaignLevel, feed.Campaign ?? "+", StringComparison.Ordinal);
        var topic = new MqttTopicFilterBuilder().WithTopic(filter).WithAtLeastOnceQoS();
        if (mqtt.Version == "5")
        {
            options.WithSessionExpiryInterval(uint.MaxValue).WithReceiveMaximum(MostInFlight);

            // Or every connection would bring back a retained message that was discarded as unread.
            topic.WithRetainHandling(MqttRetainHandling.SendAtSubscribeIfNewSubscriptionOnly);
        }
        try
        {
            await client.JoinAsync(options.Build(), stopping);

            // MQTTnet applies its timeout only if it is given no cancellation.
            var granted = await Broker.Guard(() => client.SubscribeAsync(topic.Build(), CancellationToken.None)
                .WaitAsync(stopping), stopping);
            if (granted.Items.Single().ResultCode is not MqttClientSubscribeResultCode.GrantedQoS1 and var code)
                throw new UnavailableException($"The broker did not grant QoS 1 on {filter} ({code}). Check its access list.");
        }
        catch (UnavailableException fault)
        {
            await sender.Send(new NoteFeedFault(feed.Name, fault.Message), stopping);
            throw;
        }
        await sender.Send(new NoteFeedFault(feed.Name, null), stopping);
        Log.FeedConnected(feed.Name);
    }

    private async Task TakeAsync(MqttApplicationMessageReceivedEventArgs received, ChannelWriter<Delivery> deliveries)
    {
        received.AutoAcknowledge = false;
        var message = received.ApplicationMessage;
        if (!await deliveries.WaitToWriteAsync())
            return;

        // An empty message is how a retained one is cleared.
        var outcome = message.Payload.IsEmpty
            ? Task.CompletedTask
            : commits.StoreAsync(
                CampaignOf(message.Topic), new CountMessage(origin, message.Payload.ToArray(), message.ContentType));
        deliveries.TryWrite(new Delivery(received, outcome));
    }

    /// <summary>
    /// A session outlives the settings, so a topic of an earlier subscription may still arrive. It is kept as unread.
    /// </summary>
    private string CampaignOf(string topic)
    {
        // A shared subscription's prefix is no part of the topics that it brings.
        var levels = mqtt.Topic.Split('/') is ["$share", _, _, ..] shared ? shared[2..] : mqtt.Topic.Split('/');
        var filter = string.Join('/', levels).Replace(MqttSettings.CampaignLevel, feed.Campaign ?? "+", StringComparison.Ordinal);
        return MqttTopicFilterComparer.Compare(topic, filter) != MqttTopicFilterCompareResult.IsMatch
            ? $"(topic {topic})"
            : feed.Campaign ?? topic.Split('/')[Array.IndexOf(levels, MqttSettings.CampaignLevel)];
    }

    private static async Task<bool> AcknowledgeAsync(MqttApplicationMessageReceivedEventArgs received)
    {
        await received.AcknowledgeAsync(CancellationToken.None);
        return true;
    }

    private sealed record Delivery(MqttApplicationMessageReceivedEventArgs Received, Task Outcome);
}
