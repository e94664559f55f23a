using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using NodaTime;
using Twin.Files;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Application.Simulation;

/// <summary>A city's own model, as a command for the system's shell. Only a command line may supply one.</summary>
public sealed record SimulatorCommand(string Text, TimeSpan Timeout);

/// <summary>Starts the command once a trial, gives it the tolls, and takes its reply.</summary>
internal sealed class OutsideSimulator(SimulatorCommand command, IProgress<string>? progress) : ISimulatedCity
{
    public const string Resume = "Nothing of this trial's counts was stored. "
        + "Mend the cause and give the same command again to resume.";

    private const int LargestReply = 64 << 20;
    private const int ErrorsShown = 2000;

    public async Task<SimulatedCounts> CountAsync(Campaign campaign, IEnumerable<LocalDate> dates, CancellationToken cancellation)
    {
        var (scheme, trial) = (campaign.Scheme, campaign.OpenTrial!);
        var tolls = scheme.Cordons.ToDictionary(cordon => cordon.Name, cordon => trial.Tolls[cordon.Name]);
        var reply = await AskAsync(trial.Number,
            JsonSerializer.SerializeToUtf8Bytes(new { Trial = trial.Number, Tolls = tolls }, TwinJson.Options), cancellation);
        var days = SimulatorReply.Read(reply, scheme, trial.Number);
        var readings = dates.Zip(days)
            .SelectMany(day => scheme.Bands()
                .SelectMany(band => campaign.ReadingsOf(band, day.First, entry => day.Second[entry])));
        return new SimulatedCounts(
            new CountSource(SourceKind.Simulator, "the simulator", Exact: days.Count == 1), [.. readings], []);
    }

    private async Task<byte[]> AskAsync(int trial, byte[] question, CancellationToken cancellation)
    {
        using var process = Start();
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(command.Timeout);
        var clock = Stopwatch.StartNew();
        await using var ticker = new Timer(_ =>
            progress?.Report($"Trial {trial}: waiting for the simulator, {clock.Elapsed.TotalSeconds:0} s"), null, 1000, 1000);
        var errors = new StringBuilder();
        try
        {
            var background =
                Task.WhenAll(SendAsync(process.StandardInput.BaseStream, question), KeepEndAsync(process.StandardError, errors));
            var reply = await ReadReplyAsync(process.StandardOutput.BaseStream, trial).WaitAsync(deadline.Token);
            await process.WaitForExitAsync(deadline.Token);
            if (process.ExitCode == 0)
                return reply;
            await Task.WhenAny(background, Task.Delay(1000, cancellation));
            cancellation.ThrowIfCancellationRequested();
            throw Failed($"ended with exit code {process.ExitCode}.");
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Failed($"gave no answer in {command.Timeout.TotalSeconds:0.#} s and was ended.",
                Remedy.Give("If it needs longer", Parameter.SimulatorTimeout));
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }

        UnavailableException Failed(string how, params Remedy[] remedies)
        {
            lock (errors)
                return new(new Notice("simulator_failed", $"In trial {trial} the simulator "
                    + $"{how}\n{(errors.Length == 0 ? "" : $"It said: {errors.ToString().Trim()}\n")}{Resume}", remedies));
        }
    }

    private Process Start()
    {
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo("cmd.exe", $"/s /c \"{command.Text}\"")
            : new ProcessStartInfo("/bin/sh", ["-c", command.Text]);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception fault)
        {
            throw new UnavailableException($"The simulator cannot be started: {fault.Message}", fault);
        }
    }

    private static async Task SendAsync(Stream input, byte[] question)
    {
        try
        {
            await using (input)
                await input.WriteAsync((byte[])[.. question, (byte)'\n']);
        }
        catch (IOException)
        {
            // It ended without reading. Its exit code or its reply says why.
        }
    }

    private static async Task<byte[]> ReadReplyAsync(Stream output, int trial)
    {
        using var reply = new MemoryStream();
        var block = new byte[1 << 16];
        for (int length; (length = await output.ReadAsync(block)) > 0;)
        {
            reply.Write(block, 0, length);
            if (reply.Length > LargestReply)
                throw new InputException(
                    $"The simulator's reply to trial {trial} is larger than {InputFile.Size(LargestReply)}.\n{Resume}");
        }
        return reply.ToArray();
    }

    private static async Task KeepEndAsync(StreamReader stream, StringBuilder end)
    {
        var block = new char[4096];
        for (int length; (length = await stream.ReadAsync(block)) > 0;)
        {
            lock (end)
                end.Append(block, 0, length).Remove(0, Math.Max(0, end.Length - ErrorsShown));
        }
    }
}
