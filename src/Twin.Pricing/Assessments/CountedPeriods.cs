using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Assessments;

/// <summary>Divides a campaign's calendar by the tolls that were charged, and measures what no close has.</summary>
public sealed class CountedPeriods(Campaign campaign, IReadingArchive archive, DateRange range)
{
    /// <summary>Once no trial is under way, only the latest weeks say how a cordon stands.</summary>
    private const int RecentDays = 28;

    private const int MostDays = 3660;

    /// <summary>
    /// Those that reach into the range, oldest first. A closed trial has the figures on which its decision rested.
    /// </summary>
    public IEnumerable<CountedPeriod> All()
    {
        foreach (var trial in campaign.Trials.Where(trial => trial.From is not null))
        {
            if (AsClosed(trial) is { } closed)
                yield return closed;
            if (campaign.LatestReading is { } latest && Undecided(trial, campaign.DateOf(latest), mostDays: null) is { } rest)
                yield return rest;
        }
    }

    /// <summary>The last with a usable day in the range, by the counts as they stand now; null if none has one.</summary>
    public CountedPeriod? Latest()
    {
        foreach (var trial in campaign.Trials.Where(trial => trial.From is not null).Reverse())
        {
            var hasGoneOn = campaign.Ending is not null && campaign.LatestReading != campaign.LatestReadingAtEnding;
            var mostDays = trial.Closed is not null || hasGoneOn ? RecentDays : (int?)null;
            if (LastDatesToTry().Select(last => Undecided(trial, last, mostDays))
                .FirstOrDefault(found => found is not null) is { } rest)
                return rest;
            if (AsClosed(trial) is not { } closed)
                continue;
            var now = trial.CountsChangedSince
                ? Measure(PeriodKind.Closed, trial, closed.Scheme, closed.From, closed.Through)
                : closed;
            if (now is { Days.Count: > 0 })
                return now;
        }
        return null;
    }

    /// <summary>One reading with a wrong year stays the latest for good, and must not hide the others.</summary>
    private IEnumerable<LocalDate> LastDatesToTry() => campaign.LatestReading is { } latest
        ? new[] { latest, Instant.Min(latest, campaign.UpdatedAt) }.Select(campaign.DateOf).Distinct()
        : [];

    private CountedPeriod? AsClosed(Trial trial) =>
        trial is { From: { } from, Through: { } through, Measurement: { } measured } && range.Overlaps(from, through)
            ? new CountedPeriod(PeriodKind.Closed, trial, campaign.SchemeOf(trial), from, through, measured, InRange(measured))
            : null;

    /// <summary>The days of an open trial, or those after a closed one.</summary>
    private CountedPeriod? Undecided(Trial trial, LocalDate lastCounted, int? mostDays)
    {
        var lastCharged = campaign.ChargedThrough(trial);
        var first = trial.Through?.PlusDays(1) ?? trial.From!.Value;
        var last = new[] { lastCounted, lastCharged, range.Through, first.PlusDays(MostDays) }.Min()!.Value;
        if (mostDays is { } most)
            first = LocalDate.Max(first, last.PlusDays(1 - most));
        first = LocalDate.Max(first, range.From ?? first);
        if (last < first)
            return null;
        var scheme = lastCharged is null && trial.Closed is not null ? campaign.SchemeAtEndOf(range) : campaign.SchemeOf(trial);
        return Measure(trial.Closed is null ? PeriodKind.Open : PeriodKind.After, trial, scheme, first, last);
    }

    /// <returns>Null without a usable day in the range.</returns>
    private CountedPeriod? Measure(PeriodKind kind, Trial trial, Scheme scheme, LocalDate from, LocalDate through)
    {
        var settlingLeft = Math.Max(0, scheme.Counting.SettlingDays - Period.DaysBetween(trial.From!.Value, from));
        var measured = (campaign with { Scheme = scheme }).Measure(from, through, archive, settlingLeft);
        return InRange(measured) is [_, ..] days ? new CountedPeriod(kind, trial, scheme, from, through, measured, days) : null;
    }

    private List<CountedDay> InRange(Measurement measured) => [.. measured.Days.Where(day => range.Holds(day.Date))];
}
