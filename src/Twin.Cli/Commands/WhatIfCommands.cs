using System.CommandLine;
using Twin.Application.Auditing;
using Twin.Audit.WhatIfs;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class WhatIfCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var asCounted = new Option<bool>("--as-counted")
        {
            Description = "Keep to the counts known at each close, to see the effect of --set alone.",
        };
        var command = new Command(
            "what-if", "Show what each decision would have been with today's counts, or another setting. Stores nothing.")
        {
            AuditOptions.Record, Set, asCounted,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new AskWhatIf(
                parsed.Source(), parsed.GetValue(Set) ?? [], !parsed.GetValue(asCounted), Terminal.Progress);
            var result = await TwinHost.SendAsync(request, cancellation);
            parsed.WarnOfDamage(result.Faults);
            if (parsed.WantsJson())
                Terminal.Json(result);
            else
                Print(result);
        });
        return command;
    }

    private static void Print(WhatIfResult result)
    {
        var premises = result.Settings.Prepend(result.TodaysCounts
            ? "today's counts, corrections and exclusions"
            : "the counts known at the time");
        Terminal.Line(AuditOptions.OneLine($"{result.Campaign}, with {string.Join("; ", premises)}: "
            + $"{result.Changed} of {Figures.Count(result.Decisions.Count, "decision")} would have differed."));
        foreach (var decision in result.Decisions)
        {
            var occasion = decision switch
            {
                { ClosedTrial: { } trial } => $"After trial {trial}",
                { Event: 0 } => "At the opening",
                _ => "On amending, cancelling or reopening",
            };
            Terminal.Line($"\n{occasion} (event {decision.Event}): {(decision.Changed ? "DIFFERENT" : "same")}");
            foreach (var sentence in decision.Sentences)
                Terminal.Line("  " + AuditOptions.OneLine(sentence));
        }
        Terminal.Line($"\n{result.Caveat}\nNothing was stored.");
    }
}

internal sealed class ForkCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Simulate;

    public Command Create()
    {
        var trial = new Option<int>(
            "--trial")
        { Description = "The last trial that the two share.", HelpName = "K", Required = true };
        var name = new Option<string>("--name") { Description = "The new campaign's name.", HelpName = "NAME", Required = true };
        var reason = new Option<string>(
            "--reason")
        { Description = "Why the settings change, for the record.", HelpName = "TEXT" };
        var command = new Command("fork", "Copy a simulated campaign through one of its trials, to go on from there another way.")
        {
            Campaign, trial, name, Set, reason, Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new ForkCampaign(
                parsed.CampaignName(), parsed.GetValue(trial), parsed.GetRequiredValue(name), parsed.ActingAs(),
                parsed.GetValue(Set) ?? [],
                parsed.GetValue(reason));
            var view = await TwinHost.SendAsync(request, cancellation);
            if (!parsed.WantsJson())
                Terminal.Line($"{view.Name} is a fork of {request.Campaign} after trial {request.Trial}.");
            CampaignPrinter.Status(view, parsed.WantsJson());
        });
        return command;
    }
}
