using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring.Estimating;

/// <summary>The scheme's class weights, by name in any letter case, and in an order that no database can change.</summary>
internal sealed class ClassWeights(CountingSettings counting)
{
    private readonly List<KeyValuePair<string, double>> weights =
        [.. counting.ClassWeights.OrderBy(pair => pair.Key, StringComparer.Ordinal)];

    public IEnumerable<string> Names => weights.Select(pair => pair.Key);

    public double Of(string name) => IndexOf(name) is >= 0 and var at ? weights[at].Value : 1;

    /// <summary>Weights are given, but none for this class.</summary>
    public bool Lack(string name) => weights.Count > 0 && IndexOf(name) < 0;

    private int IndexOf(string name) => weights.FindIndex(pair => pair.Key.Equals(name, StringComparison.OrdinalIgnoreCase));
}
