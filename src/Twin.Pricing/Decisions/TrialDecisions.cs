using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Search;

namespace Twin.Pricing.Decisions;

/// <summary>A trial's way from proposal to close, and the rules at each step.</summary>
internal static class TrialDecisions
{
    private const int LongestTrialDays = 1100;
    private const int MostDaysBeyondCounts = 31;

    public static void Approve(this Decision decision, ApproveTrial command)
    {
        var (campaign, actor) = (decision.Campaign, decision.Stamp.Actor);
        var trial = campaign.Find(command.Trial);
        if (trial.Approvals.Exists(approval => actor.IsNamed(approval.Actor.Name)))
            return;
        campaign.RequireUnlevied(trial);
        var isAuthor = campaign.Authors.Concat(trial.Overrides.Select(act => act.Actor.Name)).Any(actor.IsNamed);
        if (isAuthor && campaign.Scheme.Rules.Approvals > 0)
        {
            throw new RefusalException("rules.approvals",
                $"{actor.Name} opened or amended the campaign, or overrode trial {trial.Number}, so someone else must approve it.");
        }
        decision.Emit(new TrialApproved(trial.Number, trial.Tolls, command.Reason));
    }

    public static void Override(this Decision decision, OverrideTrial command)
    {
        var campaign = decision.Campaign;
        var trial = campaign.Find(command.Trial);
        if (command.Tolls.Keys.Order(StringComparer.Ordinal).FirstOrDefault(name => !trial.Tolls.ContainsKey(name)) is { } unknown)
        {
            throw new InputException($"There is no cordon \"{unknown}\". The cordons are: "
                + $"{string.Join(", ", campaign.Scheme.Cordons.Select(cordon => cordon.Name))}.");
        }
        if (command.Tolls.All(pair => trial.Tolls[pair.Key] == pair.Value))
            return;
        campaign.RequireUnlevied(trial);
        var tolls = campaign.Scheme.Cordons.ToDictionary(
            cordon => cordon.Name, cordon => command.Tolls.GetValueOrDefault(cordon.Name, trial.Tolls[cordon.Name]));
        new TollLimits(campaign).RequireLawful(tolls);
        decision.Emit(new TrialOverridden(trial.Number, tolls, command.Reason));
    }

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
        if (trial.Through is { } through)
            throw AlreadyClosed(trial, through);
        var planned = campaign.RequireLevied(trial);
        if (campaign.Kind != CampaignKind.Live)
            throw new RefusalException("kind", $"{campaign.Name} is simulated, and its trials keep to a fixed calendar.");
        campaign.RequireFreeDay(from);

        // A toll that is put off has had its notice.
        if (from < planned)
            campaign.RequireNotice(from, today);
        var isLate = trial.RecordedLate || from < LocalDate.Min(planned, today);
        decision.Emit(new TrialRescheduled(trial.Number, from, today, isLate, command.Reason));
    }

    public static void Close(this Decision decision, CloseTrial command, IReadingArchive archive)
    {
        var campaign = decision.Campaign;
        if (command.Trial is null && command.Through is not null && campaign.LastClosed?.Through == command.Through)
            return;
        var trial = campaign.Find(command.Trial);
        if (trial.Through is { } closedThrough)
        {
            if ((command.Through ?? closedThrough) == closedThrough)
                return;
            throw AlreadyClosed(trial, closedThrough);
        }
        var from = campaign.RequireLevied(trial);
        var through = command.Through ?? LastCountedDate(campaign, trial.Number, from);
        if (through < from)
            throw new RefusalException("dates", $"Trial {trial.Number} began on {from.Iso()}, so it cannot end on {through.Iso()}.");
        if (Period.DaysBetween(from, through) >= LongestTrialDays)
        {
            throw new RefusalException("dates", $"A trial lasts at most {LongestTrialDays} days, and {from.Iso()} through "
                + $"{through.Iso()} is longer. Give an earlier --through.");
        }
        var measurement = Measurer.Measure(campaign, from, through, archive);
        Measurer.RequireEnoughDays(campaign, measurement);
        RequireCountsNear(through, measurement.Days[^1].Date, decision.Today);
        decision.Emit(new TrialClosed(trial.Number, through, measurement));
        decision.Advance();
    }

    /// <summary>A close is final, so a wrong year in its date or in one reading would bar every levy until that day.</summary>
    private static void RequireCountsNear(LocalDate through, LocalDate lastUsed, LocalDate today)
    {
        if (through > today && through > lastUsed.PlusDays(MostDaysBeyondCounts))
        {
            throw new RefusalException("dates", $"The trial would run through {through.Iso()}, which is still to come, but its "
                + $"last usable day is {lastUsed.Iso()}. Check the year, or give --through {lastUsed.Iso()}.");
        }
    }

    private static LocalDate LastCountedDate(Campaign campaign, int trial, LocalDate from) =>
        campaign.LatestReading is { } latest && campaign.DateOf(latest) >= from
            ? campaign.DateOf(latest)
            : throw new RefusalException("counting.counted_days",
                $"Trial {trial} has no counts since it began on {from.Iso()}: twin import {campaign.Name} FILE");

    private static Trial Find(this Campaign campaign, int? number)
    {
        if (number is { } given)
            return campaign.Trial(given);
        campaign.RequireRunning();
        return campaign.Trials[^1];
    }

    private static void RequireUnlevied(this Campaign campaign, Trial trial)
    {
        campaign.RequireRunning();
        if (trial.From is { } from)
        {
            throw new RefusalException("levied", $"Trial {trial.Number} was already levied from {from.Iso()}."
                + (trial.Closed is null ? $" To move that day: twin reschedule {campaign.Name} --from DATE --reason TEXT" : ""));
        }
    }

    /// <returns>Its first day.</returns>
    private static LocalDate RequireLevied(this Campaign campaign, Trial trial)
    {
        campaign.RequireRunning();
        return trial.From ?? throw new RefusalException(
            "levied", $"Trial {trial.Number} has not been levied: twin levy {campaign.Name} --from DATE");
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

    private static RefusalException AlreadyClosed(Trial trial, LocalDate through) =>
        new("closed", $"Trial {trial.Number} was closed through {through.Iso()}, and that stands.");
}
