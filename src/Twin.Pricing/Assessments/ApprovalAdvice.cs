using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Versions;

namespace Twin.Pricing.Assessments;

/// <summary>What whoever approves or levies the open proposal should know about it.</summary>
public static class ApprovalAdvice
{
    public static IEnumerable<Notice> For(Campaign campaign, IReadingArchive archive)
    {
        if (campaign is not { Ending: null, OpenTrial: { } trial })
            yield break;
        foreach (var objection in trial.StandingObjections())
            yield return new(
                "objection", $"{objection.Actor.Name} objects to trial {trial.Number}: {Prose.Quoted(objection.Reason)}");
        if (!campaign.IsLive || campaign.Scheme.Rules.Approvals == 0 || trial.Levied is not null)
            yield break;

        if (campaign.EditsBehindProposal(archive).ToList() is [_, ..] edits)
        {
            var editors = edits.Select(edit => edit.Act.Actor.Name).Distinct(StringComparer.OrdinalIgnoreCase);
            yield return new Notice(
                "counts_edited",
                $"The counts behind trial {trial.Number} were changed by {Prose.List(editors)}, in "
                    + $"{Figures.Count(edits.Count, "event")}.",
                Remedy.Do("To see the changes and their effect", Operation.Approve, campaign.Name,
                    Parameter.Trial.Is($"{trial.Number}"), Parameter.DryRun));
        }
        if (campaign.Scheme.Rules is { NoticeDays: > 0 and var days, LateLevies: LateLevies.Accept })
        {
            yield return new Notice(
                "notice_may_not_be_given",
                $"The rules require {Figures.Count(days, "day")} of notice, but they also accept a levy from a day that is past. "
                    + "So notice of these tolls may not be given.",
                Remedy.Do("To refuse late levies", Operation.Amend, campaign.Name, Parameter.Set.Is("rules.late_levies=refuse"),
                    Parameter.Reason));
        }
    }

    /// <summary>For a step that the campaign's own method version let through, and the newest would have refused.</summary>
    /// <param name="before">The campaign before the event.</param>
    /// <returns>Null if the newest allows it too.</returns>
    public static Notice? AllowedByOldRules(Campaign before, RecordedEvent recorded, IReadingArchive archive)
    {
        var newest = MethodVersions.Standard[MethodVersions.Standard.Newest].Authority;
        var refusal = recorded.Data switch
        {
            TrialApproved approved =>
                newest.BarToApproving(before, recorded.Metadata.Actor, before.Trial(approved.Trial), archive),
            TrialRescheduled moved =>
                RefusalOf(() => newest.RequireNoticeOfMove(before, before.Trial(moved.Trial), moved.From, moved.Announced)),
            _ => null,
        };
        return refusal is null ? null : new Notice(
            "allowed_by_old_rules",
            $"Method version {before.MethodVersion} allows this, and it is on record. The newest would have refused: "
                + $"{refusal.Text}",
            Remedy.Do("To hold the campaign to the newest rules", Operation.Amend, before.Name, Parameter.Upgrade,
                Parameter.Reason));
    }

    /// <summary>Whether the campaign's own rules on notice let a levied trial be moved to a day.</summary>
    public static bool GivesNotice(Campaign campaign, Trial trial, LocalDate day, LocalDate today) =>
        RefusalOf(() => campaign.Rules().Authority.RequireNoticeOfMove(campaign, trial, day, today)) is null;

    private static Notice? RefusalOf(Action check)
    {
        try
        {
            check();
            return null;
        }
        catch (RefusalException refusal)
        {
            return refusal.Notices[0];
        }
    }
}
