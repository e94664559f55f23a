
using Twin.Database.Launcher;

namespace Twin.Database;

/// <summary>The folder of the private database and the signing key.</summary>
public static class TwinHome
{
    public const string Variable = EnvironmentVariables.Home;

    /// <returns>The full path of <c>TWIN_HOME</c>, or else of <c>twin</c> in the user's data folder. It may be absent.</returns>
    public static string Resolve() => Resolve(Environment.GetEnvironmentVariable(Variable));

    internal static string Resolve(string? setting)
    {
        // Service files and .env files pass a tilde on as it is.
        var path = setting switch
        {
            _ when string.IsNullOrWhiteSpace(setting) => Under(Environment.SpecialFolder.LocalApplicationData, "twin"),
            "~" or ['~', '/', ..] => Under(Environment.SpecialFolder.UserProfile, setting[1..]),
            _ => setting,
        };
        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
    }

    private static string Under(Environment.SpecialFolder folder, string name) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify) is { Length: > 0 } parent
            ? Path.Join(parent, name)
            : throw new InputException($"This user has no home folder. Set {Variable} to a folder for Twin's data.");
}
