using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>Reduces the readings of one site and class on one band-day to a <see cref="Trace"/>.</summary>
internal static class Tracer
{
    /// <summary>Where several causes meet in a hole, the last of these is named.</summary>
    private static readonly FindingKind[] Causes =
        [FindingKind.Missing, FindingKind.TooCoarse, FindingKind.Overlap, FindingKind.Conflict, FindingKind.Excluded];

    /// <param name="pieces">In order of start and end.</param>
    public static Trace Trace(List<Piece> pieces, BandDay day, List<Stretch> excluded, List<Stretch> quiet)
    {
        var trace = new Trace(day) { IsListed = pieces.Count > 0 };
        var setAside = excluded.As(FindingKind.Excluded);
        if (excluded.Count > 0)
        {
            var touched = pieces.ToLookup(piece => excluded.Exists(piece.Time.Overlaps));
            setAside.AddRange(touched[true].Select(piece => piece.Time with { Kind = FindingKind.Excluded }));
            pieces = [.. touched[false]];
        }
        var counted = Overlaps.Resolve(pieces, day, setAside);
        Count(trace, counted);
        if (setAside.Count > 0)
            NameCauses(trace, setAside.ConvertAll(day.Clip));
        if (quiet.Count > 0)
        {
            var unreported =
                trace.Holes.FindAll(hole => hole.Kind is FindingKind.Absent or FindingKind.Missing or FindingKind.Excluded);
            trace.Holes = trace.Holes.Except(unreported.Within(quiet));
            trace.Zeros = trace.Zeros.Except(quiet);
        }
        trace.Flats = FlatRun.In(counted, day);
        trace.Varies = FlatRun.Vary(counted);
        return trace;
    }

    public static double VehiclesWithin(Piece piece, BandDay day) => day.Clip(piece.Time) is var inside && inside == piece.Time
        ? piece.Count!.Value
        : piece.Count!.Value * inside.Seconds / piece.Time.Seconds;

    private static void Count(Trace trace, List<Piece> counted)
    {
        var (day, reach) = (trace.Day, 0);
        trace.Readings = counted.Count;
        trace.IsExact = counted.Count > 0;
        foreach (var piece in counted)
        {
            var (time, vehicles) = (day.Clip(piece.Time), VehiclesWithin(piece, day));
            if (time.Start > reach)
                trace.Holes.Add(new Stretch(reach, time.Start));
            reach = time.End;
            trace.Vehicles += vehicles;
            trace.IsExact &= piece.Kind == ReadingKind.Exact;
            day.Spread(trace.Slots, time, vehicles / time.Seconds);
            if (time != piece.Time)
            {
                trace.ProRated += vehicles;
                trace.Notes.Add(time with { Kind = FindingKind.ProRated });
            }
            if (vehicles > 0 || piece.Kind != ReadingKind.Observed)
                continue;
            if (trace.Zeros is [.., var last] && last.End == time.Start)
                trace.Zeros[^1] = last with { End = time.End };
            else
                trace.Zeros.Add(time with { Kind = FindingKind.Dead });
        }
        if (reach < day.Seconds)
            trace.Holes.Add(new Stretch(reach, day.Seconds));
    }

    private static void NameCauses(Trace trace, List<Stretch> setAside)
    {
        var uncounted = trace.Holes;
        foreach (var cause in Causes)
            trace.Holes = trace.Holes.With(setAside.Of(cause).Union().Within(uncounted).As(cause));
        // Readings of another length stood in for these, so they leave no hole, but they are still listed.
        trace.Notes.AddRange(setAside.Where(stretch => stretch.Kind is FindingKind.Redundant or FindingKind.TooCoarse)
            .Union().Except(uncounted).As(FindingKind.Redundant));
        trace.Notes.AddRange(setAside.Of(FindingKind.Conflict).Union().Except(uncounted).As(FindingKind.Conflict));
    }
}
