using Twin.Pricing.Errors;

namespace Twin.Audit.Signing;

internal static class VerifierKeys
{
    /// <summary>Reads one key a line, past empty lines and comments that begin with <c>#</c>.</summary>
    /// <param name="place">What to call the text in an error, which never quotes it: it may be a secret given by mistake.</param>
    public static IReadOnlyList<VerifierKey> Parse(string text, string place)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        return [.. lines.Index().Where(line => line.Item is not ("" or ['#', ..])).Select(line => VerifierKey.Parse(line.Item)
            ?? throw new InputException($"{place}{(lines.Length > 1 ? $", line {line.Index + 1}" : "")}: " + Fault(line.Item)))];
    }

    private static string Fault(string line) => line.StartsWith(SigningKey.Prefix, StringComparison.Ordinal)
        ? "this is a secret signing key. Give its public half, which twin key prints."
        : "this is no verifier key, or it was cut or mistyped. Give the whole text that twin key prints: name+id+base64.";
}
