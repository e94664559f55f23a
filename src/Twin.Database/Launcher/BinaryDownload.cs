using System.ComponentModel;

namespace Twin.Database.Launcher;

/// <summary>
/// conda-forge's build of PostgreSQL, kept in a cache. An installation holds its own path and cannot be moved into place,
/// so each attempt has a new folder, which counts only once it is marked whole.
/// </summary>
/// <param name="cache">The folder of the installations. Commands with different homes may share it.</param>
/// <param name="client">Null if none is installed.</param>
internal sealed class BinaryDownload(string cache, CondaClient? client)
{
    /// <summary>The major version for a new database.</summary>
    public const int Version = 18;

    private const string WholeMark = "installed";
    private const UnixFileMode OpenToRead = ServerFolder.OwnerOnly
        | UnixFileMode.GroupRead | UnixFileMode.GroupExecute | UnixFileMode.OtherRead | UnixFileMode.OtherExecute;

    public static BinaryDownload ForThisMachine(string home) => new(CacheFolder(home), CondaClient.Find());

    /// <summary>Installs that major version unless that was done before.</summary>
    /// <exception cref="IOException">It says why not.</exception>
    public async Task<Binaries> GetAsync(int version, IProgress<string>? progress, CancellationToken cancellation)
    {
        var stem = $"postgresql-{version}-";
        var attempts = Directory.Exists(cache) ? Directory.GetDirectories(cache, stem + "*") : [];
        if (attempts.Order(StringComparer.Ordinal).FirstOrDefault(IsWhole) is { } installed)
            return ProgramsIn(installed);
        if (client is null)
            throw new IOException("that takes micromamba, mamba or conda, and none is installed");

        progress?.Report($"Downloading PostgreSQL {version} from conda-forge into {cache}, once");
        try
        {
            // What killed commands left. A younger attempt may be another command's, still at work.
            var longAgo = DateTime.UtcNow - (2 * CondaClient.Patience);
            foreach (var left in attempts.Where(folder => Directory.GetLastWriteTimeUtc(folder) < longAgo))
                Discard(left);
            return await InstallAsync(client, version, Path.Combine(cache, $"{stem}{Guid.NewGuid():N}"), cancellation);
        }
        catch (Exception failure) when (failure is UnauthorizedAccessException or Win32Exception)
        {
            throw new IOException(failure.Message, failure);
        }
    }

    // Not the home, so that a backup holds no programs.
    private static string CacheFolder(string home)
    {
        // The server's account cannot run programs from under root's home.
        if (OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess)
            return "/var/cache/twin";
        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } chosen && Path.IsPathFullyQualified(chosen))
            return Path.Combine(chosen, "twin");
        var usual = ".cache/twin";
        if (OperatingSystem.IsWindows())
            usual = @"AppData\Local\twin-cache";
        else if (OperatingSystem.IsMacOS())
            usual = "Library/Caches/twin";
        return Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) is { Length: > 1 } profile
            ? Path.Combine(profile, usual)
            : Path.Combine(home, "cache");
    }

    private static bool IsWhole(string attempt) => File.Exists(Path.Combine(attempt, WholeMark));

    private static string PrefixIn(string attempt) => Path.Combine(attempt, "programs");

    private static Binaries ProgramsIn(string attempt) =>
        new(Path.Combine(PrefixIn(attempt), OperatingSystem.IsWindows() ? @"Library\bin" : "bin"));

    private async Task<Binaries> InstallAsync(CondaClient conda, int version, string attempt, CancellationToken cancellation)
    {
        if (!Directory.Exists(cache))
            LetAllRead(Directory.CreateDirectory(cache));
        ServerFolder.MakePrivate(attempt);
        try
        {
            // Installed files are hard links to these, so in the user's package cache a change of mode would reach others.
            var packages = Path.Combine(attempt, "packages");
            await conda.InstallAsync($"postgresql={version}", PrefixIn(attempt), packages, cancellation);
            Discard(packages);
            if (!ProgramsIn(attempt).AreComplete)
                throw new IOException($"{conda.Program} reported success, but installed no initdb, pg_ctl and postgres");

            var root = new DirectoryInfo(attempt);
            var allButLinks = new EnumerationOptions
            {
                RecurseSubdirectories = true,
                AttributesToSkip = FileAttributes.ReparsePoint,
            };
            foreach (var entry in root.EnumerateFileSystemInfos("*", allButLinks).Append(root))
                LetAllRead(entry);
            await File.WriteAllTextAsync(Path.Combine(attempt, WholeMark), "", cancellation);
            return ProgramsIn(attempt);
        }
        catch
        {
            Discard(attempt);
            throw;
        }
    }

    private static void Discard(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (IOException)
        {
            // It is absent, or a client that was just killed is still writing there. Neither harms anything.
        }
    }

    // Whatever the umask, since the server may run as another account.
    private static void LetAllRead(FileSystemInfo entry)
    {
        if (!OperatingSystem.IsWindows())
            entry.UnixFileMode = OpenToRead;
    }
}
