using System.Text;

namespace Twin.Reports.Writing;

/// <summary>Keeps people's words as plain text in every format.</summary>
internal static class Escaping
{
    /// <summary>Text that may span lines as one line, with the characters that could hide or reorder it spelt out.</summary>
    public static string Visible(string text)
    {
        var visible = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is '\n' or '\r' or '\t')
                visible.Append(' ');
            else if (Rune.IsControl(rune)
                || rune.Value is (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF)
                visible.Append(CodePoint(rune));
            else
                visible.Append(rune.ToString());
        }
        return visible.ToString();
    }

    public static string CodePoint(Rune rune) => $"[U+{rune.Value:X4}]";

    /// <summary>For the content of an element, or an attribute in double quotes.</summary>
    public static string Markup(string text) => new StringBuilder(Visible(text))
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();
}
