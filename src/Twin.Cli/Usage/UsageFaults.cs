using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Twin.Cli.Options;
using Twin.Files;

namespace Twin.Cli.Usage;

/// <summary>
/// Says what is wrong with a command line. The parser alone would take a misspelt option for a file or a name, and would
/// answer other slips with the whole help and the exit code 1, which means "the answer is no".
/// </summary>
internal static class UsageFaults
{
    public static void Refuse(ParseResult parsed, string[] typed)
    {
        var command = parsed.CommandResult.Command;
        var fault = parsed.Action switch
        {
            ParseErrorAction => MisspeltCommand(parsed) ?? StrayOption(parsed, typed) ?? Rejected(parsed),
            _ when parsed.Action == command.Action => StrayOption(parsed, typed),
            _ => null,
        };
        if (fault is not null)
            throw new InputException(new Notice("bad_usage", $"{fault}\nSee: {command.FullName()} --help"));
    }

    private static string? MisspeltCommand(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Select(each => each.Name).ToList();
        return names.Count > 0 && parsed.UnmatchedTokens is [var word, ..] && !LooksLikeOption(word)
            ? $"{command.FullName()} has no command {UserText.Quote(word)}.{Spelling.Hint(word, names)}"
            : null;
    }

    /// <summary>An unknown option, or one that the option before it would swallow as its value.</summary>
    private static string? StrayOption(ParseResult parsed, string[] typed)
    {
        var command = parsed.CommandResult.Command;
        var options = command.Options.Union([CommonOptions.Json]).ToList();
        var words = typed.TakeWhile(word => word != "--").ToList();
        var loose = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens)
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        foreach (var (before, word) in words.Zip(words.Skip(1)))
        {
            if (word is ['-', '-', ..] && LooksLikeOption(word)
                && options.Exists(each => each.Name == before && TakesValue(each)))
                return $"{before} needs a value, but {word} follows it.";
        }
        if (loose.FirstOrDefault(word => LooksLikeOption(word) && words.Contains(word))?.Split('=')[0] is not { } unknown)
            return null;
        return options.Exists(option => option.Name == unknown)
            ? $"{unknown} takes no value."
            : $"{command.FullName()} has no option {unknown}.{Spelling.Hint(unknown, options.Select(option => option.Name))}";
    }

    private static string Rejected(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.UnmatchedTokens is [var extra, ..])
        {
            return $"{UserText.Quote(extra)} is one word too many. Put quotes around a value that has spaces, "
                + $"and repeat an option for each of its values.\nUsage: {command.Synopsis()}";
        }
        var faults = parsed.Errors.Select(error => error.SymbolResult switch
        {
            CommandResult when command.Action is null && command.Subcommands.Count > 0 => command.Parents.Any()
                ? $"{command.FullName()} needs one of: {string.Join(", ", command.Subcommands.Select(each => each.Name))}."
                : "twin needs a command.",
            ArgumentResult { Parent: CommandResult, Tokens: [] } missing =>
                $"{missing.Argument.Placeholder()} is missing. Usage: {command.Synopsis()}",
            OptionResult option => Rejected(option, command),
            ArgumentResult { Parent: OptionResult option } => Rejected(option, command),
            _ => null,
        } ?? error.Message);
        return string.Join('\n', faults.Distinct());
    }

    private static string? Rejected(OptionResult given, Command command)
    {
        var option = given.Option;
        var type = Nullable.GetUnderlyingType(option.ValueType) ?? option.ValueType;
        return given switch
        {
            { IdentifierToken: null } => $"{option.Name} is missing. Usage: {command.Synopsis()}",
            { Tokens: [] } => $"{option.Name} needs a value: {option.Placeholder()}.",
            _ when given.Tokens.Count > option.Arity.MaximumNumberOfValues => $"{option.Name} is given more than once. Give one.",
            { Tokens: [var value] } when type == typeof(int) || type == typeof(long) =>
                $"{option.Name} takes a whole number, not {UserText.Quote(value.Value)}.",
            _ => null,
        };
    }

    private static bool TakesValue(Option option) => option.Arity.MinimumNumberOfValues > 0;

    /// <summary>Word processors turn two hyphens into a dash.</summary>
    private static bool LooksLikeOption(string word) =>
        word.TrimStart('-', '\u2013', '\u2014') is [var first, ..] name && name.Length < word.Length && char.IsAsciiLetter(first)
        && !name.Split('=')[0].Any(char.IsWhiteSpace);
}
