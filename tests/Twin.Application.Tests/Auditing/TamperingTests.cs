using NodaTime;
using Npgsql;
using Twin.Application.Auditing;
using Twin.Application.Ledger;
using Twin.Application.Rebuilding;
using Twin.Audit.Bundles;
using Twin.Audit.Ledger;
using Twin.Audit.Replaying;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Commands;

namespace Twin.Application.Tests.Auditing;

public sealed class TamperingTests : AuditedApp
{
    private const string Edit = "update twin.mt_events set";
    private const string WrongToll = $"{Edit} data = jsonb_set(data, '{{tolls,c0}}', '1.25') where version = 7;";

    private static readonly (string Sql, FaultKind Kind, long? Event)[] Changes =
    [
        ($"{Edit} data = jsonb_set(data, '{{runs,0,counts,0}}', '4501') where version = 4", FaultKind.Edited, 3),
        (WrongToll, FaultKind.Edited, 6),
        ($"{Edit} headers = jsonb_set(headers, '{{actor}}', '\"eve\"') where version = 3", FaultKind.Edited, 2),
        ($"{Edit} timestamp = timestamp + interval '1 microsecond' where version = 5", FaultKind.Edited, 4),
        ($"{Edit} timestamp = '20000-01-01' where version = 5", FaultKind.Edited, 4),
        ($"{Edit} type = 'unheard_of' where version = 1", FaultKind.Edited, 0),
        ($"{Edit} headers = null where version = 5", FaultKind.Edited, 4),
        ($"{Edit} data = '[1e999]' where version = 5", FaultKind.Edited, 4),
        ($"{Edit} data = '{{}}' where version = 1", FaultKind.Edited, 0),
        ("delete from twin.mt_events where version = 4", FaultKind.Deleted, 3),
        ("delete from twin.mt_events where version > 7", FaultKind.Deleted, 7),
        ($"delete from twin.mt_events where version = 4; {Shift(4, -1)}", FaultKind.Edited, 3),
        ($"{Shift(4, 1)} {Copy(4, "5")}", FaultKind.Edited, 4),
        (Copy(4, "(select max(version) + 1 from twin.mt_events)"), FaultKind.Inserted, 14),
        (Copy(4, "0"), FaultKind.Inserted, null),
        ($"{Edit} version = -version where version in (3, 4); {Edit} version = 7 + version where version < 0", FaultKind.Edited,
            2),
        ("delete from twin.ledger_checkpoints where size = 3", FaultKind.Uncovered, 2),
        ("update twin.ledger_checkpoints set note = 'x' where size = 3", FaultKind.Checkpoint, null),
        ("update twin.ledger_leaves set leaf = sha256('x') where index = 4", FaultKind.Leaves, 4),
        ("update twin.ledger_leaves set peak = sha256('x') where index = 7", FaultKind.Leaves, 7),
    ];

    [Fact]
    public async Task Every_change_by_a_superuser_is_caught_and_located()
    {
        await CountAsync(1500, 1400);
        Assert.True(await VerifyAsync() is { Verified: true, SignerConfirmed: true, Events: 14, Checkpoints: 5, Warnings: [] });
        await BackUpAsync();
        foreach (var (sql, kind, index) in Changes)
        {
            await TamperAsync(sql);
            var first = (await VerifyAsync()).Faults is [var fault, ..] ? fault : null;
            Assert.True((kind, index) == (first?.Kind, first?.Event), $"{sql}\n{first}");
            await RestoreAsync();
        }
        Assert.True((await VerifyAsync()).Verified);
    }

    [Fact]
    public async Task A_campaign_that_was_deleted_whole_is_missed_by_its_ledger()
    {
        await CountAsync();
        await TamperAsync("delete from twin.mt_events; delete from twin.mt_streams");
        Assert.Equal("Events 0 to 1 are missing from the end.", (await VerifyAsync()).Faults[0].Message.Text);
    }

    [Fact]
    public async Task The_ledger_s_tables_are_append_only()
    {
        await CountAsync();
        foreach (var sql in new[] { "delete from twin.ledger_leaves", "update twin.ledger_checkpoints set note = ''" })
            Assert.Contains("append-only", (await Assert.ThrowsAsync<PostgresException>(() => SqlAsync(sql))).Message);
    }

    [Fact]
    public async Task An_edited_projection_is_located_and_a_rebuild_restores_it()
    {
        await CountAsync(1500, 1400);
        (string Sql, string Place)[] edits =
        [
            ("update twin.mt_doc_campaign set data = jsonb_set(data, '{campaign,trials,1,tolls,c0}', '9')",
                "has 9 at campaign.trials[1].tolls.c0"),
            ("update twin.mt_doc_campaign set data = '7'", "cannot be read"),
            ("drop table twin.mt_doc_campaign", "is missing"),
            ("update twin.reading_days set readings = set_byte(readings, 8, 1)", "site \"e0\" on 2025-03-10"),
            ("delete from twin.reading_days where day = (select max(day) from twin.reading_days)", "site \"e0\" on 2025-03-17"),
            ("insert into twin.reading_days select campaign, day, 'e9', class, readings from twin.reading_days", "site \"e9\""),
        ];
        foreach (var (sql, place) in edits)
        {
            await SqlAsync(sql);
            var first = (await VerifyAsync()).Faults[0];
            Assert.Equal(FaultKind.Projection, first.Kind);
            Assert.Contains(place, first.Message.Text);
            await SendAsync(new RebuildProjections());
            Assert.Empty((await VerifyAsync()).Faults);
        }
    }

    [Fact]
    public async Task A_restored_backup_shows_only_against_a_checkpoint_even_after_the_campaign_has_gone_on()
    {
        await CountAsync(1500);
        await BackUpAsync();
        await CountAsync(1400);
        var trust = await HandOutAsync();
        await RestoreAsync();
        await SendAsync(new RebuildProjections());
        Assert.True((await VerifyAsync()).Verified);
        Assert.Contains("tail was cut", Assert.Single((await VerifyAsync(trust)).Faults).Message.Text);
        await CountAsync(1350, 1200);
        Assert.Contains("rewritten", Assert.Single((await VerifyAsync(trust)).Faults).Message.Text);
    }

    [Fact]
    public async Task A_wrong_toll_signed_by_the_key_holder_passes_verify_but_fails_replay_and_an_earlier_checkpoint()
    {
        await CountAsync(1500);
        var trust = await HandOutAsync();
        await TamperAsync(WrongToll);
        await RewriteLedgerAsync(Keys.Current());
        await SendAsync(new RebuildProjections());
        Assert.Empty((await VerifyAsync()).Faults);
        Assert.Equal(FaultKind.History, Assert.Single((await VerifyAsync(trust)).Faults).Kind);
        Assert.True(await SendAsync(
            new ReplayCampaign(Stored)) is { Identical: false, Difference: { Kind: DifferenceKind.Differs, Event: 6 } });
    }

    [Fact]
    public async Task Without_the_key_a_forger_who_rewrites_the_hashes_is_placed_between_two_checkpoints()
    {
        await CountAsync(1500, 1400);
        await TamperAsync(WrongToll);
        await RewriteLedgerAsync(key: null);
        Assert.Contains("among events 3 to 6", (await VerifyAsync()).Faults[0].Message.Text);
        await RewriteLedgerAsync(SigningKey.Generate());
        await SendAsync(new RebuildProjections());
        Assert.Equal(FaultKind.Signature, Assert.Single((await VerifyAsync()).Faults).Kind);
        Assert.Contains((await VerifyAsync(Trust.None)).Warnings, warning => warning.Code == "unknown_signer");
    }

    [Fact]
    public async Task A_rewrite_under_another_key_is_still_pointed_out_after_the_real_key_has_signed_on_top()
    {
        await CountAsync(1500);
        var (trust, forger) = (await HandOutAsync(), SigningKey.Generate());
        await TamperAsync(WrongToll);
        await RewriteLedgerAsync(forger);
        await SendAsync(new RebuildProjections());
        await DoAsync(new StopCampaign("enough"));
        var named = $"3 checkpoints, up to event 6, came from {forger.Verifier}";
        Assert.Contains(named, Assert.Single((await VerifyAsync()).Warnings).Text);
        Assert.Contains(named, Assert.Single((await SendAsync(new SignLedger("test"))).Warnings).Text);
        Assert.Contains(named, Assert.Single((await SendAsync(new ExportBundle("test", Stream.Null))).Warnings).Text);
        Assert.Equal(FaultKind.History, Assert.Single((await VerifyAsync(trust)).Faults).Kind);
    }

    [Fact]
    public async Task A_damaged_record_is_exported_as_evidence_and_never_signed_again()
    {
        await CountAsync(1500);
        await ObserveAsync(new LocalDate(2025, 6, 2), 1200);
        await TamperAsync(WrongToll);
        var signed = await SqlAsync("select count(*) from twin.ledger_checkpoints");
        Assert.True((await SendAsync(new VerifyCampaign(await ExportAsync()))).Faults[0] is { Kind: FaultKind.Edited, Event: 6 });
        await Assert.ThrowsAsync<RefusalException>(() => SendAsync(new SignLedger("test")));
        Assert.Equal(signed, await SqlAsync("select count(*) from twin.ledger_checkpoints"));

        await TamperAsync("delete from twin.ledger_leaves where index = 7");
        Assert.Equal("ledger", (await Assert.ThrowsAsync<RefusalException>(() => DoAsync(new StopCampaign("enough")))).Rule);
    }

    private static string Shift(int after, int by) =>
        $"{Edit} version = -(version + {by}) where version > {after}; {Edit} version = -version where version < 0;";

    private static string Copy(int version, string to) =>
        $"""
        insert into twin.mt_events (seq_id, id, stream_id, version, data, type, timestamp, headers)
        select 9999, gen_random_uuid(), stream_id, {to}, data, type, timestamp, headers
        from twin.mt_events where version = {version}
        """;

    private static string ForEachTable(Func<string, string> sql) =>
        string.Concat(new[] { "mt_events", "ledger_leaves", "ledger_checkpoints" }.Select(sql));

    private Task<object> BackUpAsync() => SqlAsync(ForEachTable(table => $"create table {table}_backup as table twin.{table};"));

    private Task RestoreAsync() => TamperAsync(
        ForEachTable(table => $"delete from twin.{table}; insert into twin.{table} table {table}_backup;")
        + "update twin.mt_streams set version = (select max(version) from twin.mt_events)");

    private async Task<Trust> HandOutAsync() =>
        new([Keys.Current().Verifier], Checkpoint.Parse((await SendAsync(new SignLedger("test"))).Checkpoint));

    /// <summary>Hashes the events as they now are and, given a key, signs every checkpoint again.</summary>
    private async Task RewriteLedgerAsync(SigningKey key)
    {
        using var bundle = Bundle.Open((await ExportAsync()).Path);
        var (tree, sql) = (new MerkleFrontier(), new List<string>());
        await foreach (var stored in bundle.ReadEventsAsync(Cancellation))
        {
            var (leaf, peak) = (stored.LeafHash(), tree.Append(stored.LeafHash()));
            sql.Add($"update twin.ledger_leaves set leaf = decode('{leaf}', 'base64'), peak = decode('{peak}', "
                + $"'base64') where index = {stored.Index};");
            if (key is not null)
            {
                sql.Add($"update twin.ledger_checkpoints set verifier_key = '{key.Verifier}', "
                    + $"note = '{Checkpoint.Sign("test", tree.Size, tree.Root(), key).Note}' where size = {tree.Size};");
            }
        }
        await TamperAsync(string.Concat(sql));
    }
}
