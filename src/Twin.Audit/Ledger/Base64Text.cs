namespace Twin.Audit.Ledger;

internal static class Base64Text
{
    /// <returns>Null unless the text is the one standard spelling of some bytes, so that no edit of it goes unnoticed.</returns>
    public static byte[]? Decode(string text)
    {
        var bytes = new byte[text.Length];
        return Convert.TryFromBase64String(text, bytes, out var length) && Convert.ToBase64String(bytes, 0, length) == text
            ? bytes[..length]
            : null;
    }
}
