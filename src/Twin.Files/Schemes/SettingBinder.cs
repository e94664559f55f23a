using System.Collections;
using Twin.Pricing.Schemes;

namespace Twin.Files.Schemes;

/// <summary>
/// Applies one <c>key.path=value</c> setting. The path is matched against the scheme as it goes, and not split first,
/// because the name of a cordon may hold dots and equals signs.
/// </summary>
internal sealed class SettingBinder(string setting, SchemeFaults faults)
{
    private readonly Place place = new($"setting {setting}");
    private readonly SchemeBinder binder = new(faults);

    public Scheme Apply(Scheme scheme)
    {
        if (setting.IndexOf('=', StringComparison.Ordinal) > 0)
            return (Scheme)InSection(typeof(Scheme), scheme, setting, "");
        faults.Add(place, "Write a setting as KEY=VALUE, such as method.tolerance=0.01.");
        return scheme;
    }

    private object InSection(Type type, object? current, string rest, string key)
    {
        var section = SchemeShape.Copy(type, current);
        var end = rest.IndexOfAny(['.', '=']);
        var name = new ScalarNode(place, (end < 0 ? rest : rest[..end]).Trim());
        if (!SchemeShape.Keys(type).TryGetValue(name.Text, out var property))
        {
            binder.ReportUnknown(name, type, key);
            return current ?? section;
        }

        key = SchemeFaults.Child(key, name.Text);
        faults.Written(key, name);
        if (end < 0)
            faults.Add(place, key, "has no value. Add =VALUE.");
        else if (rest[end] == '.')
            property.SetValue(section, Within(property.PropertyType, property.GetValue(section), rest[(end + 1)..], key));
        else if (Value(rest[(end + 1)..], property.PropertyType, key) is { } value)
            binder.BindProperty(value, section, property, key);
        return section;
    }

    private object? Within(Type type, object? current, string rest, string key)
    {
        if (current is IReadOnlyList<Cordon> cordons)
            return InCordon(cordons, rest, key);
        if (SchemeShape.ValueOf(type) is { } valueType && rest.Contains('='))
            return InDictionary(valueType, (IDictionary?)current, rest, key);
        if (SchemeShape.IsSection(type))
            return InSection(type, current, rest, key);
        faults.Add(place, key, "has no keys under it. Set it whole, as KEY=VALUE.");
        return current;
    }

    private IReadOnlyList<Cordon> InCordon(IReadOnlyList<Cordon> cordons, string rest, string key)
    {
        var (index, cordon) = cordons.Index().OrderByDescending(pair => pair.Item.Name.Length)
            .FirstOrDefault(pair => rest.StartsWith($"{pair.Item.Name}.", StringComparison.Ordinal));
        if (cordon is null)
        {
            faults.Add(place, key, "No cordon has that name. Write cordons.NAME.KEY=VALUE, where NAME is one of: "
                + $"{Prose.List(cordons.Select(known => known.Name), conjunction: "or")}.");
            return cordons;
        }

        // A new way to outline the cordon replaces the old one.
        rest = rest[(cordon.Name.Length + 1)..];
        if (rest.Split('=')[0].Trim() is "entries" or "inside" or "polygon")
            cordon = cordon with { Entries = [], Inside = null, Polygon = null };
        var changed = cordons.ToArray();
        changed[index] = (Cordon)InSection(typeof(Cordon), cordon, rest, $"{key}[{index}]");
        return changed;
    }

    private IDictionary InDictionary(Type valueType, IDictionary? current, string rest, string key)
    {
        var values = SchemeShape.NewDictionary(valueType);
        foreach (var known in current?.Keys ?? Array.Empty<string>())
            values[known] = current![known];

        var end = rest.LastIndexOf('=');
        var name = rest[..end].Trim();
        key = SchemeFaults.Child(key, name);
        var node = Value(rest[(end + 1)..], valueType, key);
        if (node is ScalarNode { IsNull: true })
            values.Remove(name);
        else if (node is not null && binder.Bind(node, valueType, null, key) is { } value)
            values[name] = value;
        faults.Written(key, new ScalarNode(place, name));
        return values;
    }

    /// <summary>A single value is taken as typed, since the shell has removed its quotes; anything more is YAML.</summary>
    private Node? Value(string text, Type type, string key)
    {
        var single = new ScalarNode(place, text.Trim());
        if (single.IsBlank)
        {
            faults.Add(place, key, "has no value. Give one after the equals sign, or null to remove an optional key.");
            return null;
        }
        if (ScalarReader.Reads(SchemeShape.Plain(type)) || single.IsNull)
            return single;
        return YamlTree.Parse(SchemeShape.ItemOf(type) is null || single.Text[0] == '[' ? text : $"[{text}]", place, faults);
    }
}
