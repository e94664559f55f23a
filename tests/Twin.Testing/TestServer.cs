using System.Diagnostics;
using System.Net.Sockets;
using Testcontainers.PostgreSql;
using Twin.Database;

namespace Twin.Testing;

/// <summary>One PostgreSQL for a test process: a container where a Docker engine answers, else the private launcher.</summary>
/// <remarks>
/// It is every test assembly's fixture, because xunit fails a run whose process takes ten seconds to end, and stopping a
/// busy server can take longer.
/// </remarks>
public sealed class TestServer : IAsyncDisposable
{
    private static Func<Task>? stop;

    public async ValueTask DisposeAsync() => await StopAsync();

    /// <returns>A connection string for the server, which is stopped and deleted when the tests or the process end.</returns>
    internal static async Task<string> StartAsync()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => StopAsync().Wait();
        if (DockerAnswers())
        {
            try
            {
                return await StartContainerAsync();
            }
            catch (Exception failure)
            {
                await Console.Error.WriteLineAsync($"Docker could not start PostgreSQL, so the launcher does: {failure.Message}");
            }
        }
        return await StartPrivateAsync();
    }

    private static Task StopAsync() => Interlocked.Exchange(ref stop, null)?.Invoke() ?? Task.CompletedTask;

    private static async Task<string> StartContainerAsync()
    {
        var container = new PostgreSqlBuilder("postgres:15-alpine").WithCommand("-c", "max_connections=200").Build();
        stop = () => container.DisposeAsync().AsTask();
        await container.StartAsync();
        return container.GetConnectionString();
    }

    private static Task<string> StartPrivateAsync()
    {
        var home = new ScratchFolder();
        var database = new PrivateDatabase(home.Root);
        var sweeper = OperatingSystem.IsWindows() ? null : DeleteIfKilled(home.Root);
        stop = async () =>
        {
            await database.StopAsync(CancellationToken.None);
            home.Dispose();
            sweeper?.Kill();
        };
        return database.StartAsync(null, CancellationToken.None);
    }

    // The shell's input ends when this process does, however it ends. A server whose folder is gone stops within a minute.
    private static Process DeleteIfKilled(string folder) => Process.Start(
        new ProcessStartInfo("/bin/sh", ["-c", """trap '' INT TERM; exec >/dev/null 2>&1; read -r _; rm -rf -- "$0" """, folder])
        {
            RedirectStandardInput = true,
        })!;

    // Decided without Testcontainers' types, which search for an engine as soon as they load.
    private static bool DockerAnswers()
    {
        if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DOCKER_HOST")))
            return true;
        if (OperatingSystem.IsWindows())
            return File.Exists(@"\\.\pipe\docker_engine");
        string[] sockets =
        [
            "/var/run/docker.sock",
            Path.Join(Environment.GetEnvironmentVariable("XDG_RUNTIME_DIR"), "docker.sock"),
            Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".docker/run/docker.sock"),
        ];
        return sockets.Where(File.Exists).Any(Answers);
    }

    private static bool Answers(string path)
    {
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint(path));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
