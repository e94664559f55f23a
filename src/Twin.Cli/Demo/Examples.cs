using System.Text;
using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Demo;

/// <summary>The folders of docs/examples that are built into the tool.</summary>
internal static class Examples
{
    public static SchemePackage Scheme(string example, string name, params string[] settings)
    {
        var files = typeof(Examples).Assembly.GetManifestResourceNames()
            .Where(path => path.StartsWith($"{example}/", StringComparison.Ordinal))
            .ToDictionary(path => path[(example.Length + 1)..], Read);
        var package = SchemeFile.Parse(Encoding.UTF8.GetString(files["scheme.yaml"]), "scheme.yaml", files, SchemeNeeds.Campaign);
        return package with { Scheme = SchemeFile.With(package.Scheme with { Name = name }, settings) };
    }

    public static Stream Open(string path) => typeof(Examples).Assembly.GetManifestResourceStream(path)!;

    private static byte[] Read(string path)
    {
        using var resource = Open(path);
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
