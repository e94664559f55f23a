using System.CommandLine;

namespace Twin.Cli.Usage;

/// <summary>How messages and help write a command and its parts.</summary>
internal static class Synopses
{
    public static string FullName(this Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{parent.FullName()} {command.Name}" : command.Name;

    /// <summary>The command with all that it cannot do without, such as <c>twin levy CAMPAIGN --from DATE</c>.</summary>
    public static string Synopsis(this Command command) => string.Join(' ', command.Arguments
        .Select(argument => argument.Arity.MinimumNumberOfValues == 0 ? $"[{argument.Placeholder()}]" : argument.Placeholder())
        .Concat(command.Options.Where(option => option.Required).Select(option => $"{option.Name} {option.Placeholder()}"))
        .Prepend(command.FullName()));

    public static string Placeholder(this Argument argument) => argument.Name.ToUpperInvariant();

    public static string Placeholder(this Option option) => option.HelpName ?? option.Name.TrimStart('-').ToUpperInvariant();
}
