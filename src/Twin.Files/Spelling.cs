namespace Twin.Files;

/// <summary>Finds the word that a user probably meant.</summary>
public static class Spelling
{
    private const int LongestWord = 100;

    /// <summary>The first known word that is fewest slips away, ignoring case and punctuation; null if none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        var typed = Letters(word);
        if (typed.Length is 0 or > LongestWord)
            return null;
        var allowed = Math.Clamp(typed.Length / 3, 1, 3);
        string? nearest = null;
        var fewest = int.MaxValue;
        foreach (var candidate in known)
        {
            var letters = Letters(candidate);
            if (letters.Length is 0 or > LongestWord)
                continue;
            var slips = Slips(typed, letters);
            if (slips > allowed || slips == typed.Length)
                slips = IsPartOf(typed, letters) || IsPartOf(letters, typed) ? allowed + 1 : int.MaxValue;
            if (slips < fewest)
                (nearest, fewest) = (candidate, slips);
        }
        return nearest;
    }

    /// <summary>A sentence to append to a message, with a space before it; empty if no known word is near.</summary>
    public static string Hint(string word, IEnumerable<string> known) =>
        Nearest(word, known) is { } nearest ? $" Did you mean {UserText.Quote(nearest)}?" : "";

    private static string Letters(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static bool IsPartOf(string part, string whole) => part.Length >= 4 && whole.Contains(part, StringComparison.Ordinal);

    /// <summary>Letters added, dropped, changed or swapped with a neighbour.</summary>
    private static int Slips(string a, string b)
    {
        var slips = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    slips[i, j] = i + j;
                    continue;
                }
                var changed = slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                slips[i, j] = Math.Min(changed, Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
            }
        }
        return slips[a.Length, b.Length];
    }
}
