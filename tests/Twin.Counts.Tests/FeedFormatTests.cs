using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

public sealed class FeedFormatTests
{
    public const string Item = """ "site":"5","start":"2027-01-04T07:00:00-05:00","end":"2027-01-04T07:10:00-05:00" """;

    public const string Entity = """
        {"id":"A","type":"TrafficFlowObserved","dateObserved":"2025-01-13T07:00:00/2025-01-13T07:05:00","intensity":7,"laneId":1}
        """;

    public const string Sumo =
        """<detector><interval begin="60.00" end="00:06:00" id="d" nVehContrib="4" flow="48"/></detector>""";

    [Fact]
    public void A_message_is_read_whatever_the_scheme_says_about_columns() => Assert.Equal(
        "5 01-04 12:00+10=312|5:bus 01-04 12:00+10=|5 01-04 12:00+10=",
        Sample.Read(
            $$"""{"readings":[{{{Item}},"count":312},{{{Item}},"class":"bus","count":null},{{{Item}},"count":-1}]}""",
            new() { Count = "crz_entries" }));

    [Fact]
    public void Each_fault_in_a_message_names_its_item()
    {
        var text =
            $$"""{"readings":[{{{Item}},"count":1},{{{Item}}},{{{Item}},"count":"many"},{"site":"5","start":"today"},7]}""";
        Assert.Collection(
            Assert.Throws<InputException>(() => Sample.Read(text)).Notices.Select(fault => fault.Text).ToList(),
            fault => Assert.Contains("readings[1]: it has no \"count\"", fault),
            fault => Assert.Contains("readings[2]: its \"count\", \"many\"", fault),
            fault => Assert.Contains("readings[3]: its \"start\", \"today\"", fault),
            fault => Assert.Contains("readings[4]: it has no \"site\"", fault));
    }

    [Theory]
    [InlineData("""{"readings":[{""" + Item + ""","count":1}""", "not valid JSON")]
    [InlineData("""{"readings":[{""" + Item + ""","count":1,"count":2}]}""", "given twice")]
    [InlineData("""{"readings":[{""" + Item + ""","count":1,"class":"a\u0000"}]}""", "no NUL")]
    [InlineData("""{"readings":[{""" + Item + ""","count":1,"class":"\ud800"}]}""", "half of a character")]
    [InlineData("""{"readings":7}""", "no list of readings")]
    [InlineData("{}", "no list of readings")]
    [InlineData("<html><body>Sign in</body></html>", "starts with \"html\"")]
    public void A_bad_message_says_why(string text, string expected) => Assert.Contains(expected, Sample.Fault(text));

    [Theory]
    [InlineData(Entity)]
    [InlineData($$"""{"subscriptionId":"s","data":[{{Entity}},{"id":"W","type":"WeatherObserved"}]}""")]
    [InlineData("""
        {"id":"A","type":"TrafficFlowObserved","intensity":{"type":"Property","value":7},
        "location":{"type":"GeoProperty","value":{"type":"LineString","coordinates":[[1,2],[3,4]]}},
        "dateObservedFrom":{"value":{"@type":"DateTime","@value":"2025-01-13T07:00:00Z"}},
        "dateObservedTo":{"type":"DateTime","value":"2025-01-13T08:05:00+01:00"}}
        """)]
    public void Fiware_is_read_in_each_encoding_and_in_utc(string text) =>
        Assert.Equal("A 01-13 07:00+5=7", Sample.Read(text, Sample.NewYork));

    [Fact]
    public void Two_lanes_of_one_entity_are_two_sites() => Assert.Equal(
        "A/1 01-13 07:00+5=7|A/2 01-13 07:00+5=7",
        Sample.Read($"[{Entity},{Entity.Replace(":1}", ":2}", StringComparison.Ordinal)}]"));

    [Fact]
    public void Sumo_counts_from_the_given_start()
    {
        var refusal = Sample.Refusal(Sumo);
        Assert.Equal("d 01-13 12:01+5=4", Sample.Read(Sumo, Sample.NewYork.Following(refusal.Remedies[0], "2025-01-13T07:00")));
        var warning = Assert.Single(Sample.Preview(Sumo).Report.Warnings);
        Assert.All([refusal, warning], notice => Assert.Equal(("no_start", "start"), (notice.Code, notice.Options())));
    }

    [Theory]
    [InlineData("1:120", "XX", "A 01-13 07:00+5=10")]
    [InlineData("1:0!", "XX", "A 01-13 07:00+5=")]
    [InlineData("1:600 2:120 3:720", "XX", "A 01-13 07:00+5=60")]
    [InlineData("1:720 2:600 3:120", "XX", "A 01-13 07:00+5=60")]
    [InlineData("1:600 2:120", "XX", "A/1 01-13 07:00+5=50|A/2 01-13 07:00+5=10")]
    [InlineData("1:60 2:0 3:60 7:0 8:120 9:120", "NLNDW", "A 01-13 07:00+5=15")]
    [InlineData("1:60 2:0 3:60 7:0! 8:0! 9:0!", "NLNDW", "A 01-13 07:00+5=")]
    public void Datex_rates_become_vehicles_counted_once(string flows, string supplier, string expected) =>
        Assert.Equal(expected, Sample.Read(Datex(flows, supplier), new() { Interval = "5m" }));

    [Fact]
    public void Datex_values_may_state_their_own_class_and_period()
    {
        static string Flow(int index, string type, int rate) =>
            $"<measuredValue index='{index}'><measurementOrCalculationPeriod>120</measurementOrCalculationPeriod>"
            + $"<forVehiclesWithCharacteristicsOf><vehicleType>{type}</vehicleType></forVehiclesWithCharacteristicsOf>"
            + $"<vehicleFlow><vehicleFlowRate>{rate}</vehicleFlowRate></vehicleFlow></measuredValue>";
        Assert.Equal("A 01-13 07:00+2=3", Sample.Read(
            "<d2LogicalModel><siteMeasurements><measurementSiteReference id='A'/>"
            + "<measurementTimeDefault>2025-01-13T07:00:00Z</measurementTimeDefault>"
            + $"{Flow(1, "anyVehicle", 90)}{Flow(2, "lorry", 30)}</siteMeasurements></d2LogicalModel>"));
    }

    [Fact]
    public void Datex_needs_the_site_table_where_its_values_leave_doubt()
    {
        var data = Datex("1:60 2:60 3:120", "XX");
        var noPeriod = Sample.Refusal(data);
        Assert.Equal(("unknown_interval", "interval|site_table"), (noPeriod.Code, noPeriod.Options()));
        var doubt = Sample.Refusal(data, new CountFileOptions().Following(noPeriod.Remedies[0], "1m"));
        Assert.Equal("ambiguous_flows", doubt.Code);
        static string Index(int index, int lane, string type) =>
            $"<measurementSpecificCharacteristics index='{index}'><period>60</period><specificLane>lane{lane}</specificLane>"
            + "<specificMeasurementValueType>trafficFlow</specificMeasurementValueType><specificVehicleCharacteristics>"
            + $"<vehicleType>{type}</vehicleType></specificVehicleCharacteristics></measurementSpecificCharacteristics>";
        using var folder = new ScratchFolder();
        var table = folder.Write("sites.xml", "<d2LogicalModel><measurementSiteRecord id='A'>"
            + $"{Index(1, 1, "car")}{Index(2, 1, "anyVehicle")}{Index(3, 2, "anyVehicle")}"
            + "</measurementSiteRecord></d2LogicalModel>");
        Assert.Equal("A 01-13 07:00+1=3", Sample.Read(data, new CountFileOptions().Following(doubt.Remedies[0], table)));
        Assert.Equal("site_table_without_counts", Sample.Refusal(File.ReadAllText(table)).Code);
    }

    [Fact]
    public void A_site_table_of_another_version_is_pointed_out()
    {
        using var folder = new ScratchFolder();
        var table = folder.Write("table.xml", "<d2LogicalModel><measurementSiteRecord id='A' version='1'>"
            + "<measurementSpecificCharacteristics index='1'><specificMeasurementValueType>trafficFlow"
            + "</specificMeasurementValueType></measurementSpecificCharacteristics></measurementSiteRecord></d2LogicalModel>");
        IReadOnlyList<Notice> Warnings(int version) => Sample.Open(
            Datex("1:60", "NLNDW").Replace("id='A'", $"id='A' version='{version}'", StringComparison.Ordinal),
            new() { SiteTable = table }).Report.Warnings;

        Assert.Empty(Warnings(1));
        Assert.Equal("site_table_version", Assert.Single(Warnings(2)).Code);
    }

    [Fact]
    public void Stamps_that_are_ends_only_by_their_promptness_ask_for_the_option()
    {
        var options = new CountFileOptions { Interval = "15m" };
        var file = Sample.Open(Datex("1:60", "x"), options);
        var warning = Assert.Single(file.Report.Warnings);
        Assert.Equal(("stamps_end_by_promptness", "stamps=end"), (warning.Code, warning.Options()));

        var settled = Sample.Open(Datex("1:60", "x"), options.Following(warning.Remedies[0]));
        Assert.Empty(settled.Report.Warnings);
        Assert.Equal(file.Readings(), settled.Readings());
    }

    /// <param name="flows">INDEX:RATE, with "!" after a flagged one.</param>
    internal static string Datex(string flows, string supplier) =>
        $"<d2LogicalModel xmlns='http://datex2.eu/schema/2/2_0'><nationalIdentifier>{supplier}</nationalIdentifier>"
        + "<payloadPublication><publicationTime>2025-01-13T07:06:00Z</publicationTime><siteMeasurements>"
        + "<measurementSiteReference id='A'/><measurementTimeDefault>2025-01-13T07:00:00Z</measurementTimeDefault>"
        + string.Concat(flows.Split(' ').Select(flow => flow.Split(':', '!')).Select(flow =>
            $"<measuredValue index='{flow[0]}'><basicData><vehicleFlow>{(flow.Length > 2 ? "<dataError>true</dataError>" : "")}"
            + $"<vehicleFlowRate>{flow[1]}</vehicleFlowRate></vehicleFlow></basicData></measuredValue>"))
        + "</siteMeasurements></payloadPublication></d2LogicalModel>";
}
