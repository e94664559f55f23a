using System.Runtime.InteropServices;
using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Campaigns;

/// <summary>Readings held in memory, for replays and rehearsals.</summary>
public sealed class MemoryArchive : IReadingArchive
{
    private readonly Dictionary<int, Dictionary<SeriesDay, List<PackedReading>>> days = [];
    private readonly List<long> observations = [];

    public void Add(RecordedEvent recorded)
    {
        if (recorded.Data is CountsObserved)
            observations.Add(recorded.Index);
        SeriesDay current = default;
        List<PackedReading>? readings = null;
        foreach (var (series, packed) in EventReadings.Pack(recorded))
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

    public bool HasObservations(long firstEvent, long lastEvent) =>
        observations.Exists(index => firstEvent <= index && index <= lastEvent);

    public IReadOnlyList<StoredReading> Overlapping(Interval interval, long beforeEvent)
    {
        var (first, last) = ReadingDay.Reaching(interval);
        var reached = Enumerable.Range(first, last - first + 1).SelectMany(day => days.GetValueOrDefault(day) ?? []);
        return ReadingDay.Select(reached, interval, beforeEvent);
    }
}
