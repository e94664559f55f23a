using System.Text.Json;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Measuring.Town;

namespace Twin.Pricing.Tests.Measuring;

public class CountedDayTests
{
    [Fact]
    public void Settling_and_excluded_days_are_listed_and_other_weekdays_ignored()
    {
        var town = new Town(new CountingSettings
        {
            Days = [Weekday.Mon, Weekday.Tue, Weekday.Wed, Weekday.Fri],
            SettlingDays = 1,
            Exclude = [Date(2)]
        });
        town.Observe(Week()).Campaign.Do(new ExcludePeriod(SitePeriod.Days(null, Date(4), Date(4)), "strike"));

        Assert.Equal(
            [(Date(0), OmissionReason.Settling), (Date(2), OmissionReason.Excluded), (Date(4), OmissionReason.Excluded)],
            town.Measure(0, 6).HasInbound(2080).LeftOut.Select(day => (day.Date, day.Reason)));
    }

    [Fact]
    public void Each_cordon_has_its_own_band_in_the_schemes_time_zone()
    {
        var morning = new Cordon { Name = "morning", Entries = ["gate"], Threshold = 1 };
        var night = morning with { Name = "night", Hours = TimeBand.Parse("23:00-01:00") };
        var town = new Town(new Scheme { Name = "town", TimeZone = "America/New_York", Cordons = [morning, night] });

        var measured = town.Observe(Enumerable.Range(0, 48).Select(hour => Count("gate", 0, hour, hour + 1, 10 * hour)))
            .Measure(0, 0);

        Assert.Equal((130, 285), (measured.Inbound["morning"], measured.Inbound["night"]));
    }

    [Fact]
    public void A_holiday_is_kept_with_a_warning_that_says_how_to_leave_it_out()
    {
        var readings = Week().Select(reading => reading.Start < At(1, 0) ? reading with { Count = reading.Count / 2 } : reading);

        var measured = new Town().Observe(readings).Measure().HasInbound(1800).Found(FindingKind.UnusualDay);

        var warning = Assert.Single(measured.Warnings(Town.Scheme()));
        Assert.StartsWith(
            "Cordon centre, 2027-03-01: an unusual day, with 1,000 vehicles an hour against a usual 1,960", warning.Text);
        Assert.Equal("unusual_day", warning.Code);
        var remedy = Assert.Single(warning.Remedies);
        Assert.Equal((Operation.Exclude, "town"), (remedy.Operation, remedy.Subject));
        Assert.Equal([Parameter.From.Is("2027-03-01"), Parameter.Through.Is("2027-03-01"), Parameter.Reason], remedy.Arguments);
    }

    [Fact]
    public void An_entry_at_a_third_of_its_flow_is_kept_with_a_warning() => new Town()
        .Observe(Week().Select(reading => reading.Is("lane", 0) ? reading with { Count = 0.3 * reading.Count } : reading))
        .Measure().HasInbound(1972).Found(FindingKind.UnusualEntry);

    [Fact]
    public void Exact_readings_are_not_screened_and_need_only_one_day()
    {
        var town = new Town(new CountingSettings { CountedDays = 10 });
        town.Observe(Week(-7)).Campaign.Observe(
            [Count("north", 0, 7, 10, 3000), Count("east", 0, 7, 10, 0), Count("lane", 0, 7, 10, 0)], exact: true);

        var measured = town.Close(0, 0).HasInbound(1000).Found();

        Assert.Equal((true, 0.0), (measured.Exact, measured.StandardError["centre"]));
    }

    [Fact]
    public void A_simulator_may_return_equal_days_and_empty_a_road()
    {
        var (memory, metadata) =
            (new MemoryCampaign(), new EventMetadata(new Actor("sim", ActorKind.Simulated), At(-1, 0), "test"));
        memory.Execute(new OpenCampaign(Town.Scheme(), [], CampaignKind.Simulator), metadata);
        foreach (var (monday, lane) in new[] { (0, 900), (7, 0) })
        {
            var readings = Weekdays.SelectMany(day => new[] { ("north", 3000), ("east", 2400), ("lane", lane) }
                .Select(entry => Count(entry.Item1, monday + day, 7, 10, entry.Item2)));
            memory.Execute(new LevyTrial(null, Date(monday)), metadata);
            memory.Execute(new RecordFacts(
                [new CountsObserved(new CountSource(SourceKind.Simulator, "sim"), ReadingRun.From(readings))]), metadata);
            memory.Execute(new CloseTrial(), metadata);
        }

        Assert.False(memory.State!.LastClosed!.Measurement!.HasInbound(1800).Found().Exact);
    }

    [Fact]
    public void Late_data_and_faults_found_later_never_alter_a_closed_trial()
    {
        var town = new Town().Observe(Week().Without(reading => reading.Is("north", 1)));
        town.Campaign.Do(new LevyTrial(null, Date(0)));
        var before = town.Campaign.State;
        var recorded = Json(town.Close().HasInbound(1980));

        town.Observe(Week().Where(reading => reading.Is("north", 1)));
        town.Campaign.Do(new ExcludePeriod(SitePeriod.Days(null, Date(2), Date(2)), "found faulty"));

        town.Measure().HasInbound(2025);
        Assert.Equal(recorded, Json(town.Campaign.State.Trial(1).Measurement!));
        Assert.Equal(recorded, Json(before.Measure(Date(0), Date(4), town.Campaign.Memory.Archive)));
    }

    [Fact]
    public void The_order_of_arrival_changes_no_bit_and_the_result_survives_storage()
    {
        var readings = ByClass(Week()).Setting(reading => reading.Is("lane", 1), 0).Without(reading => reading.Is("east", 3, 8));
        var stored = Json(new Town(Weighing("truck", 2)).Observe(readings).Measure());

        Assert.Equal(stored, Json(new Town(Weighing("truck", 2)).Observe(Enumerable.Reverse(readings)).Measure()));
        Assert.Equal(stored, Json(JsonSerializer.Deserialize<Measurement>(stored, TwinJson.Options)!));
    }

    [Fact]
    public void The_stored_findings_are_capped_without_losing_a_kind()
    {
        var readings = Enumerable.Range(0, 50).SelectMany(week => Week(7 * week)
            .Without(reading => reading.Is("lane", 7 * week + 1, 8) || reading.Is("lane", 7 * week + 3, 8)));

        var measured = new Town().Observe(readings).Observe(Count("east", 343, 7, 8, 1)).Measure(0, 349).HasInbound(2000);

        Assert.Equal((60, 41), (measured.Findings.Count, measured.UnlistedFindings));
        Assert.Contains(measured.Findings, finding => finding.Kind == FindingKind.Conflict);
    }

    [Fact]
    public void The_grid_shows_each_site_on_each_day()
    {
        var town = new Town(new CountingSettings { Exclude = [Date(4)] })
            .Observe(Week().Without(reading => reading.Is("lane", 1, 8) || reading.Is("lane", 3))
            .Setting(reading => reading.Is("north", 2), 0));
        town.Campaign.Do(new DeclareQuiet(SitePeriod.Days("lane", Date(3), Date(3)), "closed"));

        var grid = town.Campaign.State.Quality(Date(0), Date(5), town.Campaign.Memory.Archive);

        Assert.Equal(
            [Quality.Complete, Quality.Estimated, Quality.Complete, Quality.Quiet, Quality.Excluded, Quality.NotCounted],
            grid.Rows[2].Cells.Select(cell => cell.Quality));
        Assert.Equal((0.667, 208),
            (Math.Round(grid.Rows[2].Cells[1].Coverage!.Value, 3), Math.Round(grid.Rows[2].Cells[1].Flow!.Value, 6)));
        var dead = grid.Rows[0].Cells[2];
        Assert.Equal((Quality.Missing, null, FindingKind.Dead), (dead.Quality, dead.Flow, Assert.Single(dead.Findings)));
        Assert.Throws<InputException>(() => town.Campaign.State.Quality(Date(1), Date(0), town.Campaign.Memory.Archive));
    }

    [Theory]
    [InlineData(0.4)]
    [InlineData(80)]
    public void The_least_coverage_must_be_a_share(double share) => Assert.Contains(
        new SchemeValidator().Validate(Town.Scheme(new CountingSettings { MinCoverage = share })).Errors,
        error => error.ErrorMessage.Contains("from 0.5 to 1"));

    private static string Json(Measurement measurement) => JsonSerializer.Serialize(measurement, TwinJson.Options);
}
