using System.Diagnostics;
using NodaTime;
using Twin.Audit;
using Twin.Audit.Bundles;
using Twin.Audit.Ledger;
using Twin.Audit.Replaying;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Decisions;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Testing;

namespace Twin.Benchmarks;

/// <summary>A year of five-minute counts at 100 sites, in twelve trials. The bundle is checked in a process of its own.</summary>
internal sealed class AuditBenchmark : IBenchmark
{
    private const int Sites = 100;
    private const int ReadingsADay = 288;
    private const int Trials = 12;
    private const int TrialDays = 29;
    private const double MostSeconds = 30;
    private const double MostMegabytes = 500;

    public string Name => "audit";

    public string Summary => "Verify and replay a bundle of 10 million readings in 30 s and 500 MB; --feed stores them as a live feed would";

    public async Task<bool> RunAsync(string[] arguments)
    {
        if (arguments is ["--check", var given])
            return await CheckAsync(given);
        using var scratch = new ScratchFolder();
        var path = arguments is [.., "--keep", var kept] ? kept : scratch.PathOf("year.zip");
        await WriteAsync(path, asFeed: arguments.Contains("--feed"));
        using var check = Process.Start("dotnet", [typeof(AuditBenchmark).Assembly.Location, Name, "--check", path]);
        await check.WaitForExitAsync();
        return check.ExitCode == 0;
    }

    private static async Task<bool> CheckAsync(string path)
    {
        var clock = Stopwatch.StartNew();
        using var bundle = Bundle.Open(path);
        var verification = bundle.Verify(Trust.None);
        var verified = clock.Elapsed.TotalSeconds;
        var replay = await Replay.RunAsync(bundle.ReadEventsAsync(default));
        var (seconds, megabytes) = (clock.Elapsed.TotalSeconds, Process.GetCurrentProcess().PeakWorkingSet64 / 1e6);
        Console.WriteLine($"{replay.Readings:N0} readings, {replay.Events:N0} events, {replay.Trials} trials, {new FileInfo(path).Length / 1e6:0.0} MB zipped");
        Console.WriteLine($"verify {verified:0.0} s ({(verification.Verified ? "sound" : verification.Faults[0].Message)}), "
            + $"replay {seconds - verified:0.0} s ({replay.Difference?.Message ?? "identical"})");
        Console.WriteLine($"{seconds:0.0} s in all (target {MostSeconds}), {megabytes:0} MB at the peak (target {MostMegabytes})");
        return verification.Verified && replay is { Identical: true, Readings: >= 10_000_000 } && seconds < MostSeconds && megabytes < MostMegabytes;
    }

    private static async Task WriteAsync(string path, bool asFeed)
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
        await using var file = File.Create(path);
        using var writer = new BundleWriter(file);
        for (var trial = 0; trial < Trials; trial++)
        {
            campaign.Do(new LevyTrial(null, date));
            for (var day = 0; day < TrialDays; day++, date = date.PlusDays(1))
            {
                var level = 60 / (1 + 0.2 * campaign.OpenTolls()[0]) * (0.96 + 0.08 * random.NextDouble());
                var readings = Day(sites, date, () => Math.Round(level * (0.7 + 0.6 * random.NextDouble())));
                foreach (var message in asFeed ? readings.GroupBy(reading => reading.Start) : readings.GroupBy(_ => Instant.MinValue))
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
