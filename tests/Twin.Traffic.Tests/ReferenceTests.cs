using System.Text.Json;
using System.Text.Json.Nodes;
using Twin.Pricing.Schemes;
using static Twin.Traffic.Tests.Cities;

namespace Twin.Traffic.Tests;

/// <summary>Against answers that other code found.</summary>
public sealed class ReferenceTests
{
    private static readonly JsonNode SevenNode = JsonNode.Parse(File.ReadAllText(Folders.Case("seven-node.json")))!;
    private static readonly JsonNode SiouxFalls = JsonNode.Parse(File.ReadAllText(Folders.Case("sioux-falls.json")))!;

    public static TheoryData<string> Published => [.. PublicNetwork.Solved.Select(network => network.Name)];

    [Theory]
    [InlineData("untolled_flows", 0, true)]
    [InlineData("untolled_flows_without_merges", 0, false)]
    [InlineData("flows_at_toll_1.00", 1, true)]
    public void Seven_node_flows_match_path_enumeration(string key, double toll, bool merges)
    {
        var city = Example("seven-node", "twin.draws=100000");

        var solved = city.With(city.Settings with { Merges = merges ? city.Settings.Merges : [] }).At(toll);

        AssertNear(SevenNode[key].Deserialize<double[]>()!, solved.LinkFlows, 15);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Seven_node_thresholds_are_met_within_five_cents_of_the_reference(int seed)
    {
        var city = Example("seven-node", $"twin.seed={seed}");

        foreach (var (threshold, toll) in SevenNode["optimal_toll_by_threshold"].Deserialize<Dictionary<int, double>>()!)
            Assert.InRange(threshold, city.At(toll + 0.05).Inbound["centre"], city.At(toll - 0.05).Inbound["centre"]);
    }

    [Fact]
    public void Seven_node_inbound_falls_with_every_two_cents_and_each_solve_is_precise()
    {
        var city = Example("seven-node");

        var solved = Enumerable.Range(50, 60).Select(step => city.At(step * 0.02)).ToList();

        Assert.All(solved, each => Assert.Null(each.Shortfall));
        Assert.All(solved.Zip(solved.Skip(1)),
            pair => Assert.InRange(pair.First.Inbound["centre"] - pair.Second.Inbound["centre"], 1, 120));
    }

    [Fact]
    public void Sioux_Falls_logit_matches_with_and_without_tolls()
    {
        var city = Read(Folders.Shared("cases/sioux-falls/scheme.yaml"));

        var tolled = city.At(SiouxFalls["optimal_tolls"].Deserialize<Dictionary<string, double>>()!);

        AssertNear(SiouxFalls["untolled_flows"].Deserialize<double[]>()!, city.At().LinkFlows, 0.01);
        Assert.All(
            tolled.Inbound, cordon => Assert.Equal((double)SiouxFalls["inbound_at_optimum"]![cordon.Key]!, cordon.Value, 0.5));
    }

    [Theory]
    [MemberData(nameof(Published))]
    public void Deterministic_flows_match_the_published_solution(string name)
    {
        var network = PublicNetwork.Solved.Single(each => each.Name == name);

        var solved = City.Load(network.Package(network.Deterministic with { Precision = 1e-13 })).At();

        Assert.True(solved.ReachedPrecision);
        Assert.InRange(network.ErrorsOf(solved.LinkFlows).Objective, 0, 1e-9);
        Assert.InRange(network.ErrorsOf(solved.LinkFlows).Flow, 0, 0.01);
    }

    [Theory]
    [InlineData(30, 1)]
    [InlineData(1, 3)]
    public void Logit_converges_when_drivers_are_keen_or_roads_are_jammed(double theta, double demand)
    {
        var settings = new TwinSettings { RouteChoice = RouteChoice.Logit, Theta = theta, DemandFactor = demand };

        Assert.Null(City.Load(PublicNetwork.SiouxFalls.Package(settings)).At().Shortfall);
    }

    [Fact]
    public void Sioux_Falls_in_GMNS_is_the_same_city_as_in_TNTP()
    {
        var solved = Gmns("gmns-sioux-falls").At();

        Assert.InRange(PublicNetwork.SiouxFalls.ErrorsOf(solved.LinkFlows).Objective, 0, 1e-9);
    }

    [Fact]
    public void Lima_gets_its_times_from_length_and_speed()
    {
        var city = Gmns("gmns-lima");

        Assert.Equal(0.052462121 / 25 * 60, city.Links[0].FreeFlowTime, 1e-12);
        Assert.Equal(3600, city.Links.Single(link => link.Id == "979").Capacity);
        Assert.Equal(32_041 - 2_476, city.At().Trips, 1e-6);
        Assert.Contains(city.Warnings, warning => warning.Code == "zone_taken_as_centroid" && warning.Text.Contains("\"149\""));
    }

    [Fact]
    public void Each_faulty_line_of_Munich_is_named()
    {
        var munich = new PublicNetwork("munich");

        var faults = Refusal(() => City.Load(munich.Package(munich.Deterministic))).Split('\n');

        Assert.Equal(97, faults.Count(fault => fault.Contains("the free-flow time is \"inf\"", StringComparison.Ordinal)));
        Assert.Contains("line 1345:", faults[0]);
        Assert.Single(faults, fault => fault.Contains("9 values, not 10", StringComparison.Ordinal));
    }

    private static City Gmns(string name)
    {
        string Text(string file) => File.ReadAllText(Path.Combine(PublicNetwork.Folder, name, file));
        return FromFiles(new() { ["links"] = Text("link.csv"), ["trips"] = Text("demand.csv"), ["nodes"] = Text("node.csv") });
    }
}
