using System.Globalization;
using System.Text;

namespace Twin.Core;

/// <summary>Keeps text from users' files harmless where it is shown again.</summary>
public static class UserText
{
    private const int LongestQuote = 60;

    /// <summary>A value for a message: in quotes, on one line, and cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length <= LongestQuote ? $"\"{Printable(text)}\"" : $"\"{Printable(text[..LongestQuote])}...\"";

    /// <summary>Spells out the characters that would steer a terminal or reorder a line.</summary>
    public static string Printable(ReadOnlySpan<char> text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsControl(rune) || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069))
                printable.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}");
            else
                printable.Append(rune.ToString());
        }
        return printable.ToString();
    }

    /// <summary>One CSV field that a spreadsheet shows as text and never runs as a formula.</summary>
    public static string CsvField(string text)
    {
        var field = Printable(text);
        var isNumber = decimal.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        if (!isNumber && field.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            field = "'" + field;
        return field.AsSpan().ContainsAny(",;\"") ? $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : field;
    }
}
