using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Assessments;

public sealed class VerdictTests
{
    [Fact]
    public void Stopping_pairs_the_last_tolls_with_their_own_counts_and_changes_no_figure()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000) with { Method = new() { Tolerance = 0.01, FirstToll = 2 } });
        campaign.RunTrial(0, 5400);
        campaign.RunTrial(1, 3950);
        campaign.Override(1);
        campaign.RunTrial(2, 4655);
        var running = Assert.Single(campaign.Verdict().Cordons);

        campaign.Do(new StopCampaign("an election"));

        Assert.Equal(2, campaign.State.Ending.BestTrial);
        Assert.Equal((1m, 4655, Compliance.NotMet), (running.Toll, Math.Round(running.Inbound.Value), running.Compliance));
        Assert.Equal(running, Assert.Single(campaign.Verdict().Cordons));
    }

    [Fact]
    public void Stopping_a_long_trial_changes_nothing_until_newer_counts_come()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000));
        campaign.Do(new LevyTrial(null, Weeks.Monday(0)));
        for (var week = 0; week < 6; week++)
            campaign.Count(week, 4000);

        campaign.Do(new StopCampaign("an election"));

        Assert.Equal(30, campaign.Verdict().Basis.Days);
        campaign.Count(6, 4000);
        Assert.Equal(20, campaign.Verdict().Basis.Days);
    }

    [Fact]
    public void A_past_range_is_judged_by_the_threshold_of_its_time()
    {
        var campaign = ConvergedAtOnce();
        campaign.Now += Duration.FromDays(60);

        campaign.Amend(cordon => cordon with { Threshold = 3000 });

        Assert.Equal(Compliance.Met, campaign.Verdict(new DateRange(Through: Weeks.Monday(4))).Compliance);
        Assert.Equal(Compliance.NotMet, campaign.Verdict().Compliance);
    }

    [Fact]
    public void The_margin_is_the_one_that_the_search_uses_for_correlated_days()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000));

        campaign.RunTrial(0, 4010);

        var evidence = Assert.Single(campaign.State.Ending.Evidence);
        Assert.Equal(evidence.Margin.Value * 4000, campaign.Verdict().Cordons[0].Margin.Value, 1e-9);
        Assert.True(campaign.State.Ending.Noise.DayToDay > 0);
    }

    [Fact]
    public void An_added_entry_is_left_out_of_the_comparison_and_other_hours_allow_none()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(3000));
        campaign.RunTrial(0, 4000);
        campaign.Amend(cordon => cordon with { Entries = ["e0", "new"] });
        Assert.True(campaign.Verdict().Basis.AsCountedThen);
        campaign.RunTrial(1, 4040, 276);

        var change = TrafficChange.Of(campaign.State, campaign.Verdict().Period, "c0");

        Assert.Equal((4316, 0.01, false),
            (Math.Round(campaign.Verdict().Cordons[0].Inbound.Value), Math.Round(change.Share.Value, 6), change.IsWhole));
        campaign.Amend(cordon => cordon with { Hours = TimeBand.Parse("07:00-09:00") });
        campaign.RunTrial(2, 4040, 276);
        Assert.Null(TrafficChange.Of(campaign.State, campaign.Verdict().Period, "c0").Share);
    }

    [Fact]
    public void A_converged_campaign_that_drifts_is_not_met()
    {
        var campaign = ConvergedAtOnce();

        campaign.Count(1, 4268);

        var verdict = campaign.Verdict();
        Assert.Equal((Compliance.NotMet, true, 0.067),
            (verdict.Compliance, verdict.Drifted, Math.Round(verdict.Cordons[0].Excess.Value, 6)));
        Assert.Contains("has drifted to 6.7% above", Assert.Single(verdict.Warnings(campaign.State)).Text);
        Assert.Equal(Compliance.Met, campaign.Verdict(new DateRange(Through: Weeks.Monday(0).PlusDays(6))).Compliance);
    }

    [Fact]
    public void A_correction_after_the_close_changes_the_verdict_and_not_the_decision()
    {
        var campaign = ConvergedAtOnce();
        var counts = Enumerable.Range(0, 5).Select(day =>
            new NewCount(
                "e0", "", Weeks.Monday(0).PlusDays(day).At(new LocalTime(7, 0)).InUtc().ToInstant(), null, 3 * (4600 + day)));

        campaign.Do(new CorrectCounts([.. counts], "a lane was not counted"));

        var cordon = Assert.Single(campaign.Verdict().Cordons);
        Assert.Equal(
            (4602, 4004, Compliance.NotMet), (cordon.Inbound, Math.Round(cordon.InboundAtClose.Value), cordon.Compliance));
        Assert.Equal(Outcome.Converged, campaign.State.Ending.Outcome);
    }

    [Fact]
    public void A_flow_that_the_cap_never_held_has_not_drifted()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000).With(new() { MaxToll = 1 }));
        campaign.RunTrial(0, 5000);
        campaign.RunTrial(1, 4800);

        campaign.Count(2, 4800);

        Assert.Equal(Outcome.Infeasible, campaign.State.Ending.Outcome);
        Assert.Equal((Compliance.NotMet, false), (campaign.Verdict().Compliance, campaign.Verdict().Drifted));
    }

    [Fact]
    public void Days_after_an_ending_on_earlier_tolls_count_under_the_tolls_still_charged()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000) with { Method = new() { MaxTrials = 2 } });
        campaign.RunTrial(0, 4200);
        campaign.RunTrial(1, 3000);

        campaign.Count(2, 3000);

        Assert.Equal((0, 1), (campaign.State.Ending.Tolls["c0"], campaign.Verdict().Cordons[0].Toll));
        Assert.Equal(1, Tariff.Of(campaign.State, Weeks.Monday(2)).InForce.Tolls["c0"]);
        Assert.NotNull(EndingAdvice.FinalTollsNotLevied(campaign.State));
    }

    [Fact]
    public void Converging_at_once_does_not_show_the_toll_to_be_the_lowest()
    {
        var searched = new Rehearsed(Rehearsed.SchemeOf(4000));
        searched.RunTrial(0, 4500);
        searched.RunTrial(1, 4004);
        var atOnce = ConvergedAtOnce().State;

        Assert.Equal(["c0"], EndingAdvice.NeverTriedLower(atOnce, atOnce.Ending));
        Assert.Empty(EndingAdvice.NeverTriedLower(searched.State, searched.State.Ending));
    }

    private static Rehearsed ConvergedAtOnce()
    {
        var campaign = new Rehearsed(
            Rehearsed.SchemeOf(4000) with { Method = new() { Start = new Dictionary<string, decimal> { ["c0"] = 9 } } });
        campaign.RunTrial(0, 4004);
        Assert.Equal(Outcome.Converged, campaign.State.Ending.Outcome);
        return campaign;
    }
}
