using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Npgsql;
using Twin.Application.Tokens;

namespace Twin.Web.Tests;

/// <summary>Runs what the server's manual shows, as it is written, but on a free port.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class ManualTests
{
    [Fact]
    public async Task The_first_steps_with_the_API_store_a_reading()
    {
        using var folder = new ScratchFolder();
        await using var database = await TestDatabase.CreateAsync();

        var output = await RunAsync(Blocks("api.md", "sh")[0], new Tool(folder.Root, database.ConnectionString), folder);

        var campaign = JsonNode.Parse(output[output.LastIndexOf("{\"name\":\"centre\",\"state\"", StringComparison.Ordinal)..])!;
        Assert.Equal(("levied", 1), ((string)campaign["state"]!, (int)campaign["readings"]!));
    }

    [Fact]
    public async Task The_first_try_of_a_feed_converges()
    {
        using var folder = new ScratchFolder();
        await using var database = await TestDatabase.CreateAsync();

        var output = await RunAsync(Blocks("feeds.md", "sh")[0], new Tool(folder.Root, database.ConnectionString), folder);

        Assert.Contains("try has ended as converged", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_restored_backup_verifies()
    {
        Assert.SkipUnless(File.Exists("/usr/bin/pg_dump"), "pg_dump is not installed.");
        await using var served = await Served.StartAsync();
        await using var restored = await TestDatabase.CreateAsync();
        await served.OpenAsync("centre-2027");
        using var olga = await served.AsAsync(Role.Operator);
        (await olga.TellAsync("campaigns/centre-2027/counts", Counts.Day(0))).Expect(200);
        var tool = served.Tool;
        tool.Environment["OWNER_URL"] = UrlOf(tool.Environment["TWIN_DATABASE"]!);
        tool.Environment["RESTORED_URL"] = UrlOf(restored.ConnectionString);
        tool.Environment["KEY"] = (string)(await olga.AskAsync("key")).Json["key"]!;
        var script = Blocks("operations.md", "sh").Single(block => block.Contains("pg_dump", StringComparison.Ordinal));

        // The test's own database stands in for the one that createdb makes.
        await RunAsync($"cd '{served.Folder.Root}'; createdb() {{ :; }}\n{script}", tool, served.Folder);

        Assert.Equal(3, (int)(await new Tool(served.Folder.Root, restored.ConnectionString)
            .DoAsync("status", "centre-2027", "--json")).Json["readings"]!);
    }

    [Fact]
    public async Task The_settings_that_it_shows_are_sound()
    {
        using var folder = new ScratchFolder();
        var pems = Pems.Make(folder, "server");
        File.Copy(pems.Server.Certificate, folder.PathOf("fullchain.pem"));
        File.Copy(pems.Server.Key, folder.PathOf("privkey.pem"));
        folder.Write("sites.xml", "");
        var blocks = new[] { "api.md", "feeds.md", "operations.md" }.SelectMany(page => Blocks(page, "yaml")).ToList();
        var settings = string.Concat(blocks)
            .Replace("/run/secrets/api-key", folder.Write("key", "sesame"), StringComparison.Ordinal);
        var tool = new Tool(folder.Root) { Environment = { ["BROKER_PASSWORD"] = "sesame" } };

        Assert.NotEmpty(blocks);
        await tool.DoAsync("serve", "--check", "--config", folder.Write("server.yaml", settings));
    }

    [Fact]
    public async Task It_names_every_route()
    {
        await using var served = await Served.StartAsync();
        using var client = await served.AsAsync(Role.Viewer);
        var manual = Page("api.md") + Page("operations.md");

        var paths = (await client.AskAsync("openapi.json")).Expect(200).Json["paths"]!.AsObject().Select(path => path.Key);

        Assert.All(paths, path => Assert.Contains(
            $"{path.Replace("/api/v1/campaigns/{name}", "~", StringComparison.Ordinal)}`", manual, StringComparison.Ordinal));
    }

    private static string Page(string name) => File.ReadAllText(Path.Combine(Folders.Checkout, "docs", name));

    private static List<string> Blocks(string page, string language) =>
        [.. Regex.Matches(Page(page), $"```{language}\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value)];

    private static string UrlOf(string connectionString)
    {
        var parts = new NpgsqlConnectionStringBuilder(connectionString);
        var password = parts.Password is { } secret ? $":{Uri.EscapeDataString(secret)}" : "";
        return $"postgres://{parts.Username}{password}@{Uri.EscapeDataString(parts.Host!)}:{parts.Port}/{parts.Database}";
    }

    private static async Task<string> RunAsync(string script, Tool tool, ScratchFolder folder)
    {
        var url = $"http://127.0.0.1:{Loopback.FreePort()}";
        var twin = folder.Write("twin", $"""
            #!/bin/sh
            case $1 in serve) set -- "$@" --urls {url};; feed) set -- "$@" --server {url};; esac
            exec dotnet '{tool.Assembly}' "$@"
            """);
        File.SetUnixFileMode(twin, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        const string StopServer = "trap 'for job in $(jobs -p); do kill $job; done; wait' EXIT";
        var start = new ProcessStartInfo(
            "bash", ["-ec", $"{StopServer}\n{script.Replace("http://127.0.0.1:8080", url, StringComparison.Ordinal)}"])
        {
            WorkingDirectory = Folders.Checkout,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PATH"] = $"{folder.Root}:{Environment.GetEnvironmentVariable("PATH")}" },
        };
        foreach (var (name, value) in tool.Environment)
            start.Environment[name] = value;
        using var shell = Process.Start(start)!;
        var (output, errors) = (shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
        await shell.WaitForExitAsync();
        return new ToolResult(shell.ExitCode, await output, await errors).Expect(0).Output;
    }
}
