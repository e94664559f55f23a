using Twin.Pricing.Schemes;
using static Twin.Traffic.Tests.Cities;

namespace Twin.Traffic.Tests;

/// <summary>On a two-way street of five nodes, at x = 1 to 5.</summary>
public sealed class CordonTests
{
    private const string Nodes = "node_id,x,y\n1,1,0\n2,2,0\n3,3,0\n4,4,0\n5,5,0";

    private static readonly Cordon Drawn = new() { Name = "centre", Polygon = "area" };

    [Fact]
    public void Every_link_into_the_inside_nodes_is_an_entry() =>
        Assert.Equal(["12", "43"], Entries(new Cordon { Inside = ["2", "3"] }));

    [Theory]
    [InlineData("""{"type": "Polygon", "coordinates": [[[1.5,-1],[3.5,-1],[3.5,1],[1.5,1],[1.5,-1]]]}""", "12 43")]
    [InlineData("""{"type": "Polygon", "coordinates": [[[2,0],[2.5,1],[3,0],[2.5,-1]]]}""", "12 43")]
    [InlineData("""{"type": "Polygon", "coordinates": [[[1.5,-1],[4.5,-1],[4.5,1],[1.5,1]], [[2.5,-0.5],[3.5,-0.5],[3,0.5]]]}""",
        "12 32 34 54")]
    [InlineData("""
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": null, "geometry":
          {"type": "MultiPolygon", "coordinates": [[[[0,-1],[1.5,0],[0,1]]], [[[4.5,0],[6,1],[6,-1]]]]}}]}
        """, "21 45")]
    public void A_polygon_covers_its_outline_but_not_its_holes(string area, string entries) =>
        Assert.Equal(entries.Split(' '), Entries(Drawn, area));

    [Theory]
    [InlineData("""{"type": "LineString", "coordinates": [[0,0],[1,1]]}""", "area: it holds no Polygon")]
    [InlineData("""{"type": "Polygon", "coordinates": [[0,0],[1,1],[2,0]]}""", "three or more [x, y] positions")]
    [InlineData("""{"type": "Polygon", "coordinates": [[[0,7],[1,9],[2,7]]]}""", "covers no node. It spans x 0 to 2, y 7 to 9")]
    [InlineData("""{"type": "Polygon", "coordinates": [[[-9,-1],[20,-1],[3,9]]]}""", "no link leads into it")]
    public void A_polygon_that_makes_no_cordon_is_refused(string area, string fault) =>
        Assert.Contains(fault, Refusal(() => Entries(Drawn, area)));

    [Fact]
    public void What_the_network_lacks_is_named()
    {
        Assert.Contains("cordon \"centre\": entry \"99\" is not a link", Refusal(() => Entries(Entering("12", "99"))));
        Assert.Contains("the network lacks: 8 and 9.", Refusal(() => Entries(new Cordon { Inside = ["2", "8", "9"] })));
        Assert.Contains("Add to twin.nodes: 5.", Refusal(() => Entries(Drawn, nodes: Nodes[..^6])));
    }

    private static IReadOnlyList<string> Entries(Cordon cordon, string area = "", string nodes = Nodes)
    {
        var links = Enumerable.Range(1, 4)
            .Select(at => $"{at}{at + 1},{at},{at + 1},1,9,0,1\n{at + 1}{at},{at + 1},{at},1,9,0,1\n");
        return FromFiles(
            new()
            {
                ["links"] = LinkHeader + string.Concat(links),
                ["trips"] = TripHeader + "1,5,9",
                ["nodes"] = nodes,
                ["area"] = area
            },
            null, cordon).Scheme.Cordons[0].Entries;
    }
}
