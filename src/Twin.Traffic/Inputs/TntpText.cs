using System.Globalization;

namespace Twin.Traffic.Inputs;

/// <summary>The lines of a TNTP file: metadata in angle brackets, comments after a tilde, and data.</summary>
internal sealed class TntpText
{
    private readonly SourceFile file;
    private readonly Dictionary<string, (int Line, string Value)> metadata = new(StringComparer.OrdinalIgnoreCase);

    public TntpText(SourceFile file)
    {
        this.file = file;
        var number = 0;
        foreach (var written in file.Text.Split('\n'))
        {
            number++;
            var line = (written.IndexOf('~') is >= 0 and var comment ? written[..comment] : written).Trim();
            if (line.StartsWith('<') && line.IndexOf('>') is > 0 and var end)
                metadata[line[1..end].Trim()] = (number, line[(end + 1)..].Trim());
            else if (line.Length > 0)
                Data.Add((number, line));
        }
    }

    public List<(int Line, string Text)> Data { get; } = [];

    /// <summary>The data of a table, without a first line of column names.</summary>
    public IEnumerable<(int Line, string Text)> Rows =>
        Data.Skip(Data is [var first, ..] && char.IsLetter(first.Text[0]) ? 1 : 0);

    /// <summary>Whether the file starts as only a TNTP file does.</summary>
    public static bool Is(SourceFile file)
    {
        foreach (var line in file.Text.AsSpan(0, Math.Min(file.Text.Length, 4096)).EnumerateLines())
        {
            var text = line.Trim();
            if (text is ['~', ..] || text.StartsWith("<NUMBER OF", StringComparison.OrdinalIgnoreCase)
                || text.StartsWith("<END OF METADATA", StringComparison.OrdinalIgnoreCase)
                || (text.StartsWith("Origin", StringComparison.OrdinalIgnoreCase) && NodeNumber(text[6..].Trim()) is not null))
            {
                return true;
            }
        }
        return false;
    }

    public static long? NodeNumber(ReadOnlySpan<char> written) =>
        long.TryParse(written, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>A row's values, which end at a semicolon and are set apart by any white space.</summary>
    public static string[] Fields(string row) => row.TrimEnd(';').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public double? Metadata(string key) =>
        metadata.TryGetValue(key, out var found) ? file.Number(found.Line, found.Value, $"<{key}>") : null;

    /// <summary>The id of a node, without leading zeros; null, after a fault.</summary>
    public string? NodeId(int line, ReadOnlySpan<char> written)
    {
        if (NodeNumber(written) is { } number)
            return number.ToString(CultureInfo.InvariantCulture);
        file.Fault(line, $"{UserText.Quote(written)} stands where a node's number belongs. Mend it, or start a comment with ~.");
        return null;
    }
}
