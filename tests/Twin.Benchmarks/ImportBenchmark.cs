using System.Text.Json.Nodes;
using Twin.Testing;

namespace Twin.Benchmarks;

internal sealed class ImportBenchmark : IBenchmark
{
    private const int Sites = 12;
    private const int Classes = 6;

    public string Name => "import";

    public string Summary => "twin import of 1.5 and 15 million readings, and twin status after each (or give other sizes)";

    public async Task<bool> RunAsync(string[] arguments)
    {
        int[] sizes = arguments.Length > 0 ? [.. arguments.Select(int.Parse)] : [1_500_000, 15_000_000];
        await using var database = await TestDatabase.CreateAsync();
        using var folder = new ScratchFolder();
        var twin = new Tool(folder.Root, database.ConnectionString);
        var entries = string.Join(", ", Enumerable.Range(0, Sites).Select(site => $"gate-{site}"));
        var scheme = folder.Write("city.yaml", $"cordons: [{{name: centre, entries: [{entries}], threshold: 9000}}]");
        await twin.DoAsync("open", scheme, "--name", "empty");
        var emptyStatus = await StatusSecondsAsync(twin, "empty");
        Console.WriteLine($"{0,12:N0} readings: status {emptyStatus:0.00} s");

        var isMet = true;
        foreach (var size in sizes)
        {
            WriteCounts(folder.PathOf("counts.csv"), size);
            await twin.DoAsync("open", scheme, "--name", $"c{size}");
            var import = await ToolRun.MeasureAsync(twin, "import", $"c{size}", "counts.csv", "--json");
            var stored = (long)JsonNode.Parse(import.Output)!["campaign"]!["readings"]!;
            var status = await StatusSecondsAsync(twin, $"c{size}");
            Console.WriteLine($"{stored,12:N0} readings: status {status:0.00} s; import {import.Seconds:0.0} s, "
                + $"{stored / import.Seconds:N0} a second, peak {import.PeakMegabytes:0} MB");
            isMet &= stored == size && size / import.Seconds >= 100_000 && import.PeakMegabytes < 500
                && status < 1.25 * emptyStatus;
        }
        return isMet;
    }

    private static async Task<double> StatusSecondsAsync(Tool twin, string campaign)
    {
        var seconds = new List<double>();
        for (var run = 0; run < 5; run++)
            seconds.Add((await ToolRun.MeasureAsync(twin, "status", campaign)).Seconds);
        return seconds.Order().ElementAt(2);
    }

    /// <summary>Ten-minute counts by site and class, in order of time, as New York publishes them.</summary>
    private static void WriteCounts(string path, int readings)
    {
        var random = new Random(1);
        using var file = new StreamWriter(path);
        file.WriteLine("time,site,class,count");
        for (var row = 0; row < readings; row++)
        {
            var time = new DateTime(2021, 1, 4, 0, 0, 0, DateTimeKind.Utc).AddMinutes(10 * (row / (Sites * Classes)));
            file.WriteLine($"{time:yyyy-MM-dd HH:mm},gate-{row / Classes % Sites},class-{row % Classes},{random.Next(5, 300)}");
        }
    }
}
