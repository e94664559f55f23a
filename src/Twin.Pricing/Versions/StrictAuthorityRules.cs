using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Versions;

/// <summary>
/// From version 2: an edit of the counts is a hand in the tolls, and no date in the past gets round the notice.
/// </summary>
internal class StrictAuthorityRules : AuthorityRules
{
    public override Notice? BarToApproving(Campaign campaign, Actor actor, Trial trial, IReadingArchive archive)
    {
        if (base.BarToApproving(campaign, actor, trial, archive) is { } bar)
            return bar;
        if (campaign.Scheme.Rules.Approvals == 0)
            return null;
        var own = campaign with { CountEdits = campaign.CountEdits.FindAll(edit => actor.IsNamed(edit.Act.Actor.Name)) };
        return own.EditsBehindProposal(archive).FirstOrDefault() is not { } edit ? null : new Notice(
            "approver_edited_counts",
            $"{actor.Name} changed the counts behind trial {trial.Number}, in event {edit.Act.Event}, so someone else must "
                + "approve it.");
    }

    public override void RequireNotice(TollRules rules, LocalDate from, LocalDate today)
    {
        if (from < today && rules.LateLevies == LateLevies.Refuse)
        {
            throw new RefusalException("rules.late_levies", new Notice("late_levy",
                $"{from.Iso()} is past, and this campaign takes no late levies. Levy from "
                    + $"{today.PlusDays(rules.NoticeDays).Iso()} or later."));
        }
        base.RequireNotice(rules, from, today);
    }

    public override void RequireNoticeOfMove(Campaign campaign, Trial trial, LocalDate from, LocalDate today)
    {
        // An amendment after the levy had no approval, so it can tighten these rules and not loosen them.
        var (levied, present) = (campaign.TermsOf(trial).Rules, campaign.Scheme.Rules);
        var rules = present with
        {
            NoticeDays = Math.Max(levied.NoticeDays, present.NoticeDays),
            LateLevies = levied.LateLevies == LateLevies.Refuse ? LateLevies.Refuse : present.LateLevies,
        };
        var isEarlier = from < trial.From;
        if (isEarlier && from < today && rules.NoticeDays > 0 && !trial.RecordedLate)
        {
            throw new RefusalException("rules.notice_days", new Notice("too_little_notice",
                $"Trial {trial.Number} was announced for {trial.From!.Value.Iso()}, and a toll needs "
                + $"{Figures.Count(rules.NoticeDays, "day")} of notice, so it cannot be moved into the past."));
        }
        // Only a toll that was announced in time and is put off has had its notice.
        if (isEarlier || from < today || trial.RecordedLate)
            RequireNotice(rules, from, today);
    }
}
