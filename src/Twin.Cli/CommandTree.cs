using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Twin.Pricing.Errors;

namespace Twin.Cli;

internal static class CommandTree
{
    public static Command Build()
    {
        var root = new Command("twin", "Find the lowest cordon toll from counts alone, and keep a record that anyone can audit.")
        {
            new HelpOption(),
            new VersionOption(),
            CommonOptions.Json,
        };
        var commands = typeof(ICliCommand).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(ICliCommand)))
            .Select(type => (ICliCommand)Activator.CreateInstance(type)!)
            .Select(source => (source.Group, Command: source.Create()))
            .OrderBy(entry => entry.Group).ThenBy(entry => entry.Command.Name, StringComparer.Ordinal);
        foreach (var (_, command) in commands)
            root.Subcommands.Add(command);
        return root;
    }

    /// <summary>The parser would print the whole help and exit with 1, which means "the answer is no".</summary>
    public static void RefuseBadUsage(ParseResult parsed)
    {
        if (parsed.Action is not ParseErrorAction)
            return;
        var path = new List<string>();
        for (var command = parsed.CommandResult.Command; command is not null; command = command.Parents.OfType<Command>().FirstOrDefault())
            path.Insert(0, command.Name);
        throw new InputException([.. parsed.Errors.Select(error => error.Message), $"See: {string.Join(' ', path)} --help"]);
    }
}
