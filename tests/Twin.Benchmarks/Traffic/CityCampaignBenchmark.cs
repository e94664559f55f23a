using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using Twin.Testing;

namespace Twin.Benchmarks.Traffic;

/// <summary>
/// Times <c>twin run</c> on a real city, from the tool's start to its exit, on a database that is already running.
/// </summary>
internal sealed class CityCampaignBenchmark : IBenchmark
{
    public string Name => "city-campaign";

    public string Summary => "berlin|chicago TWIN_CLI_DLL: a whole campaign on a real network";

    public async Task<bool> RunAsync(string[] arguments)
    {
        if (arguments is not [("berlin" or "chicago") and var city, var assembly])
            return Measure.Verdict(false, "give berlin or chicago, and the path of Twin.Cli.dll");
        using var scratch = new ScratchFolder();
        await using var database = await TestDatabase.CreateAsync();
        var tool = new Tool(scratch.Root, database.ConnectionString) { Assembly = Path.GetFullPath(assembly) };

        var clock = Stopwatch.StartNew();
        using var run = tool.Start("run", Folders.Shared($"cases/{city}/scheme.yaml"), "--json");
        var (output, errors, peak) = (run.StandardOutput.ReadToEndAsync(), run.StandardError.ReadToEndAsync(), 0L);
        while (!run.WaitForExit(100))
            peak = Math.Max(peak, PeakMemory(run));
        var (seconds, megabytes) = (clock.Elapsed.TotalSeconds, peak / 1e6);
        if (run.ExitCode != 0)
            return Measure.Verdict(false, $"the campaign converges\n{await output}\n{await errors}");

        var campaign = JsonNode.Parse(await output)!;
        Console.WriteLine($"{city}: {campaign["state"]} on {campaign["tolls"]!.ToJsonString()} after " +
            $"{campaign["trials"]!.AsArray().Count} trials, in {seconds:F1} s and {megabytes:F0} MB");
        return city == "berlin"
            ? Measure.Verdict(seconds < 120 && megabytes is > 0 and < 1000, "under two minutes and 1 GB")
            : Measure.Verdict(seconds < 300, "under five minutes");
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }
}
