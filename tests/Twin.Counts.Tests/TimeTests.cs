using NodaTime;
using NodaTime.TimeZones;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

public sealed class TimeTests
{
    [Theory]
    [InlineData("2025-01-13T19:30:00.000Z")]
    [InlineData("2025-01-13 14:30:00-05:00")]
    [InlineData("2025-01-13 14:30:00 -0500")]
    [InlineData("2025-01-14T01:00+05:30")]
    [InlineData("2025/1/13 19:30 UTC")]
    [InlineData("1/13/2025 7:30:00 PM")]
    [InlineData("13/01/25 19h30")]
    [InlineData("13.01.2025 19.30")]
    [InlineData("13-JAN-2025 19:30")]
    [InlineData("Monday, January 13th, 2025 7:30pm")]
    [InlineData("13 janvier 2025 19:30")]
    [InlineData("2025 Jan 13 07:30:00 PM")]
    [InlineData("2025年1月13日 19:30")]
    [InlineData("20250113T193000")]
    [InlineData("202501131930")]
    [InlineData("1736796600")]
    [InlineData("1736796600000")]
    [InlineData("45670.8125")]
    [InlineData("13JAN2025:19:30:00")]
    [InlineData("13/Jan/2025:20:30:00 +0100")]
    [InlineData("Mon Jan 13 14:30:00 EST 2025")]
    [InlineData("19:30 13/01/2025")]
    [InlineData("January 13, 2025 at 7:30 PM")]
    [InlineData("Mo, 13.01.2025 20:30 MEZ")]
    [InlineData("13 de enero de 2025 7:30 p. m.")]
    [InlineData("'2025-01-13 19:30")]
    [InlineData("\u200e2025-01-13 19:30")]
    [InlineData("=\"2025-01-13 19:30\"")]
    [InlineData("2025-01-13T20:30+01:00[Europe/Paris]")]
    [InlineData("2025-01-13 19:30:00 +0000 UTC")]
    public void Every_spelling_is_the_same_time(string stamp) =>
        Assert.Equal("A 01-13 19:30+15=1", Sample.Read($"site\ttime\tcount|A\t{stamp}\t1", new() { Interval = "15" }));

    [Fact]
    public void Weekdays_or_a_date_far_down_the_file_settle_the_order()
    {
        Assert.Equal("A 03-09 07:00+60=1", Sample.Read("site,date,weekday,hour,count|A,03/09/2025,Sunday,7,1"));
        var rows = string.Concat(Enumerable.Range(0, 4000).Select(site => $"|S{site},03/09/2025,7,1"));
        Assert.StartsWith("S0 09-03 07:00", Sample.Read($"site,date,hour,count{rows}|S0,13/09/2025,7,1"));
    }

    [Theory]
    [InlineData("07:00 07:15 09:00", "07:00+15 07:15+15 09:00+15")]
    [InlineData("08:00 07:00 07:30 09:00", "08:00+30 07:00+30 07:30+30 09:00+30")]
    [InlineData("07:14 07:29", "07:00+15 07:15+15")]
    [InlineData("23:00 24:00", "23:00+60 00:00+60")]
    [InlineData("01:00 02:00 24:00", "00:00+60 01:00+60 23:00+60")]
    public void A_gap_never_stretches_an_interval(string stamps, string expected) =>
        Assert.Equal(expected, Times(Day("2025-01-13", stamps), new()));

    [Theory]
    [InlineData("07:00 10:00")]
    [InlineData("07:00 07:17 07:40")]
    [InlineData("03:00 04:00 05:00 06:00 07:00 07:15 07:30")]
    public void Uneven_or_changing_steps_need_the_interval(string stamps) =>
        Assert.StartsWith("interval", Sample.Refusal(Day("2025-01-13", stamps)).Options());

    [Fact]
    public void Each_site_keeps_its_own_interval()
    {
        var text = Day("2025-01-13", "07:00 07:15")
            + "|B,2025-01-13 07:00,1|B,2025-01-13 08:00,1|B,2025-01-13 09:00,1|C,2025-01-13 07:00,1";
        Assert.Equal("07:00+15 07:15+15 07:00+60 08:00+60 09:00+60 07:00+15", Times(text, new()));
    }

    [Theory]
    [InlineData("00:00 01:00 01:00 02:00", null, "04:00+60 05:00+60 06:00+60 07:00+60")]
    [InlineData("01:00 01:30 01:00 01:30 02:00", null, "05:00+30 05:30+30 06:00+30 06:30+30 07:00+30")]
    [InlineData("02:00 01:00 01:00 00:00", null, "07:00+60 06:00+60 05:00+60 04:00+60")]
    [InlineData("00:00 01:00 02:00", null, "04:00+60 05:00+60 07:00+60")]
    [InlineData("01:00 01:00 02:00 03:00", StampPosition.End, "04:00+60 05:00+60 06:00+60 07:00+60")]
    [InlineData("01:00 02:00 02:00 03:00", StampPosition.End, "04:00+60 05:00+60 06:00+60 07:00+60")]
    public void The_autumn_hour_arrives_twice(string stamps, StampPosition? position, string expected) =>
        Assert.Equal(expected, Times(Day("2025-11-02", stamps), Sample.NewYork with { Stamps = position }));

    [Theory]
    [InlineData("00:00,5|01:00,7|01:00,7|02:00,5", 24)]
    [InlineData("00:00,5|00:00,5|01:00,7|01:00,7|02:00,5", 17)]
    [InlineData("00:00,5|01:00,7|02:00,5|00:00,5|01:00,7|02:00,5", 17)]
    [InlineData("00:00,5|01:00,7|01:00,8|02:00,5|00:00,5|01:00,7|01:00,8|02:00,5", 25)]
    [InlineData("00:00,5|01:00,7|01:00,8|01:00,9|02:00,5", 10)]
    public void A_repeated_row_is_not_a_second_autumn_hour(string rows, double total)
    {
        var text = "site,time,count" + ("|" + rows).Replace("|", "|A,2025-11-02 ", StringComparison.Ordinal);
        Assert.Equal(total, Sample.Preview(text, Sample.NewYork).Sites.Single().Vehicles);
    }

    [Fact]
    public void Stated_ends_follow_the_clocks_back() => Assert.Equal(
        "04:00+60 05:00+60 06:00+60",
        Times("site,date,start,end,count|A,2025-11-02,00:00,01:00,1|A,2025-11-02,01:00,01:00,2|A,2025-11-02,01:00,02:00,3",
            Sample.NewYork));

    [Fact]
    public void A_range_across_the_autumn_change_is_no_whole_day() => Assert.Equal(
        "05:00+30 05:30+30 06:00+30 06:30+30",
        Times(Day("2025-11-02", "01:00-01:30 01:30-01:00 01:00-01:30 01:30-02:00")
            .Replace("time", "date,time", StringComparison.Ordinal).Replace(' ', ','), Sample.NewYork));

    [Theory]
    [InlineData("01:00 02:00 03:00", null, "06:00+60 07:00+60", 1)]
    [InlineData("01:00 03:00 04:00", StampPosition.End, "05:00+60 06:00+60 07:00+60", 0)]
    [InlineData("01:00 02:00 03:00 04:00", StampPosition.End, "05:00+60 06:00+60 07:00+60", 1)]
    public void The_hour_skipped_in_spring_is_set_aside(string stamps, StampPosition? position, string expected, int setAside)
    {
        var file = Sample.Open(Day("2025-03-09", stamps), Sample.NewYork with { Stamps = position });
        Assert.Equal(expected, Times(file));
        Assert.Equal(setAside, file.Report.SetAsideCount);
        Assert.All(file.Report.SetAside, value => Assert.Contains("clocks skipped", value.Reason));
    }

    [Fact]
    public void A_day_follows_the_wall_clock_and_is_called_coarse()
    {
        var file = Sample.Open("date,count|2025-03-08,1|2025-03-09,2", Sample.NewYork);
        Assert.Equal("05:00+1440 05:00+1380", Times(file));
        Assert.Equal("daily_totals", Assert.Single(file.Report.Warnings).Code);
    }

    [Theory]
    [InlineData("Europe/Paris", "Europe/Paris", "", "02:00+60")]
    [InlineData("Europe/Paris", "europe/PARIS", "", "02:00+60")]
    [InlineData("Europe/Paris", null, "Europe/Paris", "02:00+60")]
    [InlineData("Europe/Paris", null, "EUROPE/paris", "02:00+60")]
    [InlineData("Made/Up", "made/up", "", "02:00+60")]
    [InlineData("Made/Up", null, "Made/Up", "02:00+60")]
    [InlineData("Europe/Paris", "Europe/Rome", "", "06:00+60")]
    [InlineData("Europe/Paris", null, "Europe/Rome", "06:00+60")]
    public void The_zone_handed_in_stands_for_its_own_name(string id, string? option, string cell, string expected)
    {
        var bytes = Sample.Bytes($"site,hour,timezone,count|A,2025-01-13 07:00,{cell},1");
        var file = CountFile.Open(() => new MemoryStream(bytes), "file.csv", new() { TimeZone = option }, new FiveHoursAhead(id));
        Assert.Equal(expected, Times(file));
    }

    private static string Day(string date, string stamps) =>
        "site,time,count" + string.Concat(stamps.Split(' ').Select((stamp, at) => $"|A,{date} {stamp},{at}"));

    private static string Times(string text, CountFileOptions options) => Times(Sample.Open(text, options));

    private static string Times(CountFile file) => string.Join(' ', file.Readings()
        .Select(reading => $"{reading.Start.ToDateTimeUtc():HH:mm}+{(reading.End - reading.Start).TotalMinutes}"));

    private sealed class FiveHoursAhead(string id) : DateTimeZone(id, false, Offset.FromHours(5), Offset.FromHours(5))
    {
        public override ZoneInterval GetZoneInterval(Instant instant) => new(Id, null, null, MaxOffset, Offset.Zero);
    }
}
