using System.CommandLine;
using Twin.Application.Reporting;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Files;
using Twin.Reports;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class ReportCommand : ICliCommand
{
    private const string Endings = ".html, .pdf, .xlsx or .json";

    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var output = new Option<string>("--out")
        {
            Description = $"The file to write, ending in {Endings}.",
            HelpName = "FILE",
            Required = true,
        };
        var from = DateOption("--from", "The period's first day. Default: the campaign's.");
        var through = DateOption("--through", "The period's last day. Default: the latest.");
        var asOf = new Option<string>("--as-of")
        {
            Description = "Use only what was on record just after an event, at the end of a date, or at a time.",
            HelpName = "EVENT_OR_TIME",
        };
        var command = new Command("report", "Write a report for the regulator, and record its hash.")
        {
            Campaign, output, from, through, asOf, Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var path = parsed.GetRequiredValue(output);
            var format = ReportFormats.ByEnding(Path.GetExtension(path))
                ?? throw new InputException(
                    $"--out: the ending of {UserText.Quote(path)} names no report format. End it in {Endings}.");
            var request = new IssueReport(parsed.CampaignName(), format, parsed.ActingAs())
            {
                From = parsed.Date(from),
                Through = parsed.Date(through),
                AsOf = parsed.GetValue(asOf),
                Progress = Terminal.Progress,
            };
            var report = await WholeFile.WriteAsync(
                path, file => TwinHost.SendAsync(
                    request with { Deliver = (content, token) => SaveAsync(file, content, token) }, cancellation));
            Print(report, request, path, parsed.WantsJson());
        });
        return command;
    }

    /// <summary>Flushes, so that a full disk is met before the report is put on record.</summary>
    private static async Task SaveAsync(Stream file, ReadOnlyMemory<byte> content, CancellationToken cancellation)
    {
        await file.WriteAsync(content, cancellation);
        await file.FlushAsync(cancellation);
    }

    private static void Print(IssuedReport report, IssueReport request, string path, bool asJson)
    {
        foreach (var warning in report.Warnings)
            Terminal.Warn(warning);
        if (asJson)
        {
            Terminal.Json(new
            {
                File = path,
                request.Campaign,
                request.Format,
                request.From,
                request.Through,
                report.AsOf,
                report.Event,
                report.Sha256,
                report.FiguresSha256,
                report.SameFiguresAs,
                report.Warnings,
            });
            return;
        }
        Terminal.Line($"Wrote {path} ({InputFile.Size(report.Content.Length)}): {request.Campaign} as of event {report.AsOf}.");
        Terminal.Line($"Event {report.Event} holds its SHA-256: {report.Sha256}");
        if (report.SameFiguresAs is { } first && first != report.Event)
            Terminal.Line($"Its figures are the same as those of the report in event {first}.");
    }
}
