using NodaTime;

namespace Twin.Pricing.Readings;

public enum ReadingKind
{
    Observed,
    Exact,

    /// <summary>The new value of a correction. The latest one prevails over all else in its interval.</summary>
    Correction,
}

/// <param name="Event">The index of the event that holds it.</param>
public readonly record struct StoredReading(Reading Reading, ReadingKind Kind, long Event);

/// <summary>A campaign's readings, which are too many to keep in its state.</summary>
public interface IReadingArchive
{
    /// <summary>
    /// The readings that overlap the interval and came in events before <paramref name="beforeEvent"/>, in the order of
    /// <see cref="ReadingDay.Select"/>. The cost depends on the interval's length alone.
    /// </summary>
    IReadOnlyList<StoredReading> Overlapping(Interval interval, long beforeEvent);

    /// <summary>Whether any of these events, both ends included, brought observed readings.</summary>
    bool HasObservations(long firstEvent, long lastEvent);
}
