using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Search;

namespace Twin.Pricing.Decisions;

/// <summary>Closing a trial: its last day, its measurement, and then the search.</summary>
internal static class CloseDecisions
{
    private const int LongestTrialDays = 1100;
    private const int MostDaysBeyondCounts = 31;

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
            throw TrialGuards.AlreadyClosed(trial, closedThrough);
        }
        var from = campaign.RequireLevied(trial);
        var through = command.Through ?? LastCountedDate(campaign, trial.Number, from);
        if (through < from)
            throw new RefusalException("dates",
                $"Trial {trial.Number} began on {from.Iso()}, so it cannot end on {through.Iso()}.");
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
}
