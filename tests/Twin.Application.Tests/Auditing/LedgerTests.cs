using NodaTime;
using Twin.Application.Auditing;
using Twin.Application.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Commands;

namespace Twin.Application.Tests.Auditing;

public sealed class LedgerTests : AuditedApp
{
    private static readonly LocalDate Later = new(2025, 6, 2);

    [Fact]
    public async Task What_jsonb_respells_hashes_and_replays_as_it_was_written()
    {
        var scheme = Rehearsed.SchemeOf(1e9, 0.1 + 0.2);
        var method = scheme.Method with { InitialStep = 1e-15, FirstToll = 1.500m };
        await OpenAsync(scheme with { Method = method, Currency = "€" });
        await DoAsync(new ApproveTrial(null, "a \"quote\", a \\, a tab\t, a line\n, \u2028 and 🚧"));
        await ObserveAsync(Later, -0.0);
        await ObserveAsync(Later.PlusDays(1), 5e-324);
        Assert.Empty((await VerifyAsync()).Faults);
        Assert.True((await SendAsync(new ReplayCampaign(Stored))).Identical);
        Assert.True((await SendAsync(new ReplayCampaign(await ExportAsync()))).Identical);
    }

    [Fact]
    public async Task Counts_wait_for_the_next_decision_or_export_to_be_signed()
    {
        await CountAsync(1500);
        await ObserveAsync(Later, 1200);
        var before = await VerifyAsync();
        Assert.Equal((true, 8, 7), (before.Verified, before.Events, before.SignedEvents));
        Assert.Contains("No checkpoint covers the last 1 event", Assert.Single(before.Warnings).Text);
        var exported = await SendAsync(new VerifyCampaign(await ExportAsync()));
        Assert.Equal((true, before.Root), (exported.Verified, exported.Root));
        Assert.Equal(8, (await VerifyAsync()).SignedEvents);
        Assert.Equal(before.Root, (await SendAsync(new SignLedger("test"))).Root);
    }

    [Fact]
    public async Task Racing_writers_keep_one_tree_and_never_look_like_forgers()
    {
        await CountAsync();
        var writing = Task.WhenAll(Enumerable.Range(0, 4).Select(async writer =>
        {
            for (var day = 0; day < 8; day++)
                await ObserveAsync(Later.PlusDays(8 * writer + day), 1200);
        }));
        while (!writing.IsCompleted)
            Assert.Empty((await SendAsync(new VerifyCampaign(await ExportAsync()))).Faults.Concat((await VerifyAsync()).Faults));
        await writing;
        Assert.True(await VerifyAsync() is { Verified: true, Events: 34 });
    }

    [Fact]
    public async Task After_a_rotation_the_whole_ledger_verifies_under_the_new_key_and_no_secret_is_in_the_database()
    {
        await CountAsync(1500);
        var (old, earlier) = (Keys.Current(), Checkpoint.Parse((await SendAsync(new SignLedger("test"))).Checkpoint));
        Keys.Rotate();
        Assert.True(await VerifyAsync() is { Verified: true, SignerConfirmed: true });
        await CountAsync(1400);
        Assert.True(await VerifyAsync(
            new Trust([Keys.Current().Verifier], earlier)) is { Verified: true, Extends: 7, Warnings: [] });
        Assert.Equal(FaultKind.Signature, Assert.Single((await VerifyAsync(new Trust([old.Verifier]))).Faults).Kind);
        var everything = (string)await SqlAsync("select schema_to_xml('twin', true, false, '')::text");
        Assert.Contains(old.Verifier.ToString(), everything);
        Assert.DoesNotContain(old.Reveal()[^40..], everything);
    }
}
