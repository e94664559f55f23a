using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Versions;

/// <summary>Who may approve a trial, and how soon it may be levied. A later method version may derive from it.</summary>
internal class AuthorityRules
{
    /// <summary>Where approvals are required, nobody who had a hand in the tolls may give one.</summary>
    /// <returns>Why this actor may not approve the trial; null if they may.</returns>
    public virtual Notice? BarToApproving(Campaign campaign, Actor actor, Trial trial, IReadingArchive archive)
    {
        var involved = campaign.Authors.Concat(trial.Overrides.Select(act => act.Actor.Name));
        return campaign.Scheme.Rules.Approvals > 0 && involved.Any(actor.IsNamed)
            ? new Notice("approver_involved",
                $"{actor.Name} opened or amended the campaign, or overrode trial {trial.Number}, so someone else must approve "
                    + "it.")
            : null;
    }

    /// <summary>A first day that is already past is let through, and marked as recorded late.</summary>
    public virtual void RequireNotice(TollRules rules, LocalDate from, LocalDate today)
    {
        var notice = rules.NoticeDays;
        if (from >= today && from < today.PlusDays(notice))
        {
            throw new RefusalException("rules.notice_days", new Notice("too_little_notice",
                $"A toll needs {Figures.Count(notice, "day")} of notice. Levy from {today.PlusDays(notice).Iso()} or later."));
        }
    }

    /// <summary>A toll that is put off has had its notice.</summary>
    public virtual void RequireNoticeOfMove(Campaign campaign, Trial trial, LocalDate from, LocalDate today)
    {
        if (from < trial.From)
            RequireNotice(campaign.Scheme.Rules, from, today);
    }
}
