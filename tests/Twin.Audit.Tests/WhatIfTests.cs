using CsCheck;
using NodaTime;
using Twin.Audit.Tests.Support;
using Twin.Audit.WhatIfs;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;

namespace Twin.Audit.Tests;

public sealed class WhatIfTests
{
    [Fact]
    public Task With_nothing_changed_every_decision_is_the_recorded_one() => Gen.Int.SampleAsync(
        async seed => Assert.All((await RunAsync(RandomCampaign.Of(seed).Stored(), todaysCounts: false)).Decisions, decision =>
        {
            Assert.False(decision.Changed, string.Join(' ', decision.Sentences));
            Assert.Equal(decision.Recorded.Inbound, decision.WouldBe.Inbound);
        }),
        seed: "0N0XIzNsQ0O2",
        iter: 30,
        threads: 1);

    [Theory]
    [InlineData("method.tolerance=0.3")]
    [InlineData("method.name=fit")]
    [InlineData("method.name=pc")]
    [InlineData("method.max_trials=2")]
    [InlineData("counting.counted_days=4")]
    [InlineData("cordons.c0.threshold=700")]
    public async Task Every_closed_trial_gets_an_answer_whatever_the_setting(string setting)
    {
        foreach (var seed in Enumerable.Range(0, 6))
        {
            var campaign = RandomCampaign.Of(seed);
            var result = await RunAsync(campaign.Stored(), todaysCounts: true, setting);
            Assert.Equal(Enumerable.Range(1, campaign.State.LastClosed?.Number ?? 0),
                result.Decisions.Select(each => each.ClosedTrial).OfType<int>());
        }
    }

    [Fact]
    public async Task A_later_correction_changes_the_inbound_and_the_verdict_that_followed()
    {
        var rehearsed = Records.Converged();
        rehearsed.Do(new CorrectCounts([new NewCount("e0", "", Instant.FromUtc(2027, 1, 5, 7, 0), null, 3 * 900)], "recount"));
        var second = (await RunAsync(rehearsed, todaysCounts: true)).Decisions.Single(decision => decision.ClosedTrial == 2);
        Assert.Equal((1300, 900), (second.Recorded.Inbound!["c0"], second.WouldBe.Inbound!["c0"]));
        // The ratio is 0.002 x 600 / 1 = 1.2, so the step shrinks to 2/3 x 0.002 / 1.2, and 500 vehicles too many give 0.56.
        Assert.Equal((true, false, 0.56m),
            (second.Recorded.PredictionAccepted, second.WouldBe.PredictionAccepted, second.WouldBe.Tolls!["c0"]));
        Assert.Contains("No closed trial levied those tolls, so their counts are unknown.", second.Sentences);
        Assert.Equal(0, (await RunAsync(rehearsed, todaysCounts: false)).Changed);
    }

    [Fact]
    public async Task A_wider_tolerance_would_have_ended_the_search_at_tolls_whose_counts_are_known()
    {
        var first = (await RunAsync(Records.Converged(), todaysCounts: true, "method.tolerance=0.35")).Decisions.First(decision =>
            decision.Changed);
        Assert.Equal((2, Outcome.Converged, 2), (first.ClosedTrial, first.WouldBe.Outcome, first.LeviedInTrial));
    }

    [Fact]
    public async Task A_what_if_follows_a_campaign_upgraded_midway()
    {
        var events = Records.UpgradedMidway();
        Assert.Null((await events.ReplayAsync()).Difference);

        var same = await RunAsync(events, todaysCounts: true);
        var wider = await RunAsync(events, todaysCounts: true, "method.tolerance=0.35");

        // The clocks moved by more than the counted hours last, so either set of rules finds no counts for the other's trials.
        Assert.Equal([null, 1500, 1300, 1140], same.Decisions.Take(4).Select(decision => decision.WouldBe.Inbound?["c0"]));
        Assert.Equal(0, same.Changed);
        Assert.Equal(Outcome.Converged, wider.Decisions.Single(decision => decision.ClosedTrial == 2).WouldBe.Outcome);
    }

    [Fact]
    public async Task A_mistyped_setting_is_bad_input() => Assert.Contains(
        "tolerance",
        (await Assert.ThrowsAsync<InputException>(() => RunAsync(Records.Converged(), true, "method.tolerence=0.1"))).Message);

    private static Task<WhatIfResult> RunAsync(Rehearsed rehearsed, bool todaysCounts, params string[] settings) =>
        RunAsync(rehearsed.Stored(), todaysCounts, settings);

    private static Task<WhatIfResult> RunAsync(List<StoredEvent> events, bool todaysCounts, params string[] settings) =>
        WhatIf.RunAsync(events.ToAsyncEnumerable(), settings, todaysCounts);
}
