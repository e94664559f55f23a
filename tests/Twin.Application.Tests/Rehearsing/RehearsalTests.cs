using System.Text.Json;
using Twin.Application.Rehearsing;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tests.Rehearsing;

public class RehearsalTests
{
    private static readonly string[] Usual = ["method.tolerance=0.02", "counting.counted_days=10", "rules.increment=0.05"];

    [Fact]
    public async Task The_result_is_the_same_for_any_number_of_threads()
    {
        var request = new Rehearse(Examples.SevenNode([.. Usual, "twin.days.outages=0.05"]), Runs: 8);

        var (alone, crowded) =
            (await RehearseAsync(request with { Threads = 1 }), await RehearseAsync(request with { Threads = 7 }));

        Assert.Equal(JsonSerializer.Serialize(alone, TwinJson.Options), JsonSerializer.Serialize(crowded, TwinJson.Options));
        Assert.Equal([MethodName.Pc, MethodName.Fit], alone.Results.Select(result => result.Method));
        Assert.True(alone.NoiseAssumed);
        Assert.True(alone.Equilibria < alone.Results.Sum(result => 8 * result.Trials.Mean) / 2);
    }

    [Fact]
    public async Task More_counted_days_take_more_weeks_and_converged_is_nearly_always_true()
    {
        var rehearsal = await RehearseAsync(
            new Rehearse(Examples.SevenNode(Usual), Runs: 40) { CountedDays = [10, 40], Methods = [MethodName.Fit] });

        var (few, many) = (rehearsal.Results[0], rehearsal.Results[1]);

        Assert.True(many.Weeks.Median > few.Weeks.Median && many.Trials.Mean < few.Trials.Mean);
        Assert.Equal(8 * many.Trials.Most - 2 / 7.0, many.Weeks.Most, 1e-9);
        Assert.All(rehearsal.Results, result => Assert.InRange(result.TrulyConverged, 36, 40));
    }

    [Fact]
    public async Task Counting_before_drivers_have_adapted_is_shown_to_fool_the_campaign()
    {
        var scheme = Examples.SevenNode(
            [.. Usual, "twin.days.noise=0.005", "twin.days.adaptation_days=200", "method.tolerance=0.05"]);

        var rehearsal = await RehearseAsync(new Rehearse(scheme, Runs: 6));

        Assert.Contains(rehearsal.Results,
            result => result.TrulyConverged < result.Outcomes.Converged && result.TrueGap.Most > 0.05);
        Assert.Contains(Parameter.Set.Is("counting.settling_days=864"),
            rehearsal.Advice.SelectMany(advice => advice.Remedies).SelectMany(remedy => remedy.Arguments));
    }

    [Fact]
    public async Task Detectors_that_never_give_enough_days_are_an_outcome()
    {
        var scheme = Examples.SevenNode([.. Usual, "twin.days.outages=0.5", "twin.days.outage_days=365"]);

        var rehearsal = await RehearseAsync(new Rehearse(scheme, Runs: 2) { Methods = [MethodName.Pc] });

        Assert.True(rehearsal.Results[0].Outcomes.TooFewDays > 0);
        Assert.Contains(rehearsal.Advice, advice => advice.Code == "outages_block_trials");
    }

    [Fact]
    public async Task A_noise_of_zero_is_taken_at_its_word()
    {
        var rehearsal = await RehearseAsync(new Rehearse(Examples.SevenNode("twin.days.noise=0"), Runs: 3));

        Assert.False(rehearsal.NoiseAssumed);
        Assert.All(rehearsal.Results,
            result => Assert.Equal((3, result.Trials.Least), (result.TrulyConverged, result.Trials.Most)));
        Assert.Empty(rehearsal.Advice);
    }

    [Fact]
    public void A_spread_gives_the_median_and_what_nine_in_ten_stay_within()
    {
        Assert.Equal(new Spread(1, 10.5, 10.5, 18, 20),
            Spread.Of(Enumerable.Range(1, 20).Reverse().Select(figure => (double)figure)));
        Assert.Equal(new Spread(3, 3, 3, 3, 3), Spread.Of([3]));
    }

    private static Task<Rehearsal> RehearseAsync(Rehearse request) => new RehearseHandler()
        .Handle(request, TestContext.Current.CancellationToken);
}
