using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>
/// Places local stamps around a change of the clocks. A first pass notes how often each series has each such stamp,
/// because only that says whether the autumn's hour is there twice or a row has merely been repeated.
/// </summary>
internal sealed class ClockChanges(ReadContext context, LocalClock clock)
{
    private readonly Dictionary<(Series, long), Sightings> sightings = [];
    private readonly Dictionary<Series, long> visits = [];

    /// <summary>Whether the file has the same stamp on neighbouring rows at other times of year.</summary>
    public bool FileRepeatsRows { get; set; }

    /// <returns>Whether the stamp is in or at the end of an hour that came twice.</returns>
    public bool See(Series series, long local, ReadOnlySpan<char> value)
    {
        var (at, before) = (clock.At(local), clock.At(local - 1));
        if (at.Before == at.After && before.Before == before.After)
            return false;
        if (!sightings.TryGetValue((series, local), out var seen))
            sightings[(series, local)] = seen = new Sightings(value.ToString());

        // Two sightings with other hours between them are a file pasted twice, not the clocks going back.
        var isSameVisit = seen.Count > 0
            && series.Steps.Count - seen.LastStep <= visits.GetValueOrDefault(series) - seen.LastVisit + 1;
        visits[series] = visits.GetValueOrDefault(series) + 1;
        seen.Add(value, isSameVisit, series.Steps.Count, visits[series]);
        return at.IsRepeated || before.IsRepeated;
    }

    public void Restart()
    {
        foreach (var seen in sightings.Values)
            seen.Placed = 0;
    }

    /// <summary>The Unix time of a stamp, or null if it was set aside.</summary>
    public long? Place(Series series, long local, bool marksEnd, ReadOnlySpan<char> value, IPlace at)
    {
        var offsets = clock.At(local);
        if (marksEnd)
        {
            // The hour before a jump from 02:00 to 03:00 may be said to end at either time.
            // In a file that has both, the later row is the hour that never was.
            var before = clock.At(local - 1);
            if (before.IsSkipped && !offsets.IsSkipped && !sightings.ContainsKey((series, local - before.After + before.Before)))
                return local - offsets.Before;
            if (before.IsRepeated && !offsets.IsRepeated && !IsTwice(series, local))
                return local - offsets.Before;
            offsets = offsets.IsRepeated ? offsets : before;
        }
        if (offsets.Before == offsets.After)
            return local - offsets.Before;
        if (offsets.IsSkipped)
        {
            context.Report.PutAside(at.Place, clock.Skipped(local));
            return null;
        }
        var seen = sightings.GetValueOrDefault((series, local));
        if (IsTwice(series, local))
        {
            context.Report.Assume(
                "repeated_hour_in_order",
                $"The hour that came twice in {clock.Zone.Id} is in the file twice, and is read in the file's order.");
            var isFirst = seen!.Second is null ? seen.Placed++ % 2 == 0 : value.SequenceEqual(seen.First);
            return local - (isFirst != series.Steps.RunsBackward ? offsets.Before : offsets.After);
        }
        if (seen?.Second is not null)
        {
            context.Report.PutAside(
                at.Place,
                $"{LocalClock.Describe(local)} came twice in {clock.Zone.Id}, and the file does not show which this is");
            return null;
        }
        context.Report.Warn(
            "repeated_hour_once",
            $"On {LocalClock.Describe(local)[..10]} an hour came twice in {clock.Zone.Id}. "
            + "Where the file has it once, it is read as the first.");
        return local - offsets.Before;
    }

    private bool IsTwice(Series series, long local) =>
        sightings.GetValueOrDefault((series, local)) is { CameTogether: true, HasThird: false } seen && series.Steps.IsOrdered
        && (seen.Second is not null || !FileRepeatsRows);

    private sealed class Sightings(string first)
    {
        public string First => first;

        /// <summary>A value that differs from the first.</summary>
        public string? Second { get; private set; }

        public bool HasThird { get; private set; }

        public bool CameTogether { get; private set; }

        public long Count { get; private set; }

        public long LastStep { get; private set; }

        public long LastVisit { get; private set; }

        public int Placed { get; set; }

        public void Add(ReadOnlySpan<char> value, bool isSameVisit, long step, long visit)
        {
            if (!value.SequenceEqual(first))
                HasThird |= !value.SequenceEqual(Second ??= value.ToString());
            (Count, LastStep, LastVisit, CameTogether) = (Count + 1, step, visit, CameTogether || isSameVisit);
        }
    }
}
