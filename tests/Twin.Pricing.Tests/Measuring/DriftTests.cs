using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Measuring.Town;

namespace Twin.Pricing.Tests.Measuring;

public class DriftTests
{
    [Fact]
    public void There_is_nothing_to_assess_before_the_end_or_without_later_counts()
    {
        Assert.Null(Assess(new Town().Observe(Week())));
        Assert.Null(Assess(Ended(toll: 1)));
    }

    [Theory]
    [InlineData(1, 0.75, false)]
    [InlineData(1, 0.78, false)]
    [InlineData(1, 0.85, true)]
    [InlineData(1, 0.65, true)]
    [InlineData(0, 0.65, false)]
    public void Drift_is_a_gap_beyond_tolerance_and_noise(int toll, double scale, bool drifted) =>
        Assert.Equal(drifted, Assess(Ended(toll).Observe(Week(7, scale)))!.Drifted);

    [Fact]
    public void Only_the_latest_four_weeks_count()
    {
        var drift = Assess(Ended(toll: 1).Observe(Week(7, 0.75)).Observe(Week(70, 0.9)))!;

        Assert.Equal(
            "The inflow has drifted from its threshold. Over 5 counted days from 2027-04-17 through 2027-05-14, "
            + "centre has drifted: it is at 1,800 vehicles an hour, 20.0% above its threshold of 1,500.",
            drift.Describe());
    }

    [Fact]
    public void A_reading_with_a_wrong_year_hides_no_drift()
    {
        var town = Ended(toll: 1);
        town.Campaign.Now = At(14, 0);

        Assert.True(Assess(town.Observe(Week(7, 0.9)).Observe(Week(7000).Take(1)))!.Drifted);
    }

    [Fact]
    public void A_dead_detector_is_no_drift() =>
        Assert.False(Assess(Ended(toll: 1).Observe(Week(7, 0.75).Setting(reading => reading.Is("lane"), 0)))!.Drifted);

    [Fact]
    public void One_day_is_too_few_to_judge() =>
        Assert.StartsWith(
            "One day is too few", Assess(Ended(toll: 1).Observe(Week(7).Where(reading => reading.Start < At(8, 0))))!.Describe());

    private static Drift? Assess(Town town) => Drift.Assess(town.Campaign.State, town.Campaign.Memory.Archive);

    private static Town Ended(decimal toll)
    {
        var town = new Town(
            Town.Scheme() with { Method = new MethodSettings { Start = new Dictionary<string, decimal> { ["centre"] = toll } } });
        town.Observe(Week(0, 0.75)).Close();
        if (town.Campaign.State.Ending is null)
            town.Campaign.Do(new StopCampaign("near enough"));
        return town;
    }
}
