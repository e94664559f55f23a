using NodaTime;
using Twin.Audit;
using Twin.Audit.Replaying;
using Twin.Audit.Verifying;
using Twin.Pricing.Events;
using Twin.Reports.Chapters;
using Twin.Reports.Evidence;
using Twin.Reports.Model;
using Twin.Reports.Rendering;
using Twin.Reports.Rendering.Pdf;

namespace Twin.Reports;

/// <param name="Warnings">What whoever issues it should know, as sentences.</param>
internal sealed record ReportFile(ReadOnlyMemory<byte> Content, IReadOnlyList<string> Warnings);

/// <summary>
/// A campaign's report, which every format renders. It follows from the events, the period and the checkpoint alone: it reads
/// no clock, so it can be produced again.
/// </summary>
internal sealed class Report
{
    private Report(Dossier dossier, HeldCheckpoint held, ReplayResult replay)
    {
        (Dossier, Checkpoint, Replay) = (dossier, held, replay);
        List<Chapter> chapters =
        [
            SummaryChapter.Of(dossier, replay),
            RulesChapter.Of(dossier),
            TollsChapter.Of(dossier),
            TrafficChapter.Of(dossier),
            TargetChapter.Days(dossier),
            TargetChapter.Conditions(dossier),
            TollsChapter.Overrides(dossier),
            QualityChapter.Of(dossier),
            ChargesChapter.Of(dossier),
            MethodChapter.Of(dossier),
            MethodChapter.Limits(dossier),
        ];
        FiguresSha256 = Table.Fingerprint(chapters.SelectMany(chapter => chapter.Data));
        Chapters = Chapter.Numbered([.. chapters, ChecksChapter.Of(dossier, held, replay, FiguresSha256)]);
    }

    /// <summary>Of the numbers and dates in its tables, whatever the format and the wording.</summary>
    public string FiguresSha256 { get; }

    public Dossier Dossier { get; }

    public HeldCheckpoint Checkpoint { get; }

    public ReplayResult Replay { get; }

    /// <summary>The first is the page for a non-specialist.</summary>
    public IReadOnlyList<Chapter> Chapters { get; }

    public const string Series = "Cordon toll report";

    public string Name => Dossier.Campaign.Name;

    public string Title => $"{Series}: {Name}";

    /// <summary>The mark on every page; null for a live campaign.</summary>
    public string? SimulatedMark =>
        Dossier.IsSimulated ? "SIMULATED: no real toll was levied and no real vehicle was counted" : null;

    public string PeriodText => (Dossier.From, Dossier.Through) switch
    {
        ({ } from, { } through) => Wording.Span(from, through),
        ({ } from, null) => $"From {from.Long()}",
        (null, { } through) => $"Up to {through.Long()}",
        _ => "Before the first trial",
    } + (Dossier is { IsSimulated: true, From: not null } ? " (simulated calendar)" : "");

    public Instant AsOfTime => Dossier.Campaign.UpdatedAt;

    public string AsOfText => $"As of event {Dossier.AsOf}, recorded on {Dossier.Campaign.DateOf(AsOfTime).Long()}";

    /// <param name="held">The report is as of the last event that this checkpoint covers.</param>
    /// <exception cref="DamagedRecordException">An event cannot be read.</exception>
    public static async Task<Report> BuildAsync(
        ICampaignRecord record, HeldCheckpoint held, ReportPeriod period, CancellationToken cancellation = default)
    {
        var size = held.Checkpoint.Size;
        var replay = await Audit.Replaying.Replay.RunAsync(WholeCommands(), null, cancellation);
        var history = await History.ReadAsync(
            record.ReadEventsAsync(cancellation).TakeWhile(stored => stored.Index < size), cancellation);
        var whatIf = history.LateChanges.Count == 0
            ? null
            : await Audit.WhatIfs.WhatIf.RunAsync(WholeCommands(), [], todaysCounts: true, cancellation);
        return new Report(new Dossier(history, period, whatIf), held, replay);

        // A decision can only be redone whole, even if the report stops halfway through its events.
        IAsyncEnumerable<StoredEvent> WholeCommands() => record.ReadEventsAsync(cancellation).TakeWhile(stored =>
            stored.Index < size || (stored.Command.FirstIndex < size && EventTypes.Decisions.Contains(stored.Type)));
    }

    public ReportFile Render(ReportFormat format)
    {
        List<string> warnings = Replay.Difference is { } difference
            ? [$"The replay failed, and the report says so. {difference.Message}"]
            : [];
        var content = format switch
        {
            ReportFormat.Html => HtmlReport.Render(this),
            ReportFormat.Pdf => PdfReport.Render(this, warnings),
            ReportFormat.Xlsx => WorkbookReport.Render(this),
            ReportFormat.Json => JsonReport.Render(this),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "No renderer is written for this format."),
        };
        return new ReportFile(content, warnings);
    }
}
