using System.CommandLine;
using Twin.Application.Auditing;
using Twin.Audit.Explaining;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;

namespace Twin.Cli.Commands;

internal sealed class ExplainCommand : ICliCommand
{
    private const int PageWidth = 110;
    private const int NarrowestPage = 60;

    public CommandGroup Group => CommandGroup.Look;

    public Command Create()
    {
        var trial = new Option<int?>(
            "--trial")
        { Description = "Only the chain of this trial. Default: every trial.", HelpName = "K" };
        var on = CampaignOptions.DateOption("--on", "Only the chain of the tolls that stood on this local date.");
        var command = new Command("explain", "Say in plain sentences how the counts led to each toll, and who approved it.")
        {
            AuditOptions.Record, trial, on,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new ExplainCampaign(parsed.Source(), parsed.GetValue(trial), parsed.Date(on), Terminal.Progress);
            var explanation = await TwinHost.SendAsync(request, cancellation);
            parsed.WarnOfDamage(explanation.Faults);
            if (parsed.WantsJson())
                Terminal.Json(explanation);
            else
                Print(explanation, parsed.RecordWord());
        });
        return command;
    }

    private static void Print(Explanation explanation, string record)
    {
        Terminal.Line(AuditOptions.OneLine(explanation.Summary));
        var margin = $"  event {explanation.Sections.SelectMany(section => section.Lines).Max(line => line.Event)}  ".Length;
        foreach (var section in explanation.Sections)
        {
            Terminal.Line($"\n{section.Title}");
            foreach (var line in section.Lines)
                Terminal.Line($"  event {line.Event}".PadRight(margin) + Wrapped(AuditOptions.OneLine(line.Text), margin));
        }
        Terminal.Line($"\nThis is what the record says, rounded for reading. To redo every figure exactly: twin replay {record}");
    }

    /// <summary>In a file or a pipe a sentence keeps to one line, for grep.</summary>
    private static string Wrapped(string sentence, int margin)
    {
        if (Console.IsOutputRedirected)
            return sentence;
        var width = Math.Clamp(Console.WindowWidth - 1, NarrowestPage, PageWidth) - margin;
        var lines = new List<string>();
        foreach (var word in sentence.Split(' '))
        {
            if (lines is [.., var last] && last.Length + word.Length < width)
                lines[^1] = $"{last} {word}";
            else
                lines.Add(word);
        }
        return string.Join("\n" + new string(' ', margin), lines);
    }
}
