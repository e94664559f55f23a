using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

public sealed class LayoutTests
{
    private const string Two = "A 01-13 07:00+60=10|A 01-13 08:00+60=20";
    private const string Unnamed = "file 01-13 07:00+60=10|file 01-13 08:00+60=20";

    [Theory]
    [InlineData("site,start,end,class,count|A,2025-01-13T07:00Z,2025-01-13T08:00Z,,10|A,2025-01-13T08:00Z,2025-01-13T09:00Z,,20")]
    [InlineData("Report|Exported,2025-02-01,3||SITE;TIME;COUNT;|A;2025-01-13 07:00;10;|;;;|A;2025-01-13 08:00;20;|Total;;30;")]
    [InlineData("# note|count,speed,date,hour,station id|10,50,2025-01-13,7,A|# more|20,51,2025-01-13,8,A")]
    [InlineData("site,time,count|,local,vehicles|A,2025-01-13 07:00,10|site,time,count|A,2025-01-13 08:00,20")]
    [InlineData("site,year,month,day,hour,minute,volume|A,2025,1,13,7,0,10|A,2025,Jan,13,8,0,20")]
    [InlineData("site,date,from,to,count|A,2025-01-13,07:00,07:59,10|A,,08:00,09:00,20")]
    [InlineData("site,date,period,count|A,2025-01-13,07:00 - 08:00,10|A,2025-01-13,8-9 AM,20|A,2025-01-13,Total,30")]
    [InlineData("site,period,count|A,2025-01-13 07:00-08:00,10|A,2025-01-13 08:00-09:00,20")]
    [InlineData("site,time,duration_min,count|A,2025-01-13 07:00,60,10|A,2025-01-13 08:00,60,20")]
    [InlineData("site,date,time,count|A,20250113,700,10|A,20250113,800,20")]
    [InlineData("site,hour ending,count|A,2025-01-13 08:00,10|A,2025-01-13 09:00,20")]
    [InlineData("site,time,updated,count|A,2025-01-13 07:00,2025-02-01 01:02,10|A,2025-01-13 08:00,2025-02-02 03:04,20")]
    [InlineData("site,time_local,time_utc,count|A,2025-01-13 02:00,2025-01-13 07:00,10|A,2025-01-13 03:00,2025-01-13 08:00,20")]
    [InlineData("site,time,cars,trucks,total|A,2025-01-13 07:00,9,1,10|A,2025-01-13 08:00,15,5,20")]
    [InlineData("id,site,direction,time,flow|1,A,N,2025-01-13 07:00,10|2,A,N,2025-01-13 08:00,20")]
    [InlineData("Zählstelle;Datum;Uhrzeit;Kfz|A;13.01.2025;7:00 Uhr;10,0|A;13.01.2025;8:00 Uhr;20,0")]
    [InlineData("site,date,7:00,8:00,Total|A,2025-01-13,10,20,30|Total,2025-01-13,10,20,30")]
    [InlineData("8:00,7:00,date,site|20,10,2025-01-13,A")]
    [InlineData("site,date,7-8,8-9|A,2025-01-13,10,20")]
    [InlineData("Counts of 13 January 2025|road,07:00-08:00,08:00-09:00|A,10,20")]
    [InlineData("site,2025-01-13 07:00,2025-01-13 08:00|A,10,20")]
    [InlineData("""[{"site":"A","time":"2025-01-13T07:00","count":10},{"count":"20","time":"2025-01-13T08:00","site":"A"}]""")]
    [InlineData("""{"site":"A","time":1736751600,"count":10}|{"site":"A","time":1736755200,"count":20}""")]
    [InlineData("""{"columns":["site","time","count"],"data":[["A","2025-01-13T07:00",10],["A","2025-01-13T08:00",20]]}""")]
    [InlineData("""
        {"links":[{"rel":"self"}],"result":{"records":[{"fields":{"site":"A","time":"2025-01-13T07:00","count":10},"xy":[1,2]},
        {"fields":{"site":"A","time":"2025-01-13T08:00","count":20}},]}}
        """)]
    public void One_table_in_many_shapes_reads_the_same(string text) => Assert.Equal(Two, Sample.Read(text));

    [Theory]
    [InlineData("time,temp,clouds,traffic_volume|2025-01-13 07:00,3,40,10|2025-01-13 08:00,4,75,20", Unnamed)]
    [InlineData("13 January 2025|Time,Total,Mean|0700,10,54|0800,20,50|07-09,30,52", Unnamed)]
    [InlineData("time,5,6|2025-01-13 07:00,1,|2025-01-13 08:00,3,",
        "5 01-13 07:00+60=1|6 01-13 07:00+60=|5 01-13 08:00+60=3|6 01-13 08:00+60=")]
    [InlineData("hour,North,Plaza,Total|2025-01-13 07:00,1,2,3|2025-01-13 08:00,1,4,5",
        "North 01-13 07:00+60=1|Plaza 01-13 07:00+60=2|North 01-13 08:00+60=1|Plaza 01-13 08:00+60=4")]
    [InlineData("site,hour,cars,trucks|A,2025-01-13 07:00,9,1", "A:cars 01-13 07:00+60=9|A:trucks 01-13 07:00+60=1")]
    [InlineData("site,dir,hour,count|X,N,2025-01-13 07:00,9|X,S,2025-01-13 07:00,9", "X/N 01-13 07:00+60=9|X/S 01-13 07:00+60=9")]
    [InlineData("site,hour,class,count|A,2025-01-13 07:00,car,9|A,2025-01-13 07:00,All vehicles,9", "A:car 01-13 07:00+60=9")]
    [InlineData("paikka,hour,määrä|P,2025-01-13 07:00,9|Q,2025-01-13 07:00,4", "P 01-13 07:00+60=9|Q 01-13 07:00+60=4")]
    [InlineData("scats_site,hour,volume|9,2025-01-13 07:00,4|9,2025-01-13 08:00,5", "9 01-13 07:00+60=4|9 01-13 08:00+60=5")]
    [InlineData("site,date,23:00,0:00|A,2025-01-13,1,2", "A 01-13 23:00+60=1|A 01-14 00:00+60=2")]
    [InlineData("site,date,11:00-12:00PM,11:00-12:00AM|A,2025-01-13,1,2", "A 01-13 11:00+60=1|A 01-13 23:00+60=2")]
    [InlineData("site,start,end,count|A,2025-01-13 00:00,2025-01-13 00:15,4", "A 01-13 00:00+15=4")]
    [InlineData("site,start,end,count|A,2025-01-13 07:00,2025-01-13 07:15,|A,2025-01-13 07:15,2025-01-13 07:30,4",
        "A 01-13 07:00+15=|A 01-13 07:15+15=4")]
    [InlineData(
        "site,time,flow (veh/h)|A,2025-01-13 07:00,400|A,2025-01-13 07:15,10", "A 01-13 07:00+15=100|A 01-13 07:15+15=2.5")]
    public void Columns_become_sites_classes_or_intervals(string text, string expected) =>
        Assert.Equal(expected, Sample.Read(text));

    [Theory]
    [InlineData(0, "A 01-13 00:00+60=0")]
    [InlineData(1, "A 01-13 00:00+60=1")]
    public void A_day_of_numbered_columns_starts_at_midnight(int first, string expected)
    {
        var hours = string.Join(',', Enumerable.Range(first, 24));
        Assert.StartsWith(expected + "|", Sample.Read($"site,date,{hours}|A,2025-01-13,{hours}"));
    }

    [Theory]
    [InlineData("site,time,count|A,03/04/2025 07:00,1", "line 2: \"03/04/2025 07:00\" could be 3 April or 4 March.")]
    [InlineData("site,time,count|A,13/04/2025 07:00,1|A,04/14/2025 07:00,1", "line 3")]
    [InlineData("site,time,count|A,2025-02-30 07:00,1", "not a day of the calendar")]
    [InlineData(
        "site,hour,count|A,2025-01-13 07:00,1|A,2025-01-13 08:00,about 2", "line 3: \"about 2\" in \"count\" is not a count")]
    [InlineData("site,hour,count|A,2025-01-13 07:00,1|A,soon,2", "line 3: \"soon\"")]
    [InlineData("site,hour,count|A,2025-01-13 07:00,1,234", "line 2: the row has 4 cells")]
    [InlineData("site,hour,count|A,2025-01-13 07:00,1e12", "too many vehicles")]
    [InlineData("site,hour,count|A,2025-01-13 07:00,1|count,hour,site|2,2025-01-13 08:00,7", "line 3: a second header")]
    [InlineData("site,start,end,count|A,2025-01-13 08:00,2025-01-13 07:00,1", "does not end after it starts")]
    [InlineData("site,start,end,count|A,2025-01-01,2025-02-01,1", "too coarse")]
    [InlineData("Month,Vehicles|Jul-10,5|Aug-10,6", "too coarse")]
    [InlineData("date,count|2025-01-01,5|2025-02-01,6", "too coarse")]
    [InlineData("A,2025-01-13 07:00,1|A,2025-01-13 08:00,2", "no header")]
    [InlineData("site,time,count", "no rows")]
    [InlineData("""[{"site":"A","counts":[{"time":"2025-01-13T07:00","count":1}]}]""", "Flatten it")]
    [InlineData(" |", "empty")]
    public void Doubt_and_bad_rows_stop_the_read_and_name_the_cure(string text, string expected) =>
        Assert.Contains(expected, Sample.Fault(text));

    [Fact]
    public void A_column_that_splits_a_site_must_be_named()
    {
        var text = "site,hour,payment,count" + string.Concat(
            Enumerable.Range(7, 3).Select(hour => $"|A,2025-01-13 {hour}:00,tag,5|A,2025-01-13 {hour}:00,cash,2"));
        var refusal = Sample.Refusal(text);
        Assert.Equal(
            ("rows_differ", "class=payment|site=payment|time=payment|where=payment=tag/payment=cash"),
            (refusal.Code, refusal.Options()));
        Assert.Equal(15, Sample.Preview(text, new CountFileOptions().Following(refusal.Remedies[^1])).Sites.Single().Vehicles);
        Assert.Equal(21, Sample.Preview(text, new CountFileOptions().Following(refusal.Remedies[0])).Sites.Single().Vehicles);
    }

    [Fact]
    public void An_unlabelled_sum_of_the_site_columns_is_left_out()
    {
        var rows = Enumerable.Range(0, 24).Select(hour => $"|2025-01-13 {hour}:00,{hour},3,{hour + 3}");
        Assert.Equal(["In", "Out"], Sample.Preview("time,In,Out,Both" + string.Concat(rows)).Sites.Select(site => site.Site));
    }

    [Fact]
    public void A_flow_that_may_be_a_rate_is_pointed_out()
    {
        const string Text = "site,time,flow|A,2025-01-13 07:00,400|A,2025-01-13 07:15,400";
        var warning = Assert.Single(Sample.Preview(Text).Report.Warnings);
        Assert.Equal("may_be_rates", warning.Code);
        Assert.Equal(200, Sample.Preview(Text, new CountFileOptions().Following(warning.Remedies[0])).Sites.Single().Vehicles);
    }

    [Fact]
    public void Options_settle_what_the_file_leaves_open()
    {
        var options = new CountFileOptions
        {
            Count = "IN count",
            Where = ["side=w", "side=n"],
            SiteName = "B",
            DayFirst = true,
            Interval = "15m",
            Stamps = StampPosition.End,
        };
        const string Text = "side,time,in_count,out_count|W,03/04/2025 07:00,1,2|E,03/04/2025 07:00,3,4";
        Assert.Equal("B 04-03 06:45+15=1", Sample.Read(Text, options));
        Assert.Contains("Did you mean \"in_count\"?", Sample.Fault(Text, options with { Count = "in_cuont" }));
        Assert.Contains("\"W\" and \"E\"", Sample.Fault(Text, options with { Where = ["side=S"] }));
        Assert.Contains("2 sites", Sample.Fault(Text, options with { Where = null }));
        Assert.Contains("Europe/Paris", Sample.Fault(Text, options with { TimeZone = "Paris" }));
    }

    [Theory]
    [InlineData("site;hour;count|A;2025-01-13 07:00;1.234|A;2025-01-13 08:00;2,5", 1236.5)]
    [InlineData("site,hour,count|A,2025-01-13 07:00,\"1,234\"|A,2025-01-13 08:00,1.125", 1235.125)]
    public void The_rest_of_the_file_settles_the_decimal_mark(string text, double total) =>
        Assert.Equal(total, Sample.Preview(text).Sites.Single().Vehicles);

    [Fact]
    public void Sheets_are_sites_and_notes_are_left_out()
    {
        var workbook = Sample.Workbook(
            ("Notes", "Counted by tube|Day,Total|d45670,33"),
            ("East", "Date,Time,Count|d45670,t0.291666666666,1.234|d45670,t0.333333333333,2"),
            ("West", "13 January 2025|Time,Total|0000,3|0015,4|00-01,7|14 January 2025|Time,Total|0000,5"));
        Assert.Equal(
            "East 01-13 07:00+60=1.234|East 01-13 08:00+60=2|West 01-13 00:00+15=3|West 01-13 00:15+15=4|West 01-14 00:00+15=5",
            Sample.Show(Sample.Open(workbook)));
        Assert.Equal(2, Sample.Open(workbook, new() { Sheet = "east" }).Readings().Count());
    }
}
