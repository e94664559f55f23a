using System.Globalization;
using Twin.Pricing.Schemes;
using Twin.Testing;
using Twin.Traffic;

namespace Twin.Benchmarks.Traffic;

/// <summary>Times a probit loading against the textbook one: a heap-based Dijkstra for each origin and draw, in C.</summary>
internal sealed class ProbitBenchmark : IBenchmark
{
    private const int Draws = 1000;

    // The baseline's time is in proportion to its draws, so fewer will do.
    private const int BaselineDraws = 400;

    public string Name => "probit";

    public string Summary => "BASELINE: probit loading against the compiled C baseline";

    public async Task<bool> RunAsync(string[] arguments)
    {
        if (arguments is not [var baseline])
            return Measure.Verdict(false, "give the path of the compiled probit_loading.c");
        using var scratch = new ScratchFolder();
        var (product, flowsMatch) = (1.0, true);
        PublicNetwork[] networks = [PublicNetwork.Anaheim, PublicNetwork.Winnipeg, PublicNetwork.ChicagoSketch];
        Console.WriteLine($"{"Seconds for 1,000 draws",-24}{"C",8}{"Twin",8}{"Ratio",8}{"Flows apart",13}{"By chance",11}");
        foreach (var network in networks)
        {
            var rate = await Measure.RunAsync(
                baseline, scratch.Root, network.NetworkPath, network.TripsPath, $"{BaselineDraws}", "0.1", "flows.csv");
            var zones = File.ReadLines(network.NetworkPath)
                .First(line => line.StartsWith("<NUMBER OF ZONES>", StringComparison.Ordinal));
            var theirSeconds = Draws * Number(zones.Split('>')[1]) / Number(rate.Split(' ')[0]);
            var theirFlows = File.ReadLines(scratch.PathOf("flows.csv")).Skip(1).Select(line => Number(line.Split(',')[2]))
                .ToList();

            var package = network.Package(new TwinSettings { VariancePerTime = 0.1, Draws = Draws });
            var (ours, seconds) = Measure.Median(package, Load);
            var (apart, byChance) = (Apart(theirFlows, ours.LinkFlows), ByChance(City.Load(package), ours.LinkFlows));
            Console.WriteLine(
                $"{network.Name,-24}{theirSeconds,8:F2}{seconds,8:F3}{theirSeconds / seconds,8:F1}{apart,13:P2}{byChance,11:P2}");
            product *= theirSeconds / seconds;
            flowsMatch &= apart < 1.5 * byChance;
        }
        var mean = Math.Pow(product, 1.0 / networks.Length);
        return Measure.Verdict(mean >= 15, $"a geometric mean of at least 15 ({mean:F1}, on {Environment.ProcessorCount} cores)")
            & Measure.Verdict(flowsMatch, "flows at most 1.5 times as far apart as chance would put them");
    }

    private static Equilibrium Load(City city) => city.LoadAtFreeFlow(city.Bands[0], Measure.NoTolls);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Apart(IReadOnlyList<double> flows, IReadOnlyList<double> reference) =>
        Math.Sqrt(flows.Zip(reference, (one, other) => (one - other) * (one - other)).Sum() / reference.Sum(flow => flow * flow));

    /// <summary>The distance to expect between two Monte Carlo means, from the spread of single draws.</summary>
    private static double ByChance(City city, IReadOnlyList<double> mean)
    {
        var variance = Enumerable.Range(2, 12)
            .Average(seed => Math.Pow(Apart(Load(city.With(city.Settings with { Draws = 1, Seed = seed })).LinkFlows, mean), 2));
        return Math.Sqrt(variance / BaselineDraws + variance / Draws);
    }
}
