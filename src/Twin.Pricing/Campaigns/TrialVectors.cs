using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Campaigns;

/// <summary>A trial's figures in the scheme's order of cordons.</summary>
internal static class TrialVectors
{
    public static double[] TollsOf(this Scheme scheme, Trial trial) =>
        [.. scheme.Cordons.Select(cordon => trial.Tolls[cordon.Name].AsDouble())];

    /// <summary>The paper's Φ: threshold less inbound.</summary>
    public static double[] SlackOf(this Scheme scheme, Trial trial) =>
        [.. scheme.Cordons.Select(cordon => cordon.Threshold - trial.Measurement!.Inbound[cordon.Name])];
}
