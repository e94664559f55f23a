namespace Twin.Core;

/// <summary>Parts of sentences.</summary>
public static class Prose
{
    /// <summary>Such as <c>a, b and c</c>, or past <paramref name="most"/> items <c>a, b and 4 more</c>.</summary>
    public static string List(IEnumerable<string> items, int most = int.MaxValue, string conjunction = "and")
    {
        var all = items.ToList();
        if (all.Count > most)
            all = [.. all[..most], $"{all.Count - most:N0} more"];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>With a full stop, unless it has an ending of its own.</summary>
    public static string Sentence(string text) => text.TrimEnd() + FullStopAfter(text);

    /// <summary>Somebody's words as the end of a sentence.</summary>
    public static string Quoted(string? words) => $"“{words?.Trim()}”{FullStopAfter(words)}";

    private static string FullStopAfter(string? text) => text?.TrimEnd() is [.., '.' or '!' or '?'] ? "" : ".";
}
