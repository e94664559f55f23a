using System.Globalization;
using System.Text.RegularExpressions;
using Twin.Testing;

namespace Twin.Benchmarks.Traffic;

/// <summary>
/// Times the deterministic solve against TAP-B (github.com/spartalab/tap-b), by the clock that TAP-B itself reports.
/// </summary>
internal sealed partial class DeterministicBenchmark : IBenchmark
{
    public string Name => "deterministic";

    public string Summary => "TAP: deterministic solves to a gap of 1e-8 against TAP-B's program";

    public async Task<bool> RunAsync(string[] arguments)
    {
        if (arguments is not [var tap])
            return Measure.Verdict(false, "give the path of TAP-B's program, bin/tap");
        var met = true;
        Console.WriteLine($"{"Seconds to 1e-8",-18}{"TAP-B",8}{"Twin",8}{"Share",8}");
        foreach (var network in new[] { PublicNetwork.Winnipeg, PublicNetwork.ChicagoSketch })
        {
            double[] theirs = [await TapAsync(tap, network), await TapAsync(tap, network), await TapAsync(tap, network)];
            Array.Sort(theirs);
            var (ours, seconds) = Measure.Median(network.Package(network.Deterministic), Measure.Untolled);
            Console.WriteLine($"{network.Name,-18}{theirs[1],8:F3}{seconds,8:F3}{seconds / theirs[1],8:P0}");
            met &= ours.Residual <= 1e-8 && seconds <= theirs[1];
        }
        return Measure.Verdict(met, $"no slower than TAP-B, both on {Environment.ProcessorCount} threads");
    }

    private static async Task<double> TapAsync(string tap, PublicNetwork network)
    {
        using var scratch = new ScratchFolder();
        scratch.Write(
            "net.tntp", $"<DISTANCE FACTOR> {network.DistanceWeight}\n{await File.ReadAllTextAsync(network.NetworkPath)}");
        File.Copy(network.TripsPath, scratch.PathOf("trips.tntp"));
        scratch.Write("parameters.txt", $"""
            <NETWORK FILE> net.tntp
            <TRIPS FILE> trips.tntp
            <FILE PATH> ./
            <CONVERGENCE GAP> 1e-8
            <NUMBER OF THREADS> {Environment.ProcessorCount}

            """);
        var last = Iteration().Matches(await Measure.RunAsync(tap, scratch.Root, "parameters.txt"))[^1];
        double Figure(string name) => double.Parse(last.Groups[name].Value, CultureInfo.InvariantCulture);
        return Math.Abs(Figure("objective") / network.Objective!.Value - 1) < 1e-6
            ? Figure("time")
            : throw new InvalidOperationException($"TAP-B solved another problem: {last.Value}");
    }

    [GeneratedRegex(@"obj (?<objective>[0-9.]+), time (?<time>[0-9.]+)")]
    private static partial Regex Iteration();
}
