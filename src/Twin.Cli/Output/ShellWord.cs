namespace Twin.Cli.Output;

internal static class ShellWord
{
    /// <summary>The text as one argument, in a command that the user may paste into a shell.</summary>
    public static string Of(string text) =>
        text != "" && text.All(character => char.IsLetterOrDigit(character) || character is '/' or '.' or '_' or '-' or ':')
            ? text
        : OperatingSystem.IsWindows() ? $"\"{text}\""
        : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
