
namespace Twin.Files.Schemes;

/// <summary>Reads any YAML file of settings as strictly as a scheme, and with the same kind of messages.</summary>
public static class SettingsFile
{
    /// <param name="kind">For messages, such as "the server's settings".</param>
    /// <param name="check">Gives the faults of the values read, each with its key, such as <c>feeds[0].name</c>.</param>
    /// <exception cref="InputException">It lists every fault by line and key.</exception>
    public static T Read<T>(string path, string kind, Func<T, IEnumerable<(string Key, string Message)>> check)
        where T : class, new()
    {
        var start = new Place(path, 1);
        var faults = new SchemeFaults(start);
        var root = YamlTree.Parse(TextInput.Decode(InputFile.ReadAllBytes(path, kind, SchemeFile.MaxBytes), path), start, faults);
        faults.ThrowIfAny(null);

        var settings = (T)new SchemeBinder(faults, typeof(T)).Bind(root!, typeof(T), new T(), "")!;
        foreach (var (key, message) in check(settings))
            faults.AddAt(key, message);
        faults.ThrowIfAny(null);
        return settings;
    }
}
