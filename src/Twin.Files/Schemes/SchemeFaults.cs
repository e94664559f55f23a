using System.Text.RegularExpressions;
using Twin.Pricing.Schemes;

namespace Twin.Files.Schemes;

/// <summary>Collects every fault of one scheme, and knows where each key, such as <c>cordons[0].name</c>, was written.</summary>
/// <param name="whole">The place of a fault that no written key is nearer to.</param>
internal sealed partial class SchemeFaults(Place whole)
{
    private const int MaxShown = 100;
    private const int MaxLength = 600;

    private readonly Dictionary<string, Place> written = [];
    private readonly Dictionary<string, string> keysByText = [];
    private readonly HashSet<string> unreadable = [];
    private readonly List<(Place Place, string Key, Notice Notice)> faults = [];

    /// <summary>Whether there are more faults than are shown, so that costly advice can be spared.</summary>
    public bool AreMany => faults.Count > MaxShown;

    public static string Child(string key, string name) => key == "" ? name : $"{key}.{name}";

    public void Written(string key, Node node) => written[key] = node.Place;

    /// <returns>The first key whose whole value is the text.</returns>
    public string? KeyOf(string text) => keysByText.GetValueOrDefault(text);

    public void Read(string key, string text) => keysByText.TryAdd(text, key);

    public bool IsWritten(string key) => written.ContainsKey(key);

    public void Add(Place place, string message) => Add(place, "", message);

    public void Add(Place place, string key, string message) => Add(place, key, new Notice(InputException.BadInput, message));

    public void Add(Place place, string key, Notice fault) => faults.Add((place, key, fault));

    /// <summary>Marks a key whose default stands in for a bad value, so that rules about it would only mislead.</summary>
    public void Unreadable(string key) => unreadable.Add(key);

    /// <summary>Adds a fault in a key's value, at the nearest place that was written.</summary>
    public void AddAt(string key, string message) => AddAt(key, new Notice(InputException.BadInput, message));

    /// <inheritdoc cref="AddAt(string, string)"/>
    public void AddAt(string key, Notice fault)
    {
        var outward = Outward(key).ToList();
        if (!outward.Any(unreadable.Contains))
            Add(outward.Find(written.ContainsKey) is { } nearest ? written[nearest] : whole, key, fault);
    }

    /// <summary>The keys are named as a setting names them, which takes the cordons' names from the scheme.</summary>
    public void ThrowIfAny(Scheme? scheme)
    {
        if (faults.Count == 0)
            return;
        var shown = faults.OrderBy(fault => fault.Place.Line == 0 ? int.MaxValue : fault.Place.Line).Take(MaxShown)
            .Select(fault => fault.Notice with
            {
                Text = Printable($"{fault.Place}: {Sentence(Spell(fault.Key, scheme), fault.Notice.Text)}"),
            })
            .Distinct().ToList();
        if (AreMany)
        {
            shown.Add(new Notice(
                InputException.BadInput, $"{Printable(whole.Source)}: {faults.Count - MaxShown} more faults are not shown."));
        }
        throw new InputException(shown);
    }

    private static IEnumerable<string> Outward(string key)
    {
        for (var end = key.Length; end > 0; end = key.LastIndexOfAny(['.', '['], end - 1))
            yield return key[..end];
    }

    private static string Spell(string key, Scheme? scheme) => Position().Replace(key, position =>
        key.AsSpan(0, position.Index) is "cordons" && int.TryParse(position.Groups[1].ValueSpan, out var index)
            && scheme?.Cordons.ElementAtOrDefault(index) is { Name.Length: > 0 and <= 60 } cordon
            ? $".{cordon.Name}"
            : "");

    // Messages quote the file, and go to terminals. Both ends of a long one are kept, because the cure comes last.
    private static string Printable(string line) =>
        UserText.Printable(line.Length > MaxLength ? $"{line[..(MaxLength / 2)]}...{line[^(MaxLength / 2)..]}" : line);

    // A message that starts in lower case goes on from its key: "must be above 0".
    private static string Sentence(string key, string message)
    {
        if (char.IsLower(message[0]))
            return $"{(key == "" ? "The scheme" : key)} {message}";
        return key == "" ? message : $"{key}: {message}";
    }

    [GeneratedRegex(@"\[([0-9]+)\]")]
    private static partial Regex Position();
}
