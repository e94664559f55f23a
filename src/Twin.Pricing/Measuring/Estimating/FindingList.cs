using Twin.Pricing.Measuring.Collecting;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Estimating;

/// <summary>Turns what screening marked on each trace into findings, merged over classes and successive days.</summary>
internal static class FindingList
{
    /// <summary>A campaign's state holds every trial's findings, so each may keep only so many.</summary>
    public const int Most = 60;

    /// <summary>
    /// What is marked on an entry on one day. A kind that touches all of its classes is given once, without a class.
    /// </summary>
    public static IEnumerable<(FindingKind Kind, string? Class, List<Stretch> Time)> On(EntryCounts entry, int day)
    {
        if (!entry.On(day).Any(trace => trace.Holes.Count + trace.Notes.Count > 0))
            return [];
        var parts = entry.On(day).Count(trace => trace.IsPart && trace.Matters);
        return entry.Series
            .SelectMany(series => series.Days[day].Holes.Concat(series.Days[day].Notes)
                .Where(marked => series.Days[day].Matters || marked.Kind is FindingKind.Conflict or FindingKind.Overlap)
                .GroupBy(marked => marked.Kind, (kind, time) => (Kind: kind, Series: series, Time: time.Union())))
            .GroupBy(marked => marked.Kind)
            .SelectMany(same => same.Key != FindingKind.ClassDropped
                && same.Count(marked => marked.Series.Days[day].IsPart) >= parts
                ? [(same.Key, null, same.SelectMany(marked => marked.Time).Union())]
                : same.Select(marked => (same.Key, marked.Series.IsClass ? marked.Series.Class : null, marked.Time)));
    }

    public static IEnumerable<Finding> Faults(CordonEstimate cordon)
    {
        // A day without a single reading is listed once, as left out, rather than for every entry.
        var days = Enumerable.Range(0, cordon.Counts.MeasuredDays).Where(cordon.HasReadings).ToList();
        return cordon.Counts.Entries.SelectMany(entry => Merged(cordon.Counts, entry, days));
    }

    /// <summary>Classes without a weight, and weights without a class.</summary>
    public static IEnumerable<Finding> Weights(CordonEstimate cordon, ClassWeights weights, bool expectClasses)
    {
        if (!weights.Names.Any())
            return [];
        var classes = cordon.Counts.Entries.SelectMany(entry => entry.Classes)
            .ToLookup(series => series.Class, StringComparer.OrdinalIgnoreCase);
        var unknown = classes.Where(same => weights.Lack(same.Key))
            .Select(same => Over(FindingKind.UnknownClass, same.Key, day => same.Any(series => series.Days[day].IsLive)));
        var unused = weights.Names.Where(name => expectClasses && !classes.Contains(name))
            .Select(name => Over(FindingKind.UnusedWeight, name, cordon.HasReadings));
        return unknown.Concat(unused).OfType<Finding>();

        Finding? Over(FindingKind kind, string name, Func<int, bool> touches) =>
            Enumerable.Range(0, cordon.Counts.MeasuredDays).Where(touches)
                .Select(day => cordon.Counts.Days[day]).ToList() is [_, ..] days
                ? FindingList.Over(days, kind, cordon.Counts.Name, null) with { Class = name }
                : null;
    }

    /// <summary>A finding about whole days.</summary>
    public static Finding Over(List<BandDay> days, FindingKind kind, string cordon, string? site) =>
        new(kind, cordon, SitePeriod.Days(site, days[0].Date, days[^1].Date), days.Count, days.Sum(day => (long)day.Seconds));

    /// <summary>The longest of each kind first, so that no kind is crowded out, and then in order of time.</summary>
    public static List<Finding> Weightiest(List<Finding> findings) =>
    [
        .. findings.GroupBy(finding => finding.Kind)
            .SelectMany(same => same.OrderByDescending(finding => finding.Seconds).Index())
            .OrderBy(ranked => ranked.Index).Take(Most).Select(ranked => ranked.Item)
            .OrderBy(finding => finding.Period.Start).ThenBy(finding => finding.Period.Site, StringComparer.Ordinal),
    ];

    private static List<Finding> Merged(CordonCounts cordon, EntryCounts entry, List<int> days)
    {
        var findings = new List<Finding>();
        var latest = new Dictionary<(FindingKind, string?), (int Finding, int Position)>();
        foreach (var (position, day) in days.Index())
        {
            var band = cordon.Days[day];
            foreach (var (kind, name, time) in On(entry, day))
            {
                var period = new SitePeriod(entry.Site, band.LocalTimeAt(time[0].Start), band.LocalTimeAt(time[^1].End));
                var found = new Finding(kind, cordon.Name, period, 1, time.Seconds()) { Class = name };
                if (latest.TryGetValue((kind, name), out var last) && last.Position == position - 1)
                {
                    var before = findings[last.Finding];
                    findings[last.Finding] = found with
                    {
                        Period = period with { Start = before.Period.Start },
                        Days = before.Days + 1,
                        Seconds = before.Seconds + found.Seconds,
                    };
                    latest[(kind, name)] = (last.Finding, position);
                }
                else
                {
                    latest[(kind, name)] = (findings.Count, position);
                    findings.Add(found);
                }
            }
        }
        return findings;
    }
}
