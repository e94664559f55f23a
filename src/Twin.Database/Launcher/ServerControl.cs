using System.Diagnostics;

namespace Twin.Database.Launcher;

/// <summary>Creates, starts and stops a folder's server. The caller holds the folder's lock.</summary>
internal sealed class ServerControl(
    ServerFolder folder, BinaryLocator search, IProgress<string>? progress, CancellationToken cancellation)
{
    private const string DraftPrefix = "draft-";
    private const long LargestLog = 8 << 20;

    // Long enough to recover from a crash in the middle of a large import.
    private const int PatienceSeconds = 300;

    private static readonly string[] ComplaintMarks = ["FATAL:", "PANIC:", "error:"];

    private (ServerAccount Account, Binaries Binaries)? tools;

    public async Task StartAsync()
    {
        var state = await SettledStateAsync();
        if (state.IsReady)
            return;

        // Alive, but its socket was deleted.
        if (state.IsAlive)
            await StopAsync();
        if (!Directory.Exists(folder.Data))
            await CreateAsync();
        await LaunchAsync();
    }

    public async Task<bool> StopAsync()
    {
        var wasAlive = ServerState.Of(folder).IsAlive;
        if (wasAlive)
        {
            var (account, binaries) = await ToolsAsync();
            var result = await account.RunAsync(
                binaries.PgCtl, ["stop", "--mode=fast", "--no-wait"], ServerFolder.DataName, cancellation);
            if (!result.Succeeded && ServerState.Of(folder).IsAlive)
                throw Failure("did not stop", result.Output);
            await WaitUntilAsync(state => !state.IsAlive, "stop");
        }
        ServerAddress.RemoveShortcut(folder);
        return wasAlive;
    }

    // A command that was killed may have left the server starting or stopping.
    private Task<ServerState> SettledStateAsync() => WaitUntilAsync(state => state.IsUp || !state.IsAlive, "start");

    private async Task<ServerState> WaitUntilAsync(Func<ServerState, bool> reached, string verb)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed.TotalSeconds < PatienceSeconds; await Task.Delay(20, cancellation))
        {
            var state = ServerState.Of(folder);
            if (reached(state))
                return state;
            progress?.Report($"Waiting for the private database to {verb}");
        }
        throw Failure($"did not {verb} within {PatienceSeconds} seconds", string.Join('\n', ServerFolder.ReadLines(folder.Log)));
    }

    private async Task<(ServerAccount Account, Binaries Binaries)> ToolsAsync()
    {
        if (tools is null)
        {
            var account = await ServerAccount.ForAsync(folder, cancellation);
            tools = (account, await search.FindAsync(folder.Version, account, progress, cancellation));
        }
        return tools.Value;
    }

    /// <summary>The data folder appears whole or not at all: it is made under another name first.</summary>
    private async Task CreateAsync()
    {
        var (account, binaries) = await ToolsAsync();
        progress?.Report($"Creating a private database in {folder.Root}");
        DeleteDrafts();
        var draft = DraftPrefix + Guid.NewGuid().ToString("N");
        var result = await account.RunAsync(
            binaries.InitDb, ["--encoding=UTF8", "--locale=C", "--data-checksums", .. ServerAddress.PrepareAccess(folder)],
            draft, cancellation);
        if (!result.Succeeded)
            throw Failure("could not be created", result.Output);

        // Room for a server's whole connection pool with commands beside it.
        var settings = Path.Combine(folder.Server, draft, "postgresql.conf");
        await File.AppendAllTextAsync(settings, "max_connections = 200\n", cancellation);
        Directory.Move(Path.Combine(folder.Server, draft), folder.Data);
    }

    private void DeleteDrafts()
    {
        foreach (var draft in Directory.GetDirectories(folder.Server, DraftPrefix + "*"))
        {
            try
            {
                Directory.Delete(draft, recursive: true);
            }
            catch (IOException)
            {
                // The initdb of a killed command is still writing there, and harms nothing.
            }
        }
    }

    private async Task LaunchAsync()
    {
        var (account, binaries) = await ToolsAsync();
        progress?.Report("Starting the private database");

        // A restored copy may have lost its permissions, and PostgreSQL insists on them.
        ServerFolder.MakePrivate(folder.Data);
        if (new FileInfo(folder.Log) is { Exists: true, Length: > LargestLog } log)
            log.MoveTo(folder.Log + ".old", overwrite: true);

        for (var waited = Stopwatch.StartNew(); !(await SettledStateAsync()).IsReady; await Task.Delay(200, cancellation))
        {
            // PostgreSQL takes any live process with the number in these files for a running server.
            File.Delete(folder.PidFile);
            File.Delete(Path.Combine(folder.Server, ServerAddress.SocketName + ".lock"));

            var earlierLines = Math.Max(ServerFolder.ReadLines(folder.Log).Length - 1, 0);
            string[] arguments =
            [
                "start", "--wait", "--silent", $"--timeout={PatienceSeconds}", $"--log={account.PathOf(ServerFolder.LogName)}",
                $"--options={ServerAddress.ListenOptions()} -c cluster_name={folder.Label}",
            ];
            var result = await account.RunAsync(
                binaries.PgCtl, arguments, ServerFolder.DataName, cancellation, leavesServer: true);
            if (result.Succeeded)
                return;

            // The workers of a server that was killed take a moment to notice, and PostgreSQL will not start beside them.
            var logged = string.Join('\n', ServerFolder.ReadLines(folder.Log).Skip(earlierLines)).Trim();
            var workersRemain = logged.Contains("pre-existing shared memory block", StringComparison.Ordinal);
            if (!workersRemain || waited.Elapsed.TotalSeconds > 15)
                throw Failure("did not start", logged == "" ? result.Output : logged);
        }
    }

    private UnavailableException Failure(string what, string output)
    {
        var lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var complaints = lines.Where(line => ComplaintMarks.Any(line.Contains)).Take(3).ToList();
        var isFull = output.Contains("No space left", StringComparison.Ordinal)
            || new DriveInfo(folder.Root).AvailableFreeSpace < 1 << 20;
        var cure = isFull
            ? $"The disk is full. Free some space, or set {EnvironmentVariables.Home} to a folder on another disk."
            : (File.Exists(folder.Log) ? $"Its log is {folder.Log}. " : "")
                + $"To use another PostgreSQL, set {EnvironmentVariables.Database}.";
        string[] message =
            [$"The private database in {folder.Root} {what}.", .. complaints is [] ? lines.TakeLast(3) : complaints, cure];
        return new UnavailableException(string.Join('\n', message));
    }
}
