using System.Runtime.InteropServices;
using NodaTime;
using Twin.Pricing.Events;

namespace Twin.Pricing.Readings;

/// <summary>Readings held in memory, for replays and rehearsals.</summary>
internal sealed class MemoryArchive : IReadingArchive
{
    private readonly Dictionary<int, Dictionary<SeriesDay, List<PackedReading>>> days = [];

    public void Add(RecordedEvent recorded)
    {
        SeriesDay current = default;
        List<PackedReading>? readings = null;
        foreach (var (series, packed) in ReadingDay.Pack(recorded))
        {
            if (readings is null || series != current)
            {
                var day = CollectionsMarshal.GetValueRefOrAddDefault(days, series.Day, out _) ??= [];
                readings = CollectionsMarshal.GetValueRefOrAddDefault(day, series, out _) ??= [];
                current = series;
            }
            // Doubling would leave up to half of the archive's memory unused.
            if (readings.Count == readings.Capacity)
                readings.Capacity += readings.Count / 4 + 4;
            readings.Add(packed);
        }
    }

    public IReadOnlyList<StoredReading> Overlapping(Interval interval, long beforeEvent)
    {
        var (first, last) = ReadingDay.Reaching(interval);
        var reached = Enumerable.Range(first, last - first + 1).SelectMany(day => days.GetValueOrDefault(day) ?? []);
        return ReadingDay.Select(reached, interval, beforeEvent);
    }
}
