using System.CommandLine;
using System.Text;

namespace Twin.Cli.Tests.Release;

public class CommandSurfaceTests
{
    private static readonly List<(string Path, Command Command)> Commands = [.. Walk("twin", CommandTree.Build())];

    [Fact]
    public void Commands_and_options_stay() => Surface.Holds("commands.txt", Commands.SelectMany(entry =>
    {
        var required = entry.Command.Arguments.Where(argument => argument.Arity.MinimumNumberOfValues > 0).Select(
            argument => argument.Name)
            .Concat(entry.Command.Options.Where(option => option.Required).Select(option => option.Name));
        return entry.Command.Options.Select(
            option => $"{entry.Path} {option.Name}{(option.Arity.MinimumNumberOfValues > 0 ? " VALUE" : "")}")
            .Concat(entry.Command.Arguments.Select((argument, at) => $"{entry.Path} argument {at + 1}: {argument.Name}"))
            .Append($"{entry.Path} requires: {string.Join(' ', required)}".TrimEnd());
    }));

    [Fact]
    public void The_reference_lists_every_command_as_its_help_does()
    {
        const string Marker = "<!-- The rest of this page is written from the tool's help. -->\n";
        var path = Path.Combine(Folders.Checkout, "docs", "commands.md");
        var page = File.ReadAllText(path);
        var expected = page[..(page.IndexOf(Marker, StringComparison.Ordinal) + Marker.Length)] + Reference();
        if (Surface.IsRecording)
            File.WriteAllText(path, page = expected);

        Assert.True(expected == page, "docs/commands.md is out of date. Run the tests with TWIN_RECORD=1.");
    }

    private static string Reference()
    {
        var runnable = Commands.Skip(1).Where(entry => entry.Command.Action is not null).ToList();
        var text = new StringBuilder("\n## Commands\n\n| Command | Does | Options |\n|---|---|---|\n");
        foreach (var (path, command) in runnable)
        {
            var arguments = command.Arguments.Select(argument => Usage(argument.Name.ToUpperInvariant(), argument.Arity));
            var required = command.Options.Where(option => option.Required).Select(Usage);
            var optional = command.Options.Where(option => !option.Required).Select(option => $"`{option.Name}`");
            text.Append($"| `{Cell(string.Join(' ', arguments.Concat(required).Prepend(path)))}` | {Cell(command.Description)} "
                + $"| {string.Join(' ', optional)} |\n");
        }
        text.Append("\n## Options\n\n| Option | Of | Meaning |\n|---|---|---|\n");
        var options = runnable.SelectMany(
            entry => entry.Command.Options.Select(option => (Usage: Usage(option), option.Description, Of: entry.Path[5..])));
        foreach (var same in options.GroupBy(option => (option.Usage, option.Description)).OrderBy(same => same.Key.Usage,
            StringComparer.Ordinal))
            text.Append($"| `{Cell(same.Key.Usage)}` | {string.Join(", ", same.Select(option => option.Of))} "
                + $"| {Cell(same.Key.Description)} |\n");
        return text.ToString();
    }

    private static string Usage(Option option) =>
        option.Arity.MinimumNumberOfValues == 0
            ? option.Name
            : $"{option.Name} {option.HelpName ?? option.Name[2..].ToUpperInvariant()}";

    private static string Usage(string name, ArgumentArity arity) =>
        arity.MinimumNumberOfValues == 0 ? $"[{name}]" : arity.MaximumNumberOfValues > 1 ? $"{name}..." : name;

    private static string Cell(string text) => text.Replace("|", "\\|").ReplaceLineEndings(" ");

    private static IEnumerable<(string, Command)> Walk(string path, Command command) =>
        command.Subcommands.SelectMany(child => Walk($"{path} {child.Name}", child)).Prepend((path, command));
}
