using System.Diagnostics;
using System.Globalization;
using System.Text;
using NodaTime;
using Twin.Counts;

namespace Twin.Benchmarks;

internal sealed class CountFileBenchmark : IBenchmark
{
    private const int Sites = 100;
    private const int Messages = 20_000;
    private const double ReadingsASecond = 300_000;
    private const double MessagesASecond = 1_000;

    private static readonly DateTimeZone Zone = DateTimeZoneProviders.Tzdb["America/New_York"];

    public string Name => "count-files";

    public string Summary => "Reads a CSV file of [ROWS] readings (1,500,000), and one-reading JSON messages. No database.";

    public Task<bool> RunAsync(string[] arguments)
    {
        var rows = arguments is [var given, ..] ? int.Parse(given, CultureInfo.InvariantCulture) : 1_500_000;
        return Task.FromResult(ReadTable(rows) & ReadMessages());
    }

    private static bool ReadTable(int rows)
    {
        var path = Path.GetTempFileName();
        try
        {
            var written = Write(path, rows);
            var watch = Stopwatch.StartNew();
            var read = CountFile.Open(path, new(), Zone).Readings().Sum(reading => reading.Count);
            var rate = rows / watch.Elapsed.TotalSeconds;
            using var process = Process.GetCurrentProcess();
            Console.WriteLine(
                $"CSV: {rows:N0} readings in {watch.Elapsed.TotalSeconds:0.0} s, {rate:N0} a second (target "
                + $"{ReadingsASecond:N0}); "
                + $"peak memory {process.PeakWorkingSet64 >> 20} MB; {read:N0} of {written:N0} vehicles.");
            return read == written && rate >= ReadingsASecond;
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>Five-minute counts in local time, with both changes of the clocks.</summary>
    private static long Write(string path, int rows)
    {
        using var file = new StreamWriter(path);
        file.WriteLine("site,time,count");
        var (random, vehicles, metadata) = (new Random(1), 0L, "");
        for (var row = 0; row < rows; row++)
        {
            if (row % Sites == 0)
            {
                var time = Instant.FromUtc(2025, 3, 1, 0, 0) + Duration.FromMinutes(5L * (row / Sites));
                metadata = time.InZone(Zone).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
            }
            var count = random.Next(300);
            vehicles += count;
            file.WriteLine($"S{row % Sites},{metadata},{count}");
        }
        return vehicles;
    }

    private static bool ReadMessages()
    {
        var body = Encoding.UTF8.GetBytes(
            """{"readings":[{"site":"5","start":"2027-01-04T07:00:00-05:00","end":"2027-01-04T07:10:00-05:00","count":1}]}""");
        var watch = Stopwatch.StartNew();
        var read = Enumerable.Range(0, Messages).Sum(_ => CountFile
            .Open(() => new MemoryStream(body), "message", new(), Zone, "application/json").Readings().Single().Count);
        var rate = Messages / watch.Elapsed.TotalSeconds;
        Console.WriteLine($"JSON: {rate:N0} one-reading messages a second (target {MessagesASecond:N0}).");
        return read == Messages && rate >= MessagesASecond;
    }
}
