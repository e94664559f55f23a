using System.Diagnostics;

namespace Twin.Database.Launcher;

/// <summary>The user's own micromamba, mamba or conda, so that its mirror and proxy settings apply.</summary>
internal sealed record CondaClient(string Program)
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private static readonly string[] Names = ["micromamba", "mamba", "conda"];

    // Where a client is a shell function, the shell's set-up names the program in one of these.
    private static readonly string[] Variables = ["MAMBA_EXE", "CONDA_EXE"];

    /// <returns>Null if none is installed.</returns>
    public static CondaClient? Find() =>
        Names.Select(name => ChildProcess.Find(OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .Concat(Variables.Select(Environment.GetEnvironmentVariable))
            .FirstOrDefault(File.Exists) is { } program
            ? new(program)
            : null;

    /// <summary>Installs a package and its libraries from conda-forge alone.</summary>
    /// <param name="prefix">A new folder to install into.</param>
    /// <param name="packages">The folder for the downloads.</param>
    /// <exception cref="IOException">It quotes the client.</exception>
    public async Task InstallAsync(string package, string prefix, string packages, CancellationToken cancellation)
    {
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limited.CancelAfter(Patience);

        // No --quiet, with which micromamba fails without a word.
        string[] arguments = ["create", "--yes", "--prefix", prefix, "--override-channels", "--channel", "conda-forge", package];
        try
        {
            var start = new ProcessStartInfo(Program, arguments) { Environment = { ["CONDA_PKGS_DIRS"] = packages } };
            var result = await ChildProcess.RunAsync(start, limited.Token);
            if (!result.Succeeded)
                throw new IOException($"{Program} exited with {result.ExitCode} ({Complaint(result.Output)})");
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new IOException($"{Program} took more than {Patience.TotalMinutes} minutes");
        }
    }

    private static string Complaint(string output)
    {
        var lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var errors = lines.SkipWhile(line => !line.Contains("error", StringComparison.OrdinalIgnoreCase)).Take(3).ToList();
        return string.Join(' ', errors is [] ? lines.TakeLast(3) : errors);
    }
}
