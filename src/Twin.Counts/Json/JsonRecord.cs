using System.Text.Json;
using Twin.Counts.Sources;

namespace Twin.Counts.Json;

/// <summary>The keys met so far. A nested key is spelled <c>fields.count</c>.</summary>
internal sealed class JsonKeys
{
    private readonly Dictionary<string, int> positions = new(StringComparer.Ordinal);

    public List<string> Names { get; } = [];

    public int Find(string name) => Names.FindIndex(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <returns>-1 past the limit.</returns>
    public int Add(ReadOnlySpan<char> name)
    {
        if (positions.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var position))
            return position;
        if (Names.Count == CountLimits.JsonKeys)
            return -1;
        Names.Add(name.ToString());
        return positions[Names[^1]] = Names.Count - 1;
    }
}

/// <summary>One JSON object or array, flattened to a row of text. Lists inside it are left out.</summary>
internal sealed class JsonRecord(ReadContext context, JsonKeys keys)
{
    private const int LongestKey = 300;

    private readonly char[] key = new char[LongestKey];
    private (int Start, int Length, JsonTokenType Type)[] cells = new (int, int, JsonTokenType)[8];
    private char[] text = new char[128];
    private int used;

    /// <summary>Cells up to the last that is not empty.</summary>
    public int Count { get; private set; }

    public bool IsArray { get; private set; }

    /// <summary>A key that the object gives twice.</summary>
    public string? RepeatedKey { get; private set; }

    public ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)cells.Length ? text.AsSpan(cells[column].Start, cells[column].Length) : default;

    /// <summary><see cref="JsonTokenType.None"/> if the record lacks the key.</summary>
    public JsonTokenType TypeOf(int column) => (uint)column < (uint)cells.Length ? cells[column].Type : JsonTokenType.None;

    /// <summary>Reads the value that starts at the current token.</summary>
    public void Read(JsonTokens tokens)
    {
        Array.Clear(cells);
        (used, Count, RepeatedKey, IsArray) = (0, 0, null, tokens.Type == JsonTokenType.StartArray);
        if (tokens.Type == JsonTokenType.StartObject)
            ReadMembers(tokens, 0);
        for (var column = 0; IsArray && tokens.Read() && !tokens.Closes; column++)
            Keep(column < CountLimits.JsonKeys ? column : -1, tokens);
    }

    private void ReadMembers(JsonTokens tokens, int prefix)
    {
        while (tokens.Read() && !tokens.Closes)
        {
            // NGSI wraps each attribute as {"value": ...}, and JSON-LD a typed one as {"@value": ...}.
            var isWrapper = prefix > 0 && tokens.Text is "value" or "@value";
            var length = prefix;
            if (!isWrapper && prefix + tokens.Text.Length < LongestKey)
            {
                if (prefix > 0)
                    key[length++] = '.';
                tokens.Text.CopyTo(key.AsSpan(length));
                length += tokens.Text.Length;
            }
            tokens.Read();
            if (tokens.Type == JsonTokenType.StartObject)
                ReadMembers(tokens, length);
            else
                Keep(keys.Add(key.AsSpan(0, length)), tokens);
        }
    }

    private void Keep(int column, JsonTokens tokens)
    {
        var value = tokens.Text.Trim();
        if (column < 0 || used + value.Length > CountLimits.RecordLength)
        {
            throw context.Fault(
                $"its items are past the limit of {CountLimits.JsonKeys:N0} keys or {CountLimits.RecordLength:N0} characters. "
                + "Give a list of objects, one for each row of the table.");
        }
        if (column >= cells.Length)
            Array.Resize(ref cells, 2 * column);
        if (used + value.Length > text.Length)
            Array.Resize(ref text, 2 * (used + value.Length));
        if (cells[column].Type != JsonTokenType.None && !keys.Names[column].Contains('.', StringComparison.Ordinal))
            RepeatedKey = keys.Names[column];
        value.CopyTo(text.AsSpan(used));
        cells[column] = (used, value.Length, tokens.Type);
        used += value.Length;
        Count = value.IsEmpty ? Count : Math.Max(Count, column + 1);
        tokens.Skip();
    }
}
