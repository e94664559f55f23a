using System.Text.Json;
using System.Text.RegularExpressions;
using Twin.Files;

namespace Twin.Web.Hosting;

/// <summary>Says what is wrong with a JSON body without the names of .NET types.</summary>
internal static partial class JsonFaults
{
    public static string Describe(JsonException fault)
    {
        var place = UserText.Printable(fault.Path?.TrimStart('$', '.'));
        var cause = Missing().Match(fault.Message) is { Success: true } missing ? $"lacks {missing.Groups[1].Value}"
            : fault.Message.Contains("could not be mapped", StringComparison.Ordinal) ? "is an unknown key"
            : fault.Message.Contains("Duplicate", StringComparison.Ordinal) ? "is given twice"
            : fault.InnerException is JsonException
                ? $"is not valid JSON (line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1})"
            : "has a value of the wrong kind";
        return $"{(place == "" ? "The body" : $"In the body, {place}")} {cause}. /api/v1/openapi.json gives its shape.";
    }

    [GeneratedRegex(@"missing required properties[^:]*: (.*?)\.?$")]
    private static partial Regex Missing();
}
