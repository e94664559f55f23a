using System.Diagnostics;
using System.Globalization;

namespace Twin.Database.Launcher;

/// <summary>
/// Whether a folder's server is there. Its pid file alone cannot say: after a crash, a reboot or a copy of the folder,
/// the number in it may be any process's.
/// </summary>
/// <param name="Listens">False while it is alive if its socket was deleted.</param>
/// <param name="IsUp">The pid file says that it is neither starting nor stopping.</param>
internal readonly record struct ServerState(int ProcessId, bool IsAlive, bool Listens, bool IsUp)
{
    private const int StatusLine = 7;

    public bool IsReady => Listens && IsUp;

    public static ServerState Of(ServerFolder folder)
    {
        var lines = ServerFolder.ReadLines(folder.PidFile);
        _ = int.TryParse(lines.FirstOrDefault(), CultureInfo.InvariantCulture, out var id);
        var answers = ServerAddress.SocketAnswers(folder);
        var alive = answers || (id > 0 && IsServerOf(folder, id));
        return new(id, alive, OperatingSystem.IsWindows() ? alive : answers, lines.ElementAtOrDefault(StatusLine) == "ready");
    }

    private static bool IsServerOf(ServerFolder folder, int id)
    {
        try
        {
            // Empty for a dead process that nothing has reaped, as is usual in a container.
            if (OperatingSystem.IsLinux())
                return File.ReadAllText($"/proc/{id}/cmdline").Contains($"cluster_name={folder.Label}", StringComparison.Ordinal);
            using var process = Process.GetProcessById(id);
            return process.ProcessName == "postgres";
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
