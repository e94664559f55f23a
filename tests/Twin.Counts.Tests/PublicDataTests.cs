using System.Globalization;
using Twin.Counts.Preview;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

/// <summary>Real files against totals that were computed with separate code.</summary>
public sealed class PublicDataTests
{
    [Theory]
    [InlineData("mta_crz_10min.csv", "America/New_York", null, "2025-03-10", 94_525)]
    [InlineData("mta_crz_10min.csv", "America/New_York", "Lincoln Tunnel", "2025-03-10", 11_026)]
    [InlineData("milan_areac_2012_halfhour.csv", "Europe/Rome", null, "2012-03-06", 27_783)]
    [InlineData("muenster_2015_10_27_24mq.csv", "Europe/Berlin", "MQ_03290_FV12_GR (MQ0)", "2015-10-27", 1_051)]
    [InlineData("paris_champs_elysees.csv", null, "4264", "2024-10-01", 2_911)]
    [InlineData("uk_dft_rawcount_la31.csv", "Europe/London", "80058/S", "2009-09-03", 362)]
    [InlineData("uk_webtris_daily_page1.json", "Europe/London", "7639/2", "2019-12-30", 3_065)]
    [InlineData("nyc_dot_volume_2012_2013_wide.csv", "America/New_York", "2153/NB", "2013-02-02", 636)]
    [InlineData("minnesota_i94_hourly.csv", "America/Chicago", null, "2012-10-10", 18_756)]
    [InlineData("galway_n59_15min.xlsx", "Europe/Dublin", "Eastbound", "2016-11-18", 1_483)]
    [InlineData("galway_n59_15min.xlsx", "Europe/Dublin", "Westbound", "2016-11-18", 1_536)]
    public void A_morning_adds_up(string file, string? zone, string? site, string date, double total)
    {
        var preview = Read(
            file, new() { TimeZone = zone, Count = file.StartsWith("mta", StringComparison.Ordinal) ? "CRZ Entries" : null });
        Assert.Equal(total, Mornings(preview)
            .Where(reading => (site ?? reading.Site) == reading.Site
                && reading.Start.Date.ToString("R", CultureInfo.InvariantCulture) == date)
            .Sum(reading => reading.Count));
        Assert.Equal(0, preview.Conflicting);
    }

    [Fact]
    public void New_York_has_its_January_inflow()
    {
        var weekdays = Mornings(Read("mta_crz_hourly.csv", Sample.NewYork with { Count = "crz_entries" }))
            .Where(reading => reading.Start is { Month: 1, Day: >= 13 and not 20, DayOfWeek: <= NodaTime.IsoDayOfWeek.Friday });
        Assert.Equal(31_709.62, weekdays.Sum(reading => reading.Count ?? 0) / 14 / 3, 2);
    }

    [Theory]
    [InlineData("paris_champs_elysees.csv", 730_135, 171)]
    [InlineData("datex2_v2_france_tipi.xml", 101 + 142, 0)]
    [InlineData("datex2_v2_ndw_dataerror.xml", 1_560 / 2 / 60, 2)]
    [InlineData("fiware_tfo_ld_normalized.jsonld", 197, 0)]
    [InlineData("fiware_tfo_v2_keyvalues.json", 197, 0)]
    [InlineData("fiware_tfo_v2_normalized.json", 197, 0)]
    [InlineData("sumo_e1_detector.xml", 2, 0)]
    public void A_whole_file_adds_up(string file, double total, long missing)
    {
        var sites = Read(file, new()).Sites;
        Assert.Equal((total, missing), (sites.Sum(site => site.Vehicles), sites.Sum(site => site.Missing)));
    }

    [Fact]
    public void The_Dutch_site_table_agrees_with_the_values()
    {
        const string Name = "datex2_v2_ndw_trafficspeed.xml";
        var flows = Read("datex2_v2_ndw_dataerror.xml", new()).Report.Assumed.Single(notice => notice.Code == "datex_flows");
        Assert.StartsWith("Of 126 flow values, 18 are flagged", flows.Text);
        Assert.Contains("1,560", flows.Text);
        Assert.Equal(Read(Name, new()).Sites, Read(Name, new() { SiteTable = PathOf("datex2_v2_ndw_sitetable.xml") }).Sites);
    }

    [Fact]
    public void London_is_too_coarse()
    {
        var path = PathOf("london_ccz_monthly.csv");
        Assert.Contains(
            "monthly or yearly total is too coarse", Assert.Throws<InputException>(() => CountPreview.Of(path, new())).Message);
    }

    private static string PathOf(string file) => Folders.Shared(Path.Combine("data", "counts", file));

    private static CountPreview Read(string file, CountFileOptions options) => CountPreview.Of(PathOf(file), options);

    private static IEnumerable<ShownReading> Mornings(CountPreview preview) =>
        preview.Readings().Where(reading => reading.Start.Hour is >= 7 and < 10);
}
