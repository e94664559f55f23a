using System.Text.Json;
using Twin.Pricing.Schemes;

namespace Twin.Testing;

internal sealed record RouteOption(double Utility, int[] Crosses);

internal sealed record DriverGroup(double Drivers, double Sensitivity, RouteOption[] Options);

/// <summary>A generated city whose drivers choose by logit among options that cross some cordons.</summary>
internal sealed record World(string Name, double[] Captive, DriverGroup[] Groups, double[] Thresholds, double[] OptimalTolls,
    decimal FirstGuess)
{
    public static IReadOnlyList<World> All() => JsonSerializer.Deserialize<World[]>(File.ReadAllText(Folders.Case("worlds.json")),
        TwinJson.Options)!;

    /// <summary>The same city, with the first threshold a tenth below the flow that no toll deters.</summary>
    public World OutOfReach() => this with { Thresholds = [0.9 * Captive[0], .. Thresholds[1..]], OptimalTolls = [] };

    public Scheme Scheme() => Rehearsed.SchemeOf(Thresholds) with { Method = new MethodSettings { FirstToll = FirstGuess } };

    public double[] Inbound(double[] tolls)
    {
        var inbound = Captive.ToArray();
        foreach (var group in Groups)
        {
            var weights = group.Options
                .Select(option => Math.Exp(option.Utility - group.Sensitivity * option.Crosses.Sum(cordon => tolls[cordon])))
                .ToArray();
            foreach (var (option, weight) in group.Options.Zip(weights))
            {
                foreach (var cordon in option.Crosses)
                    inbound[cordon] += group.Drivers * weight / weights.Sum();
            }
        }
        return inbound;
    }
}
