using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Tests.Support;
using Twin.Audit.Verifying;

namespace Twin.Audit.Tests;

public sealed class LedgerProofTests
{
    private static readonly List<StoredEvent> Events = Records.Converged().Stored();
    private static readonly List<StoredEvent> Forged = Events.ToList().Edit(6, data => data["tolls"]!["c0"] = 9);
    private static readonly Hash[] Leaves = [.. Events.Select(stored => stored.LeafHash())];
    private static readonly Checkpoint Head = new Bundled(Events).Checkpoint;

    [Fact]
    public void A_proof_of_an_event_holds_for_that_event_and_that_key_alone()
    {
        var proof = LedgerProof.OfEvent(Events[6], Leaves, Head);
        var result = LedgerProof.Check(proof.ReplaceLineEndings("\r\n"), "proof", Bundled.Trusted);
        Assert.True(result.Verified);
        Assert.EndsWith("Proposed trial 2 (prediction): c0 1.00", result.Finding);
        Assert.False(LedgerProof.Check(proof, "proof", new Trust([SigningKey.Generate().Verifier])).Verified);
        Assert.False(LedgerProof.Check(proof.Replace("index 6", "index 7"), "proof", Bundled.Trusted).Verified);
        Assert.False(LedgerProof.Check(LedgerProof.OfEvent(Forged[6], Leaves, Head), "proof", Bundled.Trusted).Verified);
        Assert.All(["", Head.Note, proof[5..]], text =>
            Assert.Throws<InputException>(() => LedgerProof.Check(text, "proof", Bundled.Trusted)));
    }

    [Fact]
    public void A_proof_of_growth_holds_for_the_true_past_alone()
    {
        var (earlier, other) = (new Bundled(Events.Take(7)).Checkpoint, new Bundled(Forged.Take(7)).Checkpoint);
        var proof = LedgerProof.OfGrowth(earlier, Leaves, Head);
        Assert.True(LedgerProof.Check(proof, "proof", Bundled.Trusted with { Earlier = earlier }).Verified);
        Assert.False(LedgerProof.Check(proof, "proof", Bundled.Trusted with { Earlier = other }).Verified);
        Assert.Throws<InputException>(() => LedgerProof.Check(proof, "proof", Bundled.Trusted));
        Assert.Throws<RefusalException>(() => LedgerProof.OfGrowth(other, Leaves, Head));
    }
}
