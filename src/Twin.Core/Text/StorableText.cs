using System.Text;

namespace Twin.Core;

/// <summary>Which of people's words the record can hold.</summary>
public static class StorableText
{
    public const int LongestLabel = 200;

    /// <summary>A short name on one line, such as that of a site, a class or a person.</summary>
    public static bool IsLabel(string text) => text.Length <= LongestLabel && IsOneLine(text);

    /// <summary>
    /// PostgreSQL's JSON takes no NUL and no half of a surrogate pair, which enumerates as the replacement character.
    /// </summary>
    public static bool IsOneLine(string text) => !text.Any(char.IsControl)
        && text.EnumerateRunes().Count(rune => rune == Rune.ReplacementChar) == text.Count(unit => unit == '\ufffd');
}
