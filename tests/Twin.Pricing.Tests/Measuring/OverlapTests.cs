using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Measuring.Town;

namespace Twin.Pricing.Tests.Measuring;

public class OverlapTests
{
    [Fact]
    public void Clean_counts_give_their_mean_and_nothing_to_report()
    {
        var measured = new Town().Observe(Week()).Measure().HasInbound(2000).Found();

        Assert.Equal(Math.Sqrt((0 + 6400 + 10000 + 3600 + 1600) / 4.0 / 5), measured.StandardError["centre"]!.Value, 1e-9);
        Assert.Equal([1000, 800, 200], measured.ByEntry.Select(entry => Math.Round(entry.Inbound, 6)));
        Assert.Equal((1, 0), (measured.Coverage["centre"], measured.EstimatedShare["centre"]));
        Assert.Empty(measured.Warnings(Town.Scheme()));
    }

    [Fact]
    public void A_file_loaded_twice_counts_once() =>
        new Town().Observe(Week()).Observe(Week()).Measure().HasInbound(2000).Found();

    [Fact]
    public void Readings_that_disagree_are_both_set_aside_and_listed()
    {
        var measured = new Town().Observe(Week()).Observe(Count("east", 1, 8, 9, 5000)).Measure().HasInbound(2000);

        Assert.Equal(
            "Site east, 2027-03-02 08:00 to 2027-03-02 09:00: readings of the same interval disagree, and were set aside.",
            Assert.Single(measured.Findings).Describe());
        Assert.Equal(800 * 1.04 * 1.15 / 30000, measured.EstimatedShare["centre"], 1e-9);
    }

    [Fact]
    public void A_missing_value_gives_way_to_a_real_one() =>
        new Town().Observe(Count("east", 1, 8, 9, null), Count("east", 2, 7, 10, null))
            .Observe(Week()).Measure().HasInbound(2000).Found();

    [Fact]
    public void The_latest_correction_prevails_over_all_that_it_overlaps()
    {
        var town = new Town().Observe(Week()).Observe(Count("east", 0, 8, 9, 1), Count("east", 0, 8.25, 8.5, 7));
        foreach (var count in new[] { 500, 920 + 150 })
            town.Campaign.Do(new CorrectCounts([new NewCount("east", "", At(0, 8), null, count)], "recounted"));

        town.Measure().HasInbound(2010).Found();
    }

    [Theory]
    [InlineData(0, 2000 - 920 / 15.0)]
    [InlineData(null, 2000)]
    public void A_correction_to_zero_is_believed_and_one_to_missing_is_filled(int? count, double inbound)
    {
        var town = new Town().Observe(Week());
        town.Campaign.Do(new CorrectCounts([new NewCount("east", "", At(0, 8), null, count)], "checked"));

        town.Measure().HasInbound(inbound);
    }

    [Fact]
    public void Shorter_readings_that_add_up_to_a_longer_one_are_counted_in_its_place()
    {
        double[] quarters = [200, 250, 240, 230];
        new Town().Observe(Week()).Observe(Count("east", 0, 8, 8.5, 450), Count("east", 0, 8.5, 9, 470))
            .Observe(quarters.Select((count, at) => Count("east", 0, 8 + at / 4.0, 8.25 + at / 4.0, count)))
            .Measure().HasInbound(2000).Found(FindingKind.Redundant);
    }

    [Theory]
    [InlineData(8.5, 9, 471)]
    [InlineData(8.5, 8.75, 470)]
    public void Readings_of_different_lengths_that_do_not_add_up_are_never_summed(double from, double to, double count) =>
        new Town().Observe(Week()).Observe(Count("east", 0, 8, 8.5, 450), Count("east", 0, from, to, count))
            .Measure().HasInbound(2000).Found(FindingKind.Overlap);

    [Fact]
    public void A_daily_total_beside_hourly_readings_is_listed_and_not_counted() =>
        new Town().Observe(Week()).Observe(Count("east", 0, 0, 24, 9000)).Measure().HasInbound(2000).Found(FindingKind.Redundant);

    [Fact]
    public void Daily_totals_alone_are_refused_as_too_coarse()
    {
        var refusal = new Town()
            .Observe(Town.Scheme().Cordons[0].Entries.Select(site => Count(site, 0, 0, 24, 9000))).Refusal(0, 0);

        Assert.Contains("too coarse", refusal);
        Assert.Contains("counting.hours=", refusal);
    }

    [Fact]
    public void A_reading_that_reaches_a_little_beyond_the_band_is_pro_rated_and_labelled()
    {
        var measured = new Town(new CountingSettings { Hours = TimeBand.Parse("07:00-09:30")!.Value }).Observe(Week()).Measure();

        measured.HasInbound(2000 * (0.9 + 1.15 + 0.475) / 2.5)
            .Found(FindingKind.ProRated, FindingKind.ProRated, FindingKind.ProRated);
        Assert.Equal(0.475 / 2.525, measured.EstimatedShare["centre"], 1e-9);
    }

    [Fact]
    public void The_autumn_hour_that_arrives_twice_makes_a_longer_band()
    {
        var night = new CountingSettings { Hours = TimeBand.Parse("00:00-03:00")!.Value, Days = [Weekday.Sun] };
        var town = new Town(Rehearsed.SchemeOf(100) with { TimeZone = "Europe/London", Counting = night });
        var sunday = Period.DaysBetween(Monday, new LocalDate(2027, 10, 31));
        town.Observe(new[] { 130, 90, 70, 110 }.Select((count, at) => Count("e0", sunday, at - 1, at, count)));

        Assert.Equal(100, town.Measure(sunday, sunday).Found().Inbound["c0"]);
    }

    [Fact]
    public void A_band_that_the_clocks_skip_leaves_its_day_out()
    {
        var night = new CountingSettings { Hours = TimeBand.Parse("01:00-02:00")!.Value, Days = [Weekday.Sun] };
        var town = new Town(Rehearsed.SchemeOf(100) with { TimeZone = "Europe/London", Counting = night });
        town.Observe(Count("e0", 20, 1, 2, 80), Count("e0", 27, 1, 2, 70), Count("e0", 34, 0, 1, null));

        var measured = town.Measure(20, 34);

        Assert.Equal(80, measured.Inbound["c0"]);
        Assert.Equal((Date(27), OmissionReason.NoCounts), (measured.LeftOut[0].Date, measured.LeftOut[0].Reason));
    }
}
