using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class Objections
{
    /// <summary>From the events, since a trial keeps only each person's last, and a withdrawn proposal keeps none.</summary>
    public static Table Listed(ReportData data) => Table.Of(
        "objections",
        "Objections to proposed tolls",
        [
            Columns.Trial, Columns.Event, Columns.Recorded, Columns.By, new("tolls", "Tolls objected to", CellKind.Prose),
            Columns.Reason, new("outcome", "What followed", CellKind.Prose),
        ],
        from pair in data.History.All<TrialObjected>()
        let recorded = pair.Folded.Recorded
        let trial = data.Campaign.Trials.ElementAtOrDefault(pair.Data.Trial - 1)
        where trial is null ? data.Campaign.Reaches(data.Period) : data.Trials.Contains(trial)
        select new object?[]
        {
            pair.Data.Trial, recorded.Index, data.DateOf(pair.Folded), recorded.Metadata.Actor.Name,
            Figures.ByCordon(pair.Data.Tolls, Figures.Toll), pair.Data.Reason, WhatFollowed(recorded.Index, trial),
        });

    /// <returns>Null unless a levy of the period went over an objection.</returns>
    public static string? GoneOver(ReportData data)
    {
        var standing = data.Trials.Where(trial => trial.Levied is not null)
            .SelectMany(trial => trial.StandingObjections(), (trial, act) => (Trial: trial.Number, Act: act)).ToList();
        if (standing is not [.., var last])
            return null;
        return $"Trial {last.Trial} was levied over the objection of {last.Act.Actor.Name}: {Prose.Quoted(last.Act.Reason)}"
            + (standing.Count > 1 ? $" Levies of the period went over {standing.Count} objections in all." : "");
    }

    private static string WhatFollowed(long objection, Trial? trial)
    {
        if (trial is null || trial.Proposed.Event > objection)
            return "The proposal was withdrawn.";
        if (trial.StandingObjections().Any(act => act.Event == objection))
            return trial.Levied is null ? "It stands." : "The tolls were levied over it.";
        return trial.Objections.Exists(kept => kept.Act.Event == objection)
            ? "The tolls were changed."
            : "The same person later approved, or objected anew.";
    }
}
