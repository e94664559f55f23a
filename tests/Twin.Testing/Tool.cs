using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Xunit;

namespace Twin.Testing;

public sealed record ToolResult(int ExitCode, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public ToolResult Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, wanted {exitCode}.\n{Output}\n{Errors}");
        return this;
    }
}

/// <summary>Runs the built <c>twin</c> tool as a user would, in a folder and a home of its own.</summary>
public sealed class Tool(string folder, string? database = null)
{
    public Dictionary<string, string?> Environment { get; } = new()
    {
        ["TWIN_HOME"] = Path.Combine(folder, "home"),
        ["TWIN_DATABASE"] = database,
    };

    /// <summary>The tool's assembly: by default the copy beside the running tests.</summary>
    public string Assembly { get; init; } = Path.Combine(AppContext.BaseDirectory, "Twin.Cli.dll");

    public Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Assembly, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public async Task<ToolResult> RunAsync(params string[] arguments)
    {
        using var process = Start(arguments);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        return new ToolResult(process.ExitCode, await output, errors);
    }

    /// <summary>Runs a command that must succeed.</summary>
    public async Task<ToolResult> DoAsync(params string[] arguments) => (await RunAsync(arguments)).Expect(0);
}
