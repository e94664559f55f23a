using System.Diagnostics;
using Twin.Pricing.Schemes;
using Twin.Traffic;

namespace Twin.Benchmarks.Traffic;

internal static class Measure
{
    public static IReadOnlyDictionary<string, double> NoTolls { get; } = new Dictionary<string, double>();

    public static Equilibrium Untolled(City city) => city.Solve(city.Bands[0], NoTolls);

    /// <summary>The median of three runs, each on a city just read, so that none gains from what another prepared.</summary>
    public static (Equilibrium Result, double Seconds) Median(SchemePackage package, Func<City, Equilibrium> solve) =>
        Enumerable.Range(0, 3).Select(_ =>
        {
            var city = City.Load(package);
            var clock = Stopwatch.StartNew();
            return (Result: solve(city), Seconds: clock.Elapsed.TotalSeconds);
        }).OrderBy(run => run.Seconds).ElementAt(1);

    /// <returns>The program's standard output.</returns>
    public static async Task<string> RunAsync(string program, string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(Path.GetFullPath(program), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        })!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed.\n{output}");
    }

    public static bool Verdict(bool met, string target)
    {
        Console.WriteLine($"{(met ? "Met" : "MISSED")}: {target}");
        return met;
    }
}
