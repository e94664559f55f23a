using System.CommandLine;
using System.CommandLine.Help;
using Twin.Cli.Commands;
using Twin.Cli.Options;
using Twin.Cli.Usage;

namespace Twin.Cli;

internal static class CommandTree
{
    public static Command Build()
    {
        var groups = typeof(ICliCommand).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(ICliCommand)))
            .Select(type => (ICliCommand)Activator.CreateInstance(type)!)
            .Select(source => (source.Group, Command: source.Create()))
            .OrderBy(entry => entry.Group).ThenBy(entry => entry.Command.Name, StringComparer.Ordinal)
            .ToLookup(entry => entry.Group, entry => entry.Command);
        var root = new Command("twin", "Find the lowest cordon toll from counts alone, and keep a record that anyone can audit.")
        {
            new HelpOption { Action = new GroupedHelp(groups) },
            new VersionOption { Action = new PrintVersion() },
            CommonOptions.Json,
        };
        foreach (var command in groups.SelectMany(group => group))
            root.Subcommands.Add(command);
        return root;
    }
}
