namespace Twin.Counts.Tests;

/// <summary>Files that a careless reader would take without complaint, and get wrong.</summary>
public sealed class MisreadingTests
{
    [Theory]
    [InlineData("site,date,time,half,count|A,2025-01-13,12:45,PM,10|A,2025-01-13,1:00,PM,20")]
    [InlineData("site,ENDTIME,count|A,2025-01-13 13:00,10|A,2025-01-13 13:15,20")]
    [InlineData("site,date,Intervallende,count|A,2025-01-13,13:00,10|A,2025-01-13,13:15,20")]
    [InlineData("site,starttime,endtime,count|A,2025-01-13 12:45,2025-01-13 13:00,10|A,2025-01-13 13:00,2025-01-13 13:15,20")]
    [InlineData("site,time (UTC+1),count|A,2025-01-13 13:45,10|A,2025-01-13 14:00,20")]
    [InlineData("site,time,utc_offset,count|A,2025-01-13 13:45,+01:00,10|A,2025-01-13 15:00,+02:00,20")]
    [InlineData("site,time,timezone,count|A,2025-01-13 13:45,Europe/Rome,10|A,2025-01-13 14:00,Europe/Rome,20")]
    [InlineData("site,date,time,count|A,2025-01-13,0.53125,10|A,2025-01-13,0.541666667,20")]
    [InlineData("site,time,Kfz pro Stunde|A,2025-01-13 12:45,40|A,2025-01-13 13:00,80")]
    [InlineData("site,time,veh/h inbound|A,2025-01-13 12:45,40|A,2025-01-13 13:00,80")]
    [InlineData("site,time,value,unit|A,2025-01-13 12:45,40,veh/h|A,2025-01-13 13:00,80,veh/h")]
    [InlineData("site,time,count|A,2025-01-13 12:45,10|,2025-01-13 13:00,20")]
    [InlineData("site,time,count|=\"A\",2025-01-13 12:45,10|A\u200b,2025-01-13 13:00,20")]
    [InlineData("Vehicles, 15 minutes ending|site,date,13:00,13:15|A,2025-01-13,10,20")]
    public void What_the_file_says_beside_its_counts_is_heeded(string text) =>
        Assert.Equal("A 01-13 12:45+15=10|A 01-13 13:00+15=20", Sample.Read(text));

    [Theory]
    [InlineData("site,hour,veh/min|A,2025-01-13 07:00,2", "A 01-13 07:00+60=120")]
    [InlineData("hour,Light Street,Snow Hill|2025-01-13 07:00,1,2", "Light Street 01-13 07:00+60=1|Snow Hill 01-13 07:00+60=2")]
    [InlineData("Nr,hour,count|1,2025-01-13 07:00,5|2,2025-01-13 08:00,6", "file 01-13 07:00+60=5|file 01-13 08:00+60=6")]
    [InlineData("site,date,0700,0730,0800|A,2025-01-13,1,2,3", "A 01-13 07:00+30=1|A 01-13 07:30+30=2|A 01-13 08:00+30=3")]
    [InlineData("site,hour,class,count|A,2025-01-13 07:00,PKW,7|A,2025-01-13 07:00,LKW,3|A,2025-01-13 07:00,KFZ,10",
        "A:PKW 01-13 07:00+60=7|A:LKW 01-13 07:00+60=3")]
    [InlineData("site,hour,class,count|A,2025-01-13 07:00,van,7|A,2025-01-13 07:00,bus,3|A,2025-01-13 07:00,car,10",
        "A:van 01-13 07:00+60=7|A:bus 01-13 07:00+60=3|A:car 01-13 07:00+60=10")]
    public void Headers_are_read_for_what_they_mean(string text, string expected) => Assert.Equal(expected, Sample.Read(text));

    [Theory]
    [InlineData("site,time,count|A,2025-01-13 12:00,1|A,2025-01-13 1:00,1|A,2025-01-13 2:00,1", "line 3: 1 o'clock follows 12")]
    [InlineData("site,date,hour,count|A,2025-12-03,7,1|A,13/03/2025,7,1", "day and month swapped")]
    [InlineData("site;hour;count;lat|A;2025-01-13 07:00;1.234;52.52", "could have a decimal mark")]
    [InlineData("site,time,count|A,45670.25,1|A,45670.26,1|A,45670.27,1", "too uneven")]
    [InlineData("site,hour,value,unit|A,2025-01-13 07:00,1,veh/h|A,2025-01-13 08:00,1,veh", "several units")]
    [InlineData("site,hour,tz,count|A,2025-01-13 07:00,Europe/Rome,1|B,2025-01-13 07:00,Asia/Tokyo,1", "line 3: \"Asia/Tokyo\"")]
    [InlineData("site,time,count|A,Q1 morning,1", "\"Q1 morning\" in \"time\" is not a date")]
    [InlineData("""{"A":[{"hour":"2025-01-13T07:00","count":1}],"B":[{"count":2,"hour":"2025-01-13T07:00"}]}""", "several lists")]
    [InlineData("site,date,hour,count|A,25-03-12,7,1|A,25-03-13,7,1", "year of two digits")]
    [InlineData("Week of 10 March 2025|time,Mon,Tue|7:00,1,2|8:00,3,4", "days of the week")]
    [InlineData("\"site,time,count\"|\"A,2025-01-13 07:00,1\"", "each row is one cell")]
    public void A_garbled_file_is_refused(string text, string expected) => Assert.Contains(expected, Sample.Fault(text));

    [Fact]
    public void Dates_in_two_spellings_are_not_taken_for_swapped_ones() => Assert.Equal(
        "A 03-12 07:00+60=1|A 03-13 07:00+60=2", Sample.Read("site,date,hour,count|A,2025-03-12,7,1|A,13/03/2025,7,2"));

    [Theory]
    [InlineData("site,hour,count|A,2025-01-13 07:00,1.234", "\"1.234\" is read as a fraction")]
    [InlineData("site,hour,count,note|A,2025-01-13 07:00,980,|A,2025-01-13 08:00,1,234", "last three digits")]
    [InlineData("site,hour (CET),count|A,2025-01-13 07:00,1", "mentions \"CET\"")]
    [InlineData("All times are UTC+1|site,hour,count|A,2025-01-13 07:00,1", "mentions \"UTC+1\"")]
    [InlineData("site,hour,count|A,2025-07-14 07:00 EST,1", "one fixed offset")]
    [InlineData("site,hour,cumulative count|A,2025-01-13 07:00,1", "running totals")]
    [InlineData("site,hour,count|A,2025-01-13 07:00,300|A,2025-01-13 08:00,9999", "marks a missing count")]
    [InlineData("site,time,count_15min|A,2025-01-13 07:00,3|A,2025-01-13 08:00,4", "suggests less")]
    [InlineData("site,hour,AADT|A,2025-01-13 07:00,31000", "an average day's traffic")]
    [InlineData("site,hour,in,out,total|A,2025-01-13 07:00,1,2,3", "both directions")]
    [InlineData("Site: A|hour,count|2025-01-13 07:00,1|Site: B|hour,count|2025-01-14 07:00,1", "block under \"Site: B\"")]
    [InlineData("site,time,count|A,2025-01-13 22:00,1|A,2025-01-13 23:00,1|A,2025-01-13 00:00,1|A,2025-01-13 01:00,1|"
        + "A,2025-01-13 02:00,1|A,2025-01-13 03:00,1", "line 4 the times pass midnight")]
    [InlineData("site,hour,count,status|A,2025-01-13 07:00,5,1|A,2025-01-13 08:00,0,0", "where \"status\" is \"1\" or \"0\"")]
    [InlineData("site,hour,count,% observed|A,2025-01-13 07:00,5,100|A,2025-01-13 08:00,0,0", "counted in full")]
    [InlineData("site,hour,class,count|A,2025-01-13 07:00,pedestrian,5", "class_weights")]
    public void A_doubtful_reading_comes_with_a_warning(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(Sample.Preview(text).Report.Warnings).Text);

    [Theory]
    [InlineData("<c><f>1+2</f><v></v></c>", "", 1)]
    [InlineData("<c r=\"C3\"><f>1+2</f></c>", "", 1)]
    [InlineData("<c t=\"str\"><f>T(1)</f><v></v></c>", "", 0)]
    [InlineData("<c><f>1+2</f><v>3</v></c>", "3", 0)]
    public void A_formula_without_a_result_is_missing_and_says_why(string cell, string count, int warnings)
    {
        var parts = Sample.WorkbookParts(("Counts", "site,hour,count|A,2025-01-13 07:00,5|A,2025-01-13 08:00,77"));
        var file = Sample.Open(Sample.Zip(parts.Select(part => (part.Name, part.Text.Replace("<c><v>77</v></c>", cell)))));

        Assert.Equal($"A 01-13 07:00+60=5|A 01-13 08:00+60={count}", Sample.Show(file));
        Assert.Equal(warnings, file.Report.Warnings.Count(warning => warning.Code == "formulas_without_results"));
    }

    [Theory]
    [InlineData(1000, 1)]
    [InlineData(12, 0)]
    public void Counts_that_never_fall_may_be_running_totals(int period, int warnings)
    {
        var rows = Enumerable.Range(0, 72).Select(hour => $"|A,{1_736_751_600 + (3600 * hour)},{hour % period}");
        Assert.Equal(warnings, Sample.Preview("site,time,count" + string.Concat(rows)).Report.Warnings.Count);
    }
}
