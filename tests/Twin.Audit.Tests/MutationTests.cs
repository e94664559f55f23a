using System.Text;
using Twin.Audit.Bundles;
using Twin.Audit.Signing;
using Twin.Audit.Tests.Support;
using Twin.Audit.Verifying;

namespace Twin.Audit.Tests;

/// <summary>Damage never crashes a reader, and what still passes says what the original said.</summary>
public sealed class MutationTests
{
    private static readonly List<StoredEvent> Events = [.. Records.Converged().Stored().Take(7)];

    private readonly Bundled bundled = new(Events);

    [Fact]
    public void A_damaged_key_is_never_taken_for_another()
    {
        var key = Bundled.Key;
        Mutations.AreReadOrRefused($"# ours\n{key.Verifier}\n", rounds: 1000, damaged =>
            Assert.All(VerifierKeys.Parse(Encoding.UTF8.GetString(damaged), "key"), read => Assert.Equal(key.Verifier, read)));
        Mutations.AreReadOrRefused(key.Reveal(), rounds: 400, damaged =>
            Assert.Equal(key.Verifier, (SigningKey.Parse(Encoding.UTF8.GetString(damaged)) ?? key).Verifier));
    }

    [Fact]
    public void A_damaged_checkpoint_never_vouches_for_another_ledger()
    {
        using var scratch = new ScratchFolder();
        var (path, signed) = (scratch.PathOf("checkpoint"), bundled.Checkpoint);
        Mutations.AreReadOrRefused(signed.Note, rounds: 400, damaged =>
        {
            File.WriteAllBytes(path, damaged);
            if (TrustFiles.ReadCheckpoint(path) is var read && read.Check(Bundled.Key.Verifier) == SignatureCheck.Valid)
                Assert.Equal((signed.Origin, signed.Size, signed.Root), (read.Origin, read.Size, read.Root));
        });
    }

    [Fact]
    public void A_damaged_proof_never_proves_anything_else()
    {
        var proof = LedgerProof.OfEvent(Events[6], [.. Events.Select(stored => stored.LeafHash())], bundled.Checkpoint);
        var proven = LedgerProof.Check(proof, "proof", Bundled.Trusted);
        Mutations.AreReadOrRefused(proof, rounds: 400, damaged =>
        {
            if (LedgerProof.Check(Encoding.UTF8.GetString(damaged), "proof", Bundled.Trusted) is { Verified: true } result)
                Assert.Equal(proven, result);
        });
    }

    [Fact]
    public void A_damaged_zip_file_verifies_only_with_the_same_events() =>
        Mutations.AreReadOrRefused(bundled.Written, rounds: 600, damaged =>
        {
            using var bundle = new Bundle(new MemoryStream(damaged), "test.zip");
            RequireSameEventsIfVerified(bundle);
        });

    [Theory]
    [InlineData("events.jsonl")]
    [InlineData("leaves")]
    [InlineData("checkpoint")]
    [InlineData("key")]
    public void A_bundle_with_a_damaged_part_verifies_only_with_the_same_events(string part) =>
        Mutations.AreReadOrRefused(bundled.Files[part], rounds: 100, damaged =>
        {
            bundled.Files[part] = damaged;
            using var bundle = bundled.Open();
            RequireSameEventsIfVerified(bundle);
        });

    private static void RequireSameEventsIfVerified(Bundle bundle)
    {
        if (!bundle.Verify(Bundled.Trusted, Records.Cancellation).Verified)
            return;
        var read = bundle.ReadEventsAsync(Records.Cancellation).ToBlockingEnumerable(Records.Cancellation);
        Assert.Equal(Events.Select(stored => stored.LeafHash()), read.Select(stored => stored.LeafHash()));
    }
}
