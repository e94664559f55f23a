using System.CommandLine;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Events;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class RunCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Simulate;

    public Command Create()
    {
        var command =
            new Command("run", "Run a whole campaign against the scheme's twin or your own simulator. Run it again to resume.")
        {
            Scheme, Name, Set, Simulator, SimulatorTimeout, CampaignOptions.Actor,
        };
        command.SetAction((parsed, cancellation) =>
        {
            var package = parsed.ReadScheme();
            return RunAsync(
                new RunCampaign(package.Scheme.Name, package, parsed.ActingAs(), parsed.GivenSimulator()), parsed, cancellation);
        });
        return command;
    }

    public static async Task<int> RunAsync(RunCampaign request, ParseResult parsed, CancellationToken cancellation)
    {
        var view = await WatchAsync(request, quietly: parsed.WantsJson(), cancellation);
        if (parsed.WantsJson())
            CampaignPrinter.Json(view);
        return view.Ending?.Outcome == Outcome.Converged ? ExitCode.Done : ExitCode.No;
    }

    /// <summary>Runs the campaign and, unless quiet, prints each trial as it closes.</summary>
    public static async Task<CampaignView> WatchAsync(RunCampaign request, bool quietly, CancellationToken cancellation)
    {
        TrialTable? table = null;
        var view = await TwinHost.SendAsync(
            request with { Progress = Terminal.Progress, OnWarning = Terminal.Warn, OnChange = Show }, cancellation);
        if (!quietly)
        {
            Terminal.Line();
            CampaignPrinter.Outlook(view);
        }
        return view;

        void Show(CampaignView now)
        {
            if (quietly)
            {
                Terminal.Progress.Report($"{now.Name}: trial {now.Campaign.Trials.Count}");
                return;
            }
            if (table is null)
                CampaignPrinter.Heading(now);
            (table ??= new TrialTable()).Grow(now.Campaign, withOpenTrial: false);
        }
    }
}

internal sealed class ResumeCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Simulate;

    public Command Create()
    {
        var command =
            new Command("resume", "Run a simulated campaign on from its stored scheme, as after an amendment or a fork.")
        {
            Campaign, Simulator, SimulatorTimeout, CampaignOptions.Actor,
        };
        command.SetAction((parsed, cancellation) =>
            RunCommand.RunAsync(
                new RunCampaign(parsed.CampaignName(), null, parsed.ActingAs(), parsed.GivenSimulator()), parsed, cancellation));
        return command;
    }
}
