using Twin.Pricing.Assessments;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Versions;
using static Twin.Pricing.Tests.Search.Searches;

namespace Twin.Pricing.Tests.Search;

public class ResponseFittingTests
{
    private static readonly MethodSettings Fit = new() { Name = MethodName.Fit, Tolerance = 0.001 };

    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, 4)]
    [InlineData(4, 5)]
    [InlineData(8, 5)]
    public void Needs_few_trials_on_the_generated_cities(int cordons, int median)
    {
        var trials = World.All().Where(world => world.Thresholds.Length == cordons).Select(world =>
        {
            var campaign = world.Open(MethodName.Fit, 0.01);
            Assert.Equal(Outcome.Converged, campaign.Run(world.Inbound).Outcome);
            Assert.True(NoisyCounts.IsTrulySettled(campaign, world.Inbound), world.Name);
            return campaign.State.Trials.Count;
        }).ToList();

        Assert.InRange(trials.Median(), 1, median);
        Assert.InRange(trials.Max(), 1, 8);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Shows_a_threshold_to_be_out_of_reach_and_settles_the_others_without_falling_back(int cordons) =>
        Assert.All(World.All().Where(world => world.Thresholds.Length == cordons), world =>
        {
            var campaign = world.OutOfReach().Open(MethodName.Fit, 0.01);

            Assert.Equal(Outcome.Infeasible, campaign.Run(world.Inbound).Outcome);
            Assert.InRange(campaign.State.Trials.Count, 1, 20);
            Assert.Empty(campaign.All<FitSuspended>());
        });

    [Fact]
    public void Doubles_the_toll_of_a_flow_that_has_levelled_off_above_its_threshold()
    {
        var campaign = Open(Fit);

        var ending = campaign.Run(tolls => [1050 + 900 * Math.Exp(-tolls[0])]);

        Assert.Equal((Outcome.Infeasible, 100m), (ending.Outcome, ending.Tolls!["c0"]));
        var doubled = campaign.All<ResponseFitted>().First(fitted => fitted.Step == FitStep.Doubled);
        Assert.Equal(2 * campaign.Levied()[doubled.Trial - 1], campaign.Levied()[doubled.Trial]);
    }

    [Fact]
    public void Small_rises_by_override_are_no_sign_of_a_plateau()
    {
        var campaign = Open(Fit);
        foreach (var toll in new[] { 3, 3.05m, 3.1m })
        {
            campaign.Override(toll);
            campaign.Step(tolls => [1300 - 80 * tolls[0]]);
        }

        Assert.Equal([3.75], campaign.OpenTolls());
    }

    [Fact]
    public void A_cordon_above_its_threshold_at_the_cap_does_not_hide_the_progress_of_the_others()
    {
        var start = new Dictionary<string, decimal> { ["c0"] = 20 };
        var campaign = Open(Fit with { Start = start }, new() { MaxToll = 20, Increment = 0 }, [100, 1000]);

        // Each trial brings the second cordon nearer, from alternate sides, while the first stays far off.
        foreach (var flow in new double[] { 1400, 800, 1100, 950, 1025, 988, 1006, 997 })
            campaign.Step(_ => [500, flow]);

        Assert.Empty(campaign.All<FitSuspended>());
        var appraisal = MethodVersions.Standard.For(campaign.State).Appraise(campaign.State);
        Assert.Equal(0.003, appraisal.Points.Min(appraisal.OpenGapOf), 9);
    }

    [Fact]
    public void The_first_move_is_the_first_toll_toward_each_threshold()
    {
        var start = new Dictionary<string, decimal> { ["c2"] = 5, ["c3"] = 0.5m };
        var campaign = Open(Fit with { FirstToll = 2, Start = start }, thresholds: [1000, 1000, 1000, 1000]);

        campaign.Step(_ => [1100, 900, 900, 900]);

        Assert.Equal([2, 0, 3, 0], campaign.OpenTolls());
        Assert.Equal([TrialRole.Base, TrialRole.Fit], campaign.Roles());
    }

    [Fact]
    public void Two_trials_solve_a_straight_response_and_the_record_shows_how()
    {
        var campaign = Open(Fit);

        campaign.Run(tolls => [1300 - 80 * tolls[0]]);

        Assert.Equal([0, 1, 3.75m], campaign.Levied());
        var fitted = Assert.Single(campaign.All<ResponseFitted>());
        var cordon = Assert.Single(fitted.Cordons);
        Assert.Equal((2, FitStep.Solved, 0.0, 5.0), (fitted.Trial, fitted.Step, cordon.Lowest, cordon.Highest));
        Assert.Equal([1300, 1220], fitted.Points.Select(point => Math.Round(point.Fitted["c0"], 3)));
        Assert.Equal(1, fitted.Shapes.Sum(shape => shape.Weight), 12);
        Assert.Equal(-80, cordon.Slopes["c0"], 3);
        Assert.Equal(1000, cordon.Inbound, 1);
        Assert.Equal(cordon.Toll, campaign.State.Trial(3).Proposal.Computed["c0"]);
    }

    [Fact]
    public void Learns_cross_slopes_and_tolls_a_cordon_that_diverted_traffic_fills()
    {
        var campaign = Open(Fit, thresholds: [1000, 1000]);

        var ending = campaign.Run(tolls => [1340 - 100 * tolls[0] + 60 * tolls[1], 860 + 60 * tolls[0] - 100 * tolls[1]]);

        Assert.Equal(4, (double)ending.Tolls!["c0"], 0.03);
        Assert.Equal(1, (double)ending.Tolls["c1"], 0.03);
        Assert.Equal(60, campaign.All<ResponseFitted>()[^1].Cordons[1].Slopes["c0"], 5.0);
    }

    [Fact]
    public void A_faint_response_is_followed_only_as_far_as_the_trust_region()
    {
        var campaign = Open(Fit);

        campaign.Run(tolls => [1400 - 5 * tolls[0]]);

        Assert.Equal([0, 1, 5, 25, 80], campaign.Levied());
        Assert.Equal(
            [FitStep.Limited, FitStep.Limited, FitStep.Solved], campaign.All<ResponseFitted>().Select(fitted => fitted.Step));
    }

    [Fact]
    public void A_flow_that_rose_with_its_toll_does_not_turn_the_search_round()
    {
        var campaign = Open(Fit);

        campaign.Step(tolls => [1300 + 20 * tolls[0]], trials: 2);

        Assert.Equal([5], campaign.OpenTolls());
    }

    [Fact]
    public void Goes_on_from_the_toll_levied_after_an_override()
    {
        var campaign = Open(Fit);
        campaign.Step(_ => [1300]);
        campaign.Override(2.5m);

        campaign.Run(tolls => [1300 - 80 * tolls[0]]);

        Assert.Equal([0, 2.5m, 3.75m], campaign.Levied());
    }

    [Fact]
    public void A_change_from_pc_fits_the_trials_already_run()
    {
        var campaign = Open(Fit with { Name = MethodName.Pc });
        campaign.Step(tolls => [1300 - 80 * tolls[0]], trials: 2);

        campaign.Amend(scheme => scheme with { Method = Fit });

        Assert.Equal([[1], [2]], Assert.Single(campaign.All<ResponseFitted>()).Points.Select(point => point.Trials));
        Assert.Equal([TrialRole.Base, TrialRole.Prediction, TrialRole.Fit], campaign.Roles());
        Assert.Equal([3.75], campaign.OpenTolls());
    }

    [Fact]
    public void A_change_to_pc_goes_on_from_the_last_trial()
    {
        var campaign = Open(Fit);
        campaign.Step(Falling, trials: 2);

        campaign.Amend(scheme => scheme with { Method = Fit with { Name = MethodName.Pc } });

        Assert.Equal(
            (TrialRole.Prediction, 2), (campaign.State.OpenTrial!.Proposal.Role, campaign.State.OpenTrial.Proposal.BaseTrial));
        Assert.Equal(4.05, (double)campaign.Run(Falling).Tolls!["c0"], 0.011);
    }

    [Fact]
    public void A_new_threshold_is_sought_with_all_that_is_known()
    {
        var campaign = Open(Fit);
        campaign.Step(tolls => [1300 - 80 * tolls[0]], trials: 2);

        campaign.Amend(scheme => scheme with { Cordons = [scheme.Cordons[0] with { Threshold = 1100 }] });

        Assert.Equal([2.5], campaign.OpenTolls());
    }

    [Fact]
    public void Solves_cross_slopes_that_are_far_from_symmetric()
    {
        var campaign = Open(Fit, thresholds: [1000, 1000]);

        var ending = campaign.Run(tolls => [1260 - 20 * tolls[0] - 100 * tolls[1], 740 + 100 * tolls[0] - 20 * tolls[1]]);

        Assert.Equal([3, 2], ending.Evidence.Select(cordon => cordon.Toll));
        Assert.InRange(campaign.State.Trials.Count, 1, 7);
    }

    [Fact]
    public void Solves_cordons_that_trade_a_thousand_vehicles_for_each_one_that_stays_away()
    {
        var campaign = Open(Fit, new() { Increment = 0 }, [1000, 900]);

        var ending = campaign.Run(tolls =>
        {
            var (all, share) = (2100 - 10 * (tolls[0] + tolls[1]), 1 / (1 + Math.Exp(20 * (tolls[0] - tolls[1]))));
            return [all * share, all * (1 - share)];
        });

        Assert.Equal(Outcome.Converged, ending.Outcome);
        Assert.All(ending.Evidence, cordon => Assert.Equal(10, (double)cordon.Toll, 0.11));
    }

    [Fact]
    public void Falls_back_on_pc_steps_from_the_best_trial_and_returns_once_the_gap_is_halved()
    {
        var (campaign, random) = (Open(Fit with { FirstToll = 10 }, thresholds: [1000, 1000]), new Random(1));
        campaign.Step(_ => [1300, 1300]);
        campaign.Step(_ => [990, 990]);

        // Counts that are declared exact, and yet wander whatever the tolls.
        while (campaign.All<FitSuspended>().Count == 0)
            campaign.Step(_ => [1000 + random.Next(20, 60) * (random.Next(2) * 2 - 1), 1000 + random.Next(-60, 60)]);
        Assert.Equal(TrialRole.Prediction, campaign.Roles()[^1]);
        campaign.Step(_ => [1007, 1000]);
        Assert.NotEqual(TrialRole.Fit, campaign.Roles()[^1]);
        campaign.Step(_ => [1002, 1000]);

        Assert.Equal(TrialRole.Fit, campaign.Roles()[^1]);
        var (suspended, judged) = (Assert.Single(campaign.All<FitSuspended>()), campaign.All<PredictionJudged>()[0]);
        Assert.Equal((2, suspended.StepSize), (judged.BaseTrial, judged.StepSize));
        Assert.Equal(suspended.BestGap, Gap.Of(campaign.State.Trial(2)));
    }

    [Fact]
    public void Finds_a_step_in_each_of_two_cordons_by_halving()
    {
        var campaign = Open(Fit, thresholds: [1000, 1000]);

        var ending = campaign.Run(tolls => [tolls[0] < 3.337 ? 1300 : 800, tolls[1] < 1.605 ? 1100 : 700]);

        Assert.Equal([(3.34m, CordonStanding.Bracketed), (1.61m, CordonStanding.Bracketed)],
            ending.Evidence.Select(of => (of.Toll, of.Standing)));
        Assert.Contains(campaign.All<ResponseFitted>(), fitted => fitted.Step == FitStep.Halved);
    }

    [Fact]
    public void Brackets_several_cordons_at_once_on_a_coarse_increment()
    {
        var campaign = Open(Fit, new() { Increment = 0.5m }, [1000, 1100, 1200]);

        var ending = campaign.Run(Falling);

        Assert.Equal(Outcome.Converged, ending.Outcome);
        Assert.Equal([4.5m, 3.5m, 2.5m], ending.Evidence.Select(cordon => cordon.Toll));
        Assert.InRange(campaign.State.Trials.Count, 1, 7);
    }

    [Fact]
    public void Copes_with_many_cordons()
    {
        var campaign = Open(
            Fit with { Tolerance = 0.01 }, thresholds: [.. Enumerable.Range(0, 50).Select(at => 1000.0 + 12 * at)]);

        Assert.Equal(Outcome.Converged, campaign.Run(Falling).Outcome);
        Assert.InRange(campaign.State.Trials.Count, 1, 6);
    }
}
