using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using NodaTime;
using Twin.Files;
using Twin.Pricing.Readings;

namespace Twin.Application.Importing;

/// <summary>
/// Sorts any number of readings by day, series and time in bounded memory, spilling to a temporary file. In that order they
/// form long runs, and each stored day is compared with them once, however the source was ordered.
/// </summary>
internal sealed class ReadingSpool(int blockSize = 1 << 20) : IDisposable
{
    private readonly Dictionary<(string Site, string Class), int> seriesNumbers = [];
    private readonly List<(string Site, string Class)> series = [];
    private readonly List<Entry> block = [];
    private readonly List<(long First, int Count)> spilledBlocks = [];
    private SafeFileHandle? spill;
    private long spilledEntries;

    public int SeriesCount => series.Count;

    /// <summary>Moves what it holds in memory to its temporary file, until it is read.</summary>
    public void Park()
    {
        if (block.Count > 0)
            Spill();
        block.TrimExcess();
    }

    public void Add(in Reading reading)
    {
        ref var number =
            ref CollectionsMarshal.GetValueRefOrAddDefault(seriesNumbers, (reading.Site, reading.Class), out var isKnown);
        if (!isKnown)
        {
            number = series.Count;
            series.Add((reading.Site, reading.Class));
        }
        var (day, start) = (SeriesDay.Of(reading), reading.Start.ToUnixTimeSeconds());
        block.Add(new Entry((long)day.Day << 32 | (uint)number, (int)(start - day.FirstSecond),
            (int)(reading.End.ToUnixTimeSeconds() - start), reading.Count ?? -1));
        if (block.Count == blockSize)
            Spill();
    }

    /// <summary>Identical readings come one after another. It can be read again, but not added to.</summary>
    public IEnumerable<Reading> Sorted()
    {
        block.Sort();
        var heads = new PriorityQueue<IEnumerator<Entry>, Entry>();
        foreach (var source in spilledBlocks.Select(spilled => ReadBlock(spilled.First, spilled.Count)).Append(block)
            .Select(entries => entries.GetEnumerator()))
        {
            if (source.MoveNext())
                heads.Enqueue(source, source.Current);
        }
        while (heads.TryPeek(out var source, out var entry))
        {
            _ = source.MoveNext() ? heads.DequeueEnqueue(source, source.Current) : heads.Dequeue();
            var (site, vehicleClass) = series[(int)entry.DayAndSeries];
            var start = (entry.DayAndSeries >> 32) * NodaConstants.SecondsPerDay + entry.Second;
            yield return new Reading(
                site, vehicleClass, Instant.FromUnixTimeSeconds(start), Instant.FromUnixTimeSeconds(start + entry.Seconds),
                entry.Count < 0 ? null : entry.Count);
        }
    }

    public void Dispose() => spill?.Dispose();

    private void Spill()
    {
        try
        {
            WriteBlock();
        }
        catch (Exception fault) when (WriteFault.Is(fault))
        {
            throw new InputException(
                $"A large import needs a temporary file in {Path.GetTempPath()}, but {WriteFault.Cause(fault)}. "
                    + $"Nothing was stored. Set {(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")} to a folder with room for "
                + "24 bytes a reading.",
                fault);
        }
    }

    private void WriteBlock()
    {
        if (spill is null)
        {
            var path = Path.GetTempFileName();
            spill = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
            // Nameless from here on, so that not even a kill leaves it behind.
            File.Delete(path);
        }
        block.Sort();
        RandomAccess.Write(spill, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(block)), OffsetOf(spilledEntries));
        spilledBlocks.Add((spilledEntries, block.Count));
        spilledEntries += block.Count;
        block.Clear();
    }

    private IEnumerable<Entry> ReadBlock(long first, int count)
    {
        var page = new Entry[Math.Min(count, 4096)];
        for (var position = 0; position < count; position += page.Length)
        {
            var length = Math.Min(page.Length, count - position);
            var read = RandomAccess.Read(spill!, MemoryMarshal.AsBytes(page.AsSpan(0, length)), OffsetOf(first + position));
            if (read != length * Marshal.SizeOf<Entry>())
                throw new IOException("The temporary file of an import was cut short.");
            for (var at = 0; at < length; at++)
                yield return page[at];
        }
    }

    private static long OffsetOf(long entry) => entry * Marshal.SizeOf<Entry>();

    /// <param name="Count">Negative where it is missing.</param>
    private readonly record struct Entry(long DayAndSeries, int Second, int Seconds, double Count) : IComparable<Entry>
    {
        public int CompareTo(Entry other) =>
            DayAndSeries != other.DayAndSeries ? DayAndSeries.CompareTo(other.DayAndSeries)
            : Second != other.Second ? Second.CompareTo(other.Second)
            : Seconds != other.Seconds ? Seconds.CompareTo(other.Seconds)
            : Count.CompareTo(other.Count);
    }
}
