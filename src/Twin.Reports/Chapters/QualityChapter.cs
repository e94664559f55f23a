using NodaTime;
using Twin.Audit.Explaining;
using Twin.Audit.WhatIfs;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class QualityChapter
{
    public static Chapter Of(ReportData data) => Chapter.Of(
        "quality",
        "Quality of the counts",
        new Paragraph(
            $"The record holds {Figures.Count(data.Campaign.Readings, "reading")}. Coverage is the share of traffic that "
            + "working detectors saw. Small holes are filled with estimates; a day with too little coverage is left out for "
            + "every cordon."),
        Coverage(data),
        Table.Of(
            "days_left_out",
            "Days left out",
            [.. Columns.Stage, new("from", "From", CellKind.Date), new("through", "Through", CellKind.Date),
                new("days", "Days", CellKind.Whole), Columns.Reason],
            data.Stages.SelectMany(stage => LeftOut(stage, data))) with
        { WhenEmpty = data.Stages.Count == 0 ? null : "No day was left out." },
        Findings(data),
        Marks(data),
        new Paragraph("Late corrections", ParagraphStyle.Heading),
        new Paragraph(data.LateChanges.Count == 0
            ? "No reading, correction or exclusion arrived after a trial of the period had closed."
            : LateVerdict(data)
                + " A closed trial is never rewritten. Its decision was taken again with everything known now, following the "
                + "tolls that were really levied; where another toll would have led, no one can say."),
        Table.Of(
            "late_changes",
            "Changes to the counts of closed trials",
            [
                Columns.Event, Columns.Recorded, Columns.By, new("change", "Change", CellKind.Prose),
                new("readings", "Readings", CellKind.Whole),
                new("trials", "Trials", CellKind.Text), Columns.ReasonApart,
            ],
            data.LateChanges.Select(change => new object?[]
            {
                change.Event, data.Campaign.DateOf(change.Metadata.At), change.Metadata.Actor.Name, Describe(change),
                change.Readings, string.Join(", ", change.Trials), change.Reason,
            })),
        Table.Of(
            "redecided",
            "Decisions taken again with the late changes known",
            [Columns.Trial with { Title = "After trial" }, new("changed", "Decision changed?", CellKind.Text),
                new("finding", "Finding", CellKind.Prose)],
            data.Redecided.Select(object?[] (WhatIfDecision decision) =>
                [decision.ClosedTrial, decision.Changed ? "Yes" : "No", string.Join(' ', decision.Sentences)])));

    public static string LateVerdict(ReportData data)
    {
        var (times, changed) = (data.LateChanges.Count, data.Redecided.Count(decision => decision.Changed));
        return $"{Figures.Count(times, "correction")} to the counts came after a trial had closed. "
            + $"Known in time, {(times == 1 ? "it" : "they")} would have changed "
            + $"{(changed > 0 ? Figures.Count(changed, "decision") : "no decision")}.";
    }

    private static string Describe(LateChange change) => change.Statement
        + (change.MoreBatches == 0 ? "" : $" {Figures.Count(change.MoreBatches, "more such event")} followed that day.");

    private static Table Coverage(ReportData data) => Table.Of(
        "coverage",
        "Coverage and estimates",
        [
            .. Columns.Stage, new("days_used", "Days used", CellKind.Whole),
            new("days_left_out", "Days left out", CellKind.Whole),
            new("coverage", data.HasOneCordon ? "Coverage" : "Lowest coverage", CellKind.Share),
            new("estimated", data.HasOneCordon ? "Share estimated" : "Largest share estimated", CellKind.Share),
            new("findings", "Findings", CellKind.Whole), new("counts", "Counts", CellKind.Text),
        ],
        data.Stages.Select(object?[] (stage) =>
        [
            .. Columns.Of(stage), stage.Measurement.Days.Count, stage.Measurement.LeftOut.Count,
            stage.Measurement.Coverage.Values.Min(double? (share) => share),
            stage.Measurement.EstimatedShare.Values.Max(double? (share) => share),
            stage.Measurement.Findings.Count + stage.Measurement.UnlistedFindings,
            (stage.Measurement.Exact ? "Exact" : "Screened")
                + (stage.Trial.MissedPrecision ? "; simulation short of its precision" : ""),
        ])) with
    { Note = data.HasOneCordon ? null : "Each share is that of the cordon where it was worst." };

    /// <summary>One row for each run of days that were left out for the same reason.</summary>
    private static IEnumerable<object?[]> LeftOut(CountedPeriod stage, ReportData data)
    {
        var days = stage.Measurement.LeftOut.Where(day => data.Period.Holds(day.Date)).ToList();
        for (int first = 0, last = 0; first < days.Count; first = ++last)
        {
            while (last + 1 < days.Count && Why(days[last + 1]) == Why(days[first])
                && !IsUsedBetween(days[last].Date, days[last + 1].Date))
                last++;
            yield return [.. Columns.Of(stage), days[first].Date, days[last].Date, last - first + 1, Why(days[first])];
        }

        bool IsUsedBetween(LocalDate from, LocalDate through) => stage.Days.Any(day => day.Date > from && day.Date < through);

        string Why(OmittedDay day) => day.Reason switch
        {
            OmissionReason.Settling => "Traffic was settling to the new toll",
            OmissionReason.Excluded when stage.Scheme.Counting.Exclude.Contains(day.Date) => "Excluded by the rules",
            OmissionReason.Excluded => "Excluded by a person; see the exclusions",
            _ => char.ToUpperInvariant(day.Describe()[0]) + day.Describe()[1..],
        };
    }

    private static Table Findings(ReportData data) => Table.Of(
        "findings",
        "What screening the counts found",
        [.. Columns.Stage, new("kind", "Kind", CellKind.Text, IsPrinted: false), new("finding", "Finding", CellKind.Prose)],
        from stage in data.Stages
        from finding in stage.Measurement.Findings.DistinctBy(finding => finding.Describe())
        where Touches(finding.Period, data)
        select (object?[])[.. Columns.Of(stage), finding.Kind.Word(), finding.Describe()]) with
    {
        Note = data.Stages.Sum(stage => stage.Measurement.UnlistedFindings) is > 0 and var more
            ? $"The record counts {Figures.Count(more, "lesser finding")} without listing them."
            : null,
        WhenEmpty = data.Stages.Any(stage => !stage.Measurement.Exact)
            ? "Screening found no faulty detector and no unusual day."
            : null,
    };

    private static Table Marks(ReportData data)
    {
        var withdrawals = data.History.All<PeriodWithdrawn>().ToLookup(pair => pair.Data.Event, pair => pair.Data);
        var rows =
            from folded in data.History.Decisions
            let mark = folded.Recorded
            let reason = ReasonIfInPeriod(mark.Data, data)
            where reason is not null
            let since = withdrawals[mark.Index].Select(withdrawn => $" It no longer holds. {withdrawn.Statement()}")
            select new object?[]
            {
                mark.Index, data.DateOf(folded), mark.Metadata.Actor.Name,
                mark.Data.Statement() + PartInPeriod(mark.Data, data) + string.Concat(since), reason,
            };
        return Table.Of(
            "exclusions",
            "Exclusions and corrections by people",
            [Columns.Event, Columns.Recorded, Columns.By, Columns.What, Columns.ReasonApart],
            rows) with
        { WhenEmpty = "No one excluded or corrected any counts of the period." };
    }

    /// <returns>Null unless the event excludes or corrects some counts of the period.</returns>
    private static string? ReasonIfInPeriod(CampaignEvent mark, ReportData data) => mark switch
    {
        PeriodExcluded excluded when Touches(excluded.Period, data) => excluded.Reason,
        QuietDeclared quiet when Touches(quiet.Period, data) => quiet.Reason,
        CountsCorrected corrected when CountInPeriod(corrected, data) > 0 => corrected.Reason,
        CountsDiscarded discarded
            when data.History.DatesOf(discarded).Any(dates => data.Period.Overlaps(dates.Start, dates.End)) =>
            discarded.Reason,
        _ => null,
    };

    private static string PartInPeriod(CampaignEvent mark, ReportData data) =>
        mark is CountsCorrected corrected && CountInPeriod(corrected, data) < corrected.Corrections.Count
            ? $" The period holds {Figures.Whole(CountInPeriod(corrected, data))} of them."
            : "";

    private static int CountInPeriod(CountsCorrected corrected, ReportData data) =>
        corrected.Corrections.Count(change => data.Period.Holds(data.Campaign.DateOf(change.Start)));

    private static bool Touches(SitePeriod period, ReportData data) =>
        data.Period.Overlaps(period.Start.Date, period.End.PlusSeconds(-1).Date);
}
