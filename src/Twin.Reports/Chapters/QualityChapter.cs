using NodaTime;
using Twin.Audit.WhatIfs;
using Twin.Pricing;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class QualityChapter
{
    public static Chapter Of(Dossier dossier) => Chapter.Of(
        "quality",
        "Quality of the counts",
        new Paragraph(
            $"The record holds {Figures.Count(dossier.Campaign.Readings, "reading")}. Coverage is the share of traffic that "
            + "working detectors saw. Small holes are filled with estimates; a day with too little coverage is left out for "
            + "every cordon."),
        Coverage(dossier),
        Table.Of(
            "days_left_out",
            "Days left out",
            [.. Columns.Spell, new("from", "From", CellKind.Date), new("through", "Through", CellKind.Date),
                new("days", "Days", CellKind.Whole), Columns.Reason],
            dossier.Spells.SelectMany(spell => LeftOut(spell, dossier))) with
        { WhenEmpty = dossier.Spells.Count == 0 ? null : "No day was left out." },
        Findings(dossier),
        Marks(dossier),
        new Paragraph("Late corrections", Voice.Heading),
        new Paragraph(dossier.LateChanges.Count == 0
            ? "No reading, correction or exclusion arrived after a trial of the period had closed."
            : LateVerdict(dossier)
                + " A closed trial is never rewritten. Its decision was taken again with everything known now, following the "
                + "tolls that were really levied; where another toll would have led, no one can say."),
        Table.Of(
            "late_changes",
            "Changes to the counts of closed trials",
            [
                Columns.Event, Columns.Recorded, Columns.By, new("change", "Change", CellKind.Text),
                new("readings", "Readings", CellKind.Whole),
                new("trials", "Trials", CellKind.Text), Columns.Reason,
            ],
            dossier.LateChanges.Select(change => new object?[]
            {
                change.Event, dossier.Campaign.DateOf(change.Stamp.At), change.Stamp.Actor.Name, change.What, change.Readings,
                string.Join(", ", change.Trials), change.Why,
            })),
        Table.Of(
            "redecided",
            "Decisions taken again with the late changes known",
            [Columns.Trial with { Title = "After trial" }, new("changed", "Decision changed?", CellKind.Text),
                new("finding", "Finding", CellKind.Prose)],
            dossier.Redecided.Select(object?[] (WhatIfDecision decision) =>
                [decision.ClosedTrial, decision.Changed ? "Yes" : "No", string.Join(' ', decision.Sentences)])));

    public static string LateVerdict(Dossier dossier)
    {
        var (times, changed) = (dossier.LateChanges.Count, dossier.Redecided.Count(decision => decision.Changed));
        return $"{Figures.Count(times, "correction")} to the counts came after a trial had closed. "
            + $"Known in time, {(times == 1 ? "it" : "they")} would have changed "
            + $"{(changed > 0 ? Figures.Count(changed, "decision") : "no decision")}.";
    }

    private static Table Coverage(Dossier dossier) => Table.Of(
        "coverage",
        "Coverage and estimates",
        [
            .. Columns.Spell, new("days_used", "Days used", CellKind.Whole),
            new("days_left_out", "Days left out", CellKind.Whole),
            new("coverage", dossier.HasOneCordon ? "Coverage" : "Lowest coverage", CellKind.Share),
            new("estimated", dossier.HasOneCordon ? "Share estimated" : "Largest share estimated", CellKind.Share),
            new("findings", "Findings", CellKind.Whole), new("counts", "Counts", CellKind.Text),
        ],
        dossier.Spells.Select(object?[] (spell) =>
        [
            .. Columns.Of(spell), spell.Measurement.Days.Count, spell.Measurement.LeftOut.Count,
            spell.Measurement.Coverage.Values.Min(double? (share) => share),
            spell.Measurement.EstimatedShare.Values.Max(double? (share) => share),
            spell.Measurement.Findings.Count + spell.Measurement.UnlistedFindings,
            (spell.Measurement.Exact ? "Exact" : "Screened")
                + (spell.Trial.MissedPrecision ? "; simulation short of its precision" : ""),
        ])) with
    { Note = dossier.HasOneCordon ? null : "Each share is that of the cordon where it was worst." };

    /// <summary>One row for each run of days that were left out for the same reason.</summary>
    private static IEnumerable<object?[]> LeftOut(Spell spell, Dossier dossier)
    {
        var days = spell.Measurement.LeftOut.Where(day => dossier.Period.Holds(day.Date)).ToList();
        for (int first = 0, last = 0; first < days.Count; first = ++last)
        {
            while (last + 1 < days.Count && Why(days[last + 1]) == Why(days[first])
                && !IsUsedBetween(days[last].Date, days[last + 1].Date))
                last++;
            yield return [.. Columns.Of(spell), days[first].Date, days[last].Date, last - first + 1, Why(days[first])];
        }

        bool IsUsedBetween(LocalDate from, LocalDate through) => spell.Days.Any(day => day.Date > from && day.Date < through);

        string Why(OmittedDay day) => day.Reason switch
        {
            OmissionReason.Settling => "Traffic was settling to the new toll",
            OmissionReason.Excluded when spell.Scheme.Counting.Exclude.Contains(day.Date) => "Excluded by the rules",
            OmissionReason.Excluded => "Excluded by a person; see the exclusions",
            _ => char.ToUpperInvariant(day.Describe()[0]) + day.Describe()[1..],
        };
    }

    private static Table Findings(Dossier dossier) => Table.Of(
        "findings",
        "What screening the counts found",
        [.. Columns.Spell, new("kind", "Kind", CellKind.Text, IsPrinted: false), new("finding", "Finding", CellKind.Prose)],
        from spell in dossier.Spells
        from finding in spell.Measurement.Findings.DistinctBy(finding => finding.Describe())
        where Touches(finding.Period, dossier)
        select (object?[])[.. Columns.Of(spell), finding.Kind.Word(), finding.Describe()]) with
    {
        Note = dossier.Spells.Sum(spell => spell.Measurement.UnlistedFindings) is > 0 and var more
            ? $"The record counts {Figures.Count(more, "lesser finding")} without listing them."
            : null,
        WhenEmpty = dossier.Spells.Any(spell => !spell.Measurement.Exact)
            ? "Screening found no faulty detector and no unusual day."
            : null,
    };

    private static Table Marks(Dossier dossier)
    {
        var withdrawals = dossier.History.All<PeriodWithdrawn>().ToLookup(pair => pair.Data.Event, pair => pair.Data.Reason);
        var rows =
            from folded in dossier.History.Decisions
            from mark in Marked(folded.Recorded.Data, dossier)
            select new object?[]
            {
                folded.Recorded.Index, dossier.DateOf(folded), folded.Recorded.Stamp.Actor.Name, mark.What,
                mark.Reason + string.Concat(withdrawals[folded.Recorded.Index].Select(reason => $" (Since withdrawn: {reason})")),
            };
        return Table.Of(
            "exclusions",
            "Exclusions and corrections by people",
            [Columns.Event, Columns.Recorded, Columns.By, new("what", "What", CellKind.Prose), Columns.Reason],
            rows) with
        { WhenEmpty = "No one excluded or corrected any counts of the period." };
    }

    private static (string What, string Reason)[] Marked(CampaignEvent data, Dossier dossier) => data switch
    {
        PeriodExcluded excluded when Touches(excluded.Period, dossier) =>
            [($"Excluded {excluded.Period.Describe()}", excluded.Reason)],
        QuietDeclared quiet when Touches(quiet.Period, dossier) =>
            [($"Declared truly quiet: {quiet.Period.Describe()}", quiet.Reason)],
        CountsCorrected corrected when corrected.Corrections.Count(
            change => dossier.Period.Holds(dossier.Campaign.DateOf(change.Start))) is > 0 and var count =>
            [($"Corrected {Figures.Count(count, "reading")}", corrected.Reason)],
        CountsDiscarded discarded
            when dossier.History.DatesOf(discarded).Any(dates => dossier.Period.Overlaps(dates.Start, dates.End)) =>
            [($"Discarded the readings of events {discarded.FirstEvent} to {discarded.LastEvent}", discarded.Reason)],
        _ => [],
    };

    private static bool Touches(SitePeriod period, Dossier dossier) =>
        dossier.Period.Overlaps(period.Start.Date, period.End.PlusSeconds(-1).Date);
}
