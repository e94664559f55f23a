using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Reports.Charts;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class TollsChapter
{
    private static readonly Column From = new("from", "From", CellKind.Date);
    private static readonly Column Through = new("through", "Through", CellKind.Date);
    private static readonly Column Approvers = new("approved_by", "Approved by", CellKind.Text);

    public static Chapter Of(Dossier dossier)
    {
        // With one cordon a single table tells all. With more, the dates and reasons would repeat for each.
        var isAlone = dossier.HasOneCordon;
        var note = Note(dossier);
        return Chapter.Of(
            "tolls",
            "Every toll, and why",
            new Paragraph(dossier.Trials.Count == 0
                ? "No toll was levied or proposed in the period."
                : "Each trial's tolls stand from its first day until the next trial begins. A trial closes once it has enough "
                    + "counted days, and its counts decide the next tolls."),
            dossier.Trials.Count < 2
                ? null
                : Figure.Of(CampaignCharts.Tolls(dossier.Campaign with { Ending = dossier.Ending }, dossier.Trials)),
            Table.Of(
                "trials",
                "Trials, with their reasons and approvers",
                [Columns.Trial, From, Through, Columns.Reason, Approvers, new("levied_by", "Levied by", CellKind.Text)],
                dossier.Trials.Select(trial => new object?[]
                {
                    trial.Number, trial.From, trial.Through, Reason(trial, dossier), ApproversOf(trial), trial.Levied?.Actor.Name,
                })) with
            { IsPrinted = !isAlone, Note = note },
            Table.Of(
                "tolls",
                isAlone ? "Tolls, with their reasons and approvers" : "Tolls by trial and cordon",
                [
                    Columns.Trial, Columns.Cordon(dossier), From, Through with { IsPrinted = isAlone },
                    new("computed", "Computed, before rules", CellKind.Money, IsPrinted: !isAlone), Columns.Toll(dossier),
                    new("change", "Change", CellKind.TollChange, IsPrinted: !isAlone),
                    Columns.Reason with { IsPrinted = isAlone },
                    Approvers with { IsPrinted = isAlone },
                ],
                from trial in dossier.Trials
                from cordon in dossier.CordonNames
                select new object?[]
                {
                    trial.Number, cordon, trial.From, trial.Through, trial.Proposal.Computed[cordon], trial.Tolls[cordon],
                    trial.Number == 1 ? null : trial.Tolls[cordon] - dossier.Campaign.Trial(trial.Number - 1).Tolls[cordon],
                    Reason(trial, dossier), ApproversOf(trial),
                }) with
            { Note = isAlone ? note : null },
            LevyChanges(dossier));
    }

    private static Table LevyChanges(Dossier dossier) => Table.Of(
        "levy_changes",
        "Levies that were moved or cancelled",
        [Columns.Trial, new("what", "What", CellKind.Prose), Columns.Recorded, Columns.By, Columns.Reason],
        from folded in dossier.History.Decisions
        let change = folded.Recorded.Data switch
        {
            TrialRescheduled moved => (moved.Trial, What: $"Moved to {moved.From.Short()}", moved.Reason),
            LevyCancelled cancelled => (cancelled.Trial, What: "Cancelled", cancelled.Reason),
            _ => default,
        }
        where dossier.Trials.Any(trial => trial.Number == change.Trial)
        select new object?[]
        {
            change.Trial, $"{change.What}; it was to begin on {folded.Before!.Trial(change.Trial).From!.Value.Short()}",
            dossier.DateOf(folded), folded.Recorded.Stamp.Actor.Name, change.Reason,
        });

    public static Chapter Overrides(Dossier dossier) => Chapter.Of(
        "overrides",
        "Overrides",
        dossier.Overrides.Count == 0 ? null : new Paragraph(
            "A person may replace the tolls that the method proposes, within the rules and with a reason. The search goes on "
                + "from the tolls that were levied."),
        Table.Of(
            "overrides",
            "Tolls set by a person",
            [
                Columns.Trial, Columns.Cordon(dossier), new("replaced", "Replaced", CellKind.Toll), Columns.Toll(dossier),
                Columns.Recorded, Columns.By, Columns.Reason,
            ],
            from pair in dossier.Overrides
            let before = pair.Folded.Before!.Trial(pair.Data.Trial).Tolls
            from cordon in dossier.CordonNames
            where pair.Data.Tolls[cordon] != before[cordon]
            select new object?[]
            {
                pair.Data.Trial, cordon, before[cordon], pair.Data.Tolls[cordon], dossier.DateOf(pair.Folded),
                pair.Folded.Recorded.Stamp.Actor.Name, pair.Data.Reason,
            }) with
        { WhenEmpty = "No one overrode the method in the period." });

    private static string Reason(Trial trial, Dossier dossier) =>
        (trial.Levied is null ? "Proposed, not levied. " : "") + Changes.Why(trial, dossier.Campaign);

    private static string? ApproversOf(Trial trial) =>
        trial.Approvals.Count == 0 ? null : string.Join(", ", trial.Approvals.Select(approval => approval.Actor.Name));

    private static string? Note(Dossier dossier)
    {
        var late = dossier.Trials.Where(trial => trial.RecordedLate).Select(trial => $"{trial.Number}").ToList();
        var lateOnes = late.Count == 1 ? $"Trial {late[0]} was"
            : late.Count == dossier.Trials.Count(trial => trial.From is not null) ? "All trials were"
            : $"Trials {Wording.List(late)} were";
        var approvals = dossier.Trials.SelectMany(trial => trial.Approvals).ToList();
        var unapproved = dossier.Trials.Where(trial => trial is { Levied: not null, Approvals: [] })
            .Select(trial => $"{trial.Number}").ToList();
        string?[] notes =
        [
            unapproved.Count == 0 ? null
                : approvals.Count == 0 ? "The rules required no approval."
                : $"The rules required no approval of {(unapproved.Count == 1 ? "trial" : "trials")} {Wording.List(unapproved)}.",
            approvals.Exists(approval => approval.Actor.Kind == ActorKind.Stated)
                ? "Names given on the command line are as stated; no sign-in confirmed them."
                : null,
            late.Count == 0 ? null : $"{lateOnes} recorded after the first day, so notice could not be checked.",
        ];
        return string.Join(' ', notes.OfType<string>()) is { Length: > 0 } note ? note : null;
    }
}
