using Twin.Pricing.Commands;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Measuring.Town;

namespace Twin.Pricing.Tests.Measuring;

public class DetectorFaultTests
{
    [Theory]
    [InlineData(0.0, FindingKind.Dead)]
    [InlineData(null, FindingKind.Missing)]
    [InlineData(333.0, FindingKind.Stuck)]
    public void A_small_entry_that_fails_for_two_days_is_filled_at_those_days_levels(double? count, FindingKind kind)
    {
        var measured = new Town()
            .Observe(Week().Setting(reading => reading.Is("lane", 1) || reading.Is("lane", 2), count)).Measure();

        var finding = measured.HasInbound(2000).Found(kind).Findings[0];
        Assert.Equal(("lane", 2, 6 * 3600L), (finding.Period.Site, finding.Days, finding.Seconds));
        Assert.Equal([0, 0.1, 0.1, 0, 0], measured.Days.Select(day => Math.Round(day.EstimatedShare, 9)));
        Assert.Contains(
            new Notice("flow_estimated", "4.0% of the inbound flow of centre is estimated."), measured.Warnings(Town.Scheme()));
    }

    [Fact]
    public void An_outage_for_part_of_a_day_is_filled_from_the_same_hour()
    {
        new Town().Observe(Week().Without(reading => reading.Is("north", 2, 8)))
            .Measure().HasInbound(2000).Found(FindingKind.Absent);
        new Town().Observe(Week().Setting(reading => reading.Is("north", 2, 8), 0))
            .Measure().HasInbound(2000).Found(FindingKind.Dead);
    }

    [Fact]
    public void A_day_without_a_large_entry_is_left_out()
    {
        var measured = new Town().Observe(Week().Setting(reading => reading.Is("north", 1), 0)).Measure().HasInbound(1980);

        var omitted = Assert.Single(measured.LeftOut);
        Assert.Equal((Date(1), OmissionReason.LowCoverage), (omitted.Date, omitted.Reason));
        Assert.Equal(0.5, omitted.Coverage!.Value, 1e-9);
    }

    [Fact]
    public void The_scheme_sets_the_least_coverage() => Assert.Equal(
        4, new Town(new CountingSettings { MinCoverage = 0.95 })
            .Observe(Week().Without(reading => reading.Is("lane", 1))).Measure().Days.Count);

    [Fact]
    public void A_day_of_zeros_everywhere_is_no_day_without_traffic() =>
        new Town().Observe(Week().Setting(reading => reading.Start.InUtc().Date == Date(1), 0)).Measure().HasInbound(1980);

    [Theory]
    [InlineData(0.0, FindingKind.Dead)]
    [InlineData(null, FindingKind.Missing)]
    public void A_detector_that_fails_for_a_whole_trial_is_known_from_the_days_before(double? count, FindingKind kind) =>
        new Town().Observe(Week(-7)).Observe(Week(0, scale: 0.8).Setting(reading => reading.Is("lane"), count))
            .Measure().HasInbound(1600).Found(kind);

    [Fact]
    public void A_detector_dead_for_whole_trials_is_known_from_one_long_ago()
    {
        var town = new Town().Observe(Week());
        town.Close();
        town.Observe(Week(70, 0.9).Setting(reading => reading.Is("lane"), 0))
            .Close(70, 74).HasInbound(1800).Found(FindingKind.Dead);

        town.Observe(Week(77, 0.8).Setting(reading => reading.Is("lane"), 0))
            .Measure(77, 81).HasInbound(1600).Found(FindingKind.Dead);
    }

    [Fact]
    public void A_detector_that_all_but_dies_between_trials_is_pointed_out()
    {
        var town = new Town().Observe(Week());
        town.Close();

        town.Observe(Week(7).Setting(reading => reading.Is("lane"), 2))
            .Measure(7, 11).HasInbound(1802).Found(FindingKind.UnusualEntry);
    }

    [Fact]
    public void A_refusal_lists_what_is_missing_and_the_commands_that_cure_it()
    {
        var town = new Town(new CountingSettings { CountedDays = 6 });

        var refusal = town.Observe(Week().Setting(reading => reading.Is("north", 1), 0)).Refusal(0, 8);

        Assert.Contains("4 of the 6 usable days", refusal);
        Assert.Contains("2027-03-02: working detectors saw only 50.0% of the traffic into centre", refusal);
        Assert.Contains("2027-03-08 through 2027-03-09: no counts for centre", refusal);
        Assert.Contains("Site north, 2027-03-02 07:00 to 2027-03-02 10:00: the detector looks dead", refusal);
        RemedyArgument[] theDay =
            [Parameter.Site.Is("north"), Parameter.From.Is("2027-03-02"), Parameter.Through.Is("2027-03-02"), Parameter.Reason];
        Assert.Equal([Parameter.CountFile], town.Refused(0, 8).Offers(Operation.Import));
        Assert.Equal(theDay, town.Refused(0, 8).Offers(Operation.Quiet));
        Assert.Equal(theDay, town.Refused(0, 8).Offers(Operation.Exclude));
        Assert.Contains(Parameter.Site.Is("north"), town.Refused(0, 8).Offers(Operation.Correct));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_entry_never_seen_working_stops_the_close_until_it_is_declared_quiet(bool reportsZeros)
    {
        var town = new Town().Observe(
            reportsZeros ? Week().Setting(reading => reading.Is("lane"), 0) : Week().Without(reading => reading.Is("lane")));
        Assert.Equal(
            [Parameter.Site.Is("lane"), Parameter.From.Is("2027-03-01"), Parameter.Through.Is("2027-03-05"), Parameter.Reason],
            town.Refused().Offers(Operation.Quiet));

        town.Campaign.Do(new DeclareQuiet(SitePeriod.Days("lane", Date(0), Date(4)), "closed for works"));

        town.Close().HasInbound(1800).Found();
    }

    [Fact]
    public void One_day_of_zeros_with_nothing_to_compare_is_counted_with_a_warning() =>
        new Town().Observe(Week().Setting(reading => reading.Is("lane"), 0))
            .Measure(0, 0).HasInbound(1800).Found(FindingKind.NoTraffic);

    [Fact]
    public void A_zero_hour_between_busy_ones_is_found_without_other_days() => Assert.Equal(
        FindingKind.Dead,
        Assert.Single(new Town().Observe(Week().Setting(reading => reading.Is("lane", 0, 8), 0)).Measure(0, 0).Findings).Kind);

    [Fact]
    public void A_closed_road_is_no_model_for_the_holes_of_other_days()
    {
        var town = new Town()
            .Observe(Week().Setting(reading => reading.Is("lane", 0), 0).Without(reading => reading.Is("lane", 3)));
        town.Campaign.Do(new DeclareQuiet(SitePeriod.Days("lane", Date(0), Date(0)), "market day"));

        town.Measure().HasInbound(1960).Found(FindingKind.Absent);
    }

    [Fact]
    public void An_excluded_period_at_a_site_is_filled_until_the_exclusion_is_withdrawn()
    {
        var town = new Town().Observe(Week().Setting(reading => reading.Is("lane", 0, 8), 530));
        var period = new SitePeriod("lane", Date(0).AtMidnight().PlusMinutes(500), Date(0).AtMidnight().PlusHours(9));
        var exclusion = town.Campaign.Do(new ExcludePeriod(period, "counted both ways"))[0];
        town.Measure().HasInbound(2000).Found(FindingKind.Excluded);

        town.Campaign.Do(new WithdrawPeriod(exclusion.Index, "it was right"));

        town.Measure().HasInbound(2020);
    }

    [Fact]
    public void A_steep_fall_under_the_toll_is_no_fault()
    {
        var town = new Town().Observe(Week());
        town.Close();

        town.Observe(Week(7, scale: 0.05)).Close(7, 11).HasInbound(100).Found();
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.3)]
    [InlineData(1)]
    [InlineData(6)]
    public void A_small_road_is_no_fault(double vehiclesInTenMinutes)
    {
        var random = new Random(7);
        var lane = (from day in Enumerable.Range(-7, 147)
                    from step in Enumerable.Range(0, 18)
                    select Count("e0", day, 7 + step / 6.0, 7 + (step + 1) / 6.0, Poisson())).ToList();

        var measured = new Town(Rehearsed.SchemeOf(10)).Observe(lane).Measure(0, 139);

        Assert.DoesNotContain(measured.Findings, finding => finding.Kind != FindingKind.UnusualDay);
        Assert.Equal((100, 0), (measured.Days.Count, measured.EstimatedShare["c0"]));

        int Poisson() => Enumerable.Range(0, 1000).Count(_ => random.NextDouble() < vehiclesInTenMinutes / 1000);
    }

    [Fact]
    public void A_detector_that_sticks_for_part_of_a_day_is_found()
    {
        var readings = from day in Weekdays
                       from step in Enumerable.Range(0, 18)
                       select Count(
                           "e0", day, 7 + step / 6.0, 7 + (step + 1) / 6.0, day == 2 && step >= 12 ? 77 : 100 + 7 * (step % 3));

        var measured = new Town(Rehearsed.SchemeOf(10) with { Counting = new CountingSettings { MinCoverage = 0.6 } })
            .Observe(readings).Measure();

        Assert.Equal(6 * 107, measured.Inbound["c0"], 1e-6);
        Assert.StartsWith("Site e0, 2027-03-03 09:00 to 2027-03-03 10:00: the detector looks stuck",
            Assert.Single(measured.Findings).Describe());
    }

    [Theory]
    [InlineData("07:00-10:00")]
    [InlineData("08:00-09:00")]
    public void A_count_that_wavers_at_one_value_all_day_is_stuck_without_any_witness(string hours)
    {
        var town =
            new Town(Rehearsed.SchemeOf(10) with { Counting = new CountingSettings { Hours = TimeBand.Parse(hours)!.Value } });

        town.Observe(Enumerable.Range(0, 24).Select(hour => Count("e0", 0, hour, hour + 1, 2400 + hour % 3)));

        Assert.Empty(town.Measure(0, 0).Found(FindingKind.Stuck).Days);
    }

    [Fact]
    public void Counts_that_never_vary_anywhere_are_kept_with_a_warning() => new Town().Observe(Week().Setting(_ => true, 500))
        .Measure().HasInbound(1500).Found(FindingKind.Unvarying, FindingKind.Unvarying, FindingKind.Unvarying);

    [Fact]
    public void No_mix_of_lost_readings_moves_a_day_that_is_used()
    {
        var truth = new Town().Observe(Week()).Measure().Days.ToDictionary(day => day.Date, day => day.Inbound["centre"]);
        var estimatedDays = 0;
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var damaged = Week().Without(Hit).Setting(Hit, 0).Setting(Hit, null);
            foreach (var day in new Town().Observe(damaged).Measure().Days)
            {
                Assert.Equal(truth[day.Date], day.Inbound["centre"], 1e-3);
                estimatedDays += day.EstimatedShare > 0 ? 1 : 0;
            }

            bool Hit(Reading reading) => random.NextDouble() < 0.04;
        }
        Assert.InRange(estimatedDays, 200, 1000);
    }
}
