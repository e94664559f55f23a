using System.Text.Json.Nodes;
using Npgsql;

namespace Twin.Cli.Tests.Release;

/// <summary>Each folder under <c>tests/released</c> holds a database and a bundle that a release wrote, for good.</summary>
public class ReleasedDatabaseTests : ToolTest
{
    [Theory]
    [InlineData("database-1")]
    public async Task A_released_database_opens_whole_replays_verifies_and_goes_on(string format)
    {
        string Released(string name) => Path.Combine(Folders.Checkout, "tests", "released", format, name);
        await using (var source = NpgsqlDataSource.Create(Database.ConnectionString))
        await using (var restore = source.CreateCommand(File.ReadAllText(Released("dump.sql"))))
            await restore.ExecuteNonQueryAsync(TestContext.Current.CancellationToken);
        var recorded = JsonNode.Parse(File.ReadAllText(Released("list.json")));

        AssertHolds(recorded, (await Twin.DoAsync("list", "--json")).Json);
        foreach (var name in recorded["campaigns"].AsArray().Select(campaign => (string)campaign["name"]))
        {
            await Twin.DoAsync("verify", name, "--key", Released("key.txt"));
            await Twin.DoAsync("replay", name);
        }
        await Twin.DoAsync("verify", "old-town", "--checkpoint", Released("old-town.zip"));
        await Twin.DoAsync("verify", Released("old-town.zip"), "--key", Released("key.txt"));
        await Twin.DoAsync("replay", Released("old-town.zip"));
        Assert.Contains("gantries", (await Twin.DoAsync("token", "list")).Output);
        await Twin.DoAsync("rebuild");
        AssertHolds(recorded, (await Twin.DoAsync("list", "--json")).Json);

        await Twin.DoAsync("run", SevenNode);
        await Twin.DoAsync("amend", "old-town", "--set", "cordons.centre.threshold=2300", "--reason", "cleaner air");
        await Twin.DoAsync("import", "old-town", Folders.Example("old-town/june.csv"));
        var closed = (await Twin.DoAsync("close", "old-town", "--json")).Json;

        // As the released tool gives them, from the same dump and the same commands.
        Assert.Equal(1, (int)closed["method_version"]);
        Assert.Equal(2412.1111111111113, (double)closed["trials"][1]["inbound"]["centre"]);
        Assert.Equal(4, (double)closed["trials"][2]["computed_tolls"]["centre"]);
        await Twin.DoAsync("verify", "old-town");
        await Twin.DoAsync("replay", "old-town");
    }

    /// <summary>A later release may add keys, and reword its sentences.</summary>
    private static void AssertHolds(JsonNode recorded, JsonNode now)
    {
        switch (recorded)
        {
            case JsonObject members:
                foreach (var (key,
                    value) in members.Where(member => member.Key is not ("conclusion" or "warnings" or "description")))
                    AssertHolds(value, now[key]);
                break;
            case JsonArray items:
                Assert.Equal(items.Count, now.AsArray().Count);
                foreach (var (item, other) in items.Zip(now.AsArray()))
                    AssertHolds(item, other);
                break;
            default:
                Assert.True(JsonNode.DeepEquals(recorded, now), $"{recorded?.GetPath()} was {recorded}, and is {now}.");
                break;
        }
    }
}
