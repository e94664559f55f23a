using System.Text.RegularExpressions;

namespace Twin.Cli.Tests.Architecture;

public sealed partial class AdviceTests
{
    /// <summary>They pass options to PostgreSQL's and conda's own programs.</summary>
    private const string Launcher = "Twin.Database.Launcher";

    [Fact]
    public void Only_the_tool_names_its_commands_and_flags()
    {
        var commands = CommandTree.Build().Subcommands.Select(command => command.Name).ToList();
        var flags = File.ReadLines(Path.Combine(Folders.Checkout, "tests", "surface", "commands.txt"))
            .SelectMany(line => Flag().Matches(line)).Select(flag => flag.Value).ToHashSet();
        var named = (
            from module in CompiledCode.Modules
            from type in module.GetTypes()
            from text in type.Operands().OfType<string>()
            where Command().Matches(text).Any(match => commands.Contains(match.Groups[1].Value))
                || (type.Outermost().Namespace != Launcher && Flag().Matches(text).Any(flag => flags.Contains(flag.Value)))
            select (Project: module.Assembly.Name.Name, Place: $"{type.Outermost().FullName}: {text}"))
            .ToLookup(found => found.Project == "Twin.Cli", found => found.Place);

        Assert.NotEmpty(named[true]);
        Assert.True(!named[false].Any(), $"Give a Remedy instead:\n{string.Join('\n', named[false])}");
    }

    [GeneratedRegex(@"(?<![\w-])--[a-z]+(-[a-z]+)*(?![\w:-])")]
    private static partial Regex Flag();

    /// <summary>"The twin" is also the simulated city.</summary>
    [GeneratedRegex(@"(?<!\b(?:[Tt]he|[Aa]|[Ii]ts|no|'s) )\btwin ([a-z-]+)")]
    private static partial Regex Command();
}
