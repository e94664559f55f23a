using Twin.Application.Auditing;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Audit.Replaying;
using Twin.Audit.Verifying;
using Twin.Files.Schemes;
using Twin.Pricing.Events;

namespace Twin.Application.Tests.Auditing;

public sealed class SimulatedAuditTests : AuditedApp
{
    [Fact]
    public async Task A_fork_names_its_parent_and_left_alone_ends_as_the_parent_did()
    {
        var parent = await RunAsync("rules.approvals=1", "rules.notice_days=7");
        var request = new ForkCampaign("test", 3, "fork", Ana, []);
        var fork = (await SendAsync(request)).Campaign;
        Assert.Equal((new ForkOrigin("test", 3), 4, "proposed"), (fork.Parent, fork.Trials.Count, fork.State));
        Assert.Equal(fork.Events, (await SendAsync(request)).Campaign.Events);
        await Assert.ThrowsAsync<RefusalException>(() => SendAsync(request with { Trial = 2 }));

        var ended = (await SendAsync(new RunCampaign("fork", null, Ana))).Campaign;
        Assert.Equal(parent.Campaign.Trials.Select(trial => trial.Tolls["centre"]),
            ended.Trials.Select(trial => trial.Tolls["centre"]));
        Assert.Equal(parent.Events, (await StatusAsync()).Events);
        Assert.Empty((await SendAsync(new VerifyCampaign(new StoredCampaign("fork")))).Faults);
    }

    [Fact]
    public async Task A_fork_with_another_threshold_goes_on_from_an_ended_parent_to_another_toll()
    {
        var parent = (await RunAsync()).Campaign;
        await SendAsync(new ForkCampaign("test", parent.Trials.Count, "fork", Ana, ["cordons.centre.threshold=5000"]));
        var ended = (await SendAsync(new RunCampaign("fork", null, Ana))).Campaign;
        Assert.Equal("converged", ended.State);
        Assert.True(ended.Tolls["centre"] > parent.Tolls["centre"]);
        var replayed = await SendAsync(new ReplayCampaign(await ExportAsync("fork"), RerunTwin: true));
        Assert.Equal((true, ended.Trials.Count), (replayed.Identical, replayed.TwinTrials));
    }

    [Fact]
    public async Task A_live_campaign_can_be_neither_forked_nor_rerun()
    {
        await CountAsync(1500);
        var refusal = await Assert.ThrowsAsync<RefusalException>(() => SendAsync(new ForkCampaign("test", 1, "fork", Ana, [])));
        Assert.Empty(refusal.Offers(Operation.WhatIf));
        await Assert.ThrowsAsync<RefusalException>(() => SendAsync(new ReplayCampaign(Stored, RerunTwin: true)));
        await Assert.ThrowsAsync<NotFoundException>(() => SendAsync(new GetCampaign("fork")));
    }

    [Fact]
    public async Task Counts_that_the_stored_city_does_not_give_pass_a_replay_and_fail_a_rerun()
    {
        await RunAsync();
        await TamperAsync(
            "update twin.mt_events set data = jsonb_set(data, '{scheme,twin,value_of_time}', '99') where version = 1");
        Assert.True((await SendAsync(new ReplayCampaign(Stored))).Identical);
        // Untolled, the value of time changes nothing.
        Assert.True(await SendAsync(
            new ReplayCampaign(Stored, RerunTwin: true)) is { TwinTrials: 1, Difference.Kind: DifferenceKind.Twin });
    }

    [Fact]
    public async Task A_noisy_twin_gives_the_same_days_again()
    {
        var trials = (await RunAsync("twin.days.noise=0.03", "counting.counted_days=6", "method.max_trials=3")).Campaign.Trials;
        Assert.False(trials[0].Measurement.Exact);
        var replayed = await SendAsync(new ReplayCampaign(await ExportAsync(), RerunTwin: true));
        Assert.Equal((null, trials.Count), (replayed.Difference, replayed.TwinTrials));
    }

    [Fact]
    public async Task An_altered_input_is_caught_by_verify_and_never_run()
    {
        await RunAsync();
        await TamperAsync("update twin.inputs set content = content || '\\x0a'::bytea");
        Assert.True((await VerifyAsync()).Faults[0] is { Kind: FaultKind.Input, Event: 0 });
        Assert.Contains("was altered", (await SendAsync(new ReplayCampaign(Stored, RerunTwin: true))).Difference.Message);
    }

    private Task<CampaignView> RunAsync(params string[] settings) => SendAsync(new RunCampaign(
        "test", SchemeFile.Read(Folders.Example("seven-node/scheme.yaml"), SchemeNeeds.Campaign, ["twin.draws=64", .. settings]),
        Ana));
}
