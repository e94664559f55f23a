using System.Text.Json.Nodes;

namespace Twin.Cli.Tests;

public class FitCampaignTests : ToolTest
{
    [Fact]
    public async Task Fit_beats_pc_on_Sioux_Falls_and_its_stored_record_replays()
    {
        var scheme = Folders.Shared("cases/sioux-falls/scheme.yaml");
        var expected = JsonNode.Parse(File.ReadAllText(Folders.Case("sioux-falls.json")))["optimal_tolls"].AsObject();

        var pc = (await Twin.DoAsync("run", scheme, "--json")).Json;
        var fit = (await Twin.DoAsync("run", scheme, "--set", "method.name=fit", "--name", "fitted", "--json")).Json;

        Assert.All(expected, toll => Assert.Equal((double)toll.Value, (double)fit["tolls"][toll.Key], 0.05));
        Assert.InRange(fit["trials"].AsArray().Count, 3, pc["trials"].AsArray().Count - 1);
        (await Twin.RunAsync("replay", "fitted")).Expect(0);
    }
}
