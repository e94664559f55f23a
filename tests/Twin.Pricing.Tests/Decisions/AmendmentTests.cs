using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Decisions;

public class AmendmentTests
{
    private static double[] Linear(double[] tolls) => [1400 - 200 * tolls[0]];

    private static Rehearsed AfterOneTrial()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));
        campaign.Trial([[1400]], exact: true);
        return campaign;
    }

    private static AmendScheme To(Scheme scheme) => new(scheme, [], "why");

    [Fact]
    public void A_new_threshold_replaces_the_proposal_and_keeps_the_trials()
    {
        var campaign = AfterOneTrial();

        campaign.Do(To(Rehearsed.SchemeOf(1200)));

        Assert.Equal(2, campaign.State.Trials.Count);
        Assert.Equal([1], campaign.OpenTolls());
        Assert.Equal(1000, campaign.State.Trial(1).Thresholds!["c0"]);
    }

    [Fact]
    public void A_change_that_the_search_cannot_see_leaves_the_proposal_alone()
    {
        var campaign = AfterOneTrial();

        var events = campaign.Do(To(campaign.State.Scheme with { Rules = new TollRules { NoticeDays = 3 } }));

        Assert.Equal(SearchEffect.None, Assert.IsType<SchemeAmended>(Assert.Single(events).Data).Effect);
    }

    [Fact]
    public void Measuring_other_hours_restarts_the_search_from_the_tolls_in_force()
    {
        var campaign = AfterOneTrial();
        campaign.Trial([[1200]], exact: true);

        campaign.Do(
            To(campaign.State.Scheme with { Counting = new CountingSettings { Hours = TimeBand.Parse("16:00-19:00")!.Value } }));

        Assert.Empty(campaign.State.SearchTrials());
        Assert.Equal(TrialRole.Base, campaign.State.OpenTrial!.Proposal.Role);
        Assert.Equal([1], campaign.OpenTolls());
    }

    [Fact]
    public void A_levied_trial_runs_on_through_an_amendment_and_is_not_judged_as_a_prediction()
    {
        var campaign = AfterOneTrial();
        campaign.Do(new LevyTrial(null, campaign.State.DateOf(campaign.Now).PlusDays(1)));

        Assert.Single(campaign.Do(To(Rehearsed.SchemeOf(900))));
        var close = campaign.Trial([[1200]], exact: true);

        Assert.DoesNotContain(close, recorded => recorded.Data is PredictionJudged);
        Assert.Equal(2, campaign.State.OpenTrial!.Proposal.BaseTrial);
    }

    [Fact]
    public void What_the_record_rests_on_cannot_be_amended()
    {
        var campaign = AfterOneTrial();
        var scheme = campaign.State.Scheme;

        Assert.Equal(
            ["cordons", "time_zone", "currency"],
            new[] { Rehearsed.SchemeOf(1000, 500), scheme with { TimeZone = "Europe/Rome" }, scheme with { Currency = "EUR" } }
                .Select(amended => Assert.Throws<RefusalException>(() => campaign.Do(To(amended))).Rule));
    }

    [Fact]
    public void A_stopped_campaign_refuses_trials_and_goes_on_where_it_was_when_reopened()
    {
        var campaign = AfterOneTrial();

        campaign.Do(new StopCampaign("election"));
        Assert.Equal(("stopped", 0), (campaign.State.State, campaign.State.Tolls!["c0"]));
        Assert.Equal("ended", Assert.Throws<RefusalException>(() => campaign.Do(new ApproveTrial())).Rule);

        campaign.Do(new ReopenCampaign("over"));
        Assert.Equal([1], campaign.OpenTolls());
    }

    [Fact]
    public void Reopening_after_convergence_counts_afresh_at_the_final_tolls()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));
        var first = campaign.Run(Linear);

        campaign.Do(new ReopenCampaign("traffic has grown"));
        Assert.Equal(first.Tolls, campaign.State.OpenTrial!.Tolls);

        Assert.InRange(campaign.Run(tolls => [Linear(tolls)[0] + 200]).Tolls!["c0"], 2.9m, 3.1m);
    }

    [Fact]
    public void Reopening_for_a_new_threshold_moves_on_without_repeating_a_trial()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));
        var first = campaign.Run(Linear);

        campaign.Do(To(Rehearsed.SchemeOf(800)));
        campaign.Do(new ReopenCampaign("a new target"));

        Assert.True(campaign.State.OpenTrial!.Tolls["c0"] > first.Tolls!["c0"]);
    }

    [Fact]
    public void Spent_trials_must_be_amended_before_a_reopening()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000) with { Method = new MethodSettings { MaxTrials = 2 } });
        Assert.Equal(Outcome.OutOfTrials, campaign.Run(Linear).Outcome);
        Assert.Equal("method.max_trials", Assert.Throws<RefusalException>(() => campaign.Do(new ReopenCampaign("more"))).Rule);

        campaign.Do(To(Rehearsed.SchemeOf(1000)));
        campaign.Do(new ReopenCampaign("more"));

        Assert.Equal(Outcome.Converged, campaign.Run(Linear).Outcome);
    }

    [Fact]
    public void A_new_threshold_does_not_make_the_first_move_leap()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1360));
        campaign.Trial([[1400]], exact: true);

        campaign.Do(To(Rehearsed.SchemeOf(1000)));

        Assert.Equal([1], campaign.OpenTolls());
    }

    [Fact]
    public void A_tested_step_size_outlasts_a_new_threshold_and_gives_way_to_a_new_setting()
    {
        var campaign = AfterOneTrial();
        campaign.Trial([[1200]], exact: true);
        var scheme = Rehearsed.SchemeOf(1100);

        campaign.Do(To(scheme));
        Assert.Equal([1.25], campaign.OpenTolls());
        campaign.Do(To(scheme with { Method = new MethodSettings { FirstToll = 0.1m } }));
        Assert.Equal([1.1], campaign.OpenTolls());
        campaign.Do(To(scheme with { Method = new MethodSettings { InitialStep = 0.004 } }));
        Assert.Equal([1.4], campaign.OpenTolls());
    }

    [Fact]
    public void A_search_can_start_afresh_from_the_tolls_in_force_once_it_is_stopped()
    {
        var campaign = AfterOneTrial();
        campaign.Trial([[1200]], exact: true);
        var afresh = new ReopenCampaign("a bridge has closed", Afresh: true);
        Assert.Equal([Parameter.Reason], Assert.Throws<RefusalException>(() => campaign.Do(afresh)).Offers(Operation.Stop));

        campaign.Do(new StopCampaign("a bridge has closed"));
        campaign.Do(afresh);

        Assert.Empty(campaign.State.SearchTrials());
        Assert.Equal([1], campaign.OpenTolls());
        Assert.Empty(campaign.Do(afresh));
    }
}
