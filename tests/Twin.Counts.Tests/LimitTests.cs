using System.Text;
using Twin.Counts.Sources;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

public sealed class LimitTests
{
    private const string Sheet = "site,date,time,count|A,d45670,t0.25,1|A,d45670,t0.28125,2";

    private static readonly string[] Seeds =
    [
        "site,start,end,class,count,status|A,2025-11-02T01:00,2025-11-02T02:00,car,10,ok|"
            + "\"B\",2025-03-09T02:00-05:00,2025-03-09T04:00Z,bus,1.5,",
        "Title 13.01.2025|name;0:00;1:00;2:00;Total|A;1;2,5;3;6|B;;-1;4;3",
        "year,month,day,hour,minute,direction,North,South|2025,11,2,1,0,N,1,2|2025,11,2,1,30,N,3,4|2025,11,2,1,0,S,5,6",
        "site\tdate\ttime ending\tduration_min\tveh/h|7\t01/13/25\t11:59 PM\t60\t5|7\t01/14/25\t24:00\t60\t6",
        """{"rows":[{"site":"A","time":1736751600,"n":{"count":10}},{"site":"A","time":1736755200,"n":{"count":"20"}}]}""",
        """{"readings":[{""" + FeedFormatTests.Item + ""","count":312}]}""",
        "site,date,time,half,tz,value,unit|A,25/03/12,12:45,PM,CET,9,veh/h|,25/03/12,1:00,PM,+01:00,1.234,veh/h",
        "site;time (UTC+1);class;count|=\"A\";Mon Jan 13 07:00:00 EST 2025;kfz;3|A;08:00 13/01/2025;car;2",
        FeedFormatTests.Entity,
        FeedFormatTests.Sumo,
        FeedFormatTests.Datex("1:60 2:0 3:60 7:0!", "NLNDW"),
    ];

    private static readonly string[] Splinters =
        ["\"", ",", ";", "|", "-", ":", "0", "9999999999", "1e308", "{", "[", "]",
            "<", "&", "\0", "é", "24:00", "null", " ", "/", "#"];

    [Fact]
    public void Xml_entities_are_never_expanded() => Assert.Contains("DOCTYPE", Sample.Fault(
        "<!DOCTYPE detector [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;&a;'>]><detector><interval id='&b;'/></detector>"));

    [Theory]
    [InlineData("<!doctype html><html></html>", "has a DOCTYPE")]
    [InlineData("<?xml version='1.0'?><!-- loops --><!DOCTYPE detector><detector/>", "has a DOCTYPE")]
    [InlineData("<d2LogicalModel><DTD></d2LogicalModel>", "not well-formed")]
    [InlineData("<!-- no <!DOCTYPE here --><d2LogicalModel><a></d2LogicalModel>", "not well-formed")]
    public void Only_a_doctype_is_called_one(string text, string expected) => Assert.Contains(expected, Sample.Fault(text));

    [Theory]
    [InlineData("<d2LogicalModel>", "<a>", 1000)]
    [InlineData("<d2LogicalModel><siteMeasurements>", "<a>", 2_000_000)]
    [InlineData("<d2LogicalModel><a b='", "x", 5_000_000)]
    [InlineData("{\"a\":\"", "x", 5_000_000)]
    [InlineData("site,time,count|", "x", 2_000_000)]
    public void Endless_values_and_nesting_are_refused(string start, string filler, int times) =>
        Assert.Contains("limit", Sample.Fault(start + string.Concat(Enumerable.Repeat(filler, times))));

    [Fact]
    public void A_workbook_that_swells_when_unzipped_is_refused() =>
        Assert.Contains("unzipped, it is past the limit", Sample.Fault(
        Sample.Zip([.. Sample.WorkbookParts(("S", Sheet)), ("xl/sharedStrings.xml", new string(' ', 20 << 20))])));

    [Fact]
    public void A_sheet_with_one_far_cell_is_refused() => Assert.Contains("limit for a sheet", Sample.Fault(Sample.Zip(
        Sample.WorkbookParts(("S", Sheet)).Select(part => (part.Name, part.Text.Replace(
            "</sheetData>", "<row r='1000000'><c r='XFD1000000'><v>1</v></c></row></sheetData>", StringComparison.Ordinal))))));

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        using var folder = new ScratchFolder();
        using (var sparse = File.Create(folder.PathOf("huge.csv")))
            sparse.SetLength(CountLimits.FileBytes + 1);
        Assert.Contains(
            "larger than 4 GB",
            Assert.Throws<InputException>(() => CountFile.Open(folder.PathOf("huge.csv"), new(), NodaTime.DateTimeZone.Utc))
                .Message);
    }

    [Fact]
    public void Reading_a_long_table_allocates_nothing_for_each_row()
    {
        var text = new StringBuilder("site,time,count");
        for (var row = 0; row < 200_000; row++)
            text.Append("|S").Append(row % 20).Append(',').Append(1_736_751_600 + (row / 20 * 60)).Append(",12");
        var file = Sample.Open(text.ToString());
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(2_400_000, file.Readings().Sum(reading => reading.Count));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void A_damaged_file_gives_sound_readings_or_an_input_error()
    {
        var random = new Random(2027);
        var outcomes = new List<bool>();
        for (var round = 0; round < 400; round++)
        {
            foreach (var seed in Seeds)
                outcomes.Add(Reads(Sample.Bytes(Mutate(seed, random))));
            var parts = Sample.WorkbookParts(("S", Sheet));
            var part = random.Next(parts.Count);
            parts[part] = (parts[part].Name, Mutate(parts[part].Text, random));
            var zipped = Sample.Zip(parts);
            if (round % 2 == 0)
                zipped[random.Next(zipped.Length)] = (byte)random.Next(256);
            outcomes.Add(Reads(zipped));
        }
        Assert.InRange(outcomes.Count(read => read), outcomes.Count / 20, outcomes.Count * 19 / 20);
    }

    private static string Mutate(string text, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
        {
            var at = random.Next(text.Length);
            var length = Math.Min(random.Next(random.Next(2) == 0 ? 3 : 30), text.Length - at);
            text = random.Next(4) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(random.Next(text.Length), text.Substring(at, length)),
                2 => text.Remove(at, 1).Insert(at, $"{random.Next(10)}"),
                _ => text.Remove(at, length % 3).Insert(at, Splinters[random.Next(Splinters.Length)]),
            };
        }
        return text;
    }

    private static bool Reads(byte[] bytes)
    {
        var options = new CountFileOptions { TimeZone = "America/New_York", Start = "2025-01-13" };
        try
        {
            foreach (var reading in Preview.CountPreview.Of(() => new MemoryStream(bytes), "file", options).Readings())
            {
                Assert.True(reading.Site.Length > 0 && reading.Count is null or (>= 0 and <= CountLimits.Vehicles));
                Assert.InRange(reading.End - reading.Start, NodaTime.Duration.FromSeconds(1), Reading.LongestInterval);
            }
            return true;
        }
        catch (InputException fault)
        {
            Assert.StartsWith("file", fault.Message);
            return false;
        }
        catch (Exception crash)
        {
            throw new InvalidOperationException(Encoding.UTF8.GetString(bytes), crash);
        }
    }
}
