using System.Numerics;

namespace Twin.Audit.Ledger;

/// <summary>RFC 6962 proofs that a leaf is in a tree, and that one tree extends another.</summary>
public static class MerkleProofs
{
    public static Hash Root(ReadOnlySpan<Hash> leaves)
    {
        var frontier = new MerkleFrontier();
        foreach (var leaf in leaves)
            frontier.Append(leaf);
        return frontier.Root();
    }

    public static List<Hash> Inclusion(ReadOnlySpan<Hash> leaves, int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)leaves.Length, nameof(index));
        if (leaves.Length == 1)
            return [];
        var split = Split(leaves.Length);
        return index < split
            ? [.. Inclusion(leaves[..split], index), Root(leaves[split..])]
            : [.. Inclusion(leaves[split..], index - split), Root(leaves[..split])];
    }

    public static List<Hash> Consistency(ReadOnlySpan<Hash> leaves, int earlierSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(earlierSize);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(earlierSize, leaves.Length);
        return Subproof(leaves, earlierSize, isKnown: true);
    }

    public static bool Includes(ulong index, ulong size, Hash leaf, IReadOnlyList<Hash> proof, Hash root) =>
        index < size && Climb(index, size - 1, leaf, proof) is var (_, whole) && whole == root;

    public static bool Extends(ulong earlierSize, Hash earlierRoot, ulong size, Hash root, IReadOnlyList<Hash> proof)
    {
        if (earlierSize == 0 || earlierSize > size)
            return false;
        if (earlierSize == size)
            return proof.Count == 0 && earlierRoot == root;
        // The climb starts from the earlier tree's last full subtree, which the proof leaves out if it is that whole tree.
        Hash[] path = BitOperations.IsPow2(earlierSize) ? [earlierRoot, .. proof] : [.. proof];
        var height = BitOperations.TrailingZeroCount(earlierSize);
        return path.Length > 0
            && Climb((earlierSize - 1) >> height, (size - 1) >> height, path[0], path[1..]) == (earlierRoot, root);
    }

    /// <returns>The roots of the tree up to the node and of the whole tree; null if the path has the wrong length.</returns>
    private static (Hash UpToNode, Hash Whole)? Climb(ulong node, ulong last, Hash start, IReadOnlyList<Hash> path)
    {
        var (upToNode, whole, used) = (start, start, 0);
        for (; last > 0; node /= 2, last /= 2)
        {
            if (node % 2 == 0 && node == last)
                continue;
            if (used == path.Count)
                return null;
            var sibling = path[used++];
            (upToNode, whole) = node % 2 == 1
                ? (Hash.OfNode(sibling, upToNode), Hash.OfNode(sibling, whole))
                : (upToNode, Hash.OfNode(whole, sibling));
        }
        return used == path.Count ? (upToNode, whole) : null;
    }

    private static List<Hash> Subproof(ReadOnlySpan<Hash> leaves, int earlierSize, bool isKnown)
    {
        if (earlierSize == leaves.Length)
            return isKnown ? [] : [Root(leaves)];
        var split = Split(leaves.Length);
        return earlierSize <= split
            ? [.. Subproof(leaves[..split], earlierSize, isKnown), Root(leaves[split..])]
            : [.. Subproof(leaves[split..], earlierSize - split, isKnown: false), Root(leaves[..split])];
    }

    /// <summary>The largest power of two below the size.</summary>
    private static int Split(int size) => 1 << BitOperations.Log2((uint)size - 1);
}
