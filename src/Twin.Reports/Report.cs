using Twin.Audit;
using Twin.Audit.Replaying;
using Twin.Audit.Verifying;
using Twin.Audit.WhatIfs;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;
using Twin.Reports.Chapters;
using Twin.Reports.Evidence;
using Twin.Reports.Rendering;
using Twin.Reports.Rendering.Pdf;

namespace Twin.Reports;

/// <param name="Warnings">What whoever issues it should know.</param>
public sealed record ReportFile(ReadOnlyMemory<byte> Content, IReadOnlyList<Notice> Warnings);

/// <summary>
/// A campaign's report. It follows from the events, the period and the checkpoint alone: it reads no clock,
/// so it can be produced again.
/// </summary>
public sealed class Report
{
    private Report(ReportDocument document) => Document = document;

    /// <inheritdoc cref="ReportDocument.FiguresSha256"/>
    public string FiguresSha256 => Document.FiguresSha256;

    internal ReportDocument Document { get; }

    /// <param name="held">The report is as of the last event that this checkpoint covers.</param>
    /// <param name="period">The local dates on which the reported tolls applied.</param>
    /// <param name="commandLine">Words the commands that check the report, whichever outlet asked for it.</param>
    /// <exception cref="DamagedRecordException">An event cannot be read.</exception>
    public static async Task<Report> BuildAsync(
        ICampaignRecord record, HeldCheckpoint held, DateRange period, AdviceWording commandLine,
        CancellationToken cancellation = default)
    {
        var size = held.Checkpoint.Size;
        var replay = await Replay.RunAsync(WholeCommands(), cancellation: cancellation);
        var history = await CampaignHistory.ReadAsync(
            record.ReadEventsAsync(cancellation).TakeWhile(stored => stored.Index < size), cancellation);
        var whatIf = history.LateChanges.Count == 0
            ? null
            : await WhatIf.RunAsync(WholeCommands(), [], todaysCounts: true, cancellation);
        var data = new ReportData(history, period, whatIf);
        return new Report(new ReportDocument(data, held, replay, commandLine));

        // A decision can only be redone whole, even if the report stops halfway through its events.
        IAsyncEnumerable<StoredEvent> WholeCommands() => record.ReadEventsAsync(cancellation).TakeWhile(stored =>
            stored.Index < size || (stored.Command.FirstIndex < size && EventTypes.Decisions.Contains(stored.Type)));
    }

    public ReportFile Render(ReportFormat format)
    {
        List<Notice> warnings = Document.Replay.Difference is { } difference
            ? [new Notice("replay_failed", $"The replay failed, and the report says so. {difference.Message}",
                Remedy.Do("To see what differs", Operation.Replay, Document.Name))]
            : [];
        var content = format switch
        {
            ReportFormat.Html => HtmlReport.Render(Document),
            ReportFormat.Pdf => PdfReport.Render(Document, warnings),
            ReportFormat.Xlsx => WorkbookReport.Render(Document),
            ReportFormat.Json => JsonReport.Render(Document),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "No renderer is written for this format."),
        };
        return new ReportFile(content, [.. warnings]);
    }
}
