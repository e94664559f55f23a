using Twin.Audit.Ledger;
using Twin.Audit.Signing;

namespace Twin.Audit.Verifying;

/// <summary>A growing tree that remembers its root at the size of each checkpoint.</summary>
internal sealed class PrefixRoots(IEnumerable<Checkpoint> checkpoints)
{
    private readonly HashSet<long> sizes = [.. checkpoints.Select(checkpoint => checkpoint.Size)];
    private readonly Dictionary<long, Hash> roots = new() { [0] = Hash.OfEmptyTree };

    public MerkleFrontier Tree { get; } = new();

    public void Add(Hash leaf)
    {
        Tree.Append(leaf);
        if (sizes.Contains(Tree.Size))
            roots[Tree.Size] = Tree.Root();
    }

    public Hash? At(long size) => roots.TryGetValue(size, out var root) ? root : null;

    public bool Match(Checkpoint checkpoint) => At(checkpoint.Size) == checkpoint.Root;
}
