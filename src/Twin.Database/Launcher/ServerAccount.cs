using System.Diagnostics;

namespace Twin.Database.Launcher;

/// <summary>Runs PostgreSQL's programs for one folder. They refuse root, so for root they run as another account.</summary>
internal sealed class ServerAccount
{
    // The server must not keep open what the command inherited, such as a pipe. Only bash can close descriptors above 9.
    private const string CloseInherited = """
        for fd in /dev/fd/*; do
          fd=${fd##*/}
          case $fd in [3-9]) eval "exec $fd>&-" ;; [1-9][0-9]*) [ -z "$BASH_VERSION" ] || eval "exec $fd>&-" ;; esac
        done
        """;

    // Root opens the folder, and the account reaches it through that descriptor. So no folder above it has to let the account in.
    private const string OpenFolder = "exec 9<. && cd / || exit";
    private const string Descriptor = "/proc/self/fd/9";

    private readonly ServerFolder folder;
    private readonly string[] switchUser;

    private ServerAccount(ServerFolder folder, string[] switchUser) => (this.folder, this.switchUser) = (folder, switchUser);

    public static async Task<ServerAccount> ForAsync(ServerFolder folder, CancellationToken cancellation)
    {
        if (OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess)
            return new(folder, []);
        var setpriv = ChildProcess.Find("setpriv") ?? throw new UnavailableException(
            "PostgreSQL does not run as root, and setpriv (from util-linux), which would switch accounts, is missing. "
            + $"Run Twin as an ordinary user, or set {EnvironmentVariables.Database}.");

        // A folder that already has an ordinary owner keeps it, so that sudo never takes a user's database away.
        async Task<string[]> OwnerAsync() =>
            (await RunAsRootAsync("stat", ["-c", "%u %g", folder.Server], cancellation)).Split(' ');
        var owner = await OwnerAsync();
        if (owner[0] == "0")
        {
            var hasOwnAccount = (await ChildProcess.RunAsync(new("id", ["postgres"]), cancellation)).Succeeded;
            await RunAsRootAsync("chown", ["-hR", hasOwnAccount ? "postgres:" : "nobody:", folder.Server], cancellation);
            owner = await OwnerAsync();
        }
        return new(folder, [setpriv, $"--reuid={owner[0]}", $"--regid={owner[1]}", "--clear-groups", "--no-new-privs"]);
    }

    /// <summary>A file in the server's folder, as an argument. Never the full path, which pg_ctl would hand to a shell.</summary>
    public string PathOf(string name) => switchUser is [] ? name : $"{Descriptor}/{name}";

    /// <param name="data">The name of the data folder.</param>
    /// <param name="leavesServer">Whether the program leaves a server running.</param>
    public Task<ChildResult> RunAsync(
        string program, string[] arguments, string data, CancellationToken cancellation, bool leavesServer = false)
    {
        if (OperatingSystem.IsWindows())
        {
            // Only the shell starts a program that inherits no handles.
            var windows = new ProcessStartInfo(program, arguments is ["--version"] ? arguments : ["-D", data, .. arguments])
            {
                WorkingDirectory = folder.Server,
                UseShellExecute = leavesServer,
                WindowStyle = ProcessWindowStyle.Hidden,
            };
            return ChildProcess.RunAsync(windows, cancellation);
        }

        var script = string.Join('\n', CloseInherited, switchUser is [] ? "" : OpenFolder, "exec \"$@\"");
        var shell = File.Exists("/bin/bash") ? "/bin/bash" : "/bin/sh";
        var start = new ProcessStartInfo(shell, ["-c", script, "sh", .. switchUser, program, .. arguments])
        {
            WorkingDirectory = folder.Server,
        };

        // The server outlives this command, so it takes none of its secrets, locale or PG* settings.
        foreach (var name in start.Environment.Keys.Where(name => name is not ("PATH" or "LD_LIBRARY_PATH")).ToList())
            start.Environment.Remove(name);
        start.Environment["LC_ALL"] = "C";
        start.Environment["TZ"] = "UTC";
        start.Environment["PGDATA"] = PathOf(data);
        return ChildProcess.RunAsync(start, cancellation);
    }

    private static async Task<string> RunAsRootAsync(string program, string[] arguments, CancellationToken cancellation)
    {
        var result = await ChildProcess.RunAsync(new ProcessStartInfo(program, arguments), cancellation);
        return result.Succeeded ? result.Output : throw new IOException(result.Output);
    }
}
