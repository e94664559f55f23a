using System.Globalization;
using System.Text;

namespace Twin.Pricing.Schemes;

/// <summary>What a campaign may be called. The name goes into URLs, MQTT topics and the origin of signed notes.</summary>
public static class CampaignName
{
    /// <summary>The stream in which the event store notes its failed writes. It is no campaign.</summary>
    public const string Reserved = "mt_tombstone";

    private const int MaxLength = 100;

    /// <returns>Why the text cannot name a campaign, with the cure; null if it can.</returns>
    public static string? Fault(string name)
    {
        if (string.IsNullOrEmpty(name))
            return "A campaign needs a name, such as centre-2027.";
        if (name.Length > MaxLength)
            return $"A campaign's name has at most {MaxLength} characters, and this one has {name.Length}. Shorten it.";
        if (name == Reserved)
            return $"The database keeps the name {Reserved} for itself. Choose another.";
        if (name.EnumerateRunes().All(IsAllowed) && Rune.IsLetterOrDigit(name.EnumerateRunes().First()))
            return null;
        return "A campaign's name starts with a letter or a digit, and holds only letters, digits, '.', '_' and '-'. "
            + $"Use a name like {From(name)}.";
    }

    /// <summary>The allowed name that is closest to any text, such as a file's name.</summary>
    public static string From(string text)
    {
        var name = new StringBuilder();
        foreach (var rune in text.EnumerateRunes().SkipWhile(rune => !Rune.IsLetterOrDigit(rune)))
        {
            if (name.Length + rune.Utf16SequenceLength > MaxLength)
                break;
            if (IsAllowed(rune))
                name.Append(rune.ToString());
            else if (name[^1] != '-')
                name.Append('-');
        }
        return name.Length == 0 ? "campaign" : name.ToString().TrimEnd('-');
    }

    // Many scripts write their vowels as combining marks.
    private static bool IsAllowed(Rune rune) => Rune.IsLetterOrDigit(rune) || rune.Value is '.' or '_' or '-'
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
