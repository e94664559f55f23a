using System.Text.Json;
using Twin.Counts.Sources;

namespace Twin.Counts.Json;

/// <summary>Where a JSON file keeps its records: the list that holds the most values, or else the top-level objects.</summary>
internal sealed class JsonShape
{
    private const int MostLists = 1000;

    private readonly Dictionary<string, long> valuesByList = new(StringComparer.Ordinal);
    private readonly HashSet<string> listsOfLists = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> keysByList = new(StringComparer.Ordinal);
    private long valuesOutsideLists, roots;
    private bool rootIsEntity;

    private JsonShape()
    {
    }

    /// <summary>
    /// Keys from the top down, each after a slash; empty for a top-level list. Null if there is no list of records.
    /// </summary>
    public string? ListPath { get; private set; }

    /// <summary>The names that a table of arrays gives under <c>columns</c>.</summary>
    public List<string> Columns { get; } = [];

    /// <summary>Whether the file says that it is one page of several.</summary>
    public bool HasNextPage { get; private set; }

    /// <summary>Whether most of the data lies in further lists of objects, inside the records.</summary>
    public bool NestsLists => ListPath is not null && listsOfLists.Contains(ListPath);

    /// <summary>Another list whose first record has the same keys, so that reading one alone would lose counts.</summary>
    public string? SimilarList => keysByList.GetValueOrDefault(ListPath ?? "") is not 0 and var keys
        ? keysByList.FirstOrDefault(list => list.Value == keys && list.Key != ListPath).Key
        : null;

    public static JsonShape Survey(ReadContext context)
    {
        var shape = new JsonShape();
        using var tokens = new JsonTokens(context);
        for (; tokens.Read(); shape.roots++)
            shape.Visit(tokens, "");
        if (shape.valuesByList.ContainsKey("/readings"))
        {
            shape.ListPath = "/readings";
        }
        else if (!shape.rootIsEntity && shape.valuesByList.Count > 0)
        {
            var largest = shape.valuesByList.MaxBy(list => list.Value);
            shape.ListPath = shape.roots == 1 || largest.Value > shape.valuesOutsideLists ? largest.Key : null;
        }
        return shape;
    }

    /// <summary>Stops the tokens at the start of each record, which the caller must read to its end.</summary>
    public IEnumerable<JsonTokens> Records(JsonTokens tokens)
    {
        while (tokens.Read())
        {
            foreach (var record in ListPath is null ? [tokens] : Find(tokens, ""))
                yield return record;
        }
    }

    private static string Child(string path, JsonTokens tokens) =>
        $"{path}/{tokens.Text[..Math.Min(tokens.Text.Length, 100)]}".ToLowerInvariant();

    private IEnumerable<JsonTokens> Find(JsonTokens tokens, string path)
    {
        if (tokens.Type == JsonTokenType.StartArray && path == ListPath)
        {
            while (tokens.Read() && !tokens.Closes)
                yield return tokens;
        }
        else if (tokens.Type == JsonTokenType.StartObject)
        {
            while (tokens.Read() && !tokens.Closes)
            {
                var child = Child(path, tokens);
                tokens.Read();
                foreach (var record in Find(tokens, child))
                    yield return record;
            }
        }
        else
        {
            tokens.Skip();
        }
    }

    private void Visit(JsonTokens tokens, string path)
    {
        if (tokens.Type == JsonTokenType.StartObject)
        {
            while (tokens.Read() && !tokens.Closes)
            {
                var child = Child(path, tokens);
                tokens.Read();
                Visit(tokens, child);
            }
        }
        else if (tokens.Type == JsonTokenType.StartArray)
        {
            VisitList(tokens, path);
        }
        else
        {
            valuesOutsideLists++;
            rootIsEntity |= path == "/type" && FiwareSource.IsFlowType(tokens.Text);
            HasNextPage |= path.EndsWith("/next", StringComparison.Ordinal) && tokens.Type == JsonTokenType.String;
        }
    }

    private void VisitList(JsonTokens tokens, string path)
    {
        long values = 0, keysInInnerLists = 0;
        var (firstKeys, isFirst) = (0, true);
        for (int depth = 1, innerLists = 0; depth > 0 && tokens.Read();)
        {
            depth += tokens.DepthChange;
            if (tokens.Type is JsonTokenType.StartArray or JsonTokenType.EndArray)
                innerLists += tokens.DepthChange;
            keysInInnerLists += innerLists > 0 && tokens.Type == JsonTokenType.PropertyName ? 1 : 0;
            isFirst &= depth > 1;
            firstKeys += isFirst && tokens.Type == JsonTokenType.PropertyName ? string.GetHashCode(tokens.Text) : 0;
            if (tokens.Opens || tokens.Closes || tokens.Type == JsonTokenType.PropertyName)
                continue;
            values += depth > 1 ? 1 : 0;
            HasNextPage |= tokens.Text is "nextPage" or "next" && path.EndsWith("links", StringComparison.Ordinal);
            if (depth == 1 && path == "/columns" && Columns.Count < CountLimits.JsonKeys)
                Columns.Add(tokens.Text[..Math.Min(tokens.Text.Length, CountLimits.NameLength)].ToString());
        }
        if ((values > 0 || path is "" or "/readings") && (valuesByList.Count < MostLists || valuesByList.ContainsKey(path)))
        {
            valuesByList[path] = valuesByList.GetValueOrDefault(path) + values;
            keysByList[path] = firstKeys;
            if (2 * keysInInnerLists > values)
                listsOfLists.Add(path);
        }
    }
}
