using System.CommandLine;
using Twin.Application.Opening;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Files.Schemes;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class OpenCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Live;

    public Command Create()
    {
        var command = new Command("open", "Open a live campaign and propose its first trial.") { Scheme, Name, Set, Actor };
        command.SetAction(async (parsed, cancellation) => CampaignPrinter.Change(
            await TwinHost.SendAsync(new StartCampaign(parsed.ReadScheme(), parsed.ActingAs()), cancellation),
            parsed.WantsJson()));
        return command;
    }
}

internal sealed class AmendCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Live;

    public Command Create()
    {
        var file = new Argument<string?>("scheme")
        {
            Description = "The amended scheme file. Default: the scheme in force.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var upgrade = new Option<bool>("--upgrade") { Description = "Move the campaign to the newest method version, for good." };
        var zones = new Option<bool>("--update-zone-rules") { Description = "Follow the time-zone data that Twin has now." };
        var command = new Command("amend", "Change a campaign's scheme, such as a threshold or the method, and keep its trials.")
        {
            Campaign, file, Set, upgrade, zones, Reason, DryRun, Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var package = parsed.GetValue(file) is { } path ? SchemeFile.Read(path, SchemeNeeds.Campaign) : null;
            var request = new AmendCampaign(
                parsed.CampaignName(), parsed.ActingAs(), package, parsed.GetValue(Set) ?? [], parsed.GivenReason())
            {
                Upgrade = parsed.GetValue(upgrade),
                UpdateZoneRules = parsed.GetValue(zones),
                DryRun = parsed.GetValue(DryRun),
            };
            var code = CampaignPrinter.Change(await TwinHost.SendAsync(request, cancellation), parsed.WantsJson());
            if (request.DryRun)
                Terminal.Note("This was a dry run: nothing was stored.");
            return code;
        });
        return command;
    }
}
