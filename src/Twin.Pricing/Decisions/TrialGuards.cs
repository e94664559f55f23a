using NodaTime;
using Twin.Pricing.Campaigns;

namespace Twin.Pricing.Decisions;

/// <summary>Finds the trial that a command means, and refuses a step that is out of turn.</summary>
public static class TrialGuards
{
    public static void RequireRunning(this Campaign campaign)
    {
        if (campaign.Ending is not null)
        {
            throw new RefusalException("ended", new Notice("campaign_ended", $"{campaign.Name} has ended as {campaign.State}.",
                Remedy.Do("To go on", Operation.Reopen, campaign.Name, Parameter.Reason)));
        }
    }

    /// <param name="number">Null for the open trial.</param>
    public static Trial Find(this Campaign campaign, int? number)
    {
        if (number is { } given)
            return campaign.Trial(given);
        campaign.RequireRunning();
        return campaign.Trials[^1];
    }

    public static void RequireUnlevied(this Campaign campaign, Trial trial)
    {
        campaign.RequireRunning();
        if (trial.From is not { } from)
            return;
        Remedy[] revisions =
        [
            Remedy.Do("To move that day", Operation.Reschedule, campaign.Name, Parameter.From, Parameter.Reason),
            Remedy.Do("If these tolls will not be charged, or never were", Operation.Cancel, campaign.Name, Parameter.Reason),
        ];
        throw new RefusalException("levied", new Notice("already_levied",
            $"Trial {trial.Number} was already levied from {from.Iso()}.",
            trial.Closed is null && campaign.IsLive ? revisions : []));
    }

    /// <returns>Its first day.</returns>
    public static LocalDate RequireLevied(this Campaign campaign, Trial trial)
    {
        campaign.RequireRunning();
        return trial.From ?? throw new RefusalException("levied", new Notice("not_levied",
            $"Trial {trial.Number} has not been levied.",
            Remedy.Do("Levy it first", Operation.Levy, campaign.Name, Parameter.From)));
    }

    /// <summary>Refuses unless the trial's levy can still be moved or taken back.</summary>
    /// <returns>Its first day.</returns>
    public static LocalDate RequireRevisable(this Campaign campaign, Trial trial)
    {
        if (trial.Through is { } through)
            throw AlreadyClosed(trial, through);
        var from = campaign.RequireLevied(trial);
        return campaign.IsLive ? from : throw new RefusalException(
            "kind", new Notice("not_live", $"{campaign.Name} is simulated, and its trials keep to a fixed calendar."));
    }

    public static void RequireFreeDay(this Campaign campaign, LocalDate from)
    {
        if (campaign.LastClosed is { Through: { } through } previous && from <= through)
        {
            throw new RefusalException("no_overlap", new Notice("trials_overlap",
                $"Trial {previous.Number} ran through {through.Iso()}, and trials never overlap. "
                + $"Levy from {through.PlusDays(1).Iso()} or later."));
        }
    }

    /// <param name="site">Null for all.</param>
    public static void RequireEntry(this Campaign campaign, string? site)
    {
        if (site is not null && !campaign.Scheme.Entries().Contains(site))
        {
            throw new InputException(new Notice("unknown_site",
                $"\"{site}\" is no entry of this campaign. Its entries are: {Prose.List(campaign.Scheme.Entries(), most: 40)}."));
        }
    }

    public static RefusalException AlreadyClosed(Trial trial, LocalDate through) =>
        new("closed", new Notice("already_closed", $"Trial {trial.Number} was closed through {through.Iso()}, and that stands."));
}
