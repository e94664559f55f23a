using System.CommandLine;
using Twin.Application.Status;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Assessments;

namespace Twin.Cli.Commands;

internal sealed class StatusCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Look;

    public Command Create()
    {
        var asOf = new Option<string>("--as-of")
        {
            Description =
                "As it stood just after an event, at the end of a date, or at a time: 12, 2027-03-01, 2027-03-01T14:30Z.",
            HelpName = "EVENT_OR_TIME",
        };
        var command = new Command("status", "Show a campaign's trials, the solver's state, and what it is waiting for.")
        {
            CampaignOptions.Campaign, asOf,
        };
        command.SetAction(async (parsed, cancellation) => CampaignPrinter.Status(
            await TwinHost.SendAsync(new GetCampaign(parsed.CampaignName(), parsed.GetValue(asOf)), cancellation),
            parsed.WantsJson(), isPresent: parsed.GetValue(asOf) is null));
        return command;
    }
}

internal sealed class ListCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Look;

    public Command Create()
    {
        var command = new Command("list", "List the campaigns.");
        command.SetAction(async (parsed, cancellation) =>
        {
            var campaigns = await TwinHost.SendAsync(new ListCampaigns(), cancellation);
            if (parsed.WantsJson())
                Terminal.Json(new { Campaigns = campaigns });
            else if (campaigns.Count == 0)
                Terminal.Line("There is no campaign yet. Try twin demo.");
            else
                TextTable.Print([new("Campaign"), new("Kind"), new("Method"), new("State"), new("Trials", AlignRight: true),
                    new("Tolls"), new("Threshold")], campaigns.Select(Row));
        });
        return command;
    }

    private static string[] Row(CampaignView view) =>
    [
        view.Name, view.Kind.Word(), view.Method.Word(), view.State, $"{view.Trials.Count}",
        TariffText.InBrief(view.Campaign),
        view.ThresholdVerdict.Compliance.Label().ToLowerInvariant() + (view.ThresholdVerdict.Drifted ? ", drifted" : ""),
    ];
}
