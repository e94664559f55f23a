using System.Text.Json.Nodes;
using NodaTime;
using Twin.Audit;
using Twin.Audit.Bundles;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Commands;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Testing;

namespace Twin.Benchmarks;

/// <summary>A year of five-minute counts at 100 sites, in twelve trials. The built tool checks the bundle.</summary>
internal sealed class AuditBenchmark : IBenchmark
{
    private const int Sites = 100;
    private const int ReadingsADay = 288;
    private const int Trials = 12;
    private const int TrialDays = 29;
    private const double MostSeconds = 30;
    private const double MostMegabytes = 500;

    public string Name => "audit";

    public string Summary =>
        "Verify and replay a bundle of 10 million readings in 30 s and 500 MB; --feed stores them as a live feed would";

    /// <param name="arguments"><c>--feed</c>, and a file in which to keep the bundle from one run to the next.</param>
    public async Task<bool> RunAsync(string[] arguments)
    {
        using var scratch = new ScratchFolder();
        var path = Path.GetFullPath(arguments.FirstOrDefault(argument => argument != "--feed") ?? scratch.PathOf("year.zip"));
        if (!File.Exists(path))
            Write(path, asFeed: arguments.Contains("--feed"));
        var twin = new Tool(scratch.Root);
        var (verify, replay) = (await ToolRun.MeasureAsync(twin, "verify", path),
            await ToolRun.MeasureAsync(twin, "replay", path, "--json"));
        var result = JsonNode.Parse(replay.Output)!;
        var (readings, seconds) = ((long)result["readings"]!, verify.Seconds + replay.Seconds);
        Console.WriteLine(
            $"{readings:N0} readings in {(long)result["events"]!:N0} events, {new FileInfo(path).Length / 1e6:0.0} MB zipped");
        Console.WriteLine($"verify {verify.Seconds:0.0} s, {verify.PeakMegabytes:0} MB; replay {replay.Seconds:0.0} s, "
            + $"{replay.PeakMegabytes:0} MB");
        Console.WriteLine($"{seconds:0.0} s in all; the targets are {MostSeconds} s and {MostMegabytes} MB");
        return readings >= 10_000_000 && seconds < MostSeconds
            && Math.Max(verify.PeakMegabytes, replay.PeakMegabytes) < MostMegabytes;
    }

    private static void Write(string path, bool asFeed)
    {
        string[] sites = [.. Enumerable.Range(0, Sites).Select(site => $"loop-{site}")];
        var campaign = new Rehearsed(new Scheme
        {
            Name = "year",
            Cordons = [new Cordon { Name = "centre", Entries = sites, Threshold = 50_000 }],
            Method = new MethodSettings { Tolerance = 0.0001 },
            Rules = new TollRules { Increment = 0 },
        });
        var (random, date, leaves) = (new Random(1), new LocalDate(2027, 1, 4), new List<Hash>());
        using var file = File.Create(path);
        using var writer = new BundleWriter(file);
        for (var trial = 0; trial < Trials; trial++)
        {
            campaign.Do(new LevyTrial(null, date));
            for (var day = 0; day < TrialDays; day++, date = date.PlusDays(1))
            {
                var level = 60 / (1 + 0.2 * campaign.OpenTolls()[0]) * (0.96 + 0.08 * random.NextDouble());
                var readings = Day(sites, date, () => Math.Round(level * (0.7 + 0.6 * random.NextDouble())));
                foreach (var message in asFeed
                    ? readings.GroupBy(reading => reading.Start)
                    : readings.GroupBy(_ => Instant.MinValue))
                    campaign.Observe(message);
                Flush();
            }
            campaign.Do(new CloseTrial());
        }
        Flush();
        var key = SigningKey.Generate();
        var checkpoint = Checkpoint.Sign("year", leaves.Count, MerkleProofs.Root([.. leaves]), key);
        writer.Finish(leaves, new HeldCheckpoint(checkpoint, key.Verifier));

        void Flush()
        {
            foreach (var leaf in campaign.Events.Select(recorded => StoredEvent.From(recorded).ToLeaf()))
            {
                writer.Add(leaf);
                leaves.Add(Hash.OfLeaf(leaf));
            }
            campaign.Events.Clear();
        }
    }

    private static IEnumerable<Reading> Day(string[] sites, LocalDate date, Func<double> count) =>
        from site in sites
        from step in Enumerable.Range(0, ReadingsADay)
        let start = date.AtMidnight().InUtc().ToInstant() + Duration.FromMinutes(5 * step)
        select new Reading(site, "", start, start + Duration.FromMinutes(5), count());
}
