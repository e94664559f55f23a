using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Reflection;
using Twin.Cli.Commands;
using Twin.Cli.Options;
using Twin.Cli.Output;

namespace Twin.Cli.Usage;

/// <summary>Lists the tool's commands under headings, and leaves each command's own help to the parser.</summary>
internal sealed class GroupedHelp(ILookup<CommandGroup, Command> groups) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        if (command.Parents.Any())
            return new HelpAction().Invoke(parseResult);
        Terminal.Line($"{command.Description}\n\nUsage:\n  twin COMMAND [options]");
        var width = command.Subcommands.Max(each => each.Name.Length);
        foreach (var group in groups)
        {
            Terminal.Line($"\n{Heading(group.Key)}:");
            foreach (var each in group)
                Terminal.Line($"  {each.Name.PadRight(width)}  {each.Description}");
        }
        Terminal.Line("\ntwin COMMAND --help lists a command's options. With --json, a command prints one JSON document.");
        Terminal.Line("Exit codes: 0 done; 1 the answer is no; 2 bad input, or refused; 3 the database cannot be reached.");
        return ExitCode.Done;
    }

    private static string Heading(CommandGroup group) => group switch
    {
        CommandGroup.Start => "Start here",
        CommandGroup.Live => "Run a live campaign",
        _ => $"{group}",
    };
}

internal sealed class PrintVersion : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var version = typeof(PrintVersion).Assembly
            .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        if (parseResult.WantsJson())
            Terminal.Json(new { Version = version });
        else
            Terminal.Line(version);
        return ExitCode.Done;
    }
}
