using Twin.Pricing.Schemes;

namespace Twin.Reports.Tests;

/// <summary>Campaigns in memory whose cordons each lose a tenth of their traffic for each unit of toll.</summary>
internal static class Samples
{
    public const string Awkward = "=1+1 <b>Süd</b> [x]";

    public static Scheme Scheme(params string[] cordons) => new()
    {
        Name = "test",
        Currency = "EUR",
        Cordons = [.. cordons.Select(
            (name, at) => new Cordon { Name = name, Entries = [$"e{at}"], Threshold = 4000 + 100 * at })],
    };

    public static Rehearsed Exact(Scheme scheme)
    {
        var campaign = new Rehearsed(scheme);
        campaign.Run(Inbound);
        return campaign;
    }

    public static Rehearsed Noisy(Scheme scheme, int trials)
    {
        var (campaign, random) = (new Rehearsed(scheme), new Random(1));
        while (campaign.State.Ending is null && campaign.State.Trials.Count <= trials)
        {
            var flows = Inbound(campaign.OpenTolls());
            campaign.Trial(
                [.. Enumerable.Range(0, 5)
                    .Select(_ => flows.Select(flow => flow * (0.96 + 0.08 * random.NextDouble())).ToArray())],
                exact: false);
        }
        return campaign;
    }

    public static Rehearsed Forty() => Noisy(Scheme(Awkward) with { Method = new MethodSettings { Tolerance = 0.0001 } }, 40);

    public static Rehearsed Eight() => Noisy(Scheme([Awkward, .. Enumerable.Range(2, 7).Select(number => $"Ring {number}")]), 8);

    private static double[] Inbound(double[] tolls) => [.. tolls.Select(toll => 5000 * Math.Pow(0.9, toll))];
}
