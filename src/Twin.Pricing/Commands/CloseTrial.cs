using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <summary>Fixes a trial's last day, measures it, and advances the search.</summary>
/// <param name="Trial">Null for the open trial.</param>
/// <param name="Through">Null for the day of the latest reading.</param>
public sealed record CloseTrial(int? Trial = null, LocalDate? Through = null) : CampaignCommand, IRecordedAs<TrialClosed>
{
    private const int LongestTrialDays = 1100;
    private const int MostDaysBeyondCounts = 31;

    public override CommandScope Scope => CommandScope.Search;

    public static CampaignCommand FromEvent(TrialClosed first) => new CloseTrial(first.Trial, first.Through);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        if (Trial is null && Through is not null && campaign.LastClosed?.Through == Through)
            return;
        var trial = campaign.Find(Trial);
        if (trial.Through is { } closedThrough)
        {
            if ((Through ?? closedThrough) == closedThrough)
                return;
            throw TrialGuards.AlreadyClosed(trial, closedThrough);
        }

        var from = campaign.RequireLevied(trial);
        var through = Through ?? LastCountedDate(campaign, trial.Number, from);
        RequireLength(trial.Number, from, through);
        var measurer = decision.Rules.Measurer;
        var measurement = measurer.Measure(campaign, from, through, campaign.Scheme.Counting.SettlingDays, decision.Archive);
        measurer.RequireEnoughDays(campaign.Scheme, measurement);
        RequireCountsNear(through, measurement.Days[^1].Date, decision.Today);
        decision.Emit(new TrialClosed(trial.Number, through, measurement));
        decision.Advance();
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Date(Through)];

    private static LocalDate LastCountedDate(Campaign campaign, int trial, LocalDate from)
    {
        if (campaign.LatestReading is { } latest && campaign.DateOf(latest) >= from)
            return campaign.DateOf(latest);
        throw new RefusalException("counting.counted_days", new Notice(
            "no_counts", $"Trial {trial} has no counts since it began on {from.Iso()}.",
            Remedy.Do("Load them", Operation.Import, campaign.Name, Parameter.CountFile)));
    }

    private static void RequireLength(int trial, LocalDate from, LocalDate through)
    {
        if (through < from)
        {
            throw new RefusalException("dates",
                new Notice("ends_before_start", $"Trial {trial} began on {from.Iso()}, so it cannot end on {through.Iso()}."));
        }
        if (Period.DaysBetween(from, through) >= LongestTrialDays)
        {
            throw new RefusalException("dates", new Notice("trial_too_long",
                $"A trial lasts at most {LongestTrialDays} days, and {from.Iso()} through {through.Iso()} is longer.",
                Remedy.Give("Give an earlier last day", Parameter.Through)));
        }
    }

    /// <summary>A close is final, so a wrong year in its date or in one reading would bar every levy until that day.</summary>
    private static void RequireCountsNear(LocalDate through, LocalDate lastUsed, LocalDate today)
    {
        if (through > today && through > lastUsed.PlusDays(MostDaysBeyondCounts))
        {
            throw new RefusalException("dates", new Notice("ends_beyond_counts",
                $"The trial would run through {through.Iso()}, which is still to come, but its last usable day is "
                    + $"{lastUsed.Iso()}.",
                Remedy.Give("Check the year, or end it there", Parameter.Through.Is(lastUsed.Iso()))));
        }
    }
}
