using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Xunit;

namespace Twin.Testing;

internal static class Loopback
{
    /// <summary>
    /// For a server that must come back at the same address. It lies below the ports that the system gives to clients.
    /// </summary>
    public static int FreePort()
    {
        for (; ; )
        {
            using var listener = new TcpListener(IPAddress.Loopback, Random.Shared.Next(20_000, 32_000));
            try
            {
                listener.Start();
                return ((IPEndPoint)listener.LocalEndpoint).Port;
            }
            catch (SocketException)
            {
                // Taken, so try another.
            }
        }
    }

    public static async Task AwaitAsync(Process server, int port)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(50))
        {
            Assert.True(!server.HasExited && clock.Elapsed.TotalSeconds < 90,
                $"{server.StartInfo.FileName} did not come to listen on port {port}.");
            using var client = new TcpClient();
            try
            {
                await client.ConnectAsync(IPAddress.Loopback, port);
                return;
            }
            catch (SocketException)
            {
                // Not yet.
            }
        }
    }
}

/// <summary>A real broker on loopback, with persistence. Skips the calling test where Mosquitto is not installed.</summary>
internal sealed class Mosquitto : IDisposable
{
    private readonly ScratchFolder folder = new();
    private Process? process;

    private Mosquitto()
    {
    }

    public int Port { get; } = Loopback.FreePort();

    public string Url => $"mqtt://127.0.0.1:{Port}";

    /// <param name="settings">Further lines of its configuration.</param>
    /// <param name="account">The only one who may connect; null for anyone.</param>
    public static async Task<Mosquitto> StartAsync(string settings = "", (string User, string Password)? account = null)
    {
        _ = Find("mosquitto");
        var broker = new Mosquitto();
        if (account is var (user, password))
        {
            using var hashing = Process.Start(
                Find("mosquitto_passwd"), ["-b", "-c", broker.folder.PathOf("passwords"), user, password]);
            await hashing.WaitForExitAsync();
        }
        broker.folder.Write("mosquitto.conf", $"""
            user {Environment.UserName}
            log_dest none
            persistence true
            persistence_location {broker.folder.Root}/
            autosave_interval 1
            set_tcp_nodelay true
            {(account is null ? "allow_anonymous true" : $"password_file {broker.folder.PathOf("passwords")}")}
            listener {broker.Port} 127.0.0.1
            {settings}

            """);
        await broker.RestartAsync();
        return broker;
    }

    public Task RestartAsync()
    {
        Kill();
        process = Process.Start(Find("mosquitto"), ["-c", folder.PathOf("mosquitto.conf")]);
        return Loopback.AwaitAsync(process, Port);
    }

    public void Kill()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    public void Dispose()
    {
        Kill();
        folder.Dispose();
    }

    public static string Find(string program)
    {
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator), "/usr/sbin", "/usr/local/sbin", "/opt/homebrew/sbin"];
        var found = folders.Select(place => Path.Join(place, program)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{program} is not installed.");
        return found!;
    }
}
