using System.Text.Json.Serialization;

namespace Twin.Pricing.Schemes;

/// <summary>
/// What a scheme file states. Each property is a key of the file in snake case, and its initial value the default.
/// </summary>
public sealed record Scheme
{
    public string Name { get; init; } = "";

    public string? Currency { get; init; }

    public string TimeZone { get; init; } = "UTC";

    /// <summary>Their order is the order of every vector in the search, and so part of its arithmetic.</summary>
    public IReadOnlyList<Cordon> Cordons { get; init; } = [];

    public MethodSettings Method { get; init; } = new();

    public TollRules Rules { get; init; } = new();

    public CountingSettings Counting { get; init; } = new();

    public TwinSettings? Twin { get; init; }

    /// <summary>The highest toll that may be levied.</summary>
    [JsonIgnore]
    public decimal Ceiling => Rules.MaxToll ?? 100 * Method.FirstToll;

    public TimeBand HoursOf(Cordon cordon) => cordon.Hours ?? Counting.Hours;

    /// <summary>Those of all cordons, each once.</summary>
    public IEnumerable<string> Entries() => Cordons.SelectMany(cordon => cordon.Entries).Distinct();

    /// <summary>Whether every cordon's inbound flow means the same under both. Restarts of a search rest on it.</summary>
    public bool MeasuresAs(Scheme other) => Cordons.Zip(other.Cordons).All(pair =>
        CountsAs(other, pair.First.Name) && pair.First.Entries.ToHashSet().SetEquals(pair.Second.Entries));

    /// <summary>
    /// Whether an entry of the cordon is counted alike under both: in the same hours, on the same days, by the same weights.
    /// </summary>
    public bool CountsAs(Scheme other, string cordon) => HoursOf(CordonNamed(cordon)) == other.HoursOf(other.CordonNamed(cordon))
        && Counting.Days.ToHashSet().SetEquals(other.Counting.Days) && Counting.ClassWeights.SameAs(other.Counting.ClassWeights);

    public Cordon CordonNamed(string name) => Cordons.First(cordon => cordon.Name == name);

    /// <summary>Every file that the scheme names, as it is written there.</summary>
    public IEnumerable<string> InputPaths() =>
        new[] { Twin?.Network, Twin?.Trips, Twin?.Nodes }.Concat(Cordons.Select(cordon => cordon.Polygon))
            .OfType<string>().Distinct();
}
