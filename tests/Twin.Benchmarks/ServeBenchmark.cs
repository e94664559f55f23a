using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json.Nodes;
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

    public string Summary => "HTTP holds 50,000 readings a second in batches, and 1,000 one-reading messages, with 99% of GET campaign under 50 ms.";

    public async Task<bool> RunAsync(string[] arguments)
    {
        using var folder = new ScratchFolder();
        await using var database = await TestDatabase.CreateAsync();
        var tool = new Tool(folder.Root, database.ConnectionString);
        var entries = string.Join(", ", Enumerable.Range(0, Sites).Select(site => $"s{site}"));
        await tool.DoAsync("open", folder.Write("load.yaml", $"cordons: [{{name: centre, entries: [{entries}], threshold: 6000}}]"));
        var token = (await tool.DoAsync("token", "create", "--name", "units", "--role", "operator")).Output.Trim();
        using var server = new ServerProcess(tool);
        await server.RestartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { MaxConnectionsPerServer = 256 }) { BaseAddress = new Uri($"{server.Url}/api/v1/campaigns/") };
        client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
        using var looker = new HttpClient { BaseAddress = client.BaseAddress, DefaultRequestHeaders = { Authorization = new("Bearer", token) } };

        // A tenth above the targets, so that holding the load means meeting them.
        var met = await MeasureAsync(client, looker, batch: 1, perSecond: 1100, target: 1000)
            & await MeasureAsync(client, looker, batch: 1000, perSecond: 55, target: 50_000);
        var stored = (long)JsonNode.Parse(await client.GetStringAsync("load"))!["readings"]!;
        Console.WriteLine($"The campaign holds {stored:N0} of the {nextReading:N0} readings sent.");
        return met && stored == nextReading;
    }

    private async Task<bool> MeasureAsync(HttpClient client, HttpClient looker, int batch, double perSecond, double target)
    {
        // The runtime compiles hot code a second time, in the background.
        await LoadAsync(client, looker, batch, perSecond / 4, seconds: 3);
        await LoadAsync(client, looker, batch, perSecond, seconds: 5);
        var (seconds, posts, looks) = await LoadAsync(client, looker, batch, perSecond, seconds: 10);

        var rate = posts.Length * batch / seconds;
        Console.WriteLine($"Batches of {batch:N0}: {rate:N0} readings a second committed (target {target:N0}). "
            + $"POST median {Percentile(posts, 0.5):0.0} ms, 99% {Percentile(posts, 0.99):0.0} ms. "
            + $"GET median {Percentile(looks, 0.5):0.0} ms, 99% {Percentile(looks, 0.99):0.0} ms (target {SlowestLook}).");
        return rate >= target && Percentile(looks, 0.99) < SlowestLook;
    }

    private async Task<(double Seconds, double[] Posts, double[] Looks)> LoadAsync(HttpClient client, HttpClient looker, int batch, double perSecond, int seconds)
    {
        List<byte[]> bodies = [.. Enumerable.Range(0, (int)(perSecond * seconds)).Select(_ => Message(batch))];
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var looks = OnTimetableAsync((int)(LooksPerSecond * seconds), LooksPerSecond, _ => looker.GetAsync("load"));
        var posts = await OnTimetableAsync(bodies.Count, perSecond, at => client.PostAsync("load/counts", new ByteArrayContent(bodies[at])));
        return (clock.Elapsed.TotalSeconds, posts, await looks);
    }

    /// <returns>Milliseconds from when each request was due until its answer.</returns>
    private static async Task<double[]> OnTimetableAsync(int count, double perSecond, Func<int, Task<HttpResponseMessage>> send)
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
            using var response = (await send(at)).EnsureSuccessStatusCode();
            return clock.Elapsed.TotalMilliseconds - 1000 * at / perSecond;
        }
    }

    /// <summary>One-minute counts, every site in turn, as a live system sends them.</summary>
    private byte[] Message(int batch)
    {
        var readings = Enumerable.Range(nextReading, batch).Select(number =>
        {
            var start = First.AddMinutes(number / Sites);
            return $$"""{"site":"s{{number % Sites}}","start":"{{start:s}}Z","end":"{{start.AddMinutes(1):s}}Z","count":{{number % 37}}}""";
        });
        nextReading += batch;
        return Encoding.UTF8.GetBytes($$"""{"readings":[{{string.Join(',', readings)}}]}""");
    }

    private static double Percentile(double[] values, double share) => values.Order().ElementAt((int)Math.Ceiling(share * values.Length) - 1);
}
