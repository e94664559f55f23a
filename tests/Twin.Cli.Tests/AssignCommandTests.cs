using System.Globalization;
using System.Text.Json.Nodes;

namespace Twin.Cli.Tests;

public sealed class AssignCommandTests : IDisposable
{
    private static readonly string SevenNode = Folders.Example("seven-node/scheme.yaml");
    private static readonly string RiverCity = Folders.Example("river-city/scheme.yaml");

    private readonly ScratchFolder scratch = new();

    private Tool Twin => new(scratch.Root);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task It_prints_inbound_and_totals_and_writes_flows_in_the_networks_order()
    {
        var result = (await Twin.DoAsync("assign", SevenNode, "--toll", "centre=1.00", "--flows", "flows.csv", "--json")).Json;

        var rows = File.ReadLines(scratch.PathOf("flows.csv")).Select(line => line.Split(',')).ToList();
        var inbound = (double)result["inbound"]!["centre"]!;
        Assert.Equal(6321, inbound, 100.0);
        Assert.Equal(inbound, (double)result["revenue"]!, 1e-6);
        Assert.InRange((double)result["residual"]!, 0, 1e-3);
        Assert.Equal(["link", "from", "to", "flow", "time"], rows[0][..5]);
        Assert.Equal(inbound, rows[5..8].Sum(row => double.Parse(row[3], CultureInfo.InvariantCulture)), 1e-6);
        Assert.False(Directory.Exists(scratch.PathOf("home")));
    }

    [Fact]
    public async Task A_twin_section_is_enough_and_ids_stay_text_in_a_spreadsheet()
    {
        scratch.Write("link.csv", "link_id,from_node_id,to_node_id,free_flow_time,capacity\n=1+1,a,b,5,100");
        scratch.Write("demand.csv", "o_zone_id,d_zone_id,volume\na,b,300");
        scratch.Write("s.yaml", "twin: {network: link.csv, trips: demand.csv, route_choice: deterministic}");

        var result = (await Twin.DoAsync("assign", "s.yaml", "--free-flow", "--flows", "flows.csv", "--json")).Json;

        Assert.Equal(1, (int)result["loadings"]!);
        Assert.StartsWith("'=1+1,a,b,300,5,", File.ReadLines(scratch.PathOf("flows.csv")).Last());
        Assert.Contains("would overwrite", (await Twin.RunAsync("assign", "s.yaml", "--flows", "link.csv")).Expect(2).Errors);
    }

    [Fact]
    public async Task Flows_can_be_GeoJSON_where_nodes_have_coordinates()
    {
        var result = (await Twin.DoAsync("assign", RiverCity, "--flows", "flows.geojson", "--json")).Json;

        var features = JsonNode.Parse(File.ReadAllText(scratch.PathOf("flows.geojson")))!["features"]!.AsArray();
        var entries = features.Select(feature => feature!["properties"]!).Where(link => (string?)link["cordon"] == "harbour");
        Assert.Equal((double)result["inbound"]!["harbour"]!, entries.Sum(link => (double)link["flow"]!), 1e-6);
        Assert.All(features, feature => Assert.InRange((double)feature!["geometry"]!["coordinates"]![1]![0]!, 0, 0.2));
        Assert.Contains("twin.nodes", (await Twin.RunAsync("assign", SevenNode, "--flows", "flows.geojson")).Expect(2).Errors);
    }

    [Fact]
    public async Task A_missed_precision_is_a_warning()
    {
        var result = await Twin.DoAsync("assign", SevenNode, "--set", "twin.max_loadings=3", "--json");

        Assert.False((bool)result.Json["reached_precision"]!);
        Assert.Contains("missed its precision", result.Errors);
    }

    [Theory]
    [InlineData("probit")]
    [InlineData("logit")]
    [InlineData("deterministic")]
    public async Task Flows_are_the_same_bytes_for_any_thread_count_and_vector_width(string choice)
    {
        async Task<byte[]> Flows(int threads, string? switchedOff)
        {
            var tool = Twin;
            tool.Environment["DOTNET_PROCESSOR_COUNT"] = $"{threads}";
            if (switchedOff is not null)
                tool.Environment[switchedOff] = "0";
            await tool.DoAsync(
                "assign", RiverCity, "--toll", "centre=1.5", "--flows", "flows.csv", "--set", $"twin.route_choice={choice}",
                "--set", "twin.variance_per_time=0.1", "--set", "twin.draws=40", "--set", "twin.max_loadings=3");
            return await File.ReadAllBytesAsync(scratch.PathOf("flows.csv"), TestContext.Current.CancellationToken);
        }

        var usual = await Flows(1, null);

        Assert.Equal(usual, await Flows(5, "DOTNET_EnableAVX512"));
        Assert.Equal(usual, await Flows(2, "DOTNET_EnableAVX2"));
    }
}
