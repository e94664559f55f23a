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

    public static Task OpenAsync(this Installation installed, string name) =>
        installed.Twin.DoAsync("open", installed.Scheme(name), "--actor", "ana");

    /// <summary>Leaves trial 1 levied, with its counts in.</summary>
    public static async Task CountAsync(this Installation installed, string name)
    {
        await installed.OpenAsync(name);
        await installed.Twin.DoAsync("approve", name, "--actor", "bo");
        await installed.Twin.DoAsync("levy", name, "--from", "2025-05-12");
        await installed.Twin.DoAsync("import", name, May);
    }
}
