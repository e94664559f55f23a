using Twin.Pricing.Schemes;
using Twin.Testing;
using Twin.Traffic;

namespace Twin.Benchmarks.Traffic;

/// <summary>The figures that do not depend on the machine: errors against published solutions, and counts of loadings.</summary>
internal sealed class EquilibriaBenchmark : IBenchmark
{
    public string Name => "equilibria";

    public string Summary => "errors against published equilibria, and logit's loadings";

    public Task<bool> RunAsync(string[] arguments) => Task.FromResult(Published() & LogitLoadings());

    private static bool Published()
    {
        var met = true;
        Console.WriteLine($"{"Deterministic",-16}{"Objective at 1e-8",20}{"Objective at 1e-13",20}{"Worst flow at 1e-13",21}");
        foreach (var network in PublicNetwork.Solved)
        {
            var city = City.Load(network.Package(network.Deterministic));
            var usual = network.ErrorsOf(Measure.Untolled(city).LinkFlows);
            var close = network.ErrorsOf(Measure.Untolled(city.With(city.Settings with { Precision = 1e-13 })).LinkFlows);
            Console.WriteLine($"{network.Name,-16}{usual.Objective,20:0.0e0}{close.Objective,20:0.0e0}{close.Flow,21:0.0e0}");
            met &= usual.Objective <= 1e-9 && close.Flow <= 0.01;
        }
        return Measure.Verdict(met, "objectives within 1e-9, and flows within 0.01 vehicles");
    }

    private static bool LogitLoadings()
    {
        var met = true;
        (PublicNetwork, int)[] targets =
            [(PublicNetwork.SiouxFalls, 50), (PublicNetwork.Anaheim, 25), (PublicNetwork.Winnipeg, 25)];
        foreach (var (network, most) in targets)
        {
            var logit =
                Measure.Untolled(City.Load(network.Package(new TwinSettings { RouteChoice = RouteChoice.Logit, Theta = 0.5 })));
            met &= Measure.Verdict(
                logit.Residual <= 1e-8 && logit.Loadings <= most,
                $"logit at theta 0.5 reaches 1e-8 on {network.Name} in at most {most} loadings ({logit.Loadings})");
        }
        return met;
    }
}
