using System.CommandLine;
using Twin.Application.Ledger;
using Twin.Audit.Bundles;
using Twin.Audit.Verifying;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using static Twin.Cli.Options.AuditOptions;

namespace Twin.Cli.Commands;

internal sealed class ProveCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var index = new Option<long?>(
            "--event")
        { Description = "The index of an event that the ledger holds.", HelpName = "INDEX" };
        var command = new Command(
            "prove", "Print a short proof of one event, or that the ledger has only grown, in place of a bundle.")
        {
            CampaignOptions.Campaign, index, Earlier, CampaignOptions.Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new ProveLedger(
                parsed.CampaignName(), parsed.GetValue(index), parsed.GivenCheckpoint(), Terminal.Progress);
            var proof = await TwinHost.SendAsync(request, cancellation);
            if (parsed.WantsJson())
                Terminal.Json(new { Proof = proof });
            else
                Terminal.Line(proof.TrimEnd('\n'));
        });
        return command;
    }
}

internal sealed class CheckProofCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var file = new Argument<string>("proof") { Description = "A file that holds what twin prove printed." };
        var key = KeyOption(required: true);
        var command = new Command("check-proof", "Check what twin prove printed. It needs no database.") { file, key, Earlier };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var result = LedgerProof.Check(TrustFiles.ReadProof(path), path, parsed.GivenTrust(key));
            if (parsed.WantsJson())
                Terminal.Json(result);
            else
                Terminal.Line(OneLine((result.Verified ? "" : "FAILED: ") + result.Finding));
            return result.Verified ? ExitCode.Done : ExitCode.No;
        });
        return command;
    }
}
