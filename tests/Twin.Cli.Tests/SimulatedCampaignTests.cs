using System.Text.Json.Nodes;

namespace Twin.Cli.Tests;

public class SimulatedCampaignTests : ToolTest
{
    [Fact]
    public async Task The_demo_finds_the_reference_tolls_and_can_be_run_again()
    {
        var expected = JsonNode.Parse(File.ReadAllText(Folders.Case("seven-node.json")))["optimal_toll_by_threshold"];

        var first = await Twin.DoAsync("demo", "--json");

        Assert.Equal(3, first.Json["campaigns"].AsArray().Count);
        Assert.All(first.Json["campaigns"].AsArray(), campaign =>
        {
            Assert.Equal("converged", (string)campaign["state"]);
            Assert.Equal((double)expected[$"{campaign["thresholds"]["centre"]}"], (double)campaign["tolls"]["centre"], 0.05);
        });
        Assert.Equal(first.Output, (await Twin.DoAsync("demo", "--json")).Output);
    }

    [Fact]
    public async Task A_loose_threshold_needs_no_toll_and_an_impossible_one_says_why()
    {
        var loose = await Twin.DoAsync("run", SevenNode, "--set", "cordons.centre.threshold=8000", "--json");
        var taken = await Twin.RunAsync("run", SevenNode, "--set", "cordons.centre.threshold=1000");
        var impossible = await Twin.RunAsync("run", SevenNode, "--set", "cordons.centre.threshold=1000", "--name", "tight");

        Assert.Equal(("converged", 0), ((string)loose.Json["state"], (double)loose.Json["tolls"]["centre"]));
        Assert.Contains("--name", taken.Expect(2).Errors);
        Assert.Contains("Infeasible", impossible.Expect(1).Output);
    }

    [Fact]
    public async Task A_run_that_is_killed_resumes_to_the_same_result()
    {
        string[] run =
            ["run", SevenNode, "--set", "rules.approvals=2", "--set", "rules.notice_days=3", "--set", "twin.draws=20000"];
        using (var doomed = Twin.Start([.. run, "--name", "killed"]))
        {
            while (await doomed.StandardOutput.ReadLineAsync(TestContext.Current.CancellationToken) is { } line
                && !line.Contains("prediction"))
                continue;
            doomed.Kill();
            await doomed.WaitForExitAsync(TestContext.Current.CancellationToken);
        }

        var resumed = (await Twin.DoAsync([.. run, "--name", "killed", "--json"])).Json;
        var unbroken = (await Twin.DoAsync([.. run, "--name", "unbroken", "--json"])).Json;

        Assert.Equal(unbroken["trials"].ToJsonString(), resumed["trials"].ToJsonString());
        Assert.Equal((long)unbroken["events"], (long)resumed["events"]);
    }

    [Fact]
    public async Task Sioux_Falls_converges_on_the_reference_tolls_and_its_history_shows_each_decision()
    {
        var scheme = Folders.Shared("cases/sioux-falls/scheme.yaml");
        var expected = JsonNode.Parse(File.ReadAllText(Folders.Case("sioux-falls.json")))["optimal_tolls"].AsObject();

        var campaign = (await Twin.DoAsync("run", scheme, "--json")).Json;
        var verdicts = await Twin.DoAsync(
            "history", "sioux-falls", "--type", "prediction_accepted", "--type", "prediction_rejected", "--json");

        Assert.All(expected, toll => Assert.Equal((double)toll.Value, (double)campaign["tolls"][toll.Key], 0.05));
        Assert.Equal(campaign["trials"].AsArray().Count(trial => (string)trial["role"] == "prediction"),
            verdicts.Json["events"].AsArray().Count);
    }
}
