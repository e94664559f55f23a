using System.Text.RegularExpressions;

namespace Twin.Web.Pages.Shared;

/// <summary>Warnings end in a command where one would help. A page offers its own form instead.</summary>
internal static partial class Advice
{
    /// <returns>The warning without its advice, and the query that fills the form; null if it advises no exclusion.</returns>
    public static (string Text, string Query)? ToExclude(string warning) =>
        Exclusion().Match(warning) is { Success: true } advice
            ? (warning[..advice.Index], $"from={advice.Groups[1]}&through={advice.Groups[2]}")
            : null;

    [GeneratedRegex(@" If [^.:]*: twin exclude \S+ --from ([0-9-]{10}) --through ([0-9-]{10}) --reason TEXT$")]
    private static partial Regex Exclusion();
}
