using System.CommandLine;
using Twin.Application.Auditing;
using Twin.Audit.Verifying;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using static Twin.Cli.Options.AuditOptions;

namespace Twin.Cli.Commands;

internal sealed class VerifyCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var key = KeyOption(required: false);
        var command = new Command(
            "verify", "Check that a record is what was signed, and locate any change.") { Record, key, Earlier };
        command.SetAction(async (parsed, cancellation) =>
        {
            var source = parsed.Source();
            var result = await TwinHost.SendAsync(
                new VerifyCampaign(source, parsed.GivenTrust(key), Terminal.Progress), cancellation);
            if (parsed.WantsJson())
                Terminal.Json(result);
            else if (result.Verified)
                PrintSound(result, source, parsed.RecordWord());
            else
                PrintFaults(result, parsed.RecordWord());
            foreach (var warning in result.Warnings)
                Terminal.Warn(warning with { Text = OneLine(warning.Text) });
            return result.Verified ? ExitCode.Done : ExitCode.No;
        });
        return command;
    }

    private static void PrintSound(Verification result, AuditSource source, string record)
    {
        Terminal.Line(OneLine($"{result.Campaign} is intact: {Figures.Count(result.Events, "event")} and "
            + $"{Figures.Count(result.Inputs, "input file")} match the "
            + $"ledger{(source is StoredCampaign ? ", and the projections match the events" : "")}."));
        Terminal.Line($"  Root     {result.Root}");
        Terminal.Line($"  Signer   {result.Signer} ({(result.SignerConfirmed ? "confirmed by --key" : "unconfirmed")})");
        Terminal.Line(result.Extends is { } size
            ? $"  History  it extends the earlier checkpoint of {Figures.Count(size, "event")}"
            : "  History  not checked: only --checkpoint shows a cut tail, or a rewrite by the key's holder");
        Terminal.Line($"To check the decisions themselves: twin replay {record}");
    }

    private static void PrintFaults(Verification result, string record)
    {
        Terminal.Line(OneLine($"FAILED: {result.Campaign ?? record} has {Figures.Count(result.Faults.Count, "fault")}."));
        foreach (var fault in result.Faults)
            Terminal.Line("  " + OneLine(Terminal.Wording.Word(fault.Message)));
    }
}
