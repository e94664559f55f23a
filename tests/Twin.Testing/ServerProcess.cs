using System.Collections.Concurrent;
using System.Diagnostics;

namespace Twin.Testing;

/// <summary><c>twin serve</c> in a process of its own, which can be killed and started again at the same address.</summary>
internal sealed class ServerProcess(Tool tool, params string[] arguments) : IDisposable
{
    private readonly int port = Loopback.FreePort();
    private readonly ConcurrentQueue<string> log = [];
    private Process? process;

    public string Url => $"http://127.0.0.1:{port}";

    public string Log => string.Join('\n', log);

    public Task RestartAsync()
    {
        Kill();
        process = tool.Start(["serve", "--urls", Url, .. arguments]);
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        return Loopback.AwaitAsync(process, port);
    }

    /// <summary>Asks it to stop, as a service manager does.</summary>
    /// <returns>Its exit code.</returns>
    public async Task<int> TerminateAsync()
    {
        using var signal = Process.Start("/bin/sh", ["-c", $"kill -TERM {process!.Id}"]);
        await process.WaitForExitAsync();
        return process.ExitCode;
    }

    public void Kill()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    public void Dispose() => Kill();
}
