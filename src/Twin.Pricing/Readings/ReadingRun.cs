using NodaTime;

namespace Twin.Pricing.Readings;

/// <summary>Readings of one site and class in consecutive intervals of equal length: their stored form.</summary>
/// <param name="Counts">Null is a missing value.</param>
public sealed record ReadingRun(string Site, string Class, Instant Start, int Seconds, double?[] Counts)
{
    public Instant StartOf(int position) => Start + Duration.FromSeconds((long)Seconds * position);

    public Reading At(int position) => new(Site, Class, StartOf(position), StartOf(position + 1), Counts[position]);

    public IEnumerable<Reading> Readings() => Enumerable.Range(0, Counts.Length).Select(At);

    /// <inheritdoc cref="Reading.Fault"/>
    public string? Fault()
    {
        if (Counts.Length == 0)
            return "has no value, not even a missing one";
        if (!StorableText.IsLabel(Class))
            return $"has the class {UserText.Quote(Class)}, which is no short name on one line";
        // All have one length, so the first, the last and the first with a bad count speak for the rest.
        var bad = Array.FindIndex(Counts, count => !Reading.IsCount(count));
        return At(0).Fault() ?? At(bad >= 0 ? bad : Counts.Length - 1).Fault();
    }

    /// <summary>Joins readings that follow one another in the sequence and in time.</summary>
    public static List<ReadingRun> From(IEnumerable<Reading> readings)
    {
        var runs = new List<ReadingRun>();
        var counts = new List<double?>();
        Reading first = default, last = default;
        foreach (var reading in readings)
        {
            var follows = counts.Count > 0 && reading.Start == last.End && reading.End - reading.Start == last.End - last.Start
                && reading.Site == last.Site && reading.Class == last.Class;
            if (!follows)
            {
                EndRun();
                first = reading;
            }
            counts.Add(reading.Count);
            last = reading;
        }
        EndRun();
        return runs;

        void EndRun()
        {
            if (counts.Count > 0)
                runs.Add(new ReadingRun(first.Site, first.Class, first.Start, (int)(first.End - first.Start).TotalSeconds,
                    [.. counts]));
            counts.Clear();
        }
    }
}
