using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Search;

namespace Twin.Pricing.Decisions;

/// <summary>From when a trial's tolls are charged, and the rules on that day.</summary>
internal static class LevyDecisions
{
    public static void Levy(this Decision decision, LevyTrial command)
    {
        var (campaign, from) = (decision.Campaign, command.From);
        var trial = campaign.Find(command.Trial);
        if (trial.From == from)
            return;
        campaign.RequireUnlevied(trial);
        if (campaign.ApprovalsAwaited > 0)
        {
            throw new RefusalException("rules.approvals", $"Trial {trial.Number} needs "
                + $"{Figures.Count(campaign.ApprovalsAwaited, "more approval")}: twin approve {campaign.Name} --actor WHO");
        }
        campaign.RequireFreeDay(from);
        var isPlayed = decision.Stamp.Actor.Kind == ActorKind.Simulated && campaign.Kind != CampaignKind.Live;
        var today = isPlayed && command.SimulatedToday is { } simulated ? simulated : decision.Today;
        campaign.RequireNotice(from, today);
        decision.Emit(new TrialLevied(trial.Number, trial.Tolls, from, today, RecordedLate: from < today));
    }

    public static void Reschedule(this Decision decision, RescheduleTrial command)
    {
        var (campaign, from, today) = (decision.Campaign, command.From, decision.Today);
        var trial = campaign.Find(command.Trial);
        if (trial.From == from)
            return;
        var planned = campaign.RequireRevisable(trial);
        campaign.RequireFreeDay(from);

        // A toll that is put off has had its notice.
        if (from < planned)
            campaign.RequireNotice(from, today);
        var isLate = trial.RecordedLate || from < LocalDate.Min(planned, today);
        decision.Emit(new TrialRescheduled(trial.Number, from, today, isLate, command.Reason));
    }

    public static void Cancel(this Decision decision, CancelLevy command)
    {
        var campaign = decision.Campaign;
        var trial = campaign.Find(command.Trial);
        if (trial.From is null)
            return;
        campaign.RequireRevisable(trial);
        var effect = trial.Superseded ? SearchEffect.Redirected : SearchEffect.None;
        decision.Emit(new LevyCancelled(trial.Number, effect, command.Reason));
        if (decision.Campaign.OpenTrial is null)
            decision.ProposeNext();
    }

    /// <returns>Its first day.</returns>
    private static LocalDate RequireRevisable(this Campaign campaign, Trial trial)
    {
        if (trial.Through is { } through)
            throw TrialGuards.AlreadyClosed(trial, through);
        var from = campaign.RequireLevied(trial);
        return campaign.Kind == CampaignKind.Live
            ? from
            : throw new RefusalException("kind", $"{campaign.Name} is simulated, and its trials keep to a fixed calendar.");
    }

    private static void RequireFreeDay(this Campaign campaign, LocalDate from)
    {
        if (campaign.LastClosed is { Through: { } through } previous && from <= through)
        {
            throw new RefusalException("no_overlap", $"Trial {previous.Number} ran through {through.Iso()}, "
                + $"and trials never overlap. Levy from {through.PlusDays(1).Iso()} or later.");
        }
    }

    private static void RequireNotice(this Campaign campaign, LocalDate from, LocalDate today)
    {
        var notice = campaign.Scheme.Rules.NoticeDays;
        if (from >= today && from < today.PlusDays(notice))
        {
            throw new RefusalException("rules.notice_days", $"A toll needs {Figures.Count(notice, "day")} of notice. "
                + $"Levy from {today.PlusDays(notice).Iso()} or later.");
        }
    }
}
