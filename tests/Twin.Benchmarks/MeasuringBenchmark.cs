using System.Diagnostics;
using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Testing;

namespace Twin.Benchmarks;

/// <summary>Measuring as a replay does it, over a large dirty archive, and as a rehearsal does, over many small trials.</summary>
internal sealed class MeasuringBenchmark : IBenchmark
{
    private const int Sites = 40;
    private const int TrialDays = 28;
    private const int Trials = 11;
    private const int SmallTrials = 5000;
    private const double MostSeconds = 5;
    private const double LeastSmallTrialsASecond = 1000;

    private static readonly LocalDate First = new(2027, 1, 4);
    private static readonly (string Name, int Most)[] Classes =
        [("car", 200), ("van", 40), ("taxi", 30), ("truck", 12), ("bus", 4), ("moto", 2)];

    public string Name => "measuring";

    public string Summary => "Screens and measures 10 million readings in 5 s, and 1,000 small trials a second";

    public Task<bool> RunAsync(string[] arguments) => Task.FromResult(MeasureLargeArchive() & MeasureSmallTrials());

    private static bool MeasureLargeArchive()
    {
        var campaign = Open(Sites);
        var random = new Random(1);
        for (var day = 0; day < Trials * TrialDays; day++)
        {
            campaign.Observe(DirtyDay(First.PlusDays(day), random));
            campaign.Events.Clear();
        }
        var morning = Time(new CountingSettings());
        var always = Time(new CountingSettings
        {
            Hours = new TimeBand(LocalTime.Midnight, LocalTime.Midnight),
            Days = Enum.GetValues<Weekday>()
        });
        return Math.Max(morning, always) <= MostSeconds;

        double Time(CountingSettings counting)
        {
            var state = campaign.State with { Scheme = campaign.State.Scheme with { Counting = counting } };
            var archive = new TimedArchive(campaign.Memory.Archive);
            var watch = Stopwatch.StartNew();
            var trials = Enumerable.Range(0, Trials).Select(trial => First.PlusDays(trial * TrialDays))
                .Select(from => state.Measure(from, from.PlusDays(TrialDays - 1), archive)).ToList();
            var seconds = watch.Elapsed.TotalSeconds;
            Console.WriteLine(
                $"{state.Readings:N0} readings, {counting.Hours} on {counting.Days.Count} days a week: {seconds:0.00} s "
                + $"({archive.Watch.Elapsed.TotalSeconds:0.00} s in the archive), "
                + $"{trials.Sum(trial => trial.Days.Count)} days used, "
                + $"{trials.Sum(trial => trial.Findings.Count + trial.UnlistedFindings)} findings");
            return seconds;
        }
    }

    private static bool MeasureSmallTrials()
    {
        var campaign = Open(sites: 3);
        var (scheme, random) = (campaign.State.Scheme, new Random(1));
        campaign.Observe(
            from site in scheme.Cordons[0].Entries
            from day in Enumerable.Range(0, 14)
            let band = scheme.Counting.Hours.On(First.PlusDays(day), DateTimeZone.Utc)
            select new Reading(site, "", band.Start, band.End, random.Next(5800, 6200)));
        var watch = Stopwatch.StartNew();
        var days = Enumerable.Range(0, SmallTrials)
            .Sum(_ => campaign.State.Measure(First, First.PlusDays(13), campaign.Memory.Archive).Days.Count);
        var rate = SmallTrials / watch.Elapsed.TotalSeconds;
        Console.WriteLine($"Trials of 3 entries and {days / SmallTrials} days: {rate:N0} a second");
        return rate >= LeastSmallTrialsASecond;
    }

    private static Rehearsed Open(int sites) => new(new Scheme
    {
        Name = "benchmark",
        Cordons = [new Cordon { Name = "centre",
        Entries = [.. Enumerable.Range(0, sites).Select(site => $"site-{site}")], Threshold = 1 }],
    });

    /// <summary>Ten-minute readings, with one site dead all day and a blank value in every thousand.</summary>
    private static IEnumerable<Reading> DirtyDay(LocalDate date, Random random)
    {
        var (midnight, step, dead) = (date.AtMidnight().InUtc().ToInstant(), Duration.FromMinutes(10), random.Next(Sites));
        return from site in Enumerable.Range(0, Sites).Select(number => (Name: $"site-{number}", IsDead: number == dead))
               from kind in Classes
               from at in Enumerable.Range(0, 144)
               let count = random.Next(1000) == 0 ? (double?)null : site.IsDead ? 0 : random.Next(kind.Most / 8, kind.Most)
               select new Reading(site.Name, kind.Name, midnight + at * step, midnight + (at + 1) * step, count);
    }

    private sealed class TimedArchive(IReadingArchive archive) : IReadingArchive
    {
        public Stopwatch Watch { get; } = new();

        public bool HasObservations(long firstEvent, long lastEvent) => archive.HasObservations(firstEvent, lastEvent);

        public IReadOnlyList<StoredReading> Overlapping(Interval interval, long beforeEvent)
        {
            Watch.Start();
            var readings = archive.Overlapping(interval, beforeEvent);
            Watch.Stop();
            return readings;
        }
    }
}
