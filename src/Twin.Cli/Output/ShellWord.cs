namespace Twin.Cli.Output;

internal static class ShellWord
{
    /// <summary>The text as one argument, in a command that the user may paste into a shell.</summary>
    public static string Of(string text)
    {
        if (text is [not '=', ..] && text.All(IsPlain))
            return text;
        return OperatingSystem.IsWindows() ? ForWindows(text) : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }

    /// <summary>No quotes disarm these signs in both cmd and PowerShell, so the user has to put them back.</summary>
    private static string ForWindows(string text) =>
        $"\"{string.Concat(text.Select(sign => sign is '"' or '$' or '`' or '%' or (>= '“' and <= '„') ? '?' : sign))}\"";

    private static bool IsPlain(char sign) =>
        char.IsLetterOrDigit(sign) || sign is '/' or '.' or '_' or '-' or ':' or '=' or ',' or '+';
}
