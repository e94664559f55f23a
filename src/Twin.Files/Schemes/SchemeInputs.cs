using Twin.Pricing.Schemes;

namespace Twin.Files.Schemes;

/// <summary>Where the files that a scheme names come from. Both functions take a path with forward slashes.</summary>
internal sealed class SchemeInputs(Func<string, bool> exists, Func<string, byte[]> read)
{
    private const int MaxBytes = 256 << 20;

    public static SchemeInputs Beside(string schemePath)
    {
        string Locate(string path) => Path.Combine(Path.GetDirectoryName(schemePath) ?? "", path);

        return new(
            path => File.Exists(Locate(path)),
            path => InputFile.ReadAllBytes(Locate(path), "a file of the twin", MaxBytes));
    }

    public static SchemeInputs Among(IReadOnlyDictionary<string, byte[]> inputs)
    {
        var files = inputs.DistinctBy(file => Portable(file.Key)).ToDictionary(file => Portable(file.Key), file => file.Value);
        return new(path => files.ContainsKey(Portable(path)), path => files.GetValueOrDefault(Portable(path))
            ?? throw new InputException(
                $"{UserText.Quote(path)} did not come with the scheme. Supply it.{Spelling.Hint(path, files.Keys)}"));
    }

    /// <summary>A GMNS network is a folder of tables, so the node table beside a link table belongs to it.</summary>
    public Scheme WithNodeTable(Scheme scheme)
    {
        if (scheme.Twin is not { Nodes: null } twin || !twin.Network.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            return scheme;
        var nodes = twin.Network[..(twin.Network.LastIndexOfAny(['/', '\\']) + 1)] + "node.csv";
        return exists(nodes.Replace('\\', '/')) ? scheme with { Twin = twin with { Nodes = nodes } } : scheme;
    }

    /// <returns>The bytes of each file that could be read, by its path as the scheme writes it.</returns>
    public Dictionary<string, byte[]> Load(Scheme scheme, SchemeFaults faults)
    {
        var files = new Dictionary<string, byte[]>();
        foreach (var path in scheme.InputPaths())
        {
            // A required path that was left out is the validator's to report.
            if (faults.KeyOf(path) is null && path == "")
                continue;
            try
            {
                files[path] = read(path.Replace('\\', '/'));
            }
            catch (InputException fault)
            {
                foreach (var notice in fault.Notices)
                    faults.AddAt(faults.KeyOf(path) ?? "twin.nodes", notice.After("names a file that cannot be used. "));
            }
        }
        return files;
    }

    private static string Portable(string path) => string.Join('/', path.Split('/', '\\').Where(part => part != "."));
}
