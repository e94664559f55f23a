namespace Twin.Files.Schemes;

/// <summary>Where a value was written.</summary>
/// <param name="Source">A file's name, or a whole setting.</param>
/// <param name="Line">From 1; 0 where there are no lines.</param>
internal readonly record struct Place(string Source, int Line = 0)
{
    public override string ToString() => Line > 0 ? $"{Source}, line {Line}" : Source;
}

/// <summary>A YAML value. Unlike YamlDotNet's own model, it keeps repeated keys, so that each can be reported.</summary>
internal abstract class Node(Place place)
{
    public Place Place { get; } = place;

    /// <summary>How many values it holds once every alias is written out.</summary>
    public long Size { get; init; } = 1;
}

internal sealed class ScalarNode(Place place, string text, bool quoted = false) : Node(place)
{
    public string Text { get; } = text;

    public bool Quoted { get; } = quoted;

    public bool IsBlank => !Quoted && Text == "";

    public bool IsNull => !Quoted && Text is "~" or "null" or "Null" or "NULL";
}

internal sealed class ListNode(Place place, IReadOnlyList<Node> items) : Node(place)
{
    public IReadOnlyList<Node> Items { get; } = items;
}

internal sealed class MapNode(Place place, IReadOnlyList<(ScalarNode Key, Node Value)> pairs) : Node(place)
{
    public IReadOnlyList<(ScalarNode Key, Node Value)> Pairs { get; } = pairs;
}
