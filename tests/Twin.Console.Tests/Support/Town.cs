using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Twin.Console.Tests;

/// <summary>The old town of the examples, with a cordon whose name is a formula, a tag and markup at once.</summary>
internal static class Town
{
    public const string Cordon = "=1+1 <b>Süd</b> [x]";

    public static string May => Folders.Example("old-town/may.csv");

    public static string June => Folders.Example("old-town/june.csv");

    /// <returns>The path of its scheme.</returns>
    public static string Scheme(this Installation installed, string name) => installed.Write(
        $"{name}.yaml",
        File.ReadAllText(Folders.Example("old-town/scheme.yaml"))
            .Replace("name: old-town", $"name: {name}", StringComparison.Ordinal)
            .Replace("name: centre", $"name: \"{Cordon}\"", StringComparison.Ordinal));

    public static Task OpenAsync(this Installation installed, string name) => installed.CallAsync(
        "ana", "operator", "campaigns", new StringContent(File.ReadAllText(installed.Scheme(name)), null, "application/yaml"));

    public static Task<JsonNode> ReadAsync(this Installation installed, string path) =>
        installed.CallAsync("ana", "operator", $"campaigns/{path}");

    public static Task ChangeAsync(this Installation installed, string path, object body) =>
        installed.CallAsync("ana", "operator", $"campaigns/{path}", JsonContent.Create(body));

    public static Task ImportAsync(this Installation installed, string name, string file) => installed.CallAsync(
        "ana", "operator", $"campaigns/{name}/imports",
        new MultipartFormDataContent { { new StringContent(File.ReadAllText(file)), "file", Path.GetFileName(file) } });

    public static async Task LevyAsync(this Installation installed, string name, int trial, string from)
    {
        await installed.CallAsync("bo", "approver", $"campaigns/{name}/trials/{trial}/approval", JsonContent.Create(new { }));
        await installed.ChangeAsync($"{name}/trials/{trial}/levy", new { from });
    }

    /// <summary>Leaves trial 1 levied, with its counts in.</summary>
    public static async Task CountAsync(this Installation installed, string name)
    {
        await installed.OpenAsync(name);
        await installed.LevyAsync(name, 1, "2025-05-12");
        await installed.ImportAsync(name, May);
    }
}
