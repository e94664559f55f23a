using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Campaigns;

public enum EditKind
{
    Correction,
    Exclusion,
    Quiet,
    Withdrawal,
    Discard,
}

/// <summary>A person changed what the counts say.</summary>
/// <param name="From">With <paramref name="Through"/>, the dates that it spans; null for a discard, which names events.</param>
public sealed record CountEdit(EditKind Kind, Act Act, LocalDate? From, LocalDate? Through)
{
    /// <summary>The events whose readings it discarded.</summary>
    public EventSpan? Discarded { get; init; }

    /// <returns>Null for an event that is no such change.</returns>
    internal static CountEdit? Of(CampaignEvent data, Act act, Campaign before) => data switch
    {
        CountsCorrected { Corrections: var changes } => new(EditKind.Correction, act,
            before.DateOf(changes.Min(change => change.Start)),
            before.DateOf(changes.Max(change => change.End) - Duration.Epsilon)),
        PeriodExcluded excluded => Over(EditKind.Exclusion, act, excluded.Period),
        QuietDeclared quiet => Over(EditKind.Quiet, act, quiet.Period),
        PeriodWithdrawn withdrawn => before.Exclusions.Concat(before.QuietPeriods).Where(mark => mark.Event == withdrawn.Event)
            .Select(mark => Over(EditKind.Withdrawal, act, mark.Period)).FirstOrDefault(),
        CountsDiscarded discarded =>
            new(EditKind.Discard, act, null, null) { Discarded = new EventSpan(discarded.FirstEvent, discarded.LastEvent) },
        _ => null,
    };

    /// <summary>Whether it touches any of these dates, both included.</summary>
    internal bool Touches(Campaign campaign, LocalDate first, LocalDate last, IReadingArchive archive)
    {
        if (Discarded is not { } events)
            return From <= last && Through >= first;
        return new DateInterval(first, last).Any(date => archive
            .Overlapping(new Interval(campaign.StartOf(date), campaign.StartOf(date.PlusDays(1))), events.Last + 1)
            .Any(stored => stored.Kind != ReadingKind.Correction && events.Holds(stored.Event)));
    }

    private static CountEdit Over(EditKind kind, Act act, SitePeriod period) =>
        new(kind, act, period.Start.Date, period.End.PlusSeconds(-1).Date);
}
