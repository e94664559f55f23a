namespace Twin.Audit.Signing;

internal static class VerifierKeys
{
    /// <summary>Reads one key a line, past empty lines and comments that begin with <c>#</c>.</summary>
    /// <param name="place">What to call the text in an error, which never quotes it: it may be a secret given by mistake.</param>
    public static IReadOnlyList<VerifierKey> Parse(string text, string place)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        return [.. lines.Index().Where(line => line.Item is not ("" or ['#', ..])).Select(line => VerifierKey.Parse(line.Item)
            ?? throw new InputException(Fault(line.Item).After(PlaceOf(line.Index))))];

        string PlaceOf(int line) => lines.Length > 1 ? $"{place}, line {line + 1}: " : $"{place}: ";
    }

    private static Notice Fault(string line) => line.StartsWith(SigningKey.Prefix, StringComparison.Ordinal)
        ? new Notice("secret_key_given", "this is a secret signing key. Give its public half.", KeyRemedies.Print)
        : new Notice("bad_verifier_key",
            "this is no verifier key, or it was cut or mistyped. Give the whole public key: name+id+base64.", KeyRemedies.Print);
}
