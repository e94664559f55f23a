using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Search.Searches;

namespace Twin.Pricing.Tests.Search;

public class EndingTests
{
    public static TheoryData<MethodName> Methods => [MethodName.Pc, MethodName.Fit];

    public static MatrixTheoryData<string, MethodName, bool> HardCases =>
        new(HardResponse.All.Select(hard => hard.Name), [MethodName.Pc, MethodName.Fit], [true, false]);

    [Theory]
    [MemberData(nameof(HardCases))]
    public void Hard_responses_end_correctly(string name, MethodName method, bool exact)
    {
        var hard = HardResponse.All.Single(hard => hard.Name == name);
        var campaign = new Rehearsed(hard.Scheme(method, exact ? 0.01 : 0.02));

        var ending = exact ? campaign.Run(hard.Inbound) : new NoisyCounts(1).Run(campaign, hard.Inbound);

        Assert.Equal(hard.Outcome, ending.Outcome);
        Assert.Equal(hard.Outcome == Outcome.Converged, NoisyCounts.IsTrulySettled(campaign, hard.Inbound));
        Assert.InRange(campaign.Levied().Max(), 0, hard.Outcome == Outcome.Converged ? 25 : 100);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_cordon_under_its_threshold_needs_no_toll(MethodName method)
    {
        var campaign = Open(new() { Name = method });

        var ending = campaign.Run(_ => [700]);

        Assert.Equal((Outcome.Converged, 1, 0m), (ending.Outcome, ending.BestTrial, ending.Tolls!["c0"]));
        Assert.Equal((0, null), (ending.Evidence[0].Margin, ending.Evidence[0].Interval));
        Assert.Contains("needs no toll", campaign.Advice());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_toll_that_is_not_needed_is_taken_off(MethodName method)
    {
        var campaign = Open(new() { Name = method, Start = new Dictionary<string, decimal> { ["c0"] = 6 } }, thresholds: [1600]);

        Assert.Equal(0, campaign.Run(Falling).Tolls!["c0"]);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_higher_toll_of_a_bracket_stands(MethodName method)
    {
        var campaign = Open(new() { Name = method, Tolerance = 0.001 }, new() { Increment = 0.25m });

        var ending = campaign.Run(Falling);

        Assert.Equal((Outcome.Converged, 4.25m, CordonStanding.Bracketed),
            (ending.Outcome, ending.Tolls!["c0"], ending.Evidence[0].Standing));
        Assert.Equal(4, campaign.State.Trial(ending.Evidence[0].BracketTrial!.Value).Tolls["c0"]);
    }

    [Fact]
    public void An_increment_that_only_moves_flow_to_another_cordon_is_no_bracket()
    {
        var campaign = Open(new(), thresholds: [1000, 1000]);

        foreach (var tolls in new decimal[][] { [5, 5], [4.99m, 5], [5, 4.99m] })
        {
            campaign.Override(tolls);
            campaign.Step(at => [900 + 20_000 * (at[1] - at[0]), 900 + 20_000 * (at[0] - at[1])]);
        }

        Assert.Null(campaign.State.Ending);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Infeasible_waits_for_the_other_cordons_to_settle(MethodName method)
    {
        var campaign = Open(new() { Name = method, Tolerance = 0.01 }, new() { MaxToll = 6 }, [500, 1000]);

        var ending = campaign.Run(Falling);

        Assert.Equal((Outcome.Infeasible, 6m), (ending.Outcome, ending.Tolls!["c0"]));
        Assert.Equal(
            [CordonStanding.AboveAtCap, CordonStanding.WithinTolerance], ending.Evidence.Select(cordon => cordon.Standing));
        Assert.Contains("rules.max_toll", campaign.Advice());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Stalls_where_no_multiples_of_the_increment_settle_every_cordon(MethodName method)
    {
        var campaign = Open(new() { Name = method, Tolerance = 0.001, MaxTrials = 100 }, new() { Increment = 1 }, [1000, 1000]);

        // The cordons pass 300 vehicles to and fro for each unit that their tolls differ, and would balance at half a unit.
        var ending = campaign.Run(tolls => [1190 - 310 * tolls[0] + 300 * tolls[1], 860 + 300 * tolls[0] - 300 * tolls[1]]);

        Assert.Equal(Outcome.Stalled, ending.Outcome);
        Assert.Contains($"The best was trial {ending.BestTrial}", campaign.Advice());
        Assert.Contains("rules.increment", campaign.Advice());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Out_of_trials_rests_on_the_best_trial_and_not_the_last(MethodName method)
    {
        var campaign = Open(new() { Name = method, FirstToll = 30, MaxTrials = 2 });

        var ending = campaign.Run(Falling);

        Assert.Equal((Outcome.OutOfTrials, 1, 0m), (ending.Outcome, ending.BestTrial, ending.Tolls!["c0"]));
        Assert.Contains("method.max_trials", campaign.Advice());
        Assert.Contains("not being charged. Those of trial 2, c0 30.00, hold", campaign.Advice());
    }

    [Fact]
    public void More_trials_are_not_advised_for_a_cordon_above_its_threshold_at_the_cap()
    {
        var campaign = Open(new() { FirstToll = 6, MaxTrials = 2 }, new() { MaxToll = 6 }, [500, 1000]);

        Assert.Equal(Outcome.OutOfTrials, campaign.Run(Falling).Outcome);
        Assert.Contains("Try a higher threshold for it", campaign.Advice());
        Assert.DoesNotContain("method.max_trials", campaign.Advice());
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(2, 2)]
    public void A_stop_names_the_best_trial_if_there_is_one(int trials, int? best)
    {
        var campaign = Open(new() { Name = MethodName.Fit });
        campaign.Step(Falling, trials);

        campaign.Do(new StopCampaign("an election"));

        Assert.Equal((Outcome.Stopped, best), (campaign.State.Ending!.Outcome, campaign.State.Ending.BestTrial));
        Assert.StartsWith("Stopped: an election", campaign.Advice());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Tolls_above_a_lowered_cap_cannot_stand(MethodName method)
    {
        var campaign = Open(new() { Name = method });
        campaign.Run(Falling);

        campaign.Amend(scheme => scheme with { Rules = new TollRules { MaxToll = 3 } });
        campaign.Do(new ReopenCampaign("a new cap"));

        var ending = campaign.Run(Falling);
        Assert.Equal((Outcome.Infeasible, 3m), (ending.Outcome, ending.Tolls!["c0"]));
    }
}
