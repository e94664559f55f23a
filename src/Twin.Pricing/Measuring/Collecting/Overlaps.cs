using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>A reading, placed in its band.</summary>
internal readonly record struct Piece(Stretch Time, double? Count, ReadingKind Kind, long Event);

/// <summary>Chooses among the readings of one site and class, so that no moment is counted twice.</summary>
internal static class Overlaps
{
    /// <param name="pieces">In order of start and end.</param>
    /// <param name="setAside">Receives the time of each reading that is not counted, with the cause.</param>
    /// <returns>Readings with a value, in order, none overlapping another.</returns>
    public static List<Piece> Resolve(List<Piece> pieces, BandDay day, List<Stretch> setAside)
    {
        var counted = new List<Piece>(pieces.Count);
        for (int first = 0, next; first < pieces.Count; first = next)
        {
            var end = pieces[first].Time.End;
            for (next = first + 1; next < pieces.Count && pieces[next].Time.Start < end; next++)
                end = Math.Max(end, pieces[next].Time.End);
            if (next > first + 1)
                counted.AddRange(ResolveCluster(pieces[first..next], day, setAside));
            else if (FaultOf(pieces[first], day) is { } fault)
                setAside.Add(pieces[first].Time with { Kind = fault });
            else
                counted.Add(pieces[first]);
        }
        return counted;
    }

    private static FindingKind? FaultOf(Piece piece, BandDay day)
    {
        if (piece.Count is null)
            return FindingKind.Missing;
        return 4L * (piece.Time.Seconds - day.Clip(piece.Time).Seconds) > day.Seconds ? FindingKind.TooCoarse : null;
    }

    private static List<Piece> ResolveCluster(List<Piece> cluster, BandDay day, List<Stretch> setAside)
    {
        var standing = new List<Piece>();
        foreach (var same in Corrected(cluster).GroupBy(piece => piece.Time))
        {
            var valued = same.Where(piece => piece.Count is not null).DefaultIfEmpty(same.First()).ToList();
            var fault = FaultOf(valued[0], day)
                ?? (valued.TrueForAll(piece => Agree(piece.Count, valued[0].Count)) ? null : FindingKind.Conflict);
            if (fault is null)
                standing.Add(valued[0]);
            else
                setAside.Add(same.Key with { Kind = fault.Value });
        }
        var tiled = standing.Where((_, at) => IsTiled(standing, at)).ToHashSet();
        setAside.AddRange(standing.Where(tiled.Contains).Select(piece => piece.Time with { Kind = FindingKind.Redundant }));
        standing.RemoveAll(tiled.Contains);

        var counted = new List<Piece>();
        for (int at = 0, reach = int.MinValue; at < standing.Count; at++)
        {
            var time = standing[at].Time;
            if (time.Start < reach || (at + 1 < standing.Count && standing[at + 1].Time.Start < time.End))
                setAside.Add(time with { Kind = FindingKind.Overlap });
            else
                counted.Add(standing[at]);
            reach = Math.Max(reach, time.End);
        }
        return counted;
    }

    /// <summary>The latest correction prevails over everything that it overlaps.</summary>
    private static List<Piece> Corrected(List<Piece> cluster)
    {
        var prevailing = new List<Piece>();
        foreach (var correction in cluster.Where(piece => piece.Kind == ReadingKind.Correction)
            .OrderByDescending(piece => piece.Event))
        {
            if (!prevailing.Exists(later => later.Event > correction.Event && later.Time.Overlaps(correction.Time)))
                prevailing.Add(correction);
        }
        return cluster.FindAll(piece => piece.Kind == ReadingKind.Correction
            ? prevailing.Contains(piece)
            : !prevailing.Exists(correction => correction.Time.Overlaps(piece.Time)));
    }

    /// <summary>Whether shorter readings of one length fill this one exactly, and add up to it.</summary>
    private static bool IsTiled(List<Piece> pieces, int at)
    {
        var whole = pieces[at];
        for (var first = at - 1; first >= 0 && pieces[first].Time.Start == whole.Time.Start; first--)
        {
            var (reach, sum) = (whole.Time.Start, 0.0);
            for (var next = first; next < pieces.Count && pieces[next].Time.Start <= reach && reach < whole.Time.End; next++)
            {
                if (pieces[next].Time.Start == reach && pieces[next].Time.Seconds == pieces[first].Time.Seconds)
                    (reach, sum) = (pieces[next].Time.End, sum + pieces[next].Count!.Value);
            }
            if (reach == whole.Time.End && Agree(sum, whole.Count))
                return true;
        }
        return false;
    }

    /// <summary>Equal but for the rounding of fractional counts.</summary>
    private static bool Agree(double? left, double? right) =>
        left == right || (left - right is { } off && Math.Abs(off) <= 1e-9 * left);
}
