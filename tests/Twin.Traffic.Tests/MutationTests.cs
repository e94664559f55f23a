using System.Text;
using Twin.Pricing.Schemes;

namespace Twin.Traffic.Tests;

public sealed class MutationTests
{
    private static readonly Dictionary<string, string> Samples = new()
    {
        ["links.csv"] = "link_id,from_node_id,to_node_id,length,free_speed,lanes,capacity,directed,alpha,beta\n"
            + "1,1,2,2.5,60,2,900,true,0.15,4\n2,2,3,1,50,1,800,false,0.15,4\n3,1,3,4,60,1,900,true,0.15,4\n",
        ["links.tntp"] = "<NUMBER OF ZONES> 3\n<NUMBER OF NODES> 3\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n"
            + "~ from to\n1 2 1800 7 2.5 0.15 4 0 0 1 ;\n2 3 800 1 1 0.15 4 0 0 1 ;\n1 3 900 4 4 0.15 4 0 0 1 ;\n",
        ["trips.csv"] = "o_zone_id,d_zone_id,volume\n1,3,1000\n1,2,200.5\n",
        ["trips.tntp"] = "<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 1200\n<END OF METADATA>\nOrigin 1\n2 : 200.0; 3 : 1000.0;\n",
        ["nodes.csv"] = "node_id,x_coord,y_coord,zone_id\n1,1,0,1\n2,2,0,2\n3,3,0,3\n",
        ["nodes.tntp"] = "Node X Y ;\n1 1 0 ;\n2 2 0 ;\n3 3 0 ;\n",
        ["nodes.geojson"] = """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "id": 1, "geometry": {"type": "Point", "coordinates": [1, 0]}},
             {"type": "Feature", "id": "2", "geometry": {"type": "Point", "coordinates": [2, 0]}},
             {"type": "Feature", "properties": {"id": 3}, "geometry": {"type": "Point", "coordinates": [3, 0]}}]}
            """,
        ["area.geojson"] = """
            {"type": "Feature", "geometry": {"type": "MultiPolygon", "coordinates": [[[[2.5,-1],[4,-1],[4,1],[2.5,1],[2.5,-1]]]]}}
            """,
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_damaged_file_gives_a_city_with_finite_flows_or_an_input_error(string name)
    {
        var inputs = Samples.DistinctBy(sample => Path.GetFileNameWithoutExtension(sample.Key))
            .ToDictionary(sample => Path.GetFileNameWithoutExtension(sample.Key), sample => Encoding.UTF8.GetBytes(sample.Value));
        var scheme = new Scheme
        {
            Cordons = [new Cordon { Name = "centre", Polygon = "area" }],
            Twin = Cities.Settings(RouteChoice.Logit) with { Nodes = "nodes" },
        };
        Mutations.AreReadOrRefused(Samples[name], rounds: 200, damaged =>
        {
            inputs[Path.GetFileNameWithoutExtension(name)] = damaged;
            var flows = City.Load(new SchemePackage(scheme, inputs)).AtFreeFlow().LinkFlows;
            Assert.All(flows, flow => Assert.True(double.IsFinite(flow) && flow >= 0, $"A flow is {flow}."));
        });
    }
}
