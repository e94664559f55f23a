namespace Twin.Audit.Ledger;

/// <summary>The right edge of an RFC 6962 tree: all that is needed to add a leaf or to take the root.</summary>
public sealed class MerkleFrontier
{
    /// <summary>The roots of the full subtrees, largest first: one for each set bit of the size.</summary>
    private readonly List<Hash> peaks;

    public MerkleFrontier() => peaks = [];

    /// <param name="peaks">What <see cref="Append"/> returned for each leaf of <see cref="PeakLeaves"/>.</param>
    public MerkleFrontier(long size, IEnumerable<Hash> peaks)
    {
        (Size, this.peaks) = (size, [.. peaks]);
        ArgumentOutOfRangeException.ThrowIfNotEqual(this.peaks.Count, long.PopCount(size), nameof(peaks));
    }

    public long Size { get; private set; }

    /// <summary>The last leaf of each full subtree in a tree of this size, in order.</summary>
    public static long[] PeakLeaves(long size)
    {
        var leaves = new Stack<long>();
        for (; size > 0; size &= size - 1)
            leaves.Push(size - 1);
        return [.. leaves];
    }

    /// <returns>The root of the largest full subtree that ends at this leaf.</returns>
    public Hash Append(Hash leaf)
    {
        var peak = leaf;
        for (var size = Size++; size % 2 == 1; size /= 2)
        {
            peak = Hash.OfNode(peaks[^1], peak);
            peaks.RemoveAt(peaks.Count - 1);
        }
        peaks.Add(peak);
        return peak;
    }

    public Hash Root() =>
        peaks.Count == 0 ? Hash.OfEmptyTree : Enumerable.Reverse(peaks).Aggregate((right, left) => Hash.OfNode(left, right));
}
