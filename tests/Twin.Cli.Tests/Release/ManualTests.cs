using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Twin.Cli.Tests.Release;

public partial class ManualTests : ToolTest
{
    private static readonly string[] Pages =
        [Path.Combine(Folders.Checkout, "README.md"), .. Directory.GetFiles(Path.Combine(Folders.Checkout, "docs"), "*.md")];

    [Theory]
    [InlineData("tutorial.md", "old-town.pdf", @"warning:.*2025-05-29(?s).*Excluded 2025-05-29.*warning:[^\n]*river-bridge")]
    [InlineData("auditing.md", "centre.zip", @"(?s)tighter.*against a threshold of 5,000")]
    [InlineData("reports.md", "week.xlsx", "earlier.html")]
    [InlineData("twin.md", "flows.geojson", "harbour")]
    public async Task A_guide_runs_word_for_word(string page, string written, string printed)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The manual is written for a POSIX shell.");
        Directory.CreateSymbolicLink(Scratch.PathOf("docs"), Path.Combine(Folders.Checkout, "docs"));
        // KEY stands for one that the reader was handed.
        var blocks = ShellBlock().Matches(File.ReadAllText(Scratch.PathOf($"docs/{page}")))
            .Select(block => block.Groups[1].Value).Where(block => !block.Contains("--key KEY"));
        var script = $"twin() {{ dotnet \"$TOOL\" \"$@\"; }}\nexec 2>&1\n{string.Concat(blocks)}";
        var start = new ProcessStartInfo("/bin/sh", ["-ec", script])
        {
            WorkingDirectory = Scratch.Root,
            RedirectStandardOutput = true,
        };
        foreach (var (name, value) in Twin.Environment.Append(new("TOOL", Twin.Assembly)))
            start.Environment[name] = value;

        using var shell = Process.Start(start);
        var output = await shell.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await shell.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.True(shell.ExitCode == 0, output);
        Assert.Matches(printed, output);
        Assert.True(File.Exists(Scratch.PathOf(written)));
    }

    [Fact]
    public void Every_command_that_the_manual_shows_exists_with_its_options()
    {
        var root = CommandTree.Build();
        var shown = Pages.SelectMany(
            page => ShownCommand().Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value)).ToList();

        Assert.NotEmpty(shown);
        Assert.All(shown, line =>
        {
            var words = line.Split([' ', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
            var command = Assert.Single(root.Subcommands, known => known.Name == words[0]);
            var options = command.Subcommands.Append(command).Append(root).SelectMany(owner => owner.Options).Select(
                option => option.Name);
            Assert.Empty(words.Where(word => word.StartsWith("--", StringComparison.Ordinal)).Except(options));
        });
    }

    [Fact]
    public void Every_link_in_the_manual_leads_somewhere() => Assert.All(
        Pages.SelectMany(page => LocalLink().Matches(File.ReadAllText(page)).Select(
            link => Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value))),
        target => Assert.True(Path.Exists(target), target));

    [GeneratedRegex(@"```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    // In backticks, or on a line of a shell block.
    [GeneratedRegex(@"(?:`|(?<=```sh\n[^`]*)^)twin ([a-z][^`\n|&#;)]*)", RegexOptions.Multiline)]
    private static partial Regex ShownCommand();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex LocalLink();
}
