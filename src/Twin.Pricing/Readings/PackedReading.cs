using System.Runtime.InteropServices;
using NodaTime;

namespace Twin.Pricing.Readings;

/// <summary>The readings of one site and class that start on one UTC day: the unit in which they are indexed.</summary>
/// <param name="Day">Days since 1970-01-01.</param>
public readonly record struct SeriesDay(int Day, string Site, string Class) : IComparable<SeriesDay>
{
    public static int DayOf(Instant time) => (int)Math.Floor(time.ToUnixTimeSeconds() / (double)NodaConstants.SecondsPerDay);

    public static SeriesDay Of(in Reading reading) => new(DayOf(reading.Start), reading.Site, reading.Class);

    public long FirstSecond => (long)Day * NodaConstants.SecondsPerDay;

    public int CompareTo(SeriesDay other) =>
        Day != other.Day ? Day.CompareTo(other.Day)
        : string.CompareOrdinal(Site, other.Site) is not 0 and var bySite ? bySite
        : string.CompareOrdinal(Class, other.Class);

    public static bool operator <(SeriesDay left, SeriesDay right) => left.CompareTo(right) < 0;

    public static bool operator >(SeriesDay left, SeriesDay right) => right < left;

    public static bool operator <=(SeriesDay left, SeriesDay right) => !(right < left);

    public static bool operator >=(SeriesDay left, SeriesDay right) => !(left < right);
}

/// <summary>
/// A reading within its <see cref="SeriesDay"/>, in 20 bytes. The database's index of readings holds this layout.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly record struct PackedReading
{
    private const int KindShift = 24;
    private const double Missing = -1;

    private readonly int second;
    private readonly int kindAndSeconds;
    private readonly double count;
    private readonly int eventIndex;

    public PackedReading(SeriesDay series, in Reading reading, ReadingKind kind, long eventIndex)
    {
        var start = reading.Start.ToUnixTimeSeconds();
        second = (int)(start - series.FirstSecond);
        kindAndSeconds = (int)kind << KindShift | (int)(reading.End.ToUnixTimeSeconds() - start);
        count = reading.Count + 0.0 ?? Missing;
        this.eventIndex = checked((int)eventIndex);
    }

    /// <summary>Its start, in seconds from the start of its day.</summary>
    public int Second => second;

    public int Seconds => kindAndSeconds & (1 << KindShift) - 1;

    public double? Count => count < 0 ? null : count;

    public ReadingKind Kind => (ReadingKind)(kindAndSeconds >> KindShift);

    public long Event => eventIndex;

    public StoredReading Unpack(SeriesDay series)
    {
        var start = series.FirstSecond + second;
        var reading = new Reading(
            series.Site, series.Class, Instant.FromUnixTimeSeconds(start), Instant.FromUnixTimeSeconds(start + Seconds), Count);
        return new StoredReading(reading, Kind, Event);
    }
}
