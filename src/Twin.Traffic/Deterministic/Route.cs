namespace Twin.Traffic.Deterministic;

/// <summary>One way between a pair, and the vehicles an hour of one class that take it.</summary>
/// <param name="links">From the destination back; never changed, so copies may share it.</param>
internal sealed class Route(int[] links, double flow)
{
    public int[] Links { get; } = links;

    public double Flow { get; set; } = flow;

    /// <summary>The links that some other route of the pair lacks. Only they matter when routes are compared.</summary>
    public int[] Own { get; set; } = [];

    /// <summary>Tolls and distance on <see cref="Own"/>.</summary>
    public double OwnFixedCost { get; set; }
}
