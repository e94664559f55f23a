using Twin.Pricing.Readings;

namespace Twin.Counts.Preview;

/// <summary>
/// A reading without its site and class, in 16 bytes. It sorts by start, end and count, with missing counts first.
/// </summary>
internal readonly record struct PackedReading : IComparable<PackedReading>
{
    private const int QuarterHour = 900;
    private const int NoOffset = 0xFF;

    private readonly uint start;

    /// <summary>The length in seconds, and below it a byte for the offset in quarters of an hour.</summary>
    private readonly int lengthAndOffset;

    private readonly double count;

    public PackedReading(Reading reading, int? offset)
    {
        start = (uint)reading.Start.ToUnixTimeSeconds();
        lengthAndOffset = ((int)(reading.End.ToUnixTimeSeconds() - start) << 8) | ((offset / QuarterHour) + 100 ?? NoOffset);
        count = reading.Count ?? -1;
    }

    public long Start => start;

    public long End => Start + (lengthAndOffset >> 8);

    public double? Count => count < 0 ? null : count;

    public int? Offset => (lengthAndOffset & 0xFF) == NoOffset ? null : ((lengthAndOffset & 0xFF) - 100) * QuarterHour;

    public int CompareTo(PackedReading other)
    {
        if (start != other.start)
            return start.CompareTo(other.start);
        return End != other.End ? End.CompareTo(other.End) : count.CompareTo(other.count);
    }
}

/// <summary>The readings of one site and class.</summary>
internal sealed class ReadingList
{
    private PackedReading[] items = [];

    public int Count { get; private set; }

    public ArraySegment<PackedReading> Items => new(items, 0, Count);

    public void Add(Reading reading, int? offset)
    {
        if (Count == items.Length)
            Array.Resize(ref items, Count + (Count / 3) + 2);
        items[Count++] = new PackedReading(reading, offset);
    }

    /// <summary>Sorts the readings, keeps one of each, and removes those that disagree or overlap.</summary>
    /// <returns>How many were repeats, or blanks where another reading has a value.</returns>
    public int Settle(Action<ArraySegment<PackedReading>> onClash)
    {
        items.AsSpan(0, Count).Sort();
        var distinct = 0;
        for (var at = 0; at < Count; at++)
        {
            var (item, next) = (items[at], items[Math.Min(at + 1, Count - 1)]);
            if (at + 1 == Count || item.Start != next.Start || item.End != next.End || (item.Count ?? next.Count) != next.Count)
                items[distinct++] = item;
        }
        var repeats = Count - distinct;
        Count = 0;
        for (int from = 0, to; from < distinct; from = to)
        {
            var end = items[from].End;
            for (to = from + 1; to < distinct && items[to].Start < end; to++)
                end = Math.Max(end, items[to].End);
            if (to == from + 1)
                items[Count++] = items[from];
            else
                onClash(new ArraySegment<PackedReading>(items, from, to - from));
        }
        return repeats;
    }
}
