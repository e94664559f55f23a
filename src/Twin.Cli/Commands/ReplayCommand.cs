using System.CommandLine;
using Twin.Application.Auditing;
using Twin.Audit.Replaying;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using static Twin.Cli.Options.AuditOptions;

namespace Twin.Cli.Commands;

internal sealed class ReplayCommand : ICliCommand
{
    private const string Nothing = "(nothing)";

    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var rerun = new Option<bool>(
            "--rerun-twin")
        { Description = "Also run the twin again from the stored inputs, and compare its counts." };
        var command = new Command(
            "replay", "Redo every decision from the raw readings, and compare it with the record bit for bit.") { Record, rerun };
        command.SetAction(async (parsed, cancellation) =>
        {
            var result = await TwinHost.SendAsync(
                new ReplayCampaign(parsed.Source(), parsed.GetValue(rerun), Terminal.Progress), cancellation);
            if (parsed.WantsJson())
                Terminal.Json(result);
            else
                Print(result, parsed.GetRequiredValue(Record));
            foreach (var warning in result.Warnings)
                Terminal.Warn(warning with { Text = OneLine(warning.Text) });
            return result.Identical ? ExitCode.Done : ExitCode.No;
        });
        return command;
    }

    private static void Print(ReplayResult result, string record)
    {
        if (result.Difference is { } difference)
        {
            Terminal.Line(OneLine($"FAILED: {result.Campaign ?? record} does not replay. {difference.Message}"));
            PrintSideBySide(difference);
        }
        else
        {
            Terminal.Line(OneLine($"{result.Campaign} replays identically: {Figures.Count(result.Trials, "trial")} "
                + $"measured again from {Figures.Count(result.Readings, "reading")}, and "
                + $"{Figures.Count(result.Decisions, "decision event")} the same bit for bit."));
            if (result.TwinTrials is { } rerun)
            {
                Terminal.Line(
                    $"The twin, run again from the stored inputs, gives the recorded counts of {Figures.Count(rerun, "trial")}.");
            }
            if (result.TwinTrials < result.Trials)
            {
                Terminal.Warn(new Notice(
                    "counts_taken_as_given", "The other trials' counts did not come from the twin, and were taken as given."));
            }
        }
        if (result.Faults is [var first, ..])
            Terminal.Line(Terminal.Wording.Word(Damage("FAILED: the bundle is not what was signed.", first, record)));
        else if (result.Difference is null)
            Terminal.Line(Terminal.Wording.Word(Remedy.Do(
                "To check who signed the record, and that it has not changed", Operation.Verify, record, Parameter.Key)));
    }

    private static void PrintSideBySide(Difference difference)
    {
        if (difference is { Recorded: null, Recomputed: null })
            return;
        Terminal.Line(OneLine($"  Recorded:    {difference.Recorded ?? Nothing}"));
        Terminal.Line(OneLine($"  Recomputed:  {difference.Recomputed ?? Nothing}"));
        if (difference.Fields.Count == 0)
            return;
        Terminal.Line();
        TextTable.Print(
            [new Column("Field"), new Column("Recorded"), new Column("Recomputed")],
            difference.Fields.Select(field => new[] { field.Path, field.Recorded ?? Nothing, field.Recomputed ?? Nothing }));
    }
}
