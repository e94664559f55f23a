using NodaTime;
using Twin.Pricing.Schemes;

namespace Twin.Files.Schemes;

/// <summary>Reads schemes. Every method throws one <see cref="InputException"/> that lists all faults by place and key.</summary>
public static class SchemeFile
{
    public const int MaxBytes = 2 << 20;

    /// <summary>Reads a scheme and the files that it names, which are found from the scheme's own folder.</summary>
    /// <param name="settings">Changes to what the file says, as for <see cref="With"/>.</param>
    public static SchemePackage Read(string path, SchemeNeeds needs, IEnumerable<string>? settings = null)
    {
        var text = TextInput.Decode(InputFile.ReadAllBytes(path, "a scheme", MaxBytes), path);
        return Build(text, path, SchemeInputs.Beside(path), needs, settings ?? []);
    }

    /// <summary>Reads a scheme without touching the disk: a file that it names must be among the inputs.</summary>
    /// <param name="fileName">For messages, and the campaign's name if the scheme gives none.</param>
    public static SchemePackage Parse(string text, string fileName, IReadOnlyDictionary<string, byte[]> inputs, SchemeNeeds needs)
    {
        if (text.Length > MaxBytes)
            throw new InputException($"{fileName} is larger than {InputFile.Size(MaxBytes)}, the limit for a scheme.");
        return Build(text, fileName, SchemeInputs.Among(inputs), needs, []);
    }

    /// <summary>
    /// Applies settings such as <c>method.tolerance=0.01</c> and <c>cordons.centre.threshold=5000</c>, in order.
    /// They cannot name a new file, because nothing here could load it.
    /// </summary>
    public static Scheme With(Scheme scheme, IEnumerable<string> settings, SchemeNeeds needs = SchemeNeeds.Campaign)
    {
        var faults = new SchemeFaults(new Place("the settings"));
        var changed = Apply(scheme, settings, faults);
        Validate(changed, needs, faults);
        foreach (var path in changed.InputPaths().Except(scheme.InputPaths()))
            faults.AddAt(faults.KeyOf(path) ?? "", "cannot be set to another file here. Name the file in a scheme file.");
        faults.ThrowIfAny(changed);
        return changed;
    }

    private static SchemePackage Build(
        string text, string fileName, SchemeInputs inputs, SchemeNeeds needs, IEnumerable<string> settings)
    {
        var start = new Place(fileName, 1);
        var faults = new SchemeFaults(start);
        var root = YamlTree.Parse(text, start, faults);
        if (root is not (null or MapNode))
        {
            var cause = root is ScalarNode { IsBlank: true } ? "The file is empty." : "This is not a scheme.";
            faults.Add(root.Place, "", new Notice(
                "not_a_scheme", $"{cause} A scheme has keys such as cordons: and method:.",
                Remedy.Do("To write one to start from", Operation.Init)));
        }
        faults.ThrowIfAny(null);

        var defaults = new Scheme { Name = CampaignName.From(Path.GetFileNameWithoutExtension(fileName)) };
        var scheme = (Scheme)new SchemeBinder(faults).Bind(root!, typeof(Scheme), defaults, "")!;
        CheckOutlines(scheme, faults);
        scheme = inputs.WithNodeTable(Apply(scheme, settings, faults));
        Validate(scheme, needs, faults);
        var files = inputs.Load(scheme, faults);
        faults.ThrowIfAny(scheme);
        return new SchemePackage(scheme, files);
    }

    private static Scheme Apply(Scheme scheme, IEnumerable<string> settings, SchemeFaults faults) =>
        settings.Aggregate(scheme, (current, setting) => new SettingBinder(setting, faults).Apply(current));

    // A rule of files alone: a campaign's record keeps the entries beside the outline that they were worked out from.
    private static void CheckOutlines(Scheme scheme, SchemeFaults faults)
    {
        foreach (var (index, cordon) in scheme.Cordons.Index())
        {
            string?[] outlines =
            [
                cordon.Entries.Count > 0 ? "entries" : null,
                cordon.Inside is null ? null : "inside",
                cordon.Polygon is null ? null : "polygon",
            ];
            if (outlines.OfType<string>().ToList() is [var first, var second, ..])
                faults.AddAt($"cordons[{index}].{second}", $"cannot stand beside {first}. Keep one of the two.");
        }
    }

    private static void Validate(Scheme scheme, SchemeNeeds needs, SchemeFaults faults)
    {
        var validator = needs == SchemeNeeds.Twin ? SchemeValidator.ForTwinAlone() : new SchemeValidator();
        foreach (var (key, message) in validator.Faults(scheme))
        {
            faults.AddAt(key, message + key switch
            {
                "time_zone" => ZoneHint(scheme.TimeZone),
                "counting.file.time_zone" => ZoneHint(scheme.Counting.File.TimeZone ?? ""),
                _ => "",
            });
        }
    }

    private static string ZoneHint(string zone) =>
        NodaTime.TimeZones.TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.TryGetValue(zone, out var id)
            ? $" Did you mean \"{id}\"?"
            : Spelling.Hint(zone, DateTimeZoneProviders.Tzdb.Ids);
}
