using System.CommandLine;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Cli.Commands;
using Twin.Cli.Options;
using Twin.Cli.Output;

namespace Twin.Cli.Demo;

internal sealed class DemoCommand : ICliCommand
{
    private static readonly int[] Thresholds = [6000, 5000, 4000];

    public CommandGroup Group => CommandGroup.Start;

    public Command Create()
    {
        var serve = new Option<bool>(
            "--serve")
        { Description = "Instead, show two campaigns in the console, and print a link that signs in." };
        var command = new Command("demo", "Find the toll of a seven-node city for three thresholds.")
        {
            serve, ServeCommand.Urls, CampaignOptions.Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            if (parsed.GetValue(serve))
                return await ConsoleDemo.ServeAsync(parsed, cancellation);
            if (parsed.GetValue(ServeCommand.Urls) is [_, ..])
                throw new InputException("--urls says where to serve, so it needs --serve.");

            var campaigns = new List<CampaignView>();
            foreach (var threshold in Thresholds)
            {
                var package = Examples.Scheme("seven-node", $"demo-{threshold}", $"cordons.centre.threshold={threshold}");
                var run = new RunCampaign(package.Scheme.Name, package, parsed.ActingAs());
                campaigns.Add(await RunCommand.WatchAsync(run, parsed.WantsJson(), cancellation));
                if (!parsed.WantsJson())
                    Terminal.Line();
            }
            if (parsed.WantsJson())
                Terminal.Json(new { Campaigns = campaigns });
            else
                Summarise(campaigns);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Summarise(List<CampaignView> campaigns)
    {
        TextTable.Print(
            [new("Campaign"), new("Threshold", AlignRight: true), new("Toll", AlignRight: true), new("Trials", AlignRight: true),
                new("Outcome")],
            campaigns.Select(view => new[]
            {
                view.Name, Figures.Flow(view.Thresholds["centre"]), Figures.Toll(view.Tolls!["centre"]),
                $"{view.Trials.Count}", view.State,
            }));
        var name = campaigns[0].Name;
        Terminal.Line($"""

            Every trial, count and decision is now an event in PostgreSQL. Try next:
              twin history {name}    every event, with who and when
              twin explain {name}    from counts to toll, in sentences
              twin replay {name}     redo every decision from the readings
              twin demo --serve         the console, in your browser
              twin init                 a scheme for your own city
              twin database status      where the data is, and how to stop it or back it up
            """);
    }
}
