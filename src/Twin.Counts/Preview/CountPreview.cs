using NodaTime;
using NodaTime.Text;
using Twin.Counts.Sources;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Preview;

/// <summary>A reading with the offset to show it in: the file's own, unless the options name a zone.</summary>
public readonly record struct ShownReading(string Site, string Class, OffsetDateTime Start, OffsetDateTime End, double? Count);

/// <param name="Readings">Distinct readings, <paramref name="Missing"/> ones included.</param>
public sealed record SiteTotal(
    string Site, long Readings, long Missing, double Vehicles, OffsetDateTime First, OffsetDateTime Last);

/// <summary>
/// A file's readings as a campaign would count them: each once, and without those that disagree or overlap.
/// It holds 16 bytes for each reading.
/// </summary>
public sealed class CountPreview
{
    private const int MostListed = 50;

    private readonly Dictionary<(string Site, string Class), ReadingList> series = [];
    private readonly List<SetAsideValue> conflicts = [];
    private readonly DateTimeZone zone;

    private CountPreview(ReadContext context)
    {
        zone = context.Zone;
        var file = new CountFile(context);
        Report = file.Report;
        foreach (var (reading, offset) in file.AsWritten())
        {
            if (!series.TryGetValue((reading.Site, reading.Class), out var list))
            {
                series[(reading.Site, reading.Class)] = list = series.Count < CountLimits.Series
                    ? new ReadingList()
                    : throw context.Fault($"it is past the limit of {CountLimits.Series:N0} sites and classes. Split it.");
            }
            list.Add(reading, context.Options.TimeZone is null ? offset : null);
        }
        foreach (var (key, list) in series)
            Repeated += list.Settle(clash => AddConflict(key, clash));
        Sites = [.. series.Where(one => one.Value.Count > 0)
            .GroupBy(one => one.Key.Site, (site, lists) => Total(site, [.. lists.Select(one => one.Value)]))];
        Classes = [.. series.Keys.Select(key => key.Class).Where(name => name.Length > 0).Distinct()];
        var mixed = series.Keys.FirstOrDefault(key => key.Class.Length > 0 && series.ContainsKey((key.Site, ""))).Site;
        if (mixed is not null)
        {
            Report.Warn(
                "mixed_classes",
                $"Site {UserText.Quote(mixed)} has readings with a class, and others that stand for all vehicles.");
        }
    }

    public CountReport Report { get; }

    /// <summary>Readings that say nothing new.</summary>
    public long Repeated { get; }

    /// <summary>Readings that disagree or overlap, and are left out.</summary>
    public long Conflicting { get; private set; }

    /// <summary>The first of the conflicts.</summary>
    public IReadOnlyList<SetAsideValue> Conflicts => conflicts;

    public IReadOnlyList<SiteTotal> Sites { get; }

    public IReadOnlyList<string> Classes { get; }

    /// <summary>ISO 8601 with the offset always in figures.</summary>
    public static OffsetDateTimePattern TimePattern { get; } =
        OffsetDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mm':'sso<m>");

    /// <summary>Reads the whole file. Local times are in UTC unless the options name a zone.</summary>
    public static CountPreview Of(string path, CountFileOptions options) => Of(() => ReadContext.OpenBytes(path), path, options);

    /// <summary>By site and class in the file's order, and then by time.</summary>
    public IEnumerable<ShownReading> Readings() =>
        series.SelectMany(one => one.Value.Items.Select(item => new ShownReading(
            one.Key.Site, one.Key.Class, Show(item.Start, item), Show(item.End, item), item.Count)));

    internal static CountPreview Of(Func<Stream> open, string name, CountFileOptions options) =>
        new(new ReadContext(open, name, options, DateTimeZone.Utc) { IsPreview = true });

    private OffsetDateTime Show(long time, PackedReading reading)
    {
        var instant = Instant.FromUnixTimeSeconds(time);
        return instant.WithOffset(reading.Offset is { } seconds ? Offset.FromSeconds(seconds) : zone.GetUtcOffset(instant));
    }

    private SiteTotal Total(string site, List<ReadingList> lists)
    {
        var first = lists.Select(list => list.Items[0]).MinBy(item => item.Start);
        var last = lists.Select(list => list.Items[^1]).MaxBy(item => item.End);
        var (missing, vehicles) = (0L, 0.0);
        foreach (var list in lists)
        {
            foreach (var item in list.Items.AsSpan())
            {
                missing += item.Count is null ? 1 : 0;
                vehicles += item.Count ?? 0;
            }
        }
        return new SiteTotal(
            site, lists.Sum(list => (long)list.Count), missing, vehicles, Show(first.Start, first), Show(last.End, last));
    }

    private void AddConflict((string Site, string Class) key, ArraySegment<PackedReading> clash)
    {
        Conflicting += clash.Count;
        if (conflicts.Count == MostListed)
            return;
        var isOneInterval = clash.All(item => item.Start == clash[0].Start && item.End == clash[0].End);
        conflicts.Add(new SetAsideValue(
            $"site {UserText.Quote(key.Site)}{(key.Class.Length > 0 ? $", class {UserText.Quote(key.Class)}" : "")}, "
            + TimePattern.Format(Show(clash[0].Start, clash[0])),
            isOneInterval
                ? $"readings disagree: {Prose.List(clash.Select(item => $"{item.Count}"), CountLimits.ListedItems)}"
                : $"{clash.Count:N0} readings overlap with different intervals"));
    }
}
