using NodaTime;
using Twin.Audit.Replaying;
using Twin.Audit.Verifying;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

/// <summary>All that a report says, which every format renders.</summary>
internal sealed class ReportDocument
{
    public const string Series = "Cordon toll report";

    public ReportDocument(ReportData data, HeldCheckpoint held, ReplayResult replay, AdviceWording commandLine)
    {
        (Data, Checkpoint, Replay) = (data, held, replay);
        Commands = CheckCommands.For(data, held.ClaimedKey, commandLine);
        List<Chapter> chapters =
        [
            SummaryChapter.Of(data, replay),
            RulesChapter.Of(data),
            TollsChapter.Of(data),
            TrafficChapter.Of(data),
            TargetChapter.Days(data),
            TargetChapter.Conditions(data),
            TollsChapter.Overrides(data),
            QualityChapter.Of(data),
            ChargesChapter.Of(data),
            MethodChapter.Of(data),
            MethodChapter.Limits(data),
        ];
        FiguresSha256 = Table.Fingerprint(chapters.SelectMany(chapter => chapter.Data));
        Chapters = Chapter.Numbered([.. chapters, ChecksChapter.Of(held, replay, Commands, FiguresSha256)]);
    }

    /// <summary>Of the numbers and dates in its tables, whatever the format and the wording.</summary>
    public string FiguresSha256 { get; }

    public ReportData Data { get; }

    public HeldCheckpoint Checkpoint { get; }

    public ReplayResult Replay { get; }

    public CheckCommands Commands { get; }

    /// <summary>The first is the page for a non-specialist.</summary>
    public IReadOnlyList<Chapter> Chapters { get; }

    public string Name => Data.Campaign.Name;

    public string Title => $"{Series}: {Name}";

    /// <summary>The mark on every page; null for a live campaign.</summary>
    public string? SimulatedMark =>
        Data.IsSimulated ? "SIMULATED: no real toll was levied and no real vehicle was counted" : null;

    public string PeriodText => (Data.From, Data.Through) switch
    {
        ({ } from, { } through) => Dates.Span(from, through),
        ({ } from, null) => $"From {from.InFull()}",
        (null, { } through) => $"Up to {through.InFull()}",
        _ => "Before the first trial",
    } + (Data is { IsSimulated: true, From: not null } ? " (simulated calendar)" : "");

    public Instant AsOfTime => Data.Campaign.UpdatedAt;

    public string AsOfText => $"As of event {Data.AsOf}, recorded on {Data.Campaign.DateOf(AsOfTime).InFull()}";
}
