using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

public sealed class RemedyTests
{
    private const string Plain = "site,hour,count|A,2025-01-13 07:00,1";

    private static readonly CountFileOptions None = new();

    [Theory]
    [InlineData("site,hour,in_count,out_count|A,2025-01-13 07:00,1,2", "ambiguous_count_column", "count=in_count/out_count")]
    [InlineData("site,hour,cars,hgvs,all hgvs|A,2025-01-13 07:00,1,2,3", "ambiguous_count_column", "count=cars/hgvs/all hgvs")]
    [InlineData("site,hour,speed|A,2025-01-13 07:00,1", "no_count_column", "count=site/hour/speed")]
    [InlineData("site,hour,count|A,03/04/2025 07:00,1", "ambiguous_date_order", "day_first|month_first")]
    [InlineData("site,hour,count|A,13/04/2025 07:00,1|A,04/14/2025 07:00,1", "wrong_date_order", "month_first")]
    [InlineData("site,time,count|A,2025-01-13 07:00,1", "unknown_interval", "interval")]
    [InlineData("site,a,b,count|A,2025-01-13 07:00,2025-01-13 08:00,1", "ambiguous_time_column", "time=a/b")]
    [InlineData("site,count|A,1", "no_time_column", "time=site/count")]
    [InlineData("site,time,count|A,07:00,1|A,08:00,2", "no_date", "date=site/time/count|start")]
    [InlineData("site;hour;count|A;2025-01-13 07:00;1.234", "ambiguous_decimal_mark", "decimal_comma|decimal_point")]
    public void A_doubt_has_a_code_and_the_options_that_settle_it(string text, string code, string options)
    {
        var refusal = Sample.Refusal(text);
        Assert.Equal((code, options), (refusal.Code, refusal.Options()));
        Assert.StartsWith("file.csv", refusal.Text);
    }

    [Theory]
    [InlineData("site,hour,in_count,out_count|A,2025-01-13 07:00,1,2", 0, null, "A 01-13 07:00+60=1")]
    [InlineData("site,hour,count|A,03/04/2025 07:00,1", 0, null, "A 04-03 07:00+60=1")]
    [InlineData("site,hour,count|A,03/04/2025 07:00,1", 1, null, "A 03-04 07:00+60=1")]
    [InlineData("site,time,count|A,2025-01-13 07:00,1", 0, "15m", "A 01-13 07:00+15=1")]
    [InlineData("site,hour a,hour b,count|A,2025-01-13 07:00,2025-01-13 08:00,1", 0, null, "A 01-13 07:00+60=1")]
    [InlineData("site,hour,count|A,07:00,1", 1, "2025-01-13", "A 01-13 07:00+60=1")]
    [InlineData("site;hour;count|A;2025-01-13 07:00;1.234", 0, null, "A 01-13 07:00+60=1234")]
    [InlineData("site;hour;count|A;2025-01-13 07:00;1.234", 1, null, "A 01-13 07:00+60=1.234")]
    [InlineData("site,hour,value,unit|A,2025-01-13 07:00,1,veh/h|A,2025-01-13 08:00,2,veh", 0, null, "A 01-13 07:00+60=1")]
    public void Following_a_remedy_reads_the_file(string text, int remedy, string? typed, string expected) =>
        Assert.Equal(expected, Sample.Read(text, None.Following(Sample.Refusal(text).Remedies[remedy], typed)));

    [Theory]
    [InlineData("site,hour,count|A,2025-01-13 07:00,1.234", "read_as_fraction", "decimal_comma")]
    [InlineData("site,time,count_15min|A,2025-01-13 07:00,3|A,2025-01-13 08:00,4", "interval_may_be_shorter", "interval=15m")]
    [InlineData("site,hour,in,out,total|A,2025-01-13 07:00,1,2,3", "both_directions", "count=in/out")]
    [InlineData("Times in Europe/Rome|" + Plain, "other_time_zone_mentioned", "time_zone=Europe/Rome")]
    public void Following_a_warning_ends_it(string text, string code, string options)
    {
        var warning = Assert.Single(Sample.Preview(text).Report.Warnings);
        Assert.Equal((code, options), (warning.Code, warning.Options()));
        Assert.Empty(Sample.Preview(text, None.Following(Assert.Single(warning.Remedies))).Report.Warnings);
    }

    [Fact]
    public void A_bad_option_is_the_one_that_its_remedy_asks_for()
    {
        static string Refused(CountFileOptions options)
        {
            var refusal = Sample.Refusal(Plain, options);
            return $"{refusal.Code} {refusal.Options()}";
        }

        Assert.Equal("conflicting_date_order day_first|month_first", Refused(new() { DayFirst = true, MonthFirst = true }));
        Assert.Equal("bad_interval interval", Refused(new() { Interval = "soon" }));
        Assert.Equal("bad_start start", Refused(new() { Start = "soon" }));
        Assert.Equal("unknown_time_zone time_zone=Europe/Paris", Refused(new() { TimeZone = "Europe/Pariss" }));
        Assert.Equal("unknown_column class=site/hour/count", Refused(new() { Class = "kind" }));
        Assert.Equal("unknown_column where=site=A/hour=A/count=A", Refused(new() { Where = ["sit=A"] }));
        Assert.Equal("bad_condition where", Refused(new() { Where = ["site"] }));
        Assert.Equal("no_row_meets_conditions where=site=A", Refused(new() { Where = ["site=B"] }));
    }

    [Fact]
    public void An_unknown_sheet_offers_those_that_there_are()
    {
        var workbook = Sample.Workbook(("East", Plain), ("West", Plain));
        var refusal =
            Assert.Single(Assert.Throws<InputException>(() => Sample.Open(workbook, new() { Sheet = "North" })).Notices);

        Assert.Equal(("unknown_sheet", "sheet=East/West"), (refusal.Code, refusal.Options()));
        Assert.Single(Sample.Open(workbook, None.Following(refusal.Remedies[0])).Readings());
    }

    [Fact]
    public void An_assumption_carries_the_option_that_would_change_it()
    {
        const string Text = "site,time,veh/h|A,2025-01-13 07:00,40|A,2025-01-13 07:15,80";
        var assumed = Sample.Preview(Text).Report.Assumed;

        Assert.Equal(
            [
                "time_columns time=site/time/veh/h", "count_columns count=site/time/veh/h", "site_column site=site/time/veh/h",
                "interval interval", "stamp_position stamps=start/end", "time_zone time_zone", "rates no_rates",
            ],
            assumed.Select(notice => $"{notice.Code} {notice.Options()}"));
        Assert.All(assumed, notice => Assert.Equal("To change", Assert.Single(notice.Remedies).Purpose));
        Assert.Equal(120, Sample.Preview(Text, None.Following(assumed[^1].Remedies[0])).Sites.Single().Vehicles);
    }
}
