using System.Diagnostics.CodeAnalysis;

namespace Twin.Pricing.Schemes;

/// <summary>Tolls, flows and other figures by the names of their cordons.</summary>
public static class CordonValues
{
    /// <summary>Whether both have the same cordons with equal figures, or both are absent.</summary>
    public static bool SameAs<T>(this IReadOnlyDictionary<string, T>? left, IReadOnlyDictionary<string, T>? right)
        where T : IEquatable<T>
    {
        if (left is null || right is null)
            return left == right;
        return left.Count == right.Count
            && left.All(pair => right.TryGetValue(pair.Key, out var other) && pair.Value.Equals(other));
    }

    /// <param name="values">In the scheme's order.</param>
    public static Dictionary<string, T> ByCordon<T>(this Scheme scheme, IReadOnlyList<T> values) =>
        scheme.Cordons.Index().ToDictionary(pair => pair.Item.Name, pair => values[pair.Index]);

    /// <summary>The database keeps no order of keys, and an answer must not depend on where it was read.</summary>
    [return: NotNullIfNotNull(nameof(byCordon))]
    public static Dictionary<string, T>? InOrder<T>(this Scheme scheme, IReadOnlyDictionary<string, T>? byCordon) =>
        byCordon is null ? null : scheme.Cordons.ToDictionary(cordon => cordon.Name, cordon => byCordon[cordon.Name]);
}
