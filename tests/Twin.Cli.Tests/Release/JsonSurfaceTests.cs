namespace Twin.Cli.Tests.Release;

public class JsonSurfaceTests : ToolTest
{
    [Fact]
    public async Task The_JSON_of_each_command_keeps_its_keys()
    {
        var (town, counts) = (Folders.Example("old-town/scheme.yaml"), Folders.Example("old-town/may.csv"));
        string[][] commands =
        [
            ["assign", SevenNode], ["rehearse", SevenNode, "--runs", "2"], ["run", SevenNode], ["list"],
            ["open", town, "--set", "rules.approvals=0"], ["levy", "old-town", "--from", "2025-05-12"],
            ["counts", counts, "--time-zone", "Europe/Berlin"], ["import", "old-town", counts], ["close", "old-town"],
            ["status", "old-town"], ["history", "old-town", "--type", "trial_levied"],
            ["report", "old-town", "--out", "report.json"],
            ["export", "old-town", "--out", "town.zip"], ["explain", "town.zip"], ["verify", "town.zip"], ["replay", "town.zip"],
            ["what-if", "town.zip"], ["key"], ["close", "old-town"],
        ];

        var shapes = new List<string>();
        foreach (var command in commands)
            shapes.AddRange(Surface.ShapeOf((await Twin.RunAsync([.. command, "--json"])).Json, $"{command[0]} "));
        shapes.AddRange(Surface.ShapeOf(System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Scratch.PathOf("report.json"))),
            "report.json "));

        Surface.Holds("json.txt", shapes);
    }
}
