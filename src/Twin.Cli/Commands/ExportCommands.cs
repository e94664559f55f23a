using System.CommandLine;
using System.Text;
using Twin.Application.Auditing;
using Twin.Application.Ledger;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Files;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class ExportCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var output = new Option<string>("--out") { Description = "The bundle to write.", HelpName = "FILE.zip", Required = true };
        var command = new Command(
            "export", "Write a signed bundle that an auditor can check with no database.") { Campaign, output, Actor };
        command.SetAction(async (parsed, cancellation) =>
        {
            var path = parsed.GetRequiredValue(output);
            if (File.Exists(path) && new FileInfo(path).Length > 0 && !path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
                throw new InputException(
                    $"--out: {path} exists, and was left as it is. Give the bundle a name that ends in .zip.");
            var bundle = await WholeFile.WriteAsync(
                path, file => TwinHost.SendAsync(new ExportBundle(parsed.CampaignName(), file, Terminal.Progress), cancellation));
            foreach (var warning in bundle.Warnings)
                Terminal.Warn(warning);
            if (bundle.Faults is [var first, ..])
            {
                Terminal.Warn(AuditOptions.Damage(
                    "The record is damaged, so it was written as it is and not signed again.", first, bundle.Campaign));
            }
            if (parsed.WantsJson())
            {
                Terminal.Json(new
                {
                    File = path,
                    bundle.Campaign,
                    bundle.Events,
                    bundle.Inputs,
                    bundle.Root,
                    bundle.Key,
                    bundle.Checkpoint,
                    bundle.Faults
                });
                return;
            }
            Terminal.Line($"Wrote {path} ({InputFile.Size(new FileInfo(path).Length)}): {Figures.Count(bundle.Events, "event")} "
                + $"and {Figures.Count(bundle.Inputs, "input file")} of {bundle.Campaign}.");
            Terminal.Line($"Give the auditor the key by another way than the bundle. They run:\n"
                + $"  twin verify {ShellWord.Of(path)} --key {bundle.Key}\n  twin replay {ShellWord.Of(path)}");
        });
        return command;
    }
}

internal sealed class CheckpointCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var output = new Option<string>(
            "--out")
        { Description = "Write it to a file, and not to standard output.", HelpName = "FILE" };
        var command = new Command("checkpoint", "Sign the ledger as it stands. Whoever keeps the note can later prove a rewrite.")
        {
            Campaign, output, Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var signed = await TwinHost.SendAsync(new SignLedger(parsed.CampaignName(), Terminal.Progress), cancellation);
            foreach (var warning in signed.Warnings)
                Terminal.Warn(warning);
            var path = parsed.GetValue(output);
            if (path is not null)
                await WholeFile.WriteAsync(path, Encoding.UTF8.GetBytes(signed.Checkpoint));
            if (parsed.WantsJson())
                Terminal.Json(signed);
            else
                Terminal.Line(path is null ? signed.Checkpoint.TrimEnd('\n')
                    : $"Wrote {path}: a checkpoint of {Figures.Count(signed.Events, "event")}.");
        });
        return command;
    }
}
