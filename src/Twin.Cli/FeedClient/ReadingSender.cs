using System.Diagnostics;
using System.Text.Json;
using MQTTnet;
using MQTTnet.Protocol;
using Twin.Cli.Output;
using Twin.Pricing.Readings;
using Twin.Web.Api;
using Twin.Web.Feeds;
using Twin.Web.Settings;

namespace Twin.Cli.FeedClient;

/// <summary>Sends readings until the server holds them. A broker's word is not enough, since it may crash or drop them.</summary>
internal sealed class ReadingSender(FeedClientSettings settings, ServerClient server) : IDisposable
{
    /// <summary>Well below the thousand messages that Mosquitto queues by default.</summary>
    private const int MostUnconfirmedMessages = 200;
    private const int MostUnconfirmedReadings = 20_000;

    private static readonly TimeSpan ResendAfter = TimeSpan.FromSeconds(3);

    private readonly Stopwatch clock = new();
    private IMqttClient? broker;
    private int mostInFlight;
    private long sent, foreign, republished;

    public FeedResult Result =>
        new(settings.Campaign, sent, settings.Token is null ? null : sent - foreign, foreign, republished + server.Repeats);

    public async Task DeliverAsync(IEnumerable<Reading> readings, CancellationToken cancellation)
    {
        // At a set rate, about a tenth of a second's readings go at once.
        var most = (int)Math.Min(MostUnconfirmedReadings, settings.Rate / 10 ?? int.MaxValue);
        var before = sent;
        clock.Restart();
        foreach (var window in readings.Chunk(settings.Batch * Math.Clamp(most / settings.Batch, 1, MostUnconfirmedMessages)))
        {
            if (settings.Rate is { } rate && TimeSpan.FromSeconds((sent - before) / rate) - clock.Elapsed is { Ticks: > 0 } early)
                await Task.Delay(early, cancellation);
            List<byte[]> messages = [.. window.Chunk(settings.Batch).Select(Message)];
            await (settings.Mqtt is null ? PostAsync(messages, cancellation) : PublishAsync(messages, window, cancellation));
            sent += window.Length;
            Terminal.Progress.Report($"Sent {Figures.Count(sent, "reading")}");
        }
    }

    public void Dispose() => broker?.Dispose();

    private Task PostAsync(List<byte[]> messages, CancellationToken cancellation) => Parallel.ForEachAsync(
        messages,
        new ParallelOptions { MaxDegreeOfParallelism = settings.Batch < 100 ? 32 : 4, CancellationToken = cancellation },
        async (message, stop) =>
            Interlocked.Add(ref foreign, (await server.PostAsync<Receipt>("/counts", message, stop)).Foreign));

    private async Task PublishAsync(List<byte[]> messages, Reading[] readings, CancellationToken cancellation)
    {
        var attempts = 0;
        var atForeignSites = await settings.RetryAsync(async () =>
        {
            republished += attempts++ > 0 ? messages.Count : 0;
            var client = await BrokerAsync(cancellation);
            var topic = settings.Mqtt!.Topic.Replace(MqttSettings.CampaignLevel, settings.Campaign, StringComparison.Ordinal);

            // MQTTnet leaves the broker's Receive Maximum to its caller, and a broker may disconnect whoever exceeds it.
            foreach (var together in messages.Chunk(mostInFlight))
            {
                var results = await Broker.Guard(() => Task.WhenAll(together.Select(message =>
                    client.PublishBinaryAsync(
                        topic, message, MqttQualityOfServiceLevel.AtLeastOnce, retain: false, cancellation)))
                    .WaitAsync(client.Options.Timeout, cancellation), cancellation);
                if (Array.Find(results, result => !result.IsSuccess) is { ReasonCode: var code })
                    throw new InputException($"The broker refused a message on {topic} ({code}). Check its access list.");
            }
            return settings.Token is null ? 0 : await ConfirmAsync(Message(readings), cancellation);
        }, cancellation);
        foreign += atForeignSites;
    }

    /// <summary>A dry run of the same readings says how many the server still lacks.</summary>
    /// <returns>How many are at foreign sites.</returns>
    private async Task<long> ConfirmAsync(byte[] readings, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        for (var pause = 20; ; pause = Math.Min(2 * pause, 500))
        {
            await Task.Delay(pause, cancellation);
            var reply = await server.PostAsync<Receipt>("/counts?dry_run=true", readings, cancellation);
            if (reply.New == 0)
                return reply.Foreign;
            if (Stopwatch.GetElapsedTime(began) > ResendAfter)
            {
                throw new UnavailableException($"The server lacks {Figures.Count(reply.New, "reading")} that the broker took. "
                    + "Check that it has a feed on this broker and topic: twin feeds list.");
            }
        }
    }

    private async Task<IMqttClient> BrokerAsync(CancellationToken cancellation)
    {
        if (broker is { IsConnected: true })
            return broker;
        broker?.Dispose();
        broker = new MqttClientFactory().CreateMqttClient();
        mostInFlight = await broker.JoinAsync(Broker.Options(settings.Mqtt!, new ServerSettings()).Build(), cancellation);
        return broker;
    }

    private static byte[] Message(Reading[] readings) => JsonSerializer.SerializeToUtf8Bytes(
        new ReadingsMessage([.. readings.Select(reading =>
            new SentReading(reading.Site, reading.Start.InUtc().ToOffsetDateTime(), reading.End.InUtc()
                .ToOffsetDateTime(), reading.Count, reading.Class))]),
        TwinJson.Options);

    private sealed record Receipt(long New, long Foreign);
}
