namespace Twin.Files;

/// <summary>Finds the character between the cells of a table.</summary>
internal static class Separators
{
    /// <summary>In a tie the earlier wins: a comma is the likeliest to be part of a value.</summary>
    private const string Candidates = "\t;|,";

    private const int LinesSampled = 200;

    /// <summary>The separator that a first line such as <c>sep=;</c> announces to Excel.</summary>
    public static char? Declared(ReadOnlySpan<char> start)
    {
        var end = start.IndexOfAny('\r', '\n');
        var line = (end < 0 ? start : start[..end]).Trim("\" ");
        var declares = line.Length >= 5 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && !line[5..].ContainsAnyExcept(line[4]) && (Candidates + ":~^").Contains(line[4], StringComparison.Ordinal);
        return declares ? line[4] : null;
    }

    /// <summary>The candidate that gives the most lines the same number of cells.</summary>
    public static char Detect(ReadOnlySpan<char> start)
    {
        var (best, bestScore) = (',', 0.0);
        foreach (var candidate in Candidates)
        {
            var counts = CountsByLine(start, candidate);
            var agreeing = counts.Where(count => count > 0).CountBy(count => count).Select(lines => lines.Value).DefaultIfEmpty()
                .Max();

            // Being on every line counts for more than being regular, since rows may be ragged and decimal commas regular.
            var score = counts.Count(count => count > 0) + (agreeing / (counts.Count + 1.0));
            if (score > bestScore * (candidate == ',' && bestScore >= 2 ? 1.25 : 1))
                (best, bestScore) = (candidate, score);
        }
        return best;
    }

    private static List<int> CountsByLine(ReadOnlySpan<char> text, char separator)
    {
        var counts = new List<int>();
        var (count, inQuotes, previous) = (0, false, '\n');
        foreach (var c in text)
        {
            if (c == '"'
                && (inQuotes || previous is '\n' or '\r' or '"' || Candidates.Contains(previous, StringComparison.Ordinal)))
            {
                inQuotes = !inQuotes;
            }
            else if (!inQuotes && c == separator)
            {
                count++;
            }
            else if (!inQuotes && c is '\r' or '\n' && previous is not ('\r' or '\n'))
            {
                counts.Add(count);
                count = 0;
                if (counts.Count == LinesSampled)
                    return counts;
            }
            previous = c == ' ' ? previous : c;
        }
        counts.Add(count);
        return counts;
    }
}
