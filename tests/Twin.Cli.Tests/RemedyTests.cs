namespace Twin.Cli.Tests;

public sealed class RemedyTests : ToolTest
{
    private static readonly Dictionary<string, string> Supplied = new()
    {
        ["WHO"] = "bo",
        ["DATE"] = "2025-05-12",
        ["TEXT"] = "as advised",
        ["FILE"] = Folders.Example("old-town/may.csv"),
    };

    [Fact]
    public async Task Each_refusal_is_cured_by_the_command_that_it_gives()
    {
        await Twin.DoAsync("open", Folders.Example("old-town/scheme.yaml"), "--actor", "ana");
        await Twin.DoAsync("stop", "old-town", "--reason", "a pause");
        string[] close = ["close", "old-town", "--json"];

        await FollowAsync("twin reopen old-town --reason TEXT", close);
        await FollowAsync("twin approve old-town --actor WHO", "levy", "old-town", "--from", "2025-05-12", "--json");
        await FollowAsync("twin levy old-town --from DATE", close);
        await FollowAsync("twin import old-town FILE", close);

        var status = (await Twin.DoAsync("status", "old-town")).Output;
        Assert.Contains("Method version 2.", status);
        Assert.Contains("Add --dry-run to see the result first.\nNext: twin close old-town", status);
        var closed = (await Twin.DoAsync(close)).Json;
        var odd = Assert.Single(closed["notices"].AsArray(), notice => (string)notice["code"] == "unusual_day");
        Assert.Equal(
            "twin exclude old-town --from 2025-05-29 --through 2025-05-29 --reason TEXT", (string)odd["remedies"][0]["how"]);
        Assert.Equal("twin approve old-town --actor WHO", (string)closed["next"]["command"]);
    }

    private async Task FollowAsync(string expected, params string[] refused)
    {
        var result = (await Twin.RunAsync(refused)).Expect(2);
        var error = result.Json["error"];
        var how = (string)error["notices"][0]["remedies"][0]["how"];

        Assert.Equal(expected, how);
        Assert.Equal((string)error["notices"][0]["code"], (string)error["code"]);
        Assert.Contains(how, (string)error["message"]);
        Assert.Contains(how, result.Errors);
        await Twin.DoAsync([.. how.Split(' ').Skip(1).Select(word => Supplied.GetValueOrDefault(word, word))]);
    }
}
