using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Twin.Files.Schemes;

/// <summary>Turns YAML text into <see cref="Node"/>s, within limits on depth and on what aliases may expand to.</summary>
internal sealed partial class YamlTree
{
    private const int MaxDepth = 20;
    private const int MaxValues = 500_000;

    private readonly Dictionary<AnchorName, Node> anchors = [];
    private readonly Parser parser;
    private readonly Func<long, Place> placeOf;

    private YamlTree(string text, Func<long, Place> placeOf)
    {
        parser = new Parser(new StringReader(text));
        this.placeOf = placeOf;
    }

    /// <returns>Null if the text is not YAML; the reasons are then in <paramref name="faults"/>.</returns>
    public static Node? Parse(string text, Place start, SchemeFaults faults)
    {
        Place PlaceOf(long line) => start.Line == 0 ? start : start with { Line = (int)line };

        var lines = LineBreak().Split(text.TrimStart('\uFEFF'));
        var isJson = lines.FirstOrDefault(line => !string.IsNullOrWhiteSpace(line))?.TrimStart().StartsWith('{') == true;
        var lineFaults = lines.Select((line, index) => (Place: PlaceOf(index + 1), Fault: LineFault(line, isJson)))
            .Where(line => line.Fault is not null).ToList();
        lineFaults.ForEach(line => faults.Add(line.Place, line.Fault!));
        if (lineFaults.Count > 0)
            return null;

        // JSON may be indented with tabs, and has none inside its strings.
        var tree = new YamlTree(string.Join('\n', isJson ? lines.Select(line => line.Replace('\t', ' ')) : lines), PlaceOf);
        try
        {
            return tree.ReadDocument();
        }
        catch (RefusedException refusal)
        {
            faults.Add(PlaceOf(refusal.Start.Line), refusal.Message);
        }
        catch (Exception error)
            when (error is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner reports a few malformed texts with general exceptions that carry no position.
            var line = Math.Clamp((error as YamlException)?.Start.Line ?? tree.parser.Current?.End.Line ?? 1, 1, lines.Length);
            var lastLine = Math.Clamp((error as YamlException)?.End.Line ?? line, line, lines.Length);
            var hasBackslash = lines[line - 1].Contains('\\') || lines[lastLine - 1].Contains('\\');
            faults.Add(PlaceOf(line), SyntaxFault(error, hasBackslash));
        }
        return null;
    }

    private static string? LineFault(string line, bool isJson)
    {
        foreach (var character in line.Where(character => char.IsControl(character) && character != '\t'))
            return $"The line holds the control character U+{(int)character:X4}. Remove it, and save the scheme as plain text.";
        if (line.StartsWith("```", StringComparison.Ordinal))
            return "This line is a Markdown fence, and no part of a scheme. Remove it.";
        if (line.TrimStart().StartsWith("//", StringComparison.Ordinal))
            return "A comment in a scheme starts with #, not //.";
        if (OddGap().IsMatch(line))
            return "A no-break space follows the colon or dash. Type an ordinary space in its place.";
        if (isJson || OddIndent().Match(line) is not { Success: true } indent)
            return null;
        return $"The line is indented with {(indent.Value.Contains('\t') ? "a tab" : "a no-break space")}. "
            + "YAML takes only ordinary spaces there.";
    }

    private static string SyntaxFault(Exception error, bool hasBackslash)
    {
        var cause = error is YamlException ? $" ({error.Message.TrimEnd('.')})" : "";
        var cure = hasBackslash
            ? "Inside double quotes a backslash starts an escape: write a Windows path without quotes, or with /."
            : "Check the indentation, brackets and quotes here and on the line above, and quote text that holds : or #.";
        return $"This is not valid YAML{cause}. {cure}";
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        Node? root = null;
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            var node = ReadNode(depth: 0);
            parser.Consume<DocumentEnd>();
            if (node is ScalarNode { IsBlank: true })
                continue;
            root = root is null ? node : throw new RefusedException(start, "A second YAML document starts here. Remove the ---.");
        }
        return root ?? new ScalarNode(placeOf(1), "");
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.GetValueOrDefault(alias.Value) ?? throw new RefusedException(
                alias, $"*{alias.Value} refers to no earlier &{alias.Value}. If it is meant as text, put it in quotes.");
        }

        var start = parser.Consume<NodeEvent>();
        if (depth > MaxDepth)
            throw new RefusedException(start, $"Values are nested more than {MaxDepth} deep. No scheme needs that.");
        if (!start.Tag.IsEmpty && !start.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
            throw new RefusedException(start, $"A scheme has no tags such as {start.Tag}. If it is text, put it in quotes.");

        var place = placeOf(start.Start.Line);
        Node node = start switch
        {
            Scalar scalar => new ScalarNode(place, scalar.Value, quoted: scalar.Style != ScalarStyle.Plain),
            SequenceStart => ReadList(place, depth),
            _ => ReadMap(place, depth),
        };
        if (node.Size > MaxValues)
            throw new RefusedException(start, $"With its aliases written out, this has over {MaxValues} values. Use fewer.");
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor] = node;
        return node;
    }

    private ListNode ReadList(Place place, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadNode(depth + 1));
        return new ListNode(place, items) { Size = 1 + items.Sum(item => item.Size) };
    }

    private MapNode ReadMap(Place place, int depth)
    {
        var pairs = new List<(ScalarNode Key, Node Value)>();
        var merged = new List<MapNode>();
        var size = 1L;
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var start = parser.Current!;
            var key = ReadNode(depth + 1) as ScalarNode
                ?? throw new RefusedException(start, "A key must be plain text, not a list or a group of keys.");
            var value = ReadNode(depth + 1);
            size += value.Size;
            var sources = value is ListNode list ? list.Items : [value];
            if (key is { Text: "<<", Quoted: false } && sources.All(source => source is MapNode))
                merged.AddRange(sources.Cast<MapNode>());
            else
                pairs.Add((key, value));
            if (size > MaxValues)
                return new MapNode(place, pairs) { Size = size };
        }

        // YAML's merge key: a key written here wins over a merged one.
        var keys = pairs.Select(pair => pair.Key.Text).ToHashSet();
        pairs.AddRange(merged.SelectMany(map => map.Pairs).Where(pair => keys.Add(pair.Key.Text)));
        return new MapNode(place, pairs) { Size = size };
    }

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"^ *[\t\u00A0](?=\s*(- |\w+\s*:))")]
    private static partial Regex OddIndent();

    [GeneratedRegex(@"^[ -]*(-|\w+:)\u00A0")]
    private static partial Regex OddGap();

    private sealed class RefusedException(ParsingEvent where, string message) : YamlException(where.Start, where.End, message);
}
