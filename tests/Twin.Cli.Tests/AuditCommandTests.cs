using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace Twin.Cli.Tests;

public sealed class AuditCommandTests : ToolTest
{
    [Fact]
    public async Task An_auditor_with_no_database_checks_a_bundle_and_finds_an_edit()
    {
        await Twin.DoAsync("run", SevenNode, "--name", "centre");
        var key = (await Twin.DoAsync("key")).Output.Trim();
        var note = (await Twin.DoAsync("checkpoint", "centre")).Output;
        Assert.Equal(key, (string)(await Twin.DoAsync("export", "centre", "--out", "centre.zip", "--json")).Json["key"]);
        var history = (await Twin.DoAsync("history", "centre", "--json")).Json["events"].AsArray();
        var proof = (await Twin.DoAsync("prove", "centre", "--event", "1")).Output;

        using var laptop = new ScratchFolder();
        var (auditor, bundle) = (new Tool(laptop.Root), laptop.PathOf("centre.zip"));
        File.Move(Scratch.PathOf("centre.zip"), bundle);
        File.WriteAllText(laptop.PathOf("key.txt"), $"# from the city\r\n{key}\r\n", Encoding.Unicode);
        File.WriteAllText(laptop.PathOf("note.txt"), note.ReplaceLineEndings("\r\n").TrimEnd(), Encoding.UTF8);
        Assert.Contains("unconfirmed", (await auditor.DoAsync("verify", bundle)).Output);
        var verified = (await auditor.DoAsync("verify", bundle, "--key", "key.txt", "--checkpoint", "note.txt", "--json")).Json;
        Assert.Equal((true, true, history.Count),
            ((bool)verified["verified"], (bool)verified["signer_confirmed"], (int)verified["extends"]));
        Assert.Contains("gives the recorded counts", (await auditor.DoAsync("replay", bundle, "--rerun-twin")).Output);
        Assert.Contains("Proposed trial 2 (prediction): centre 1.00",
            (await auditor.DoAsync("explain", bundle, "--on", "2001-01-02")).Output);
        Assert.Contains("counts are unknown",
            (await auditor.DoAsync("what-if", bundle, "--set", "method.first_toll=0.4")).Output);
        Assert.Contains("Proposed trial 1",
            (await auditor.DoAsync("check-proof", laptop.Write("proof", proof), "--key", key)).Output);

        EditEvents(bundle, lines =>
        {
            Assert.Equal(history, lines.Select(line => JsonNode.Parse(line)), JsonNode.DeepEquals);
            lines[1] = lines[1].Replace("\"tolls\":{\"centre\":0}", "\"tolls\":{\"centre\":2}");
        });
        Assert.Contains("Event 1 is not what the ledger recorded",
            (await auditor.RunAsync("verify", bundle, "--key", key)).Expect(1).Output);
        Assert.Matches(@"data\.tolls\.centre +2 +0", (await auditor.RunAsync("replay", bundle)).Expect(1).Output);
        Assert.Contains("fails verification", (await auditor.DoAsync("explain", bundle)).Errors);
        Assert.False(Directory.Exists(laptop.PathOf("home")));
    }

    [Fact]
    public async Task What_is_no_bundle_is_refused_and_an_empty_zip_is_a_fault()
    {
        var auditor = new Tool(Scratch.Root);
        Scratch.Write("notes.zip", "not a zip");
        ZipFile.Open(Scratch.PathOf("empty.zip"), ZipArchiveMode.Create).Dispose();
        foreach (var command in new[] { "verify", "replay" })
        {
            Assert.Contains("is no zip file", (await auditor.RunAsync(command, "notes.zip")).Expect(2).Errors);
            Assert.Contains("no such file", (await auditor.RunAsync(command, "absent.zip")).Expect(2).Errors);
            Assert.Contains("events.jsonl", (await auditor.RunAsync(command, "empty.zip")).Expect(1).Output);
        }
        Assert.Contains("no verifier key",
            (await auditor.RunAsync("verify", "empty.zip", "--key", "twin+1234+abc")).Expect(2).Errors);
        Assert.Contains("is no checkpoint",
            (await auditor.RunAsync("verify", "empty.zip", "--checkpoint", "notes.zip")).Expect(2).Errors);
        Assert.False(Directory.Exists(Scratch.PathOf("home")));
    }

    [Fact]
    public async Task A_failed_export_leaves_the_file_that_was_there()
    {
        var path = Scratch.Write("out/centre.zip", "last year's");
        (await Twin.RunAsync("export", "absent", "--out", path)).Expect(2);
        Assert.Equal("last year's", File.ReadAllText(Assert.Single(Directory.GetFiles(Scratch.PathOf("out")))));
    }

    [Fact]
    public async Task A_key_is_rotated_or_supplied()
    {
        var (first, second) = ((await Twin.DoAsync("key")).Output, (await Twin.DoAsync("key", "rotate")).Output);
        Assert.NotEqual(first, second);
        Assert.Equal(second + first, (await Twin.DoAsync("key", "--all")).Output);
        var supplied = (await Twin.DoAsync("key", "new", "--out", "secret")).Output;
        Twin.Environment["TWIN_SIGNING_KEY"] = "secret";
        Assert.Equal(supplied, (await Twin.DoAsync("key")).Output);
    }

    private static void EditEvents(string bundle, Action<string[]> edit)
    {
        using var zip = ZipFile.Open(bundle, ZipArchiveMode.Update);
        using var events = zip.GetEntry("events.jsonl").Open();
        var lines = new StreamReader(events).ReadToEnd().TrimEnd().Split('\n');
        edit(lines);
        events.SetLength(0);
        events.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n"));
    }
}
