using System.CommandLine;

namespace Twin.Cli.Options;

internal static class CommonOptions
{
    /// <summary>Every command has it.</summary>
    public static Option<bool> Json { get; } = new("--json")
    {
        Description = "Print the result as one JSON document.",
        Recursive = true,
    };

    public static bool WantsJson(this ParseResult parsed) => parsed.GetValue(Json);
}
