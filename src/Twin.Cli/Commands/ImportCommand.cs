using System.CommandLine;
using Twin.Application.Changing;
using Twin.Application.Importing;
using Twin.Application.Status;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Counts;
using Twin.Pricing.Commands;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class ImportCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Live;

    public Command Create()
    {
        var files = new Argument<string[]>("files")
        {
            Description = "Count files; twin counts shows how one is read.",
            Arity = ArgumentArity.OneOrMore,
        };
        var reading = new CountFileOptionSet();
        var command = new Command("import", "Store the readings of count files: all of them or none, and each reading once.")
        {
            Campaign, files, DryRun, Actor,
        };
        reading.AddTo(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            if (File.Exists(parsed.CampaignName()) && !parsed.GetRequiredValue(files).All(File.Exists))
                throw new InputException(
                    $"{parsed.CampaignName()} is a file. Name the campaign first: twin import CAMPAIGN FILE...");
            var sources = parsed.GetRequiredValue(files).Select(Readable);
            var request = new ImportFiles(parsed.CampaignName(), parsed.ActingAs(), [.. sources])
            {
                Options = stored => reading.Read(parsed, stored),
                DryRun = parsed.GetValue(DryRun),
                Progress = Terminal.Progress,
            };
            var result = await TwinHost.SendAsync(request, cancellation);
            foreach (var receipt in result.Files)
                Print(receipt, request.Campaign, parsed.WantsJson());
            if (!request.DryRun && result.Campaign.Next?.Awaiting == Awaited.Close)
                await WarnBeforeCloseAsync(request, cancellation);
            if (parsed.WantsJson())
                Terminal.Json(result);
            else
                CampaignPrinter.Outlook(result.Campaign, withWarnings: false);
            if (request.DryRun)
                Terminal.Note("This was a dry run: nothing was stored.");
        });
        return command;
    }

    /// <summary>A wrong path is refused at once, and not after the files before it have been read.</summary>
    private static FileToImport Readable(string path)
    {
        Stream Open() => CountFile.OpenBytes(path);
        Open().Dispose();
        return new FileToImport(path, Open);
    }

    private static void Print(CountReceipt receipt, string campaign, bool asJson)
    {
        var tally = receipt.Tally;
        if (!asJson)
        {
            Terminal.Line($"{receipt.Source.Name} (SHA-256 {receipt.Source.Sha256})");
            foreach (var assumed in receipt.Assumed)
                Terminal.Line($"  {Terminal.Assumption(assumed)}");
            Terminal.Line($"  {tally.New:N0} new, of which {tally.Missing:N0} missing and {tally.Conflicting:N0} conflicting; "
                + $"{tally.Repeated:N0} repeated; {tally.Foreign:N0} at foreign sites; {tally.SetAside:N0} set aside.");
        }
        foreach (var warning in ReceiptWarnings.Of(receipt, campaign))
            Terminal.Warn(warning);
    }

    /// <summary>A close is final, so the analyst hears of odd days while there is still a choice.</summary>
    private static async Task WarnBeforeCloseAsync(ImportFiles import, CancellationToken cancellation)
    {
        try
        {
            var preview = await TwinHost.SendAsync(
                new ChangeCampaign(import.Campaign, import.Actor, new CloseTrial()) { DryRun = true }, cancellation);
            preview.Campaign.Warnings.ForEach(Terminal.Warn);
        }
        catch (TwinException obstacle)
        {
            foreach (var notice in obstacle.Notices)
                Terminal.Warn(notice.After("The trial could not close as it stands. "));
        }
    }
}
