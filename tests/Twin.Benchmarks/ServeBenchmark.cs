using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using MQTTnet;
using MQTTnet.Protocol;
using Twin.Testing;

namespace Twin.Benchmarks;

/// <summary>
/// Offers <c>twin serve</c>, with its default limits, a steady load on loopback. Requests leave on a timetable whatever became of
/// those before, and are timed from when they were due, so a stall counts in full.
/// </summary>
internal sealed class ServeBenchmark : IBenchmark
{
    private const int Sites = 100;
    private const double LooksPerSecond = 50;
    private const double SlowestLook = 50;

    private static readonly DateTime First = new(2027, 1, 4, 0, 0, 0, DateTimeKind.Utc);

    private int nextReading;

    public string Name => "serve";

    public string Summary =>
        "Holds 50,000 readings a second in batches, and 1,000 one-reading messages, with 99% of GET under 50 ms.";

    public async Task<bool> RunAsync(string[] arguments)
    {
        using var folder = new ScratchFolder();
        using var broker = await Mosquitto.StartAsync("max_queued_messages 100000");
        await using var database = await TestDatabase.CreateAsync();
        var tool = new Tool(folder.Root, database.ConnectionString);
        var entries = string.Join(", ", Enumerable.Range(0, Sites).Select(site => $"s{site}"));
        await tool.DoAsync(
            "open", folder.Write("load.yaml", $"cordons: [{{name: centre, entries: [{entries}], threshold: 6000}}]"));
        var token = (await tool.DoAsync("token", "create", "--name", "units", "--role", "operator")).Output.Trim();
        using var server = new ServerProcess(tool, "--mqtt", broker.Url);
        await server.RestartAsync();
        using HttpClient sender = Client(server, token), looker = Client(server, token);
        using var publisher = new MqttClientFactory().CreateMqttClient();
        await publisher.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", broker.Port).Build());

        // A tenth above the targets, so that holding the load means meeting them.
        Load[] loads =
        [
            new("http", PostAsync, Batch: 1, PerSecond: 1100, Target: 1000),
            new("mqtt", PublishAsync, Batch: 1, PerSecond: 1100, Target: 1000),
            new("batches", PostAsync, Batch: 1000, PerSecond: 55, Target: 50_000),
        ];
        var met = true;
        foreach (var load in loads.Where(load => arguments is [] || arguments.Contains(load.Name)))
            met &= await MeasureAsync(looker, load);
        var stored = await StoredAsync(looker);
        Console.WriteLine($"The campaign holds {stored:N0} of the {nextReading:N0} readings sent.");
        return met && stored > 0 && stored == nextReading;

        async Task PostAsync(byte[] body) => (await sender.PostAsync("load/counts", new ByteArrayContent(body)))
            .EnsureSuccessStatusCode().Dispose();
        Task PublishAsync(byte[] body) =>
            publisher.PublishBinaryAsync("twin/load/counts", body, MqttQualityOfServiceLevel.AtLeastOnce);
    }

    private static HttpClient Client(ServerProcess server, string token) =>
        new(new SocketsHttpHandler { MaxConnectionsPerServer = 256 })
        {
            BaseAddress = new Uri($"{server.Url}/api/v1/campaigns/"),
            DefaultRequestHeaders = { Authorization = new("Bearer", token) },
        };

    private static async Task<long> StoredAsync(HttpClient looker) =>
        (long)JsonNode.Parse(await looker.GetStringAsync("load"))!["readings"]!;

    private async Task<bool> MeasureAsync(HttpClient looker, Load load)
    {
        // The runtime compiles hot code a second time, in the background.
        await OfferAsync(looker, load with { PerSecond = load.PerSecond / 4 }, seconds: 3);
        await OfferAsync(looker, load, seconds: 5);
        var (seconds, sends, looks) = await OfferAsync(looker, load, seconds: 10);

        var rate = sends.Length * load.Batch / seconds;
        Console.WriteLine(
            $"{load.Name}, {load.Batch:N0} in a message: {rate:N0} readings a second committed (target {load.Target:N0}). "
            + $"Acknowledged: median {Percentile(sends, 0.5):0.0} ms, 99% {Percentile(sends, 0.99):0.0} ms. "
            + $"GET: median {Percentile(looks, 0.5):0.0} ms, 99% {Percentile(looks, 0.99):0.0} ms (target {SlowestLook}).");
        return rate >= load.Target && Percentile(looks, 0.99) < SlowestLook;
    }

    private async Task<(double Seconds, double[] Sends, double[] Looks)> OfferAsync(HttpClient looker, Load load, int seconds)
    {
        List<byte[]> bodies = [.. Enumerable.Range(0, (int)(load.PerSecond * seconds)).Select(_ => Message(load.Batch))];
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var looks = OnTimetableAsync((int)(LooksPerSecond * seconds), LooksPerSecond, _ => looker.GetByteArrayAsync("load"));
        var sends = await OnTimetableAsync(bodies.Count, load.PerSecond, at => load.Send(bodies[at]));

        // A broker's acknowledgement says nothing of a commit.
        while (await StoredAsync(looker) < nextReading && clock.Elapsed.TotalSeconds < 10 * seconds)
            await Task.Delay(10);
        return (clock.Elapsed.TotalSeconds, sends, await looks);
    }

    /// <returns>Milliseconds from when each request was due until its answer.</returns>
    private static async Task<double[]> OnTimetableAsync(int count, double perSecond, Func<int, Task> send)
    {
        var (clock, requests) = (Stopwatch.StartNew(), new List<Task<double>>());
        for (var at = 0; at < count; at++)
        {
            while (at / perSecond - clock.Elapsed.TotalSeconds is > 0 and var early)
                await Task.Delay(Math.Max(1, (int)(1000 * early)));
            requests.Add(TimeAsync(at));
        }
        return await Task.WhenAll(requests);

        async Task<double> TimeAsync(int at)
        {
            await send(at);
            return clock.Elapsed.TotalMilliseconds - 1000 * at / perSecond;
        }
    }

    /// <summary>One-minute counts, every site in turn, as a live system sends them.</summary>
    private byte[] Message(int batch)
    {
        var readings = Enumerable.Range(nextReading, batch).Select(number =>
        {
            var (site, start) = (number % Sites, First.AddMinutes(number / Sites));
            return $$"""{"site":"s{{site}}","start":"{{start:s}}Z","end":"{{start.AddMinutes(1):s}}Z","count":{{number % 37}}}""";
        });
        nextReading += batch;
        return Encoding.UTF8.GetBytes($$"""{"readings":[{{string.Join(',', readings)}}]}""");
    }

    private static double Percentile(double[] values, double share) =>
        values.Order().ElementAt((int)Math.Ceiling(share * values.Length) - 1);

    private sealed record Load(string Name, Func<byte[], Task> Send, int Batch, double PerSecond, double Target);
}
