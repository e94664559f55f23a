using Twin.Pricing.Schemes;
using Twin.Traffic.Networks;
using static Twin.Traffic.Tests.Cities;

namespace Twin.Traffic.Tests;

public sealed class InputTests
{
    private const string OneTrip = TripHeader + "1,2,10";
    private const string OneLink = LinkHeader + "a,1,2,5,100,0.15,4";

    [Theory]
    [InlineData("link_id,from_node_id,to_node_id,free_flow_time,capacity\n1,1,2,2.5,1800")]
    [InlineData(
        "\ufeffRoads of the town\n\nLink ID;From Node ID;To Node ID;Free Flow Time;Capacity\r\n1;1;2;2,5;1.800\r\n;;;;\r\n")]
    [InlineData("link_id,from_node_id,to_node_id,length,free_speed,lanes,capacity\n1.0,1.0,2.0,2.5,60,2,900")]
    [InlineData("from_node_id,to_node_id,length,free_speed,lanes,capacity,VDF_fftt1,VDF_cap1\n1,2,9,60,3,700,2.5,1800")]
    [InlineData("<NUMBER OF LINKS> 1\n<END OF METADATA>\n~ from to\n\t01\t2\t1800\t7\t2.5\t0.15\t4\t0\t0\t1\t;")]
    [InlineData("<END OF METADATA>\ninit term capacity length time b power\n1 2 1.8E+03 7 2.5 0.15 4")]
    public void A_link_reads_the_same_in_every_form(string links)
    {
        var link = Assert.Single(Load(links).Links);

        Assert.Equal(("1", "1", "2", 2.5, 1800), (link.Id, link.From, link.To, link.FreeFlowTime, link.Capacity));
    }

    [Theory]
    [InlineData(LinkHeader + "a,1,2,fast,100,0.15,4", "links, line 2: the free_flow_time is \"fast\"")]
    [InlineData(LinkHeader + "a,1,2,-5,100,0.15,4", "line 2: the free_flow_time is \"-5\". It cannot be below zero")]
    [InlineData(LinkHeader + "a,1,2,,100,0.15,4", "line 2: the link has no free-flow time")]
    [InlineData(LinkHeader + "a,1,2,5,0,0.15,4", "line 2: the link has no capacity")]
    [InlineData(LinkHeader + "a,1,,5,100,0.15,4", "line 2: the to_node_id is missing")]
    [InlineData(LinkHeader + "a,1,2,5,1,000,0.15,4", "line 2: the row has 8 cells")]
    [InlineData(LinkHeader + "a,1,2,5,100", "line 2: the row has 5 cells")]
    [InlineData(OneLink + "\na,2,1,5,100,0.15,4", "line 3: link \"a\" is on line 2 too")]
    [InlineData(LinkHeader, "links: it lists no links")]
    [InlineData("", "no header with a column from_node_id")]
    [InlineData("from_node_id,to_node_id,capacity\n1,2,3", "line 1: the header has neither free_flow_time")]
    [InlineData(
        "from_node_id;to_node_id;free_flow_time;capacity\n1;2;5;1.800", "could have a decimal mark or a thousands separator")]
    [InlineData(
        "from_node_id,to_node_id,length,free_speed,capacity\n1,2,300,50,900", "Give twin.length_unit and twin.speed_unit")]
    [InlineData("from\tto\tfree_flow_time\tcapacity\n1\t2\t1,250\t900", "could have a decimal mark")]
    [InlineData("<NUMBER OF LINKS> 2\n1 2 9 1 1 0 1;", "<NUMBER OF LINKS> is 2, but the file lists 1")]
    [InlineData("~\n1 2 9 1 1 0 1 0;\n2 1 9 1 1 0 1 0;\n2 3 9 1 0 1 0;", "line 4: the row has 7 values, not 8")]
    public void A_faulty_network_is_refused_by_line(string links, string fault) =>
        Assert.Contains(fault, Refusal(() => Load(links)));

    [Theory]
    [InlineData(TripHeader + "1,2,10\n1,9,5", "trips, line 3: zone \"9\" is not a node")]
    [InlineData(TripHeader + "1,2,10\n2,1,5", "with 5 trips an hour: 2 to 1.")]
    [InlineData(TripHeader + "1,1,10", "no trips between different zones")]
    [InlineData("Origin 1\n2 : lots;", "line 2: the number of trips is \"lots\"")]
    [InlineData("<NUMBER OF ZONES> 2\n2 : 10;", "line 2: \"2 : 10\" is out of place")]
    public void Faulty_trips_are_refused(string trips, string fault) =>
        Assert.Contains(fault, Refusal(() => Load(OneLink, trips)));

    [Theory]
    [InlineData(OneTrip + "\n1,2,5", 15, "comes again on line 3")]
    [InlineData(OneTrip + "\n2,2,5", 10, "5 of 15 trips an hour stay within their zone")]
    [InlineData(OneTrip + "\n2,1,5", 10, "2 to 1. They are left out")]
    [InlineData("<TOTAL OD FLOW> 25\nOrigin 1\n2:10", 10, "<TOTAL OD FLOW> is 25, but the trips add up to 10")]
    public void Doubtful_trips_bring_a_warning(string trips, double loaded, string warning)
    {
        var city = Load(OneLink, trips, Settings() with { SkipUnreachable = true });

        Assert.Equal(loaded, city.At().LinkFlows[0]);
        Assert.Contains(warning, Assert.Single(city.Warnings).Text);
    }

    [Theory]
    [InlineData(LengthUnit.Metres, SpeedUnit.Kph, 500, 36)]
    [InlineData(LengthUnit.Feet, SpeedUnit.Mph, 2640, 36)]
    [InlineData(LengthUnit.Miles, SpeedUnit.Kph, 1, 115.872768)]
    public void Length_and_speed_may_have_different_units(LengthUnit length, SpeedUnit speed, double distance, double seconds)
    {
        var city = Load(
            $"from_node_id,to_node_id,length,free_speed,capacity\n1,2,{distance},50,900",
            settings: Settings() with { LengthUnit = length, SpeedUnit = speed, TimeUnit = TimeUnit.Seconds });

        Assert.Equal(seconds, city.Links[0].FreeFlowTime, 1e-9);
    }

    [Fact]
    public void NaN_is_a_missing_value_as_GMNS_defines_it()
    {
        var city = Load("link_id,from_node_id,to_node_id,free_flow_time,capacity,lanes,length,directed,allowed_uses\n" +
            "road,1,2,9,100,NaN,NaN,NaN,NaN");

        Assert.Equal([10], city.At().LinkFlows);
        Assert.Empty(city.Warnings);
    }

    [Fact]
    public void An_undirected_link_runs_both_ways_and_a_footpath_carries_no_cars()
    {
        var city = Load("link_id,from_node_id,to_node_id,free_flow_time,capacity,directed,allowed_uses\n" +
            "road,2,1,9,100,FALSE,\"auto, bike\"\npath,1,2,1,,TRUE,walk");

        Assert.Equal(["road", "road:reverse", "path"], city.Links.Select(link => link.Id));
        Assert.Equal([0, 10, 0], city.At().LinkFlows);
        Assert.Equal("closed_links", Assert.Single(city.Warnings).Code);
        Assert.Contains("carry no traffic: path.", city.Warnings[0].Text);
    }

    [Theory]
    [InlineData("Node\tX\tY\t;\n1\t-96.5\t43.25\t;\n2\t0\t0\t;")]
    [InlineData("1 -96.5 43.25\n2 0 0")]
    [InlineData("name,node_id,x_coord,y_coord\n,1,-96.5,43.25\n,2,0,0")]
    [InlineData("node_id;x_coord;y_coord\n1;-96,5;43,25\n2;0;0")]
    [InlineData(
        """{"type": "Feature", "properties": {"ID": 1.0}, "geometry": {"type": "Point", "coordinates": [-96.5, 43.25, 7]}}""")]
    public void Coordinates_read_the_same_in_every_form(string nodes) =>
        Assert.Equal(new Position(-96.5, 43.25), WithNodes(nodes).Links[0].Start);

    [Theory]
    [InlineData("node_id,x_coord,y_coord\n1,0,0\n1,2,2", "nodes, line 3: node \"1\" is listed twice")]
    [InlineData("node_id,x_coord,y_coord\n7,0,0", "none of its nodes is in the network")]
    [InlineData("node_id,x_coord\n1,0", "lacks x_coord or y_coord")]
    [InlineData("node_id,zone_id\n1,1\n2,7", "zone \"2\" is the zone_id of no node")]
    [InlineData("{\n\"type\": ", "nodes, line 2: this is not valid JSON")]
    [InlineData("""{"type": "Feature", "id": "\ud800", "geometry": null}""", "is not a point")]
    public void Faulty_nodes_are_refused(string nodes, string fault) => Assert.Contains(fault, Refusal(() => WithNodes(nodes)));

    [Fact]
    public void Trips_use_the_handiest_node_of_a_zone_without_a_centroid()
    {
        var city = FromFiles(new()
        {
            ["links"] = LinkHeader + "far,1,3,9,100,0,1\nnear,2,3,5,100,0,1",
            ["nodes"] = "node_id,zone_id\n1,west\n2,west\n3,east",
            ["trips"] = TripHeader + "west,east,10",
        });

        Assert.Equal([0, 10], city.At().LinkFlows);
    }

    private static City Load(string links, string trips = OneTrip, TwinSettings? settings = null) =>
        FromFiles(new() { ["links"] = links, ["trips"] = trips }, settings);

    private static City WithNodes(string nodes) =>
        FromFiles(new() { ["links"] = OneLink, ["trips"] = OneTrip, ["nodes"] = nodes });
}
