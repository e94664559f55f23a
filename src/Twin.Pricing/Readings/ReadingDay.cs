using NodaTime;

namespace Twin.Pricing.Readings;

/// <summary>What every archive of readings does alike, so that a decision reads the same from each.</summary>
public static class ReadingDay
{
    /// <summary>The days on which a reading that overlaps the interval can start, both included.</summary>
    public static (int First, int Last) Reaching(Interval interval) =>
        (SeriesDay.DayOf(interval.Start - Reading.LongestInterval), SeriesDay.DayOf(interval.End));

    /// <summary>Ordered by site, class, start, end, event and count, with text compared by code unit.</summary>
    public static List<StoredReading> Select(
        IEnumerable<KeyValuePair<SeriesDay, List<PackedReading>>> days, Interval interval, long beforeEvent)
    {
        var (start, end) = (interval.Start.ToUnixTimeSeconds(), interval.End.ToUnixTimeSeconds());
        var reached = new List<(SeriesDay Series, List<PackedReading> Readings)>();
        foreach (var (series, readings) in days)
        {
            var (from, to) = (start - series.FirstSecond, end - series.FirstSecond);
            List<PackedReading>? within = null;
            foreach (var packed in readings)
            {
                if (packed.Second < to && packed.Second + packed.Seconds > from && packed.Event < beforeEvent)
                    (within ??= []).Add(packed);
            }
            if (within is not null)
                reached.Add((series, within));
        }

        var selected = new List<StoredReading>(reached.Sum(day => day.Readings.Count));
        var ordered = reached.OrderBy(day => day.Series.Site, StringComparer.Ordinal)
            .ThenBy(day => day.Series.Class, StringComparer.Ordinal).ThenBy(day => day.Series.Day);
        foreach (var (series, readings) in ordered)
        {
            if (!StartsRise(readings))
                readings.Sort((left, right) => OrderOf(left).CompareTo(OrderOf(right)));
            foreach (var packed in readings)
                selected.Add(packed.Unpack(series));
        }
        return selected;
    }

    private static (int, int, long, double?) OrderOf(PackedReading packed) =>
        (packed.Second, packed.Seconds, packed.Event, packed.Count);

    private static bool StartsRise(List<PackedReading> readings)
    {
        for (var at = 1; at < readings.Count; at++)
        {
            if (readings[at].Second <= readings[at - 1].Second)
                return false;
        }
        return true;
    }
}
