using System.Diagnostics;

namespace Twin.Database.Launcher;

internal sealed record ChildResult(int ExitCode, string Output)
{
    public bool Succeeded => ExitCode == 0;
}

internal static class ChildProcess
{
    /// <summary>Runs a program to its end, with no input. Cancelling kills that program, and nothing that it started.</summary>
    /// <returns>Standard output, and then standard error.</returns>
    public static async Task<ChildResult> RunAsync(ProcessStartInfo start, CancellationToken cancellation)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = !start.UseShellExecute;
        using var process = Process.Start(start)!;
        using var ending = cancellation.Register(process.Kill);
        var output = "";
        if (!start.UseShellExecute)
        {
            process.StandardInput.Close();
            output = string.Concat(await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation)));
        }
        await process.WaitForExitAsync(cancellation);
        cancellation.ThrowIfCancellationRequested();
        return new ChildResult(process.ExitCode, output.Trim());
    }

    public static IEnumerable<string> PathFolders() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathFullyQualified);

    /// <returns>The program's path, on PATH or in the system's usual folders; null if it is not installed.</returns>
    public static string? Find(string name) =>
        PathFolders().Concat(["/usr/bin", "/bin"]).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
}
