using System.Globalization;
using System.Text.RegularExpressions;

namespace Twin.Database.Launcher;

/// <summary>A folder of PostgreSQL's server programs.</summary>
internal sealed record Binaries(string Folder)
{
    public string InitDb => Program("initdb");

    public string PgCtl => Program("pg_ctl");

    public string Postgres => Program("postgres");

    public bool AreComplete => File.Exists(InitDb) && File.Exists(PgCtl) && File.Exists(Postgres);

    private string Program(string name) => Path.Combine(Folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name);
}

/// <summary>Chooses the server programs: installed ones, else a download, else it says how to install them.</summary>
/// <param name="folders">Where they may be installed, the preferred first.</param>
internal sealed partial class BinaryLocator(Func<IEnumerable<string>> folders, Func<BinaryDownload?> download)
{
    public const string Variable = "TWIN_POSTGRES_BIN";

    private const int OldestVersion = 13;

    public static BinaryLocator OnThisMachine(string home) => new(InstalledFolders, () => BinaryDownload.ForThisMachine(home));

    /// <param name="version">The major version that existing data needs; null for a new database.</param>
    public async Task<Binaries> FindAsync(
        int? version, ServerAccount account, IProgress<string>? progress, CancellationToken cancellation)
    {
        // Asking as the server's account also shows that the account can run them.
        async Task<bool> FitAsync(Binaries binaries) =>
            binaries.AreComplete
            && await account.RunAsync(binaries.Postgres, ["--version"], ServerFolder.DataName, cancellation)
                is { Succeeded: true } result
            && MajorVersion(result.Output) is var major && (version is null ? major >= OldestVersion : major == version);

        foreach (var binaries in folders().Distinct().Select(folder => new Binaries(folder)))
        {
            if (await FitAsync(binaries))
                return binaries;
        }

        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
            progress?.Report(
                $"warning: {Variable} names {chosen}, which holds no initdb, pg_ctl and postgres that Twin can use.");
        var obstacle = "";
        if (download() is { } package)
        {
            try
            {
                var binaries = await package.GetAsync(version ?? BinaryDownload.Version, progress, cancellation);
                if (await FitAsync(binaries))
                    return binaries;
                obstacle = $" The copy in {binaries.Folder} does not run on this system.";
            }
            catch (IOException failure)
            {
                obstacle = $" It could not be downloaded from conda-forge: {failure.Message.TrimEnd('.')}.";
            }
        }
        throw new UnavailableException(
            (version is null
                ? $"Twin keeps its records in PostgreSQL {OldestVersion} or later, which is not installed."
                : $"The private database was made by PostgreSQL {version}, which is not installed.")
            + $"{obstacle}\nInstall it with: {InstallCommand(version)}\n"
            + $"Or set {Variable} to the folder that holds initdb, or {EnvironmentVariables.Database} to a running server.");
    }

    internal static IEnumerable<string> InstalledFolders()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
            return [Path.GetFullPath(chosen)];
        (string Parent, string Pattern)[] versioned =
        [
            ("/usr/lib/postgresql", "*"), ("/usr", "pgsql-*"), ("/usr/lib", "postgresql*"), ("/usr/local", "pgsql*"),
            ("/opt/homebrew/opt", "postgresql*"), ("/usr/local/opt", "postgresql*"),
            ("/Applications/Postgres.app/Contents/Versions", "*"),
            (Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL"), "*"),
        ];
        return ChildProcess.PathFolders().Concat(versioned
            .Where(place => Path.IsPathFullyQualified(place.Parent) && Directory.Exists(place.Parent))
            .SelectMany(place => Directory.EnumerateDirectories(place.Parent, place.Pattern, new EnumerationOptions()))
            .OrderByDescending(folder => MajorVersion(Path.GetFileName(folder)))
            .Select(folder => Path.Combine(folder, "bin")));
    }

    private static int MajorVersion(string text) =>
        FirstNumber().Match(text) is { Success: true } number ? int.Parse(number.Value, CultureInfo.InvariantCulture) : 0;

    private static string InstallCommand(int? version)
    {
        if (OperatingSystem.IsWindows())
            return $"winget install PostgreSQL.PostgreSQL.{version ?? BinaryDownload.Version}";
        if (OperatingSystem.IsMacOS())
            return $"brew install postgresql@{version ?? BinaryDownload.Version}";
        (string Manager, string Arguments)[] known =
        [
            ("apt-get", version is null ? "install postgresql" : $"install postgresql-{version}"),
            ("dnf", $"install postgresql{version}-server"),
            ("zypper", $"install postgresql{version}-server"),
            ("pacman", "-S postgresql"),
            ("apk", $"add postgresql{version}"),
        ];
        var (manager, arguments) = known.FirstOrDefault(
            system => ChildProcess.Find(system.Manager) is not null || File.Exists($"/sbin/{system.Manager}"), known[0]);
        return $"{(Environment.IsPrivilegedProcess ? "" : "sudo ")}{manager} {arguments}";
    }

    [GeneratedRegex("[0-9]{1,4}")]
    private static partial Regex FirstNumber();
}
