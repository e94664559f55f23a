using Twin.Pricing.Search.Noise;

namespace Twin.Pricing.Search.Response;

/// <summary>What a sample measured, by cordon, as shares of the thresholds.</summary>
/// <param name="Excess">Inbound less threshold.</param>
/// <param name="Error">Its standard error.</param>
internal sealed record Observation(Sample Sample, double[] Excess, double[] Error)
{
    public double[] Tolls => Sample.Tolls;
}
