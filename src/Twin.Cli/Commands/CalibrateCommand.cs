using System.CommandLine;
using Twin.Application.Calibrating;
using Twin.Application.Forecasting;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Events;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class CalibrateCommand : ICliCommand
{
    private const string ValueOfTime = "value_of_time";

    public CommandGroup Group => CommandGroup.Live;

    public Command Create()
    {
        var sensitivity = new Option<string>("--sensitivity")
        {
            Description = "The one key of the twin to fit as price sensitivity. "
                + "Default: value_of_time, and both if the counts tell them apart.",
        }.AcceptOnlyFromAmong(ValueOfTime, "demand_sensitivity");
        var command = new Command(
            "calibrate", "Fit the twin's demand level and price sensitivity to the closed trials, for better forecasts.")
        {
            Campaign, sensitivity, DryRun, CampaignOptions.Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new CalibrateTwin(parsed.CampaignName(), parsed.ActingAs())
            {
                Sensitivity = parsed.GetValue(sensitivity) switch
                {
                    null => null,
                    ValueOfTime => TwinParameter.ValueOfTime,
                    _ => TwinParameter.DemandSensitivity,
                },
                DryRun = parsed.GetValue(DryRun),
                Progress = Terminal.Progress,
            };
            var view = await TwinHost.SendAsync(request, cancellation);
            if (parsed.WantsJson())
                Terminal.Json(view);
            else
                Print(view);
            foreach (var warning in view.Warnings)
                Terminal.Warn(warning);
            if (!view.Recorded)
                Terminal.Note(request.DryRun ? "This was a dry run: nothing was stored."
                    : "That is already on record, so nothing was added.");
            return ExitCode.Done;
        });
        return command;
    }

    private static void Print(CalibrationView view)
    {
        Terminal.Line(
            $"{view.Name}: the twin fitted to {Figures.Count(view.Trials.Count, "closed trial")}; flows in vehicles an hour\n");
        TextTable.Print(
            [new("Parameter"), new("Stated", AlignRight: true), new("Fitted", AlignRight: true), new("95% interval")],
            view.Parameters.Select(Row));
        Terminal.Line();
        TextTable.Print(
            [
                new("Trial", AlignRight: true), new("Cordon"), new("Counted", AlignRight: true),
                new("Twin before", AlignRight: true), new("Twin after", AlignRight: true),
            ],
            view.Flows.Select(flow => new[]
            {
                $"{flow.Trial}", flow.Cordon, Figures.Flow(flow.Counted), Figures.Flow(flow.Before), Figures.Flow(flow.After),
            }));
        Terminal.Line($"\nError {Figures.Percent(view.ErrorBefore)} before and {Figures.Percent(view.ErrorAfter)} after "
            + "(root mean square, as a share of the threshold). No toll depends on it.");
        foreach (var recorded in view.Change.Events.Where(recorded => recorded.Data is TrialForecast))
            Terminal.Line(recorded.Data.Describe());
    }

    private static string[] Row(CalibratedParameter parameter) => parameter is { Low: { } low, High: { } high }
        ? [parameter.Key.Word(), Figures.Number(parameter.Stated), Figures.Number(parameter.Value),
            $"{Figures.Number(low)} to {Figures.Number(high)}"]
        : [parameter.Key.Word(), Figures.Number(parameter.Stated), "-", "not identified"];
}

internal sealed class ForecastCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Live;

    public Command Create()
    {
        var command =
            new Command("forecast", "Record the twin's forecast of the open trial, if it was too slow to come with the proposal.")
        {
            Campaign, CampaignOptions.Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new ForecastTrial(parsed.CampaignName(), parsed.ActingAs()) { Progress = Terminal.Progress };
            var change = await TwinHost.SendAsync(request, cancellation);
            if (change.Events.Count == 0 && !parsed.WantsJson() && change.Campaign.Campaign.OpenTrial?.Forecast is { } standing)
                Terminal.Line(standing.Describe());
            return CampaignPrinter.Change(change, parsed.WantsJson());
        });
        return command;
    }
}
