using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace Twin.Database.Launcher;

/// <summary>How the server is reached: a socket in its closed folder, or on Windows a loopback port and a password.</summary>
internal static class ServerAddress
{
    public const string SocketName = ".s.PGSQL.5432";

    private const string User = "twin";
    private const string DatabaseName = "postgres";

    // macOS allows a socket's whole path 103 bytes, and Linux 107.
    private const int LongestSocketFolder = 88;

    public static string ConnectionString(ServerFolder folder) =>
        $"Username={User};Database={DatabaseName};SSL Mode=Disable;GSS Encryption Mode=Disable;" + (OperatingSystem.IsWindows()
            ? $"Host=127.0.0.1;Port={Port(folder)};Password={File.ReadAllText(PasswordFile(folder))}"
            : $"Host={SocketFolder(folder)};Port=5432");

    public static string Url(ServerFolder folder) => OperatingSystem.IsWindows()
        ? $"postgres://{User}@127.0.0.1:{Port(folder)}/{DatabaseName}"
        : $"postgres://{User}@/{DatabaseName}?host={SocketFolder(folder)}";

    /// <summary>initdb's options for who may connect.</summary>
    public static string[] PrepareAccess(ServerFolder folder)
    {
        if (!OperatingSystem.IsWindows())
            return [$"--username={User}", "--auth-local=trust", "--auth-host=reject"];
        File.WriteAllText(PasswordFile(folder), RandomNumberGenerator.GetHexString(48));
        return [$"--username={User}", "--auth=scram-sha-256", $"--pwfile={PasswordFile(folder)}"];
    }

    /// <summary>The server's options for where to listen.</summary>
    public static string ListenOptions()
    {
        // Relative to the data folder, so that it is short, and stays right if the home is moved or replaced.
        if (!OperatingSystem.IsWindows())
            return "-c listen_addresses='' -p 5432 -k ..";
        using var spare = new TcpListener(IPAddress.Loopback, 0);
        spare.Start();
        return $"-c listen_addresses=127.0.0.1 -p {((IPEndPoint)spare.LocalEndpoint).Port}";
    }

    /// <summary>Whether a server listens on the folder's socket. Only this folder's server can.</summary>
    public static bool SocketAnswers(ServerFolder folder)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(Path.Combine(folder.Server, SocketName)))
            return false;
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified) { Blocking = false };
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint(Path.Combine(SocketFolder(folder), SocketName)));
            return true;
        }
        catch (SocketException failure)
        {
            // A busy server's queue may be full.
            return failure.SocketErrorCode == SocketError.WouldBlock;
        }
    }

    public static void RemoveShortcut(ServerFolder folder)
    {
        if (!OperatingSystem.IsWindows() && !IsPlain(folder.Server))
            Directory.Delete(ClaimShortcutFolder(folder), recursive: true);
    }

    /// <summary>The server's folder, or a link to it where its path is too long for a socket or would need quoting.</summary>
    private static string SocketFolder(ServerFolder folder)
    {
        if (IsPlain(folder.Server))
            return folder.Server;
        var link = Path.Combine(ClaimShortcutFolder(folder), "server");
        try
        {
            if (new FileInfo(link).LinkTarget is null)
                File.CreateSymbolicLink(link, folder.Server);
        }
        catch (IOException) when (new FileInfo(link).LinkTarget is not null)
        {
            // Another command has just made it.
        }
        return new FileInfo(link).LinkTarget == folder.Server
            ? link
            : throw new IOException($"{link} points elsewhere; delete it");
    }

    // Another user could plant a folder in /tmp. Closing it proves that it is ours, except to root, who can close any.
    private static string ClaimShortcutFolder(ServerFolder folder)
    {
        var path = Path.Combine(Environment.IsPrivilegedProcess ? "/var/run" : "/tmp", folder.Label);
        if (new FileInfo(path).LinkTarget is null)
            ServerFolder.MakePrivate(path);
        return new FileInfo(path).LinkTarget is null ? path : throw new IOException($"{path} is a link that Twin did not make");
    }

    private static bool IsPlain(string path) => path.Length <= LongestSocketFolder
        && path.All(character => char.IsAsciiLetterOrDigit(character) || character is '/' or '.' or '_' or '-');

    private static string PasswordFile(ServerFolder folder) => Path.Combine(folder.Root, "password");

    private static int Port(ServerFolder folder) =>
        int.Parse(ServerFolder.ReadLines(folder.PidFile).ElementAtOrDefault(3) ?? "0", CultureInfo.InvariantCulture);
}
