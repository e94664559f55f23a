using System.Diagnostics;
using Twin.Database;

namespace Twin.Cli.Tests;

public sealed class DatabaseCommandTests : IAsyncDisposable
{
    private readonly ScratchFolder folder = new();

    private string Home => folder.PathOf("home");

    [Fact]
    public async Task Two_first_commands_start_one_server_that_stop_ends()
    {
        var tool = new Tool(folder.Root);
        Assert.False((bool)(await tool.DoAsync("database", "status", "--json")).Json["running"]!);

        var both = await Task.WhenAll(tool.DoAsync("database", "start", "--json"), tool.DoAsync("database", "start", "--json"));

        Assert.Single(both.Select(result => (int)result.Json["process_id"]!).Distinct());
        Assert.Contains(Home, (await tool.DoAsync("database", "status")).Output);
        Assert.True((bool)(await tool.DoAsync("database", "stop", "--json")).Json["stopped"]!);
        Assert.Contains("not running", (await tool.DoAsync("database", "stop")).Output);
    }

    [Fact]
    public async Task The_server_survives_ctrl_c_and_keeps_none_of_the_commands_pipes()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs setsid.");

        // In a session of its own, so that the interrupt reaches only what the script started.
        // The run ends once every pipe is closed.
        var script = """dotnet "$0" database start 7>&1 42>&1 && kill -INT 0""";
        var started = await RunAsync("setsid", "--wait", "bash", "-c", script, new Tool(folder.Root).Assembly);

        Assert.Contains("is running", started.Output);
        Assert.True((await new PrivateDatabase(Home).StatusAsync()).Running);
    }

    [Fact]
    public async Task An_ordinary_user_runs_a_database_that_another_cannot_reach_and_root_does_not_take_over()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess, "Only root can act as other users.");
        Directory.CreateDirectory(Home);
        (await RunAsync("cp", "-r", AppContext.BaseDirectory, folder.PathOf("tool"))).Expect(0);
        (await RunAsync("chmod", "-R", "a+rX", folder.Root)).Expect(0);
        (await RunAsync("chown", "65534:65534", Home)).Expect(0);
        Task<ToolResult> AsUserAsync(int user, string action) => RunAsync(
            "setpriv", $"--reuid={user}", $"--regid={user}", "--clear-groups",
            "dotnet", folder.PathOf("tool/Twin.Cli.dll"), "database", action);

        (await AsUserAsync(65534, "start")).Expect(0);
        Assert.Contains("denied", (await AsUserAsync(65533, "start")).Expect(3).Errors);

        await new Tool(folder.Root).DoAsync("database", "stop");
        (await AsUserAsync(65534, "start")).Expect(0);
    }

    [Fact]
    public async Task A_named_database_is_checked_and_its_password_never_shown()
    {
        await using var database = await TestDatabase.CreateAsync();
        var absent = $"{database.ConnectionString};Database=absent;SSL Password=secret";

        var found = await new Tool(folder.Root, database.ConnectionString).DoAsync("database", "status", "--json");
        var missing = (await new Tool(folder.Root, absent).RunAsync("database", "status")).Expect(3);
        var unreadable = (await new Tool(folder.Root, "postgres://ann:secret/tolls").RunAsync("database", "status")).Expect(2);

        Assert.False((bool)found.Json["private"]!);
        Assert.Contains("no such database", missing.Errors);
        Assert.DoesNotContain("secret", missing.Errors + unreadable.Errors);
        Assert.False(Directory.Exists(Home));
    }

    public async ValueTask DisposeAsync()
    {
        await new PrivateDatabase(Home).StopAsync(CancellationToken.None);
        folder.Dispose();
    }

    private async Task<ToolResult> RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [TwinHome.Variable] = Home, [DatabaseLocator.Variable] = null },
        })!;
        var streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync())
            .WaitAsync(TimeSpan.FromMinutes(2));
        await process.WaitForExitAsync();
        return new ToolResult(process.ExitCode, streams[0], streams[1]);
    }
}
