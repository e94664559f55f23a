using Npgsql;
using Twin.Database.Launcher;

namespace Twin.Database;

/// <summary>Finds the database that commands use.</summary>
public static class DatabaseLocator
{
    public const string Variable = EnvironmentVariables.Database;

    /// <summary>Where <c>TWIN_DATABASE</c> points, without its password; null if the private database is in use.</summary>
    public static string? ConfiguredServer => Setting is { } setting ? ConnectionSetting.Describe(setting) : null;

    private static string? Setting => Environment.GetEnvironmentVariable(Variable)?.Trim() is { Length: > 0 } text ? text : null;

    /// <summary>
    /// An Npgsql connection string for <c>TWIN_DATABASE</c>, or else for the private database, which is started if need be.
    /// It may hold a password: never print it.
    /// </summary>
    /// <exception cref="InputException">The setting cannot be read.</exception>
    /// <exception cref="UnavailableException">The private database cannot be started.</exception>
    public static async Task<string> ConnectionStringAsync(IProgress<string>? progress, CancellationToken cancellation) =>
        Setting is { } setting
            ? ConnectionSetting.Parse(setting).ConnectionString
            : await new PrivateDatabase(TwinHome.Resolve()).StartAsync(progress, cancellation);

    /// <summary>Logs in, and gives the server's major version.</summary>
    /// <exception cref="UnavailableException">It cannot be reached, or refuses the login.</exception>
    public static async Task<int> ServerVersionAsync(CancellationToken cancellation)
    {
        try
        {
            await using var connection = new NpgsqlConnection(await ConnectionStringAsync(null, cancellation));
            await connection.OpenAsync(cancellation);
            return connection.PostgreSqlVersion.Major;
        }
        catch (Exception failure) when (DatabaseErrors.Translate(failure) is { } unavailable)
        {
            throw unavailable;
        }
    }
}
