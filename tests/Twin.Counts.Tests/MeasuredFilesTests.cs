using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

/// <summary>Published count files, from their bytes to a trial's inbound flow.</summary>
public class MeasuredFilesTests
{
    private const string NewYork = "America/New_York";

    [Fact]
    public void New_Yorks_January_trial_closes_at_its_check_figure_without_the_holiday()
    {
        var campaign = HourlyNewYork(new CountingSettings { Exclude = [new LocalDate(2025, 1, 20)] });
        campaign.Do(new LevyTrial(null, new LocalDate(2025, 1, 13)));
        campaign.Do(new CloseTrial(null, new LocalDate(2025, 1, 31)));

        var measured = campaign.State.Trial(1).Measurement!;

        Assert.Equal(31_709.62, measured.Inbound["zone"], 0.005);
        Assert.Equal(325.2, measured.StandardError["zone"]!.Value, 0.05);
        Assert.Equal(14, measured.Days.Count);
        Assert.Empty(measured.Warnings(campaign.State.Scheme));
    }

    [Fact]
    public void With_the_holiday_it_is_lower_and_warns_of_that_day()
    {
        var campaign = HourlyNewYork(new CountingSettings());

        var measured = Measure(campaign, new LocalDate(2025, 1, 13), new LocalDate(2025, 1, 31));

        Assert.Equal(30_759.98, measured.Inbound["zone"], 0.005);
        Assert.Contains("2025-01-20: an unusual day", Assert.Single(measured.Warnings(campaign.State.Scheme)).Text);
    }

    [Fact]
    public void Twenty_weeks_of_New_York_mornings_raise_only_their_three_holidays()
    {
        var campaign = HourlyNewYork(new CountingSettings());
        var first = new LocalDate(2025, 1, 6);
        var fortnights = Enumerable.Range(0, 10)
            .Select(at => Measure(campaign, first.PlusWeeks(2 * at), first.PlusWeeks(2 * at).PlusDays(13)));

        foreach (var findings in new[] { fortnights.SelectMany(measured => measured.Findings),
            Measure(campaign, first, first.PlusDays(138)).Findings })
        {
            Assert.Equal(
                ["unusual_day 2025-01-20", "unusual_day 2025-02-17", "unusual_day 2025-04-18"],
                findings.Select(finding => $"{finding.Kind.Word()} {finding.Period.Start.Date.Iso()}"));
        }
    }

    [Theory]
    [InlineData("00:00-24:00")]
    [InlineData("16:00-19:00")]
    [InlineData("08:00-09:00")]
    [InlineData("21:00-05:00")]
    public void No_other_band_of_New_York_has_anything_set_aside(string hours)
    {
        var campaign = HourlyNewYork(new CountingSettings { Hours = TimeBand.Parse(hours)!.Value });

        var measured = Measure(campaign, new LocalDate(2025, 1, 6), new LocalDate(2025, 5, 23));

        Assert.Empty(
            measured.Findings.Where(finding => finding.Kind < FindingKind.UnusualEntry).Select(finding => finding.Describe()));
        Assert.Equal((100, 0), (measured.Days.Count, measured.EstimatedShare["zone"]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Ten_minute_classes_raise_no_alarm_whether_or_not_zeros_are_listed(bool dropZeros)
    {
        var readings =
            Read("mta_crz_10min.csv", NewYork, new CountFileOptions { Count = "CRZ Entries", Site = "Detection Group" });
        readings.RemoveAll(reading => dropZeros && reading.Count == 0);
        var (sunday, monday) = (new LocalDate(2025, 3, 9), new LocalDate(2025, 3, 10));
        var allDay = new CountingSettings { Hours = TimeBand.Parse("00:00-24:00")!.Value, Days = [Weekday.Sun, Weekday.Mon] };

        var morning = Measure(Counted(readings, NewYork, new CountingSettings()), monday, monday);
        var whole = Measure(Counted(readings, NewYork, allDay), sunday, monday);

        Assert.All(morning.Findings.Concat(whole.Findings), finding => Assert.Fail(finding.Describe()));
        Assert.Equal(94_525, 3 * morning.Inbound["zone"], 1e-6);
        Assert.Equal(11_026, 3 * morning.ByEntry.Single(entry => entry.Site == "Lincoln Tunnel").Inbound, 1e-6);
        Assert.Equal((6, 2), (morning.ByClass.Count, whole.Days.Count));
    }

    [Theory]
    [InlineData("07:00-10:00")]
    [InlineData("00:00-24:00")]
    public void Of_Muensters_detectors_MQ517_alone_is_stuck(string hours)
    {
        var readings = Read("muenster_2015_10_27_24mq.csv", "Europe/Berlin", new CountFileOptions());
        var campaign = Counted(readings, "Europe/Berlin", new CountingSettings { Hours = TimeBand.Parse(hours)!.Value });
        var date = new LocalDate(2015, 10, 27);

        var rows = campaign.State.Quality(date, date, campaign.Memory.Archive).Rows;

        Assert.Contains("MQ517", Assert.Single(rows, row => row.Cells[0].Findings.Contains(FindingKind.Stuck)).Site);
        Assert.Contains(Measure(campaign, date, date).Findings, finding => finding.Kind == FindingKind.Stuck);
    }

    [Fact]
    public void Minnesotas_repeated_rows_count_once()
    {
        var readings = Read("minnesota_i94_hourly.csv", "America/Chicago", new CountFileOptions { Count = "traffic_volume" });
        var date = new LocalDate(2012, 10, 10);

        Assert.Equal(
            18_756, 3 * Measure(Counted(readings, "America/Chicago", new CountingSettings()), date, date).Inbound["zone"], 1e-6);
    }

    private static Rehearsed HourlyNewYork(CountingSettings counting) =>
        Counted(Read("mta_crz_hourly.csv", NewYork, new CountFileOptions { Count = "crz_entries" }), NewYork, counting);

    private static List<Reading> Read(string name, string zone, CountFileOptions options) =>
        [.. CountFile.Open(Folders.Shared($"data/counts/{name}"), options, DateTimeZoneProviders.Tzdb[zone]).Readings()];

    private static Rehearsed Counted(List<Reading> readings, string zone, CountingSettings counting)
    {
        var cordon =
            new Cordon { Name = "zone", Entries = [.. readings.Select(reading => reading.Site).Distinct()], Threshold = 30_000 };
        var campaign = new Rehearsed(new Scheme { Name = "published", TimeZone = zone, Cordons = [cordon], Counting = counting });
        campaign.Observe(readings);
        return campaign;
    }

    private static Measurement Measure(Rehearsed campaign, LocalDate from, LocalDate through) =>
        campaign.State.Measure(from, through, campaign.Memory.Archive);
}
