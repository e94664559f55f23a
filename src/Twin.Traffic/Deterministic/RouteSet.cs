using System.Runtime.CompilerServices;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Deterministic;

/// <summary>
/// One way between a pair, and the vehicles an hour that take it. Its links are kept by its <see cref="RouteSet"/>.
/// </summary>
internal struct Route
{
    public int Start;
    public int Length;

    // Its own links are those that some other route of the pair lacks. Only they matter when routes are compared.
    public int OwnStart;
    public int OwnLength;

    /// <summary>Tolls and distance on its own links.</summary>
    public double OwnFixedCost;

    public double Flow;
}

/// <summary>The routes of one class from one origin, in a few flat arrays. Pairs are numbered from 0 within the origin.</summary>
internal sealed class RouteSet
{
    private int[] firstRoute = [0];
    private Route[] routes = [];
    private int[] links = [];
    private int[] ownLinks = [];
    private int[] contested = [];
    private int routeCount, linkCount, ownCount, contestedCount;

    public int PairCount { get; private set; }

    /// <summary>
    /// The nodes as the last search from the origin reached them. The array is never changed, so copies share it.
    /// </summary>
    public int[]? Order { get; set; }

    public Span<Route> All => routes.AsSpan(0, routeCount);

    /// <summary>The pairs that have more than one route.</summary>
    public ReadOnlySpan<int> Contested => contested.AsSpan(0, contestedCount);

    /// <summary>The routes added since the last pair was closed.</summary>
    public Span<Route> Open => routes.AsSpan(firstRoute[PairCount], routeCount - firstRoute[PairCount]);

    [MethodImpl(Jit.Inline)]
    public Span<Route> Of(int pair) => routes.AsSpan(firstRoute[pair], firstRoute[pair + 1] - firstRoute[pair]);

    [MethodImpl(Jit.Inline)]
    public ReadOnlySpan<int> Links(in Route route) => new(links, route.Start, route.Length);

    [MethodImpl(Jit.Inline)]
    public ReadOnlySpan<int> Own(in Route route) => new(ownLinks, route.OwnStart, route.OwnLength);

    public void Clear() => PairCount = routeCount = linkCount = ownCount = contestedCount = 0;

    [MethodImpl(Jit.Optimize)]
    public ref Route Add(ReadOnlySpan<int> way, double flow)
    {
        if (routeCount == routes.Length)
            Array.Resize(ref routes, 2 * routeCount + 16);
        routes[routeCount] = new Route { Start = Append(ref links, ref linkCount, way), Length = way.Length, Flow = flow };
        return ref routes[routeCount++];
    }

    [MethodImpl(Jit.Optimize)]
    public void SetOwn(ref Route route, ReadOnlySpan<int> own, double fixedCost) =>
        (route.OwnStart, route.OwnLength, route.OwnFixedCost) = (Append(ref ownLinks, ref ownCount, own), own.Length, fixedCost);

    [MethodImpl(Jit.Optimize)]
    public void ClosePair()
    {
        if (PairCount + 1 == firstRoute.Length)
            Array.Resize(ref firstRoute, 2 * firstRoute.Length);
        if (routeCount - firstRoute[PairCount] > 1)
            Append(ref contested, ref contestedCount, [PairCount]);
        firstRoute[++PairCount] = routeCount;
    }

    public void CopyFrom(RouteSet other)
    {
        Copy(other.firstRoute, ref firstRoute, (PairCount = other.PairCount) + 1);
        Copy(other.routes, ref routes, routeCount = other.routeCount);
        Copy(other.links, ref links, linkCount = other.linkCount);
        Copy(other.ownLinks, ref ownLinks, ownCount = other.ownCount);
        Copy(other.contested, ref contested, contestedCount = other.contestedCount);
    }

    [MethodImpl(Jit.Inline)]
    private static int Append(ref int[] items, ref int count, ReadOnlySpan<int> added)
    {
        if (count + added.Length > items.Length)
            Array.Resize(ref items, 2 * (count + added.Length));
        added.CopyTo(items.AsSpan(count));
        return (count += added.Length) - added.Length;
    }

    private static void Copy<T>(T[] from, ref T[] to, int count)
    {
        if (to.Length < count)
            to = new T[count + count / 4];
        Array.Copy(from, to, count);
    }
}
