using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Twin.Reports;
using Twin.Reports.Charts;

namespace Twin.Web.Pages.Shared;

/// <summary>The pages' style sheet, script, icon and type. They are part of the assembly, so no folder has to be found.</summary>
internal static class Assets
{
    private static readonly Dictionary<string, (string Type, Func<byte[]> Load)> Known = new()
    {
        ["console.css"] = ("text/css; charset=utf-8", () =>
            [
                .. Embedded("page.css"), .. Embedded("parts.css"), .. Embedded("figures.css"),
                .. Encoding.UTF8.GetBytes(Chart.StyleSheet),
            ]),
        ["console.js"] = ("text/javascript; charset=utf-8", () => Embedded("console.js")),
        ["icon.svg"] = ("image/svg+xml", () => Embedded("icon.svg")),
        ["inter.ttf"] = ("font/ttf", () => Typeface.TrueType(bold: false)),
        ["inter-semibold.ttf"] = ("font/ttf", () => Typeface.TrueType(bold: true)),
    };

    private static readonly ConcurrentDictionary<string, (byte[] Bytes, string Version)> Loaded = new();

    /// <summary>It changes with the content, so a browser may keep what it fetched.</summary>
    public static string Url(string file) => $"/assets/{file}?v={Get(file).Version}";

    public static void MapAssets(this WebApplication app) => app.MapGet("/assets/{file}", (string file, HttpResponse response) =>
    {
        if (!Known.TryGetValue(file, out var asset))
            return Results.NotFound();
        response.Headers.CacheControl = "public, max-age=604800";
        return Results.Bytes(Get(file).Bytes, asset.Type);
    }).AllowAnonymous().ExcludeFromDescription();

    private static (byte[] Bytes, string Version) Get(string file) => Loaded.GetOrAdd(file, name =>
    {
        var bytes = Known[name].Load();
        return (bytes, Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 6));
    });

    private static byte[] Embedded(string file)
    {
        using var resource = typeof(Assets).Assembly.GetManifestResourceStream($"assets/{file}")!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
