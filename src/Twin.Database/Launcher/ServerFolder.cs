using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Twin.Database.Launcher;

/// <summary>
/// The private database's files. <see cref="Root"/> is closed to all but the user, which is what keeps others from the socket.
/// <see cref="Server"/>, inside it, belongs to the account that the server runs as.
/// </summary>
internal sealed class ServerFolder(string home)
{
    public const string DataName = "data";
    public const string LogName = "server.log";
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public string Root { get; } = Path.GetFullPath(Path.Combine(home, "database"));

    public string Server => Path.Combine(Root, "server");

    public string Data => Path.Combine(Server, DataName);

    public string Log => Path.Combine(Server, LogName);

    public string PidFile => Path.Combine(Data, "postmaster.pid");

    /// <summary>Short, plain, and different for each home.</summary>
    public string Label => $"twin-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Root)), 0, 8)}";

    /// <summary>Throws where <see cref="Directory.Exists"/> would call another user's database absent.</summary>
    public bool Exists
    {
        get
        {
            try
            {
                return File.GetAttributes(Server).HasFlag(FileAttributes.Directory);
            }
            catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
            {
                return false;
            }
        }
    }

    /// <summary>The major version that wrote the data, and that alone can read it; null if there is none yet.</summary>
    public int? Version =>
        ReadLines(Path.Combine(Data, "PG_VERSION")) is [var text, ..]
        && int.TryParse(text, CultureInfo.InvariantCulture, out var major)
            ? major
            : null;

    public long Bytes => Directory.Exists(Data)
        ? new DirectoryInfo(Data).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Exists ? file.Length : 0)
        : 0;

    /// <returns>No lines if the file is absent. The server may be writing it.</returns>
    public static string[] ReadLines(string path)
    {
        try
        {
            if (!File.Exists(path))
                return [];
            using var text = new StreamReader(
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            return text.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries);
        }
        catch (FileNotFoundException)
        {
            return [];
        }
    }

    /// <summary>Creates the folder if need be, and closes it to other users. Fails if it is another user's.</summary>
    public static void MakePrivate(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
            return;
        }
        Directory.CreateDirectory(path, OwnerOnly);
        File.SetUnixFileMode(path, OwnerOnly);
    }

    /// <summary>Creates the folders, and waits for the lock on starting and stopping. A holder's death frees it.</summary>
    public async Task<IDisposable> LockAsync(IProgress<string>? progress, CancellationToken cancellation)
    {
        if (!Directory.Exists(home))
            MakePrivate(home);
        MakePrivate(Root);
        MakePrivate(Server);
        while (true)
        {
            try
            {
                return new FileStream(Path.Combine(Root, "lock"), FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException failure) when (IsHeldElsewhere(failure))
            {
                progress?.Report("Waiting for another command that is starting or stopping the private database");
                await Task.Delay(25, cancellation);
            }
        }
    }

    private static bool IsHeldElsewhere(IOException failure)
    {
        const int SharingViolation = 32;
        var wouldBlock = OperatingSystem.IsLinux() ? 11 : 35;
        return (failure.HResult & 0xFFFF) == (OperatingSystem.IsWindows() ? SharingViolation : wouldBlock);
    }
}
