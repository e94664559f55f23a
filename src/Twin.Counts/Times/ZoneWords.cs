using System.Text.RegularExpressions;
using NodaTime;

namespace Twin.Counts.Times;

/// <summary>Time zones as files name them: "CEST", "UTC+1", "+01:00" or "Europe/Berlin".</summary>
internal static partial class ZoneWords
{
    private static readonly Dictionary<string, int> Hours = new (string Names, int Hours)[]
    {
        ("PST", -8), ("PDT MST", -7), ("MDT CST", -6), ("CDT EST", -5), ("EDT", -4), ("UTC GMT WET", 0), ("BST WEST CET MEZ", 1),
        ("CEST MESZ EET", 2), ("EEST", 3), ("AWST SGT HKT", 8), ("JST KST", 9), ("AEST", 10), ("AEDT", 11), ("NZST", 12),
        ("NZDT", 13),
    }.SelectMany(zones => zones.Names.Split(' ').Select(name => KeyValuePair.Create(name, zones.Hours))).ToDictionary();

    /// <summary>The seconds ahead of UTC that an abbreviation in capitals stands for.</summary>
    public static int? Offset(ReadOnlySpan<char> word) =>
        Hours.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var hours) ? hours * Lengths.Hour : null;

    /// <summary>The seconds ahead of UTC that a whole cell such as "+01:00", "UTC+1" or "CET" stands for.</summary>
    public static int? OffsetIn(ReadOnlySpan<char> cell) =>
        cell is ['+' or '-' or '\u2212' or (>= 'A' and <= 'Z'), ..]
        && TimestampParser.TryParse($"2001-01-01 00:00{cell}", out var stamp) ? stamp.Offset : null;

    /// <summary>The first zone that a title or a header names, as it is written there.</summary>
    public static string? FirstIn(string text) =>
        Mention().Matches(text[..Math.Min(text.Length, 300)]).Select(found => found.Value).FirstOrDefault(IsZone);

    /// <summary>In a title, WEST and WET are a direction and the weather.</summary>
    private static bool IsZone(string word) => word.Contains('/')
        ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(word) is not null
        : word is not ("WEST" or "WET") && OffsetIn(word) is not null;

    [GeneratedRegex(@"(?<![A-Za-z])((UTC|GMT)[+\-\u2212][0-9:]+|[A-Z][a-z]+/[A-Za-z_/]+|[A-Z]{3,4})(?![A-Za-z])")]
    private static partial Regex Mention();
}
