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
    [InlineData(1, 0.76, false)]
    [InlineData(1, 0.85, true)]
    [InlineData(1, 0.65, true)]
    [InlineData(0, 0.65, false)]
    public void Drift_is_a_gap_beyond_tolerance_and_noise(int toll, double scale, bool drifted) =>
        Assert.Equal(drifted, Assess(Ended(toll).Observe(Week(7, scale)))!.Drifted);

    [Fact]
    public void Only_the_latest_four_weeks_count()
    {
        var drift = Assess(Ended(toll: 1).Observe(Week(7, 0.75)).Observe(Week(70, 0.9)))!;

        Assert.Equal((Date(47), Date(74), 5), (drift.From, drift.Through, drift.Measurement.Days.Count));
        Assert.Equal((1800, 0.2, true), (drift.Cordons[0].Inbound, Math.Round(drift.Cordons[0].Gap, 9), drift.Drifted));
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
        Assert.False(Assess(Ended(toll: 1).Observe(Week(7).Where(reading => reading.Start < At(8, 0))))!.Drifted);

    private static Drift? Assess(Town town) =>
        Drift.Of(town.Campaign.State, ThresholdVerdict.Of(town.Campaign.State, town.Campaign.Memory.Archive));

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
