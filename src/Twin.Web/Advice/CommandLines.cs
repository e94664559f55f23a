using Twin.Application;

namespace Twin.Web.Advice;

internal static class CommandLines
{
    /// <summary>What to type, for what the server cannot do or must not.</summary>
    public static string Command(
        this TwinOptions options, Operation operation, string? subject = null, params IReadOnlyList<RemedyArgument> arguments) =>
        options.CommandLine.How(Remedy.Do("", operation, subject, arguments));
}
