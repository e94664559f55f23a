using System.CommandLine;
using Twin.Application.Rebuilding;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;

namespace Twin.Cli.Commands;

internal sealed class RebuildCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Operate;

    public Command Create()
    {
        var campaign = new Argument<string?>("campaign")
        {
            Description = "Default: every campaign.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("rebuild", "Throw the projections away and build them again from the events.")
        {
            campaign, CampaignOptions.Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var rebuilt =
                await TwinHost.SendAsync(new RebuildProjections(parsed.GetValue(campaign), Terminal.Progress), cancellation);
            if (parsed.WantsJson())
            {
                Terminal.Json(new { Campaigns = rebuilt });
                return;
            }
            foreach (var one in rebuilt)
                Terminal.Line($"Rebuilt {one.Name} from {Figures.Count(one.Events, "event")}, "
                    + $"with {Figures.Count(one.Readings, "reading")}.");
            if (rebuilt.Count == 0)
                Terminal.Line("There is no campaign to rebuild.");
        });
        return command;
    }
}
