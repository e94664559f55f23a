using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Twin.Audit.Ledger;

namespace Twin.Audit.Tests;

public sealed class MerkleTests
{
    private static readonly byte[][] Entries = [.. Enumerable.Range(0, 40).Select(BitConverter.GetBytes)];
    private static readonly Hash[] Leaves = [.. Entries.Select(entry => Hash.OfLeaf(entry))];

    [Fact]
    public void A_tree_resumed_from_its_stored_peaks_has_the_root_of_the_definition()
    {
        var stored = new List<Hash>();
        Assert.Equal(new Hash(Defined([])), new MerkleFrontier().Root());
        for (var size = 0; size < Leaves.Length; size++)
        {
            var resumed = new MerkleFrontier(size, MerkleFrontier.PeakLeaves(size).Select(leaf => stored[(int)leaf]));
            stored.Add(resumed.Append(Leaves[size]));
            Assert.Equal(new Hash(Defined(Entries[..(size + 1)])), resumed.Root());
        }
    }

    [Fact]
    public void Proofs_hold_for_every_leaf_and_every_earlier_size_and_for_no_other()
    {
        for (var size = 1; size < Leaves.Length; size++)
        {
            var (tree, root) = (Leaves[..size], MerkleProofs.Root(Leaves.AsSpan(0, size)));
            for (var index = 0; index < size; index++)
            {
                var (path, link) = (MerkleProofs.Inclusion(tree, index), MerkleProofs.Consistency(tree, index + 1));
                Assert.True(MerkleProofs.Includes((ulong)index, (ulong)size, tree[index], path, root));
                Assert.False(MerkleProofs.Includes((ulong)index, (ulong)size, Leaves[^1], path, root));
                Assert.True(MerkleProofs.Extends(
                    (ulong)index + 1, MerkleProofs.Root(tree.AsSpan(0, index + 1)), (ulong)size, root, link));
                Assert.False(MerkleProofs.Extends((ulong)index + 1, Leaves[^1], (ulong)size, root, link));
            }
        }
    }

    [Fact]
    public void Proof_checking_agrees_with_all_published_vectors()
    {
        var files = Directory.GetFiles(Folders.Shared("data/merkle/testdata"), "*.json", SearchOption.AllDirectories);
        Assert.Equal(196, files.Length);
        Assert.All(files, file =>
        {
            var vector = JsonNode.Parse(File.ReadAllText(file))!;
            Assert.Equal(!(bool)vector["wantErr"]!, Accepts(vector));
        });
    }

    private static bool Accepts(JsonNode vector)
    {
        var isInclusion = vector["leafIdx"] is not null;
        List<string> texts =
        [
            (string)vector[isInclusion ? "leafHash" : "root1"]!,
            (string)vector[isInclusion ? "root" : "root2"]!,
            .. vector["proof"]?.AsArray().Select(node => (string)node!) ?? [],
        ];
        // The consistency vectors use 12-byte words in place of some roots. Each word stands for a hash of its own.
        var hashes = texts.Select((text, at) => Hash.FromBase64(text)
            ?? (!isInclusion && at < 2 ? Hash.OfLeaf(Convert.FromBase64String(text)) : (Hash?)null)).ToList();
        if (hashes.Contains(null))
            return false;
        var (first, root, proof) = (hashes[0]!.Value, hashes[1]!.Value, hashes.Skip(2).Select(hash => hash!.Value).ToList());
        return isInclusion
            ? MerkleProofs.Includes((ulong)vector["leafIdx"]!, (ulong)vector["treeSize"]!, first, proof, root)
            : MerkleProofs.Extends((ulong)vector["size1"]!, first, (ulong)vector["size2"]!, root, proof);
    }

    /// <summary>Section 2.1 of RFC 6962, word for word.</summary>
    private static byte[] Defined(byte[][] entries)
    {
        if (entries.Length <= 1)
            return SHA256.HashData(entries is [var only] ? [0, .. only] : []);
        var split = 1;
        while (2 * split < entries.Length)
            split *= 2;
        return SHA256.HashData([1, .. Defined(entries[..split]), .. Defined(entries[split..])]);
    }
}
