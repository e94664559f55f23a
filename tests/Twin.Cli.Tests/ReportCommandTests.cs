using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Twin.Cli.Tests;

public sealed class ReportCommandTests : ToolTest
{
    [Fact]
    public async Task A_report_is_recorded_and_its_own_commands_check_it_and_produce_it_again()
    {
        await Twin.DoAsync("run", SevenNode);
        var pdf = (await Twin.DoAsync(
            "report", "seven-node", "--out", "r.PDF", "--through", "2001-01-04", "--actor", "ana", "--json")).Json;
        await Twin.DoAsync("report", "seven-node", "--out", "first.json", "--through", "2001-01-04");
        var checks = JsonNode.Parse(Bytes("first.json"))!["checks"]!;

        await File.WriteAllTextAsync(In("checkpoint.txt"), (string?)checks["checkpoint"], TestContext.Current.CancellationToken);
        foreach (var command in checks["commands"]!.AsArray().Append(checks["reproduce"]))
            await Twin.DoAsync(((string)command!).Split(' ')[1..]);

        Assert.Equal(Bytes("first.json"), Bytes("report.json"));
        var issued = (await EventsAsync("seven-node")).Where(each => (string?)each!["type"] == "report_issued").ToList();
        Assert.Equal([Sha256("r.PDF"), Sha256("first.json")], issued.Select(each => (string?)each!["data"]!["sha256"]));
        Assert.Equal(("ana", "2001-01-04"), ((string?)issued[0]!["actor"], (string?)issued[0]!["data"]!["through"]));
        Assert.All(issued, each => Assert.Equal((long)pdf["event"]! - 1, (long)each!["data"]!["as_of"]!));
        Assert.All(issued, each => Assert.Equal((string?)pdf["figures_sha256"], (string?)each!["data"]!["figures_sha256"]));
        Assert.DoesNotContain("No checkpoint covers", (await Twin.DoAsync("verify", "seven-node")).Errors);
    }

    [Fact]
    public async Task A_report_that_fails_stores_nothing_and_leaves_the_old_file()
    {
        var events = (int)(await Twin.DoAsync("open", SevenNode, "--json")).Json["events"]!;
        await File.WriteAllTextAsync(In("old.html"), "old", TestContext.Current.CancellationToken);
        (string Arguments, string Error)[] failures =
        [
            ("seven-node --out r.docx", ".html, .pdf, .xlsx or .json"),
            ("seven-node --out missing/r.pdf", "its folder does not exist"),
            ("seven-nod --out old.html", "no campaign named"),
            ("seven-node --out old.html --as-of 99", "has no event 99"),
            ("seven-node --out old.html --from 2027-02-01 --through 2027-01-01", "Swap the two: --from DATE --through DATE"),
        ];

        foreach (var (arguments, error) in failures)
            Assert.Contains(error, (await Twin.RunAsync(["report", .. arguments.Split(' ')])).Expect(2).Errors);

        Assert.Equal(events, (await EventsAsync("seven-node")).Count);
        Assert.Equal(In("old.html"), Assert.Single(Directory.GetFiles(Scratch.Root)));
        Assert.Equal("old"u8.ToArray(), Bytes("old.html"));
    }

    private async Task<JsonArray> EventsAsync(string campaign) =>
        (await Twin.DoAsync("history", campaign, "--json")).Json["events"]!.AsArray();

    private string In(string name) => Path.Combine(Scratch.Root, name);

    private byte[] Bytes(string name) => File.ReadAllBytes(In(name));

    private string Sha256(string name) => Convert.ToHexStringLower(SHA256.HashData(Bytes(name)));
}
