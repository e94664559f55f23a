using System.Runtime.CompilerServices;
using NodaTime;

namespace Twin.Pricing.Zones;

/// <summary>Every transition of one zone in the years that Twin accepts, so that a record needs no tz database.</summary>
/// <param name="Release">Of the tz database that they were taken from.</param>
/// <param name="FirstOffset">Before the first change.</param>
public sealed record ZoneRules(string TimeZone, string Release, Offset FirstOffset, IReadOnlyList<ClockChange> Changes)
{
    private const int FirstYear = 1899;
    private const int LastYear = 2200;
    private const int MostChanges = 2000;

    private static readonly Interval Years = new(Instant.FromUtc(FirstYear, 1, 2, 0, 0), Instant.FromUtc(LastYear, 12, 30, 0, 0));
    private static readonly ConditionalWeakTable<ZoneRules, DateTimeZone> Zones = [];

    public static ZoneRules Of(DateTimeZone zone, string release) =>
        new(zone.Id, release, zone.GetUtcOffset(Years.Start), ClockChange.Summarise(TransitionsOf(zone, Years)));

    /// <summary>The first moment of a span at which two zones' clocks disagree; null if they never do.</summary>
    public static Instant? FirstDifference(DateTimeZone one, DateTimeZone other, Interval? span = null)
    {
        var within = span ?? Years;
        return TransitionsOf(one, within).Concat(TransitionsOf(other, within)).Select(transition => transition.At)
            .Append(within.Start).Where(time => one.GetUtcOffset(time) != other.GetUtcOffset(time)).Min(Instant? (time) => time);
    }

    public DateTimeZone ToZone() =>
        Zones.GetValue(this, rules => new RecordedZone(rules.TimeZone, rules.FirstOffset, rules.Transitions()));

    /// <returns>Why no tz database could have given these; null if one could.</returns>
    public string? Fault()
    {
        if (Changes.Count > MostChanges || !Changes.All(IsWellFormed))
            return $"The zone rules must have at most {MostChanges:N0} changes, on real dates from {FirstYear} to {LastYear}.";
        var (offset, last) = (FirstOffset, Instant.MinValue);
        foreach (var transition in Transitions())
        {
            if (transition.From != offset || transition.At == last)
                return $"The zone rules contradict themselves at {transition.At}.";
            (offset, last) = (transition.To, transition.At);
        }
        return null;
    }

    private static bool IsWellFormed(ClockChange change) => change.At.Year is >= FirstYear and <= LastYear
        && change.Yearly is null or { Through: <= LastYear, OnOrAfter: >= 1 and <= 31 }
        && !(change.Yearly?.OnOrAfter > CalendarSystem.Iso.GetDaysInMonth(FirstYear, change.At.Month));

    private static IEnumerable<Transition> TransitionsOf(DateTimeZone zone, Interval span)
    {
        var offset = zone.GetUtcOffset(span.Start);
        foreach (var interval in zone.GetZoneIntervals(span))
        {
            if (interval.WallOffset != offset)
                yield return new Transition(interval.Start, offset, interval.WallOffset);
            offset = interval.WallOffset;
        }
    }

    private Transition[] Transitions() => [.. Changes.SelectMany(change => change.Transitions()).OrderBy(each => each.At)];
}
