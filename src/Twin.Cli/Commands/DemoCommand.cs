using System.CommandLine;
using System.Text;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Cli.Output;
using Twin.Files.Schemes;
using Twin.Pricing;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Commands;

internal sealed class DemoCommand : ICliCommand
{
    private static readonly int[] Thresholds = [6000, 5000, 4000];

    public CommandGroup Group => CommandGroup.Start;

    public Command Create()
    {
        var command = new Command("demo", "Find the toll of a seven-node city for three thresholds.") { CampaignOptions.Actor };
        command.SetAction(async (parsed, cancellation) =>
        {
            var campaigns = new List<CampaignView>();
            foreach (var threshold in Thresholds)
            {
                var package = SevenNode($"demo-{threshold}", $"cordons.centre.threshold={threshold}");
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

    /// <summary>The example that is built into the tool.</summary>
    public static SchemePackage SevenNode(string name, params string[] settings)
    {
        var inputs = new Dictionary<string, byte[]> { ["link.csv"] = Resource("link.csv"), ["demand.csv"] = Resource("demand.csv") };
        var package = SchemeFile.Parse(Encoding.UTF8.GetString(Resource("scheme.yaml")), "scheme.yaml", inputs, SchemeNeeds.Campaign);
        return package with { Scheme = SchemeFile.With(package.Scheme with { Name = name }, settings) };
    }

    private static byte[] Resource(string name)
    {
        using var resource = typeof(DemoCommand).Assembly.GetManifestResourceStream($"seven-node/{name}")!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }

    private static void Summarise(List<CampaignView> campaigns)
    {
        TextTable.Print(
            [new("Campaign"), new("Threshold", AlignRight: true), new("Toll", AlignRight: true), new("Trials", AlignRight: true), new("Outcome")],
            campaigns.Select(view => new[]
            {
                view.Name, Figures.Flow(view.Thresholds["centre"]), Figures.Toll(view.Tolls!["centre"]), $"{view.Trials.Count}", view.State,
            }));
        var name = campaigns[0].Name;
        Terminal.Line($"""

            Every trial, count and decision is now an event in PostgreSQL. Try next:
              twin history {name}    every event, with who and when
              twin explain {name}    from counts to toll, in sentences
              twin replay {name}     redo every decision from the readings
              twin init                 a scheme for your own city
              twin database status      where the data is, and how to stop it or back it up
            """);
    }
}
