using Twin.Pricing.Readings;

namespace Twin.Pricing.Events;

public static class EventReadings
{
    /// <summary>The readings that an event adds to an archive, in the order in which it holds them.</summary>
    public static IEnumerable<(SeriesDay Series, PackedReading Reading)> Pack(RecordedEvent recorded) => recorded.Data switch
    {
        CountsObserved observed => Pack(
            observed.Runs.SelectMany(run => run.Readings()), observed.Source.Exact ? ReadingKind.Exact : ReadingKind.Observed,
            recorded.Index),
        CountsCorrected corrected => Pack(
            corrected.Corrections.Select(change => new Reading(change.Site, change.Class, change.Start, change.End, change.New)),
            ReadingKind.Correction, recorded.Index),
        _ => [],
    };

    private static IEnumerable<(SeriesDay, PackedReading)> Pack(IEnumerable<Reading> readings, ReadingKind kind, long index)
    {
        foreach (var reading in readings)
        {
            var series = SeriesDay.Of(reading);
            yield return (series, new PackedReading(series, reading, kind, index));
        }
    }
}
