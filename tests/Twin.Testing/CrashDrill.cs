using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using NodaTime;
using Twin.Database;
using Xunit;

namespace Twin.Testing;

/// <param name="Acknowledged">Readings answered with 2xx, none of which was ever sent again.</param>
/// <param name="Lost">Of those, and of the files that twin feed played, the readings that no event holds.</param>
/// <param name="Doubled">Readings that the events hold more than once.</param>
/// <param name="Resent">Messages that twin feed had to send again.</param>
internal sealed record DrillResult(int Kills, int Acknowledged, int Played, int Lost, int Doubled, long Resent, bool Verified);

/// <summary>
/// Kills the server, PostgreSQL and the broker in turn, without warning, while three senders are at work: twin feed over HTTP,
/// twin feed over MQTT, and one that never sends a reading twice, so that nothing can cover up a loss. All are this drill's own.
/// </summary>
internal static class CrashDrill
{
    private const int PlayedPerRound = 400;

    private static readonly Instant First = Instant.FromUtc(2027, 1, 4, 0, 0);

    public static async Task<DrillResult> RunAsync(int rounds, Action<string> say)
    {
        using var broker = await Mosquitto.StartAsync();
        using var folder = new ScratchFolder();
        var database = new PrivateDatabase(folder.PathOf("home"));
        try
        {
            var tool = new Tool(folder.Root, await database.StartAsync(null, CancellationToken.None));
            await tool.DoAsync(
                "open", folder.Write("drill.yaml", "cordons: [{name: centre, entries: [once, http, mqtt], threshold: 6000}]"));
            var token = (await tool.DoAsync("token", "create", "--name", "units", "--role", "feed")).Output.Trim();
            using var server = new ServerProcess(tool, "--mqtt", broker.Url);
            await server.RestartAsync();

            using var over = new CancellationTokenSource();
            var once = new OnceSender(server.Url, token);
            var sending = Task.WhenAll(Enumerable.Range(0, 8).Select(_ => once.RunAsync(over.Token)));
            var players = new[] { "http", "mqtt" }.Select(site => PlayAsync(site, over.Token)).ToList();
            for (var round = 0; round < rounds; round++)
            {
                await once.AwaitProgressAsync();
                await Task.Delay(Random.Shared.Next(1000, 2000));
                say($"Round {round + 1}: killing "
                    + $"{(round % 3) switch { 0 => "the server", 1 => "PostgreSQL", _ => "the broker" }}");
                await ((round % 3) switch { 0 => server.RestartAsync(), 1 => CrashAsync(database), _ => broker.RestartAsync() });
            }
            await once.AwaitProgressAsync();
            await over.CancelAsync();
            await sending;
            var played = await Task.WhenAll(players);

            var stored = Stored((await tool.DoAsync("history", "drill", "--json")).Json);
            var owed = once.Acknowledged.Select(minute => ("once", minute)).Concat(played.SelectMany(
                player => Enumerable.Range(0, player.Readings).Select(minute => (player.Site, minute))));
            var verified = (await tool.RunAsync("verify", "drill")).ExitCode == 0;
            return new DrillResult(
                rounds, once.Acknowledged.Count, played.Sum(player => player.Readings), owed.Except(stored)
                    .Count(), stored.Count - stored.Distinct().Count(),
                played.Sum(player => player.Resent), verified);

            async Task<(string Site, int Readings, long Resent)> PlayAsync(string site, CancellationToken stop)
            {
                var (readings, resent) = (0, 0L);
                for (var size = PlayedPerRound * Math.Min(rounds, 10); !stop.IsCancellationRequested; readings += size)
                {
                    var path = folder.Write($"{site}.json", Message(site, Enumerable.Range(readings, size)));
                    string[] way = site == "mqtt" ? ["--mqtt", broker.Url] : [];
                    var result = await tool.DoAsync(["feed", "drill", path, "--server", server.Url, "--token", token, "--batch",
                        "2", "--rate", "200", "--json", .. way]);
                    resent += (long)result.Json["resent"]!;
                }
                return (site, readings, resent);
            }
        }
        finally
        {
            await database.StopAsync(CancellationToken.None);
        }
    }

    private static async Task CrashAsync(PrivateDatabase database)
    {
        using (var postmaster = Process.GetProcessById((await database.StatusAsync()).ProcessId!.Value))
            postmaster.Kill(entireProcessTree: true);
        while ((await database.StatusAsync()).Running)
            await Task.Delay(50);
        await database.StartAsync(null, CancellationToken.None);
    }

    /// <summary>From the events themselves, and not from a projection.</summary>
    private static List<(string Site, int Minute)> Stored(JsonNode history) =>
    [
        .. from stored in history["events"]!.AsArray()
           where (string)stored["type"]! == "counts_observed"
           from run in stored["data"]!["runs"]!.AsArray()
           from position in Enumerable.Range(0, run["counts"]!.AsArray().Count)
           select ((string)run["site"]!, (int)((DateTimeOffset)run["start"]! - First.ToDateTimeOffset()).TotalMinutes + position),
    ];

    private static string Message(string site, IEnumerable<int> minutes) => JsonSerializer.Serialize(new
    {
        readings = from minute in minutes
                   let start = First + Duration.FromMinutes(minute)
                   select new { site, start = $"{start}", end = $"{start + Duration.FromMinutes(1)}", count = minute % 50 },
    });

    private sealed class OnceSender(string url, string token)
    {
        private int next;

        public ConcurrentBag<int> Acknowledged { get; } = [];

        public async Task RunAsync(CancellationToken stop)
        {
            using var client = new HttpClient
            {
                DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", token) },
            };
            while (!stop.IsCancellationRequested)
            {
                var minute = Interlocked.Increment(ref next);
                try
                {
                    using var body = new StringContent(Message("once", [minute]), Encoding.UTF8, "application/json");
                    using var response = await client.PostAsync(
                        $"{url}/api/v1/campaigns/drill/counts", body, CancellationToken.None);
                    response.EnsureSuccessStatusCode();
                    Acknowledged.Add(minute);
                    await Task.Delay(10, CancellationToken.None);
                }
                catch (HttpRequestException)
                {
                    await Task.Delay(200, CancellationToken.None);
                }
            }
        }

        public async Task AwaitProgressAsync()
        {
            for (var (before, clock) = (Acknowledged.Count, Stopwatch.StartNew()); Acknowledged.Count < before
                + 50; await Task.Delay(50))
                Assert.True(clock.Elapsed.TotalSeconds < 90, "The server did not come back to take readings.");
        }
    }
}
