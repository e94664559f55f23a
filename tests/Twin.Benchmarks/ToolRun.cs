using System.Diagnostics;
using Twin.Testing;

namespace Twin.Benchmarks;

/// <summary>One command of the built tool, from the start of its process to its exit.</summary>
internal sealed record ToolRun(double Seconds, double PeakMegabytes, string Output)
{
    public static async Task<ToolRun> MeasureAsync(Tool tool, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = tool.Start(arguments);
        var (output, errors, exit) =
            (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync(), process.WaitForExitAsync());
        var peak = 0L;
        // The system keeps the high-water mark, but only while the process lives.
        while (await Task.WhenAny(exit, Task.Delay(50)) != exit)
            peak = Math.Max(peak, PeakOf(process));
        var seconds = clock.Elapsed.TotalSeconds;
        return new ToolRun(seconds, peak / 1e6, new ToolResult(process.ExitCode, await output, await errors).Expect(0).Output);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
