using Twin.Audit.Explaining;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Reports.Charts;
using Twin.Reports.Evidence;
using Twin.Reports.Model;
using Twin.Reports.Writing;

namespace Twin.Reports.Chapters;

internal static class TollsChapter
{
    private static readonly Column From = new("from", "From", CellKind.Date);
    private static readonly Column Through = new("through", "Through", CellKind.Date);
    private static readonly Column Approvers = new("approved_by", "Approved by", CellKind.Text);

    public static Chapter Of(ReportData data)
    {
        // With one cordon a single table tells all. With more, the dates and reasons would repeat for each.
        var isAlone = data.HasOneCordon;
        var note = Note(data);
        return Chapter.Of(
            "tolls",
            "Every toll, and why",
            new Paragraph(data.Trials.Count == 0
                ? "No toll was levied or proposed in the period."
                : "Each trial's tolls stand from its first day until the next trial begins. A trial closes once it has enough "
                    + "counted days, and its counts decide the next tolls."),
            data.Trials.Count < 2
                ? null
                : Figure.Of(CampaignCharts.Tolls(data.Campaign with { Ending = data.Ending }, data.Trials)),
            Table.Of(
                "trials",
                "Trials, with their reasons and approvers",
                [Columns.Trial, From, Through, Columns.Reason, Approvers, new("levied_by", "Levied by", CellKind.Text)],
                data.Trials.Select(trial => new object?[]
                {
                    trial.Number, trial.From, trial.Through, Status(trial) + TollReason.Of(data.Campaign, trial).Summary,
                    ApproversOf(trial), trial.Levied?.Actor.Name,
                })) with
            { IsPrinted = !isAlone, Note = note },
            Table.Of(
                "tolls",
                isAlone ? "Tolls, with their reasons and approvers" : "Tolls by trial and cordon",
                [
                    Columns.Trial, Columns.Cordon(data), From, Through with { IsPrinted = isAlone },
                    new("computed", "Computed, before rules", CellKind.Toll, IsPrinted: !isAlone), Columns.Toll(data),
                    new("change", "Change", CellKind.TollChange, IsPrinted: !isAlone),
                    Columns.Reason with { IsPrinted = isAlone },
                    Approvers with { IsPrinted = isAlone },
                ],
                from trial in data.Trials
                let reason = TollReason.Of(data.Campaign, trial)
                from move in reason.Moves
                select new object?[]
                {
                    trial.Number, move.Cordon, trial.From, trial.Through, trial.Proposal.Computed[move.Cordon], move.To,
                    move.To - move.From, Status(trial) + (isAlone ? reason.Summary : reason.SummaryOf(move.Cordon)),
                    ApproversOf(trial),
                }) with
            { Note = isAlone ? note : null },
            LevyChanges(data),
            Objections.Listed(data));
    }

    private static Table LevyChanges(ReportData data) => Table.Of(
        "levy_changes",
        "Levies that were moved or cancelled",
        [Columns.Trial, Columns.What, Columns.Recorded, Columns.By, Columns.ReasonApart],
        from folded in data.History.Decisions
        let change = folded.Recorded.Data switch
        {
            TrialRescheduled moved => (moved.Trial, moved.Reason),
            LevyCancelled cancelled => (cancelled.Trial, cancelled.Reason),
            _ => default,
        }
        where data.Trials.Any(trial => trial.Number == change.Trial)
        select new object?[]
        {
            change.Trial, string.Join(' ', AuthoritySentences.Consequences(folded).Prepend(folded.Recorded.Data.Statement())),
            data.DateOf(folded), folded.Recorded.Metadata.Actor.Name, change.Reason,
        });

    public static Chapter Overrides(ReportData data) => Chapter.Of(
        "overrides",
        "Overrides",
        data.Overrides.Count == 0 ? null : new Paragraph(
            "A person may replace the tolls that the method proposes, within the rules and with a reason. The search goes on "
                + "from the tolls that were levied."),
        Table.Of(
            "overrides",
            "Tolls set by a person",
            [
                Columns.Trial, Columns.Cordon(data), new("replaced", "Replaced", CellKind.Toll), Columns.Toll(data),
                Columns.Recorded, Columns.By, Columns.Reason,
            ],
            from pair in data.Overrides
            let before = pair.Folded.Before!.Trial(pair.Data.Trial).Tolls
            from cordon in data.CordonNames
            where pair.Data.Tolls[cordon] != before[cordon]
            select new object?[]
            {
                pair.Data.Trial, cordon, before[cordon], pair.Data.Tolls[cordon], data.DateOf(pair.Folded),
                pair.Folded.Recorded.Metadata.Actor.Name, pair.Data.Reason,
            }) with
        { WhenEmpty = "No one overrode the method in the period." });

    private static string Status(Trial trial) => trial.Levied is null ? "Proposed, not levied. " : "";

    private static string? ApproversOf(Trial trial) =>
        trial.Approvals.Count == 0 ? null : string.Join(", ", trial.Approvals.Select(approval => approval.Actor.Name));

    private static string? Note(ReportData data)
    {
        var approvals = data.Trials.SelectMany(trial => trial.Approvals).ToList();
        var unapproved = data.Trials.Where(trial => trial is { Levied: not null, Approvals: [] }).ToList();
        var late = data.Trials.Where(trial => trial.RecordedLate).ToList();
        var notes = new List<string>();
        if (unapproved.Count > 0)
            notes.Add($"The rules required no approval{(approvals.Count == 0 ? "" : $" of {TrialNames.Of(unapproved)}")}.");
        if (approvals.Exists(approval => approval.Actor.Kind == ActorKind.Stated))
            notes.Add("Names given on the command line are as stated; no sign-in confirmed them.");
        if (late.Count > 0)
        {
            var areAll = late.Count > 1 && late.Count == data.Trials.Count(trial => trial.From is not null);
            notes.Add($"The record shows no notice of {(areAll ? "any trial" : TrialNames.Of(late))}, "
                + "since the levy was recorded after its first day.");
        }
        notes.AddRange(
            from pair in data.History.All<TrialApproved>()
            let recorded = pair.Folded.Recorded
            where approvals.Exists(approval => approval.Event == recorded.Index)
            let allowed = ApprovalAdvice.AllowedByOldRules(pair.Folded.Before!, recorded, data.History.Archive)
            where allowed is not null
            select $"Trial {pair.Data.Trial} was approved by {recorded.Metadata.Actor.Name}. {allowed.Text}");
        return notes.Count == 0 ? null : string.Join(' ', notes);
    }
}
