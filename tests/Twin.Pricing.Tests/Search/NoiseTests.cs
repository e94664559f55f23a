using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Search.Searches;

namespace Twin.Pricing.Tests.Search;

public class NoiseTests
{
    public static TheoryData<MethodName> Methods => [MethodName.Pc, MethodName.Fit];

    [Theory]
    [InlineData(4, 2.1318, 2.7764)]
    [InlineData(10, 1.8125, 2.2281)]
    [InlineData(120, 1.6577, 1.9799)]
    public void Quantiles_match_the_tables(int freedom, double oneSided, double twoSided)
    {
        Assert.Equal(oneSided, StudentT.OneSided95(freedom), 0.002);
        Assert.Equal(twoSided, StudentT.TwoSided95(freedom), 0.002);
    }

    [Fact]
    public void Portable_functions_match_the_library()
    {
        Assert.Equal(Math.Log(3e-9), Portable.Log(3e-9), 1e-4);
        Assert.Equal(Math.Exp(-3), Portable.Exp(-3), 1e-7);
        Assert.Equal(0, Portable.Exp(-1e300));
        Assert.Equal(0.05, StudentT.ChanceBeyond(1), 0.0002);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.3, 0)]
    [InlineData(0.6, 0.05)]
    public void The_estimate_recovers_size_correlations_and_weekday_pattern(double dayToDay, double pattern)
    {
        var campaign = Open(new() { Tolerance = 1e-4, MaxTrials = 12 }, new() { Increment = 0 }, [1000, 1100, 1200]);

        var noise = new NoisyCounts(3) { Days = 30, DayToDay = dayToDay, WeekdayPattern = pattern }.Run(campaign, Falling).Noise!;

        Assert.Equal(dayToDay, noise.DayToDay, 0.1);
        Assert.Equal(0.64, noise.BetweenCordons, 0.1);
        Assert.All(noise.Cordons, cordon =>
        {
            Assert.Equal(0.027, cordon.Daily, 0.004);
            Assert.Equal(pattern, cordon.Weekdays.SingleOrDefault(effect => effect.Day == Weekday.Fri)?.Effect ?? 0, 0.008);
        });
    }

    [Fact]
    public void A_trial_short_of_a_whole_week_is_corrected_for_its_weekdays()
    {
        var campaign = Open(new() { Name = MethodName.Fit, FirstToll = 4 });
        campaign.Count(1350, 1425, 1500, 1575, 1650, 1350, 1425, 1500, 1575, 1650);

        campaign.Count(900, 950);

        Assert.Equal(Outcome.Converged, campaign.State.Ending?.Outcome);
        Assert.Equal(1000, campaign.State.Ending!.Evidence[0].Inbound, 10.0);
    }

    [Fact]
    public void Days_that_run_together_get_a_wider_margin_than_the_same_days_shuffled()
    {
        Assert.InRange(MarginOf(1270, 1280, 1290, 1295, 1300, 1300, 1305, 1310, 1320, 1330)
            / MarginOf(1270, 1320, 1290, 1305, 1300, 1330, 1280, 1310, 1295, 1300), 1.5, 4);

        static double MarginOf(params double[] days)
        {
            var campaign = Open(new());
            campaign.Count(days);
            return campaign.All<NoiseEstimated>()[0].Evidence[0].Margin!.Value;
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_gap_within_tolerance_but_not_with_its_margin_asks_for_more_days_and_pools_them(MethodName method)
    {
        var campaign = Open(new() { Name = method, Start = new Dictionary<string, decimal> { ["c0"] = 4 } });
        double[] days = [1030, 960, 1045, 1000, 965, 975, 1040, 955, 1000, 1035];

        campaign.Count(days);
        Assert.Null(campaign.State.Ending);
        Assert.Equal((TrialRole.Repeat, 4), (campaign.Roles()[^1], campaign.OpenTolls()[0]));
        campaign.Count([.. days.Reverse()]);

        Assert.Equal(Outcome.Converged, campaign.State.Ending?.Outcome);
        Assert.Equal([1, 2], campaign.State.Ending!.PooledTrials);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void One_day_a_trial_ends_nothing_until_repeats_have_shown_the_noise(MethodName method)
    {
        var campaign = Open(new() { Name = method });

        var ending = new NoisyCounts(1) { Daily = 0, Days = 1 }.Run(campaign, Falling);

        Assert.Equal((Outcome.Converged, 0), (ending.Outcome, ending.Evidence[0].Margin));
        Assert.Equal(Enumerable.Repeat(TrialRole.Repeat, 4), campaign.Roles().TakeLast(4));
        Assert.All(campaign.All<NoiseEstimated>().SkipLast(1), estimate => Assert.Null(estimate.Noise));
    }

    [Theory]
    [InlineData(700)]
    [InlineData(1300)]
    public void Too_few_days_support_neither_converged_nor_infeasible(double flow)
    {
        var campaign = Open(new() { MaxTrials = 3 }, new() { MaxToll = 1 });

        var ending = new NoisyCounts(1) { Days = 1 }.Run(campaign, _ => [flow]);

        Assert.Equal((Outcome.OutOfTrials, null), (ending.Outcome, ending.Evidence[0].Margin));
        Assert.Contains("counting.counted_days", campaign.Advice());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Days_without_noise_take_the_same_trials_as_exact_counts(MethodName method)
    {
        var (exact, steady) = (Open(new() { Name = method, Tolerance = 0.002 }),
            Open(new() { Name = method, Tolerance = 0.002 }));

        exact.Run(Falling);
        new NoisyCounts(1) { Daily = 0 }.Run(steady, Falling);

        Assert.Equal(exact.Levied(), steady.Levied());
        Assert.Equal(Outcome.Converged, steady.State.Ending!.Outcome);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Counts_too_noisy_for_the_tolerance_say_how_many_days_would_do_and_that_many_do(MethodName method)
    {
        var campaign = Open(new() { Name = method, Tolerance = 0.008, MaxTrials = 8 });

        var ending = new NoisyCounts(2) { Days = 5 }.Run(campaign, Falling);

        // (1.645 × 2.7% / 0.4%)² is 123 independent days.
        Assert.Equal(Outcome.OutOfTrials, ending.Outcome);
        Assert.InRange(ending.CountedDaysNeeded!.Value, 80, 260);
        Assert.Contains($"{ending.CountedDaysNeeded} counted days a trial would do", campaign.Advice());
        Assert.NotNull(campaign.All<NoiseEstimated>()[0].CountedDaysNeeded);

        campaign.Amend(scheme => scheme with { Method = scheme.Method with { MaxTrials = 12 } });
        campaign.Do(new ReopenCampaign("longer trials"));
        Assert.Equal(
            Outcome.Converged, new NoisyCounts(3) { Days = ending.CountedDaysNeeded.Value }.Run(campaign, Falling).Outcome);
    }

    [Theory]
    [InlineData(MethodName.Fit, 8, 0, 0)]
    [InlineData(MethodName.Fit, 8, 0.3, 0.05)]
    [InlineData(MethodName.Pc, 2, 0.3, 0.05)]
    public void Converged_is_true_and_the_interval_holds_the_optimum_19_times_in_20(
        MethodName method, int mostCordons, double dayToDay, double pattern)
    {
        var (truths, covers) = (new List<bool>(), new List<bool>());
        foreach (var (seed, world) in World.All().Where(world => world.Thresholds.Length <= mostCordons).Index())
        {
            var campaign = world.Open(method, 0.02, 0.05m);
            var ending = new NoisyCounts(seed) { DayToDay = dayToDay, WeekdayPattern = pattern }.Run(campaign, world.Inbound);
            Assert.Equal(Outcome.Converged, ending.Outcome);
            truths.Add(NoisyCounts.IsTrulySettled(campaign, world.Inbound));
            covers.AddRange(ending.Evidence.Zip(world.OptimalTolls).Where(pair => pair.Second > 0)
                .Select(pair =>
                    (double)pair.First.Interval!.Low <= pair.Second && pair.Second <= (double)pair.First.Interval.High!));
            Assert.Contains("(95% interval)", campaign.Advice());
        }

        Assert.InRange(truths.Average(isTrue => isTrue ? 1 : 0), 0.95, 1);
        Assert.InRange(covers.Average(holds => holds ? 1 : 0), 0.95, 1);
    }

    [Fact]
    public void The_interval_is_as_wide_as_the_margin_over_the_slope()
    {
        var campaign = Open(new() { Name = MethodName.Fit });

        var cordon = new NoisyCounts(1).Run(campaign, tolls => [1400 - 100 * tolls[0]]).Evidence[0];

        // A two-sided margin is a fifth more than a one-sided one, and 1% of the flow is 0.10 of toll.
        Assert.InRange((double)(cordon.Interval!.High! - cordon.Interval.Low) / (2 * 1.2 * 10 * cordon.Margin!.Value), 0.9, 1.4);
    }

    [Fact]
    public void A_threshold_out_of_reach_leaves_the_interval_open()
    {
        var ending = new NoisyCounts(1).Run(Open(new() { Name = MethodName.Fit }, new() { MaxToll = 2 }), Falling);

        Assert.Equal((Outcome.Infeasible, new TollInterval(2, null)), (ending.Outcome, ending.Evidence[0].Interval));
    }
}
