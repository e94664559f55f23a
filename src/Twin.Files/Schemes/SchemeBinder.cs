using System.Collections;
using System.Reflection;
using Twin.Pricing.Schemes;

namespace Twin.Files.Schemes;

/// <summary>Lays written values over a scheme's records. An unreadable value is reported, and changes nothing.</summary>
/// <param name="root">What the whole file describes; null for a scheme.</param>
internal sealed class SchemeBinder(SchemeFaults faults, Type? root = null)
{
    public object? Bind(Node node, Type type, object? current, string key)
    {
        type = SchemeShape.Plain(type);
        if (ScalarReader.Reads(type))
            return BindScalar(node, type, key) ?? current;

        // A heading with everything under it commented out.
        if (node is ScalarNode { IsBlank: true } or ScalarNode { IsNull: true })
            return current;
        if (SchemeShape.ItemOf(type) is { } item)
            return BindList(node, item, key) ?? current;
        if (SchemeShape.ValueOf(type) is { } value)
            return node is MapNode names ? BindDictionary(names, value, key) : Refuse(node, key, "like {name: 1}") ?? current;
        return node is MapNode map ? BindSection(map, type, current, key) : Refuse(node, key, SectionWanted(type)) ?? current;
    }

    public void BindProperty(Node node, object section, PropertyInfo property, string key)
    {
        property.SetValue(section, node switch
        {
            ScalarNode { IsNull: true } when SchemeShape.MayBeNull(property) => null,
            ScalarNode { IsNull: true } when property.PropertyType != typeof(string) =>
                property.GetValue(SchemeShape.Copy(section.GetType(), null)),
            _ => Bind(node, property.PropertyType, property.GetValue(section), key),
        });
    }

    public void ReportUnknown(ScalarNode name, Type section, string key)
    {
        var known = SchemeShape.Keys(section).Keys;
        var nearest = faults.AreMany ? null : Spelling.Nearest(name.Text, known);
        var homes = faults.AreMany ? [] : SectionsWith(name.Text);
        string advice;
        if (name.Text.Contains(':'))
            advice = "Put a space after the colon.";
        else if (homes.Count > 0)
            advice = $"It belongs {Prose.List(homes, conjunction: "or")}.";
        else if (nearest is null || name.Text.Contains('.'))
            advice = $"The keys here are: {Prose.List(known)}.";
        else
            advice = $"Did you mean {nearest}?";
        faults.Add(name.Place, SchemeFaults.Child(key, name.Text), $"is an unknown key. {advice}");
        if (homes.Count == 0 && nearest is not null && !faults.IsWritten(SchemeFaults.Child(key, nearest)))
            faults.Unreadable(SchemeFaults.Child(key, nearest));
    }

    private List<string> SectionsWith(string name) =>
    [
        .. SchemeShape.AllKeys(root ?? typeof(Scheme)).Select(key => key.Split('.')).Where(path => path[^1] == name)
            .Select(path => path.Length == 1 ? "at the top level" : $"under {string.Join('.', path[..^1])}"),
    ];

    private static string SectionWanted(Type section) =>
        $"keys with values, such as \"{SchemeShape.Keys(section).Keys.First()}: ...\", each on a line of its own";

    private object? BindScalar(Node node, Type type, string key)
    {
        if (node is not ScalarNode { IsBlank: false, IsNull: false } scalar)
            return Refuse(node, key, ScalarReader.Wanted(type));
        faults.Read(key, scalar.Text);
        var (value, fault) = ScalarReader.Read(scalar, type);

        // Nobody holds a cordon to 2.4 vehicles an hour.
        if (value is < 100.0 && key.EndsWith(".threshold", StringComparison.Ordinal)
            && scalar.Text is [not '0', .., '.', _, _, _])
            fault = $"is {scalar.Text}, which reads as a fraction. Write {scalar.Text.Replace(".", "")} for thousands.";
        return fault is null ? value : Fail(node, key, fault);
    }

    private Array? BindList(Node node, Type itemType, string key)
    {
        if (node is ScalarNode { Quoted: false } run && run.Text.Contains(','))
            return (Array?)Fail(node, key, $"Put a list in square brackets: [{run.Text}].");
        if (node is MapNode || (node is ScalarNode && !ScalarReader.Reads(itemType)))
            return (Array?)Refuse(node, key, "a list, in square brackets or with a dash before each item");

        var items = node is ListNode list ? list.Items : [node];
        var values = Array.CreateInstance(itemType, items.Count);
        foreach (var (index, item) in items.Index())
        {
            // An unreadable item keeps its position, so that later faults point at the right line.
            var standIn = Empty(itemType);
            faults.Written($"{key}[{index}]", item);
            values.SetValue(Bind(item, itemType, standIn, $"{key}[{index}]"), index);
        }
        return values;
    }

    private static object? Empty(Type type)
    {
        if (type == typeof(string))
            return "";
        return SchemeShape.ItemOf(type) is { } item ? Array.CreateInstance(item, 0) : Activator.CreateInstance(type);
    }

    private IDictionary BindDictionary(MapNode map, Type valueType, string key)
    {
        var values = SchemeShape.NewDictionary(valueType);
        foreach (var (name, node) in Pairs(map, key))
        {
            var child = SchemeFaults.Child(key, name.Text);
            if (ScalarReader.TextFault(name) is { } fault)
                Fail(name, child, fault);
            else if (Bind(node, valueType, null, child) is { } value)
                values[name.Text] = value;
        }
        return values;
    }

    private object BindSection(MapNode map, Type type, object? current, string key)
    {
        var section = SchemeShape.Copy(type, current);
        var keys = SchemeShape.Keys(type);
        foreach (var (name, node) in Pairs(map, key))
        {
            if (keys.TryGetValue(name.Text, out var property))
                BindProperty(node, section, property, SchemeFaults.Child(key, name.Text));
            else
                ReportUnknown(name, type, key);
        }
        return section;
    }

    /// <summary>Notes where each key is, and leaves out, with a fault, repeated keys and the halves of split numbers.</summary>
    private List<(ScalarNode Key, Node Value)> Pairs(MapNode map, string key)
    {
        var pairs = new List<(ScalarNode Key, Node Value)>();
        var seen = new Dictionary<string, ScalarNode>();
        foreach (var (name, value) in map.Pairs)
        {
            var child = SchemeFaults.Child(key, name.Text);
            if (name.Text != "" && name.Text.All(char.IsAsciiDigit) && value is ScalarNode { IsBlank: true }
                && pairs is [.., (var before, ScalarNode { Text: [.., >= '0' and <= '9'] } whole)] && whole.Place == name.Place)
            {
                // Between braces, YAML ends a value at a comma: {truck: 2,5} is truck: 2 and a key named 5.
                pairs[^1] = (before, new ScalarNode(whole.Place, $"{whole.Text},{name.Text}"));
            }
            else if (seen.TryAdd(name.Text, name))
            {
                faults.Written(child, name);
                pairs.Add((name, value));
            }
            else
            {
                var first = seen[name.Text].Place.Line;
                faults.Add(name.Place, child, $"is given twice{(first > 0 ? $", first on line {first}" : "")}. Remove one.");
            }
        }
        return pairs;
    }

    private object? Refuse(Node node, string key, string wanted) => Fail(node, key, node switch
    {
        ScalarNode { IsBlank: true } or ScalarNode { IsNull: true } => $"has no value. Give {wanted}, or remove it.",

        // In settings, a lone value in the place of keys is likely a password.
        ScalarNode when root is not null => $"must be {wanted}.",
        ScalarNode scalar => $"must be {wanted}, but is \"{scalar.Text}\".",
        ListNode => $"must be {wanted}, but is a list.",
        _ => $"must be {wanted}, but is a group of keys.",
    });

    private object? Fail(Node node, string key, string message)
    {
        faults.Add(node.Place, key, message);
        faults.Unreadable(key);
        return null;
    }
}
