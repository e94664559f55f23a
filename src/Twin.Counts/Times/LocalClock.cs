using NodaTime;
using NodaTime.Text;

namespace Twin.Counts.Times;

/// <summary>The offsets from UTC, in seconds, before and after any change of the clocks at a local time.</summary>
internal readonly record struct ClockOffsets(int Before, int After)
{
    public bool IsSkipped => Before < After;

    public bool IsRepeated => Before > After;
}

/// <summary>Places local times, given as seconds since 1970 on the wall clock, in a zone.</summary>
internal sealed class LocalClock(DateTimeZone zone)
{
    private long plainFrom, plainUntil;
    private int plainOffset;

    public DateTimeZone Zone => zone;

    public static string Describe(long local) =>
        LocalDateTimePattern.GeneralIso.Format(DateTimeOf(local)).Replace('T', ' ')[..^3];

    public ClockOffsets At(long local)
    {
        if (local >= plainFrom && local < plainUntil)
            return new ClockOffsets(plainOffset, plainOffset);
        var mapping = zone.MapLocal(DateTimeOf(local));
        var period = mapping.EarlyInterval;
        if (mapping.Count == 1)
        {
            // Clocks never move by more than a day, so times this far inside the period need no look-up.
            plainOffset = period.WallOffset.Seconds;
            plainFrom = period.HasStart ? period.Start.ToUnixTimeSeconds() + (2 * Lengths.Day) : long.MinValue;
            plainUntil = period.HasEnd ? period.End.ToUnixTimeSeconds() - (2 * Lengths.Day) : long.MaxValue;
        }
        return new ClockOffsets(period.WallOffset.Seconds, mapping.LateInterval.WallOffset.Seconds);
    }

    /// <summary>
    /// The Unix time at which the clock first shows this, or would have shown it had it not been moved forward.
    /// </summary>
    public long First(long local) => local - At(local).Before;

    /// <summary>The Unix time at which an interval ends, given its start and the local time of its end.</summary>
    public long EndAfter(long start, long localEnd) => First(localEnd) > start ? First(localEnd) : localEnd - At(localEnd).After;

    public string Skipped(long local) => $"{Describe(local)} falls in the hour that the clocks skipped in {zone.Id}";

    private static LocalDateTime DateTimeOf(long local) =>
        Instant.FromUnixTimeSeconds(Math.Clamp(local, -60_000_000_000, 250_000_000_000)).InUtc().LocalDateTime;
}
