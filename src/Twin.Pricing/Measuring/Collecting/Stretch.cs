namespace Twin.Pricing.Measuring.Collecting;

/// <summary>
/// A half-open stretch of a band, in seconds from its start, and what is the matter with it where that is of interest.
/// </summary>
internal readonly record struct Stretch(int Start, int End, FindingKind Kind = FindingKind.Absent)
{
    public int Seconds => End - Start;

    public bool Overlaps(Stretch other) => Start < other.End && other.Start < End;
}

/// <summary>Set operations on lists of stretches that are in order and do not overlap.</summary>
internal static class Stretches
{
    /// <summary>The time that any of them covers, without their kinds. These alone may come in any order.</summary>
    public static List<Stretch> Union(this IEnumerable<Stretch> stretches)
    {
        var union = new List<Stretch>();
        foreach (var next in stretches.OrderBy(stretch => stretch.Start))
        {
            if (union is [.., var last] && next.Start <= last.End)
                union[^1] = last with { End = Math.Max(last.End, next.End) };
            else if (next.Seconds > 0)
                union.Add(new Stretch(next.Start, next.End));
        }
        return union;
    }

    public static List<Stretch> Except(this List<Stretch> stretches, List<Stretch> cuts)
    {
        var rest = new List<Stretch>();
        var first = 0;
        foreach (var stretch in stretches)
        {
            var start = stretch.Start;
            while (first < cuts.Count && cuts[first].End <= start)
                first++;
            for (var at = first; at < cuts.Count && cuts[at].Start < stretch.End; at++)
            {
                if (cuts[at].Start > start)
                    rest.Add(stretch with { Start = start, End = cuts[at].Start });
                start = cuts[at].End;
            }
            if (start < stretch.End)
                rest.Add(stretch with { Start = start });
        }
        return rest;
    }

    public static List<Stretch> Within(this List<Stretch> stretches, List<Stretch> bounds) =>
        stretches.Except(stretches.Except(bounds));

    /// <summary>Both lists in one. Where they overlap, the added stretches prevail.</summary>
    public static List<Stretch> With(this List<Stretch> stretches, List<Stretch> added) =>
        added.Count == 0 ? stretches : [.. stretches.Except(added).Concat(added).OrderBy(stretch => stretch.Start)];

    public static List<Stretch> As(this List<Stretch> stretches, FindingKind kind) =>
        stretches.ConvertAll(stretch => stretch with { Kind = kind });

    public static List<Stretch> Of(this List<Stretch> stretches, FindingKind kind) =>
        stretches.FindAll(stretch => stretch.Kind == kind);

    public static int Seconds(this List<Stretch> stretches) => stretches.Sum(stretch => stretch.Seconds);
}
