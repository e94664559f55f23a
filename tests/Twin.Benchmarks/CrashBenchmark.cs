using System.Globalization;
using Twin.Testing;

namespace Twin.Benchmarks;

internal sealed class CrashBenchmark : IBenchmark
{
    public string Name => "crashes";

    public string Summary =>
        "Kills the server, PostgreSQL and Mosquitto in turn under load, 20 times each or [KILLS] in all: no reading is lost "
            + "or doubled.";

    public async Task<bool> RunAsync(string[] arguments)
    {
        var result = await CrashDrill.RunAsync(
            arguments is [var rounds] ? int.Parse(rounds, CultureInfo.InvariantCulture) : 60, Console.WriteLine);
        Console.WriteLine($"{result.Kills} kills. "
            + $"{result.Acknowledged:N0} readings acknowledged and never resent; {result.Played:N0} played by twin feed, "
            + $"which resent {result.Resent:N0} messages. "
            + $"Lost {result.Lost}, doubled {result.Doubled}; verify {(result.Verified ? "passed" : "FAILED")}.");
        return result is { Lost: 0, Doubled: 0, Verified: true };
    }
}
